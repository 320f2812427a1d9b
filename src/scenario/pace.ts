/**
 * What endless generators do when the scenario sets no horizon: run until the query's windows have fired, in few enough
 * rows to read. Watermark delays play no part, so that moving the delay slider leaves the rows as they are.
 *
 * Where no window would fire that way, a scenario that assumes runs for longer, with its generators slowed to suit.
 */
import { isGenerated } from '../plan/catalog/connectors';
import { generatorRate, ROWS_PER_SECOND } from '../plan/catalog/generator-options';
import type { PlanNode, WindowShape } from '../plan/nodes';
import type { Job } from '../plan/program';
import type { Table, Topic } from '../plan/table';
import { DAY, HOUR, MINUTE, SECOND } from '../values/calendar';
import { counted } from '../values/counts';
import type { Notice } from '../values/fault';
import type { Pace } from './horizon';
import { formatDuration } from '../values/duration';
import { entryFor, samplePresetFor, type Scenario } from './scenario';

const ROUND_TIMES = [1, 2, 5, 10, 30, 60, 120, 300].map((seconds) => seconds * SECOND);
const USUAL_ROWS = 3000;
/** The most rows that are made for the sake of seeing a window fire. */
const MOST_ROWS = 40_000;
const SLOW_RATES = [1000, 500, 200, 100, 50, 20, 10, 5, 2, 1];
const SLOW_ROWS = 1000;
/** A session needs a lull, which may be a while in coming. */
const SESSION_GAPS = 3;
/** From one row to the next, for a generator that is slowed below a row a second. */
const PERIODS = [2, 5, 10, 20].map((n) => n * SECOND).concat(MINUTE, 2 * MINUTE, 5 * MINUTE, 20 * MINUTE, HOUR, DAY);
/** A stretched run is this many of its longest window. */
const STRETCHED_WINDOWS = 3;

/** It states neither a rate nor an end. */
export function isUnpaced(table: Table): boolean {
  return (
    isGenerated(table.connector) && !table.options.has(ROWS_PER_SECOND) && generatorRate(table).rowCount === undefined
  );
}

export function defaultPace(generators: Topic[], jobs: Job[], scenario: Scenario): Required<Pace> {
  const usual = usualPace(generators, jobs, scenario);
  return (scenario.assume && stretchedPace(generators, jobs, scenario, usual.horizon)) || usual;
}

function usualPace(generators: Topic[], jobs: Job[], { feeds = {} }: Scenario): Required<Pace> {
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

/** Undefined if the usual horizon closes every window, or if the user has set a rate that must stay. */
function stretchedPace(
  generators: Topic[],
  jobs: Job[],
  scenario: Scenario,
  usual: number,
): Required<Pace> | undefined {
  const endless = generators.filter(({ table }) => generatorRate(table).rowCount === undefined);
  const isFree = ({ name }: Topic): boolean =>
    samplePresetFor(scenario, name) !== 'empty' && entryFor(scenario.feeds, name)?.rowsPerSecond === undefined;
  if (endless.length === 0 || !endless.every(isFree)) return undefined;
  const delays = endless.map(
    ({ name, table }) => entryFor(scenario.samples?.tables, name)?.delay ?? table.watermark?.delay ?? 0,
  );
  const delay = Math.max(0, ...delays);
  const longest = Math.max(0, ...nodesFedBy(endless, jobs).flatMap((node) => lengthsOf(node).slice(0, 1)));
  if (longest + delay < usual) return undefined;

  const round = Math.max(SECOND, longest / 4);
  const horizon = Math.ceil((Math.floor((Math.max(STRETCHED_WINDOWS * longest, delay) + delay) / round) + 1) * round);
  const rates = [...SLOW_RATES, ...PERIODS.map((period) => SECOND / period)];
  const rate = rates.find((each) => (horizon / SECOND) * each <= SLOW_ROWS) ?? SECOND / DAY;
  const faster = endless.filter(({ table }) => generatorRate(table).rowsPerSecond > rate);
  return { horizon, slowed: Object.fromEntries(faster.map(({ name }) => [name, rate])) };
}

/** Says that a generator runs slower than it would in Flink. */
export function slowedNotice(table: Table, rate: number): Notice {
  const { name, span } = table;
  const made = rate < 1 ? `one every ${formatDuration(Math.round(SECOND / rate))}` : rate;
  const message = isUnpaced(table)
    ? `${name} has no 'rows-per-second', so Flink would make 10,000. Tidemark makes ${made}, to show a longer stretch of time.`
    : `${name} makes ${counted(generatorRate(table).rowsPerSecond, 'row')} a second, too many to show until a window closes. Tidemark makes ${made}.`;
  return { message, span };
}

/** The nodes that these topics' rows reach, directly or through the tables that jobs write. */
function nodesFedBy(topics: Topic[], jobs: Job[]): PlanNode[] {
  const sinks = jobs.flatMap((job) => job.sinks);
  const nodes = nodesIn(jobs);
  const fed = new Set(
    nodes.filter((node) => node.kind === 'scan' && topics.some(({ table }) => table.topic === node.table.topic)),
  );
  for (const node of fed) {
    const written = sinks.flatMap(({ input, table }) => (input === node && table ? [table.topic] : []));
    for (const reader of nodes) {
      if (reader.kind === 'scan' ? written.includes(reader.table.topic) : reader.inputs.includes(node)) fed.add(reader);
    }
  }
  return [...fed];
}

function nodesIn(jobs: Job[]): PlanNode[] {
  const nodes = new Set(jobs.flatMap(({ sinks }) => sinks.map(({ input }) => input)));
  for (const node of nodes) node.inputs.forEach((input) => nodes.add(input));
  return [...nodes];
}

/** For each window in the jobs, its length and a margin for the watermark's delay, in whole seconds. */
function timesToFire(jobs: Job[]): number[] {
  return nodesIn(jobs)
    .flatMap(lengthsOf)
    .map((length) => {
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
