/** Measures the engine from inside a process that does nothing else. Arguments: a probe's name, and its own as JSON. */
import { setTimeout } from 'node:timers/promises';
import { runScenario } from '../../src/engine/run-scenario';
import type { Scenario } from '../../src/scenario/scenario';
import type { Run } from '../../src/trace/run';
import type { Row } from '../../src/values/value';
import { tumbleLoop } from '../baselines/tumble-loop';
import { median } from '../figures';
import { RACED } from '../queries';
import { LAYOUTS, type Layout } from '../shapes';
import { csvOf, digestOf, MILLION, scenarioOf } from '../workload';

const PROBES = { againstLoop, throughput, growth };
export type Probes = typeof PROBES;

interface Timing {
  millis: number;
  rows: number;
  digest: number;
}

const dataOf = (records: number, layout: Layout = 'usual'): Scenario['data'] => ({
  t: { text: csvOf(LAYOUTS[layout](records)) },
});

async function run(scenario: Scenario): Promise<Run> {
  const done = await runScenario(scenario);
  const failure = done.jobs.find((job) => job.failure)?.failure;
  if (failure) throw new Error(failure.message);
  return done;
}

const rowsOf = ({ jobs }: Run): Row[] => [...jobs[jobs.length - 1].outputRows[0]];

/** Only the first turn starts from a collected heap: a forced collection makes V8 throw away compiled code. */
async function turnsOf(work: () => unknown, warmUps: number, timed: number): Promise<number[]> {
  gc?.();
  const millis: number[] = [];
  // The worker, too, keeps a run until the next is done.
  const last: unknown[] = [];
  for (let turn = 0; turn < warmUps + timed; turn++) {
    const start = performance.now();
    last[0] = await work();
    millis.push(performance.now() - start);
  }
  return millis.slice(warmUps);
}

function timing(millis: number[], rows: Row[]): Timing {
  return { millis: median(millis), rows: rows.length, digest: digestOf(rows) };
}

async function againstLoop(): Promise<{ engine: Timing; loop: Timing; traceBytes: number }> {
  const scenario = scenarioOf(RACED.tumble, dataOf(MILLION));
  const first = await run(scenario);
  const loop = await timeLoop(first);
  const engine = await turnsOf(() => run(scenario), 3, 9);
  return {
    engine: timing(engine, rowsOf(first)),
    loop,
    traceBytes: bytesOf(first.jobs[0].trace),
  };
}

/** The loop gets the job's records as ready arrays, which are let go before the engine is timed. */
async function timeLoop({ jobs: [job] }: Run): Promise<Timing> {
  const records = Array.from({ length: MILLION }, (_, record) => job.recordRow(record));
  return timing(await turnsOf(() => tumbleLoop(records), 3, 9), tumbleLoop(records));
}

function bytesOf(part: unknown): number {
  if (ArrayBuffer.isView(part)) return part.buffer.byteLength;
  if (typeof part === 'string') return 2 * part.length;
  if (typeof part !== 'object' || part === null) return 8;
  return Object.values(part).reduce((sum: number, each) => sum + bytesOf(each), 0);
}

/** All the queries share one process, as they share one JVM. */
async function throughput(queries: string[], warmUps: number, timed: number): Promise<Timing[]> {
  const data = dataOf(MILLION);
  const timings: Timing[] = [];
  for (const query of queries) {
    const scenario = scenarioOf(query, data);
    const millis = await turnsOf(() => run(scenario), warmUps, timed);
    timings.push(timing(millis, rowsOf(await run(scenario))));
  }
  return timings;
}

interface Cost {
  millis: number;
  bytes: number;
}

/** Ten small runs are timed together against one large, so that both make and collect as much garbage. */
async function growth(queries: string[], layout: Layout, records: number): Promise<{ small: Cost; large: Cost }[]> {
  const [small, large] = [dataOf(records / 10, layout), dataOf(records, layout)];
  await run(scenarioOf(RACED.tumble, large));
  const costs: { small: Cost; large: Cost }[] = [];
  for (const query of queries) {
    await run(scenarioOf(query, small));
    const idle = scenarioOf(query, dataOf(1000));
    const turns: Cost[][] = [];
    for (let turn = 0; turn < 2; turn++) {
      turns.push([await costOf(scenarioOf(query, small), idle, 10), await costOf(scenarioOf(query, large), idle, 1)]);
    }
    const best = (size: number): Cost => ({
      millis: Math.min(...turns.map((turn) => turn[size].millis)),
      bytes: Math.max(...turns.map((turn) => turn[size].bytes)),
    });
    costs.push({ small: best(0), large: best(1) });
  }
  return costs;
}

/** The time of a run, and the memory that one holds once it is done. */
async function costOf(scenario: Scenario, idle: Scenario, times: number): Promise<Cost> {
  const kept: Run[] = [];
  const start = performance.now();
  while (kept.length < times) kept.push(await run(scenario));
  const millis = (performance.now() - start) / times;
  kept.splice(0, times - 1);
  const withOne = await memoryAfter(idle);
  kept.pop();
  return { millis, bytes: withOne - (await memoryAfter(idle)) };
}

/** V8 holds on to parts of the latest run, its state included, until another takes their place. */
async function memoryAfter(idle: Scenario): Promise<number> {
  await run(idle);
  await setTimeout(20);
  return memoryInUse();
}

function memoryInUse(): number {
  // Typed arrays are freed after the collection that finds them dead, and before the next.
  gc?.();
  gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const [name, args] = process.argv.slice(2);
const chosen = PROBES[name as keyof Probes] as (...args: unknown[]) => Promise<unknown>;
console.log(JSON.stringify(await chosen(...(JSON.parse(args) as unknown[]))));
