import { completionsAt } from '../controls/completions';
import type { Controls } from '../controls/controls';
import { overridesIn, type Override } from '../controls/overrides';
import { readControls } from '../controls/read-controls';
import { runScenario } from '../engine/run-scenario';
import { loadRegexEngineFor } from '../expressions/regex-engine';
import { assumingByDefault, type Scenario } from '../scenario/scenario';
import { stepOfBookmark, type Bookmark } from '../trace/bookmark';
import { computeFates, type Fates } from '../trace/fates';
import type { Run } from '../trace/run';
import { FaultError, type Fault } from '../values/fault';
import { AT_PLAYHEAD, type PlayheadQuestion, type Prepared } from './at-playhead';
import { handOver } from './hand-over';
import { QUESTIONS, type QuestionName } from './questions';
import { defaultOutput, resultOf, type OutputRef, type RunResult, type Shown } from './results';
import { rewritten, type Rewrite } from './rewrites';
import { pack, unpack, type ScenarioMessage } from './scenario-message';
import { TASKS, type TaskName } from './tasks';

export interface RunRequest {
  id: number;
  message: ScenarioMessage;
  /** Applied first, so that moving a control costs one round trip. */
  rewrites: Rewrite[];
  /** The output whose fates to send. Without a match it is the last. */
  outputName?: string;
  /** The job on screen: the controls show the options in force at its place in the script. */
  job?: number;
  playhead: Bookmark;
  questions: PlayheadQuestion[];
}

export type RunReply = { overrides?: Override[] } & (
  | { fault: Fault }
  | { result: RunResult; shown?: OutputRef & { fates: Fates; prepared: Prepared[] }; controls?: Controls }
);

/** Sent while a call is still at work. */
export type News =
  /** `message` is there if rewrites changed the scenario, and `refusal` says why one could not. */
  | { kind: 'started'; id: number; message?: ScenarioMessage; refusal?: string; controls?: Controls }
  | { kind: 'progress'; id: number; share: number };

export interface ShownRef {
  run: number;
  job: number;
  output: number;
}

export type Completions = ReturnType<typeof completionsAt>;

interface Held {
  scenario: Scenario;
  run: Run;
  fates: Map<string, Fates>;
}

/** A run this small outlives its successor's start, so that questions about it are answered during a drag. */
const SMALL_RUN_STEPS = 50_000;
const PROGRESS_EVERY = 100;

/** All that the page can ask of a worker. */
export class WorkerApi {
  private readonly held = new Map<number, Held>();
  private data: Scenario['data'];

  constructor(private readonly tell: (news: News) => void) {}

  async run({ id, message, rewrites, outputName, job, playhead, questions }: RunRequest): Promise<RunReply> {
    const given = await this.receive(message);
    const { scenario: edited, refusal } = await rewritten(given, rewrites);
    const scenario = assumingByDefault(edited);
    const controls = unlessFaulty(() => readControls(scenario, job));
    const changed = edited === given ? undefined : pack(edited, given.data);
    this.tell({ kind: 'started', id, message: changed, refusal, controls });
    const overrides = unlessFaulty(() => overridesIn(scenario));
    try {
      const held = await this.hold(id, scenario);
      const result = resultOf(id, held.run);
      const ref = result.outputs.find(({ name }) => name === outputName) ?? defaultOutput(scenario, held.run);
      if (!ref) return handOver({ result, overrides });
      const subject = shownOf(held, ref);
      const shown = { ...ref, fates: subject.fates, prepared: await prepare(subject, playhead, questions) };
      const inForce = controls && ref.job === job ? controls : readControls(scenario, ref.job);
      return handOver({ result, shown, controls: inForce, overrides });
    } catch (error) {
      if (error instanceof FaultError) return { fault: error.fault, overrides };
      throw error;
    }
  }

  /** Runs are deterministic, so a fresh worker gets back the rows of the picture on screen by running it again. */
  async restore(id: number, message: ScenarioMessage): Promise<void> {
    this.tell({ kind: 'started', id });
    await this.hold(id, assumingByDefault(await this.receive(message)));
  }

  /** Undefined when this worker does not hold that run. */
  async ask(ref: ShownRef, name: QuestionName, args: unknown[]): Promise<{ answer: unknown } | undefined> {
    const held = this.held.get(ref.run);
    if (!held) return undefined;
    return handOver({ answer: await answerTo(shownOf(held, ref), name, args) });
  }

  async perform(name: TaskName, message: ScenarioMessage, args: unknown[]): Promise<unknown> {
    const task = TASKS[name] as (scenario: Scenario, ...args: unknown[]) => unknown;
    return task(assumingByDefault(await this.receive(message)), ...args);
  }

  async complete(script: string, offset: number): Promise<Completions> {
    await loadRegexEngineFor(script);
    return completionsAt(script, offset);
  }

  private async receive(message: ScenarioMessage): Promise<Scenario> {
    const scenario = unpack(message, this.data);
    this.data = scenario.data;
    await loadRegexEngineFor(scenario.script);
    return scenario;
  }

  private async hold(id: number, scenario: Scenario): Promise<Held> {
    let toldAt = performance.now();
    const onProgress = (share: number): void => {
      if (performance.now() - toldAt < PROGRESS_EVERY) return;
      toldAt = performance.now();
      this.tell({ kind: 'progress', id, share });
    };
    const held: Held = { scenario, run: await runScenario(scenario, { onProgress }), fates: new Map() };
    const previous = [...this.held].at(-1);
    this.held.clear();
    if (previous && stepsIn(previous[1].run) < SMALL_RUN_STEPS) this.held.set(...previous);
    this.held.set(id, held);
    return held;
  }
}

function stepsIn(run: Run): number {
  return run.jobs.reduce((steps, { trace }) => steps + trace.steps.count, 0);
}

function shownOf(held: Held, ref: { job: number; output: number }): Shown {
  const job = held.run.jobs[ref.job];
  const key = `${ref.job}/${ref.output}`;
  const fates = held.fates.get(key) ?? computeFates(job.trace, ref.output);
  held.fates.set(key, fates);
  return { scenario: held.scenario, run: held.run, job, output: ref.output, fates };
}

function answerTo(shown: Shown, name: QuestionName, args: unknown[]): unknown {
  return (QUESTIONS[name] as (shown: Shown, ...args: unknown[]) => unknown)(shown, ...args);
}

async function prepare(shown: Shown, playhead: Bookmark, questions: PlayheadQuestion[]): Promise<Prepared[]> {
  const { trace } = shown.job;
  const step = stepOfBookmark(trace, playhead);
  const answers = await Promise.allSettled(
    questions.map(async ({ name, args: earlier }) => {
      const args = [AT_PLAYHEAD[name]?.({ ...shown, trace }, step), ...earlier.slice(1)];
      return { name, args, answer: await answerTo(shown, name, args) };
    }),
  );
  // One that fails must not cost the picture. Its panel asks again, and reports the error.
  return answers.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
}

/** The run that follows reports the fault. */
function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FaultError) return undefined;
    throw error;
  }
}
