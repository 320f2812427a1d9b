import { usesWatermarks } from '../scenario/controls/controlled-tables';
import type { Scenario } from '../scenario/scenario';
import type { Fates } from '../trace/fates';
import type { JobRun, Run } from '../trace/run';
import type { Trace } from '../trace/trace';
import type { Fault, Notice } from '../values/fault';

export interface OutputRef {
  /** Unique in its run. */
  name: string;
  job: number;
  output: number;
}

/** The page's share of a run. */
export interface RunResult {
  id: number;
  jobs: { trace: Trace; failure?: Fault }[];
  outputs: OutputRef[];
  notices: Notice[];
  horizon?: number;
}

/** What the page is showing, as the worker knows it. */
export interface Shown {
  scenario: Scenario;
  run: Run;
  job: JobRun;
  output: number;
  fates: Fates;
}

export function outputsOf(run: Run): OutputRef[] {
  const uses = new Map<string, number>();
  return run.jobs.flatMap(({ trace }, job) =>
    trace.outputs.map(({ name }, output) => {
      const use = (uses.get(name) ?? 0) + 1;
      uses.set(name, use);
      return { name: use === 1 ? name : `${name} (${use})`, job, output };
    }),
  );
}

/**
 * The last output, or a process function's main one. Where a script ends by writing a table without regard to time, as a
 * pipeline's final step often does, the last job that goes by the watermark has more to show.
 */
export function defaultOutput({ script, lesson, process }: Scenario, run: Run): OutputRef | undefined {
  const outputs = outputsOf(run);
  const { jobs } = run.program;
  if (process && !lesson) return outputs.findLast(({ output }) => output === 0);
  if (lesson || !jobs.at(-1)?.sinks[0].table) return outputs.at(-1);
  return outputs.findLast(({ job }) => usesWatermarks(script, jobs[job])) ?? outputs.at(-1);
}

export function resultOf(id: number, run: Run): RunResult {
  const jobs = run.jobs.map(({ trace, failure }) => ({ trace, failure }));
  return { id, jobs, outputs: outputsOf(run), notices: run.notices, horizon: run.horizon };
}
