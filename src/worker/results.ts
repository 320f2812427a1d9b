import { usesWatermarks } from '../controls/controlled-tables';
import type { Assumption } from '../scenario/assumption';
import type { SampledTable } from '../scenario/samples';
import type { Scenario } from '../scenario/scenario';
import { computeFates, type Fates } from '../trace/fates';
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
  assumptions: Assumption[];
  samples: SampledTable[];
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

/** Rows that waited for the watermark tell most, and more so beside a record that came too late. Of equals, the last. */
function mostTelling(script: string, run: Run): OutputRef | undefined {
  const scored = outputsOf(run).map((ref) => {
    const { trace } = run.jobs[ref.job];
    const hasRows = trace.outputs[ref.output].count > 0;
    const goesByTime = usesWatermarks(script, run.program.jobs[ref.job]);
    const drops = trace.drops.count > 0 && computeFates(trace, ref.output).dropped.count > 0;
    const hasWatermark = trace.sources.some(({ timeColumn }) => timeColumn !== undefined);
    const merits = [goesByTime && hasWatermark, hasRows, drops, trace.panes.count > 0, hasWatermark];
    return { ref, score: merits.reduce((score, merit) => 2 * score + Number(merit), 0) };
  });
  return scored.sort((a, b) => a.score - b.score).at(-1)?.ref;
}

/**
 * The last output, or a process function's main one. Where a script ends by writing a table without regard to time, as a
 * pipeline's final step often does, the last job that goes by the watermark has more to show. A job that runs on
 * assumptions was written for elsewhere, so the order of its statements says little.
 */
export function defaultOutput({ script, lesson, process }: Scenario, run: Run): OutputRef | undefined {
  const outputs = outputsOf(run);
  const { jobs } = run.program;
  if (process && !lesson) return outputs.findLast(({ output }) => output === 0);
  if (!lesson && outputs.length > 1 && run.assumptions.length > 0) return mostTelling(script, run);
  if (lesson || !jobs.at(-1)?.sinks[0].table) return outputs.at(-1);
  return outputs.findLast(({ job }) => usesWatermarks(script, jobs[job])) ?? outputs.at(-1);
}

export function resultOf(id: number, run: Run): RunResult {
  const jobs = run.jobs.map(({ trace, failure }) => ({ trace, failure }));
  const { notices, assumptions, samples, horizon } = run;
  return { id, jobs, outputs: outputsOf(run), notices, assumptions, samples, horizon };
}
