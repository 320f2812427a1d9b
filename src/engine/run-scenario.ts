import { planWithSamples } from '../assume/sampled-plan';
import { nodesOf, topicsReadBy, type EngineJob } from '../runtime/engine-plan';
import { MemoryBudget } from '../runtime/memory-budget';
import { WorkBudget } from '../runtime/work-budget';
import { DEFAULT_SEED, DEFAULT_START_TIME, type Scenario } from '../scenario/scenario';
import { loadFakerFor } from '../sources/generators/faker';
import { deliver, type Delivery } from '../sources/topics/deliver';
import { feedOf, fillTopics } from '../sources/topics/fill-topics';
import type { TopicLog } from '../sources/topics/topic-log';
import { lastStep } from '../trace/lookup';
import type { JobRun, Run } from '../trace/run';
import { placed } from '../values/fault';
import type { ChangeKind } from '../values/value';
import { runOrder } from './job-order';
import { runJob } from './run-job';

export interface RunOptions {
  /** Called now and then in a long run, with the share done, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Moves every tick sooner by this share of its interval, from 0 up to 1, to see what depends on timing. */
  tickLead?: number;
  /** The subtasks of each keyed operator. Only tests set it, to check the plan's exchanges. */
  parallelism?: number;
}

/** Plans and runs every job of the scenario. Throws a FaultError for what is wrong with it. */
export async function runScenario(
  given: Scenario,
  { onProgress, tickLead = 0, parallelism }: RunOptions = {},
): Promise<Run> {
  const { scenario, program, assumptions, samples } = await planWithSamples(given);
  const jobs: EngineJob[] = [...program.jobs];
  if (scenario.process) {
    const { planProcessJob } = await import('../sandbox/process-job');
    jobs.push(await planProcessJob(scenario.process, program));
  }
  const order = runOrder(jobs);
  for (const node of jobs.flatMap(nodesOf)) {
    if (node.kind === 'faker-lookup') await loadFakerFor(node.table.options.values());
  }
  const config = {
    seed: scenario.seed ?? DEFAULT_SEED,
    startTime: scenario.startTime ?? DEFAULT_START_TIME,
    tickLead,
    parallelism,
  };
  const memory = new MemoryBudget();
  // Reading a large file or generating many rows takes about as long as a job, so it then counts as one.
  let fillings = 0;
  const report = (done: number): void => onProgress?.(done / (fillings + jobs.length));
  const { logs, notices, ...pace } = await fillTopics(scenario, program, new Set(jobs.flatMap(topicsReadBy)), config, {
    memory,
    onProgress(share) {
      fillings = 1;
      report(share);
    },
  });

  const deliveries: Delivery[] = [];
  const deliveryOf = (topic: number): Delivery =>
    (deliveries[topic] ??= deliver(logs[topic], feedOf(scenario, logs[topic]), config.startTime));
  const budgets = { memory, work: new WorkBudget() };
  const runs = new Array<JobRun>(jobs.length);
  order.forEach((index, done) => {
    try {
      runs[index] = runJob(jobs[index], config, deliveryOf, budgets, (share) => report(fillings + done + share));
    } catch (error) {
      throw placed(error, jobs[index].span);
    }
    writeOutputs(jobs[index], runs[index], logs);
  });
  return { program, jobs: runs, notices: [...program.notices, ...notices], assumptions, samples, ...pace };
}

/** A row that a job writes arrives in its table at the moment it was written. */
function writeOutputs(job: EngineJob, { trace, outputRows }: JobRun, logs: TopicLog[]): void {
  const { clock } = trace.steps;
  job.sinks.forEach(({ table, span }, output) => {
    if (!table) return;
    const log = logs[table.topic];
    const write = log.writerFor(table, job.settings.zone);
    const { step, change } = trace.outputs[output];
    try {
      const rows = outputRows[output];
      for (let at = 0; at < rows.length; at++) write(rows.row(at), clock[step[at]], change[at] as ChangeKind);
    } catch (error) {
      throw placed(error, span);
    }
    log.editable = false;
    log.writersDoneAt = Math.max(log.writersDoneAt, clock[lastStep(trace)]);
  });
}
