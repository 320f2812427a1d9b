/**
 * What endless generators do when the scenario sets no horizon: run until the query's windows have fired, in few enough
 * rows to read. Watermark delays play no part, so that moving the delay slider leaves the rows as they are.
 */
import { isGenerated } from '../plan/catalog/connectors';
import { generatorRate, ROWS_PER_SECOND } from '../plan/catalog/generator-options';
import type { PlanNode, WindowShape } from '../plan/nodes';
import type { Job } from '../plan/program';
import type { Table, Topic } from '../plan/table';
import { MINUTE, SECOND } from '../values/calendar';
import type { Pace } from './horizon';
import { entryFor, type Scenario } from './scenario';

const ROUND_TIMES = [1, 2, 5, 10, 30, 60, 120, 300].map((seconds) => seconds * SECOND);
const USUAL_ROWS = 3000;
/** The most rows that are made for the sake of seeing a window fire. */
const MOST_ROWS = 40_000;
const SLOW_RATES = [1000, 500, 200, 100, 50, 20, 10, 5, 2, 1];
const SLOW_ROWS = 1000;
/** A session needs a lull, which may be a while in coming. */
const SESSION_GAPS = 3;

/** It states neither a rate nor an end. */
export function isUnpaced(table: Table): boolean {
  return (
    isGenerated(table.connector) && !table.options.has(ROWS_PER_SECOND) && generatorRate(table).rowCount === undefined
  );
}

export function defaultPace(generators: Topic[], jobs: Job[], { feeds = {} }: Scenario): Required<Pace> {
  const unstated: string[] = [];
  let fastest = 0;
  for (const { name, table } of generators) {
    const { rowsPerSecond, rowCount } = generatorRate(table);
    const fed = entryFor(feeds, name)?.rowsPerSecond;
    if (rowCount !== undefined) continue;
    if (fed === undefined && isUnpaced(table)) unstated.push(name);
    else fastest = Math.max(fastest, fed ?? rowsPerSecond);
  }
  const fits = (time: number, rate: number, rows: number): boolean => (time / SECOND) * rate <= rows;
  const usual = fastest === 0 ? MINUTE : (ROUND_TIMES.findLast((time) => fits(time, fastest, USUAL_ROWS)) ?? SECOND);
  const leastRate = Math.max(fastest, unstated.length > 0 ? 1 : 0);
  const horizon = Math.max(usual, ...timesToFire(jobs).filter((time) => fits(time, leastRate, MOST_ROWS)));
  const rate = SLOW_RATES.find((each) => fits(horizon, each, SLOW_ROWS)) ?? 1;
  return { horizon, slowed: Object.fromEntries(unstated.map((name) => [name, rate])) };
}

/** For each window in the jobs, its length and a margin for the watermark's delay, in whole seconds. */
function timesToFire(jobs: Job[]): number[] {
  const nodes = new Set(jobs.flatMap(({ sinks }) => sinks.map(({ input }) => input)));
  for (const node of nodes) node.inputs.forEach((input) => nodes.add(input));
  return [...nodes].flatMap(lengthsOf).map((length) => {
    const margin = Math.min(Math.max(2 * length, 10 * SECOND), MINUTE);
    return Math.ceil((length + margin) / SECOND) * SECOND;
  });
}

function lengthsOf(node: PlanNode): number[] {
  if (node.kind === 'window-aggregate') return shapeLengths(node.window.shape);
  if (node.kind === 'window-table' || node.kind === 'group-window') return shapeLengths(node.shape);
  return node.kind === 'interval-join' && node.joinType !== 'inner' ? [Math.max(node.upper, -node.lower)] : [];
}

function shapeLengths(shape: WindowShape): number[] {
  if (shape.kind === 'session') return [SESSION_GAPS * shape.gap];
  if (shape.kind === 'cumulate') return [shape.step, 2 * shape.step];
  return shape.kind === 'hop' ? [shape.slide, shape.size] : [shape.size];
}
