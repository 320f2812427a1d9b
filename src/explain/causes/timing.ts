import { readsWatermark } from '../../expressions/walk';
import { operatorsFeeding } from '../../trace/lineage';
import { counted, grouped } from '../../values/counts';
import { formatDuration } from '../../values/duration';
import { newestBefore } from '../lateness';
import {
  lostRecords,
  type Outcome,
  planNodesOf,
  rerun,
  rerunWith,
  resultOf,
  rowsMissingFrom,
  sameRows,
} from '../outcome';
import { smallestDelay } from '../smallest-delay';
import { fixFrom, type Diagnosis, type Fix } from './finding';

/** Other places for the ticks, as shares of the interval. */
const TICK_LEADS = [0.5, 0.25, 0.75];

/** Whether the result would differ if the periodic ticks fell elsewhere among the records. */
export async function findTiming(outcome: Outcome): Promise<Diagnosis[]> {
  const tables = tablesAtRisk(outcome);
  if (tables.length === 0 || outcome.job.failure) return [];
  const rows = resultOf(outcome);
  for (const { when, run } of otherTimings(outcome, tables)) {
    const other = await run();
    const otherRows = other && !other.job.failure ? resultOf(other) : rows;
    if (!other || sameRows(rows, otherRows)) continue;
    const [lost, otherLost] = [lostRecords(outcome), lostRecords(other)];
    const changed = rowsMissingFrom(otherRows, rows).length;
    const losses =
      lost.length === otherLost.length
        ? ''
        : `${counted(otherLost.length, 'record is', 'records are')} lost instead of ${grouped(lost.length)}, and `;
    const result =
      changed > 0
        ? `${grouped(changed)} of these ${counted(rows.length, 'row')} ${changed === 1 ? 'changes or goes' : 'change or go'}`
        : `${counted(otherRows.length - rows.length, 'more row comes', 'more rows come')} out`;
    const onlyAsBacklog = lost.length === 0 && otherLost.length > 0 && isAllAtOnce(outcome);
    const caveat = onlyAsBacklog
      ? ' Here nothing is dropped only because the rows are a backlog, all read before the first tick.'
      : '';
    return [
      {
        code: 'timing-dependent',
        title: 'This result depends on timing',
        message: `Ticks come every ${formatDuration(outcome.trace.watermarkInterval)} of wall-clock time, wherever the reading happens to be. ${when}, ${losses}${result}. Real Flink can give either.${caveat}`,
        tryFix: () => tryDelay(outcome, tables),
      },
    ];
  }
  return [];
}

/** Ticks can matter only to a record that a prompt watermark would overtake, or to a query that looks at it. */
function tablesAtRisk(outcome: Outcome): string[] {
  const { trace, place } = outcome;
  const onPath = operatorsFeeding(trace, place.output);
  const ticking = trace.sources.map(
    ({ generator, operator }) =>
      onPath[operator] && trace.watermarkInterval > 0 && (generator === 'on-periodic' || generator === 'assigner'),
  );
  if (!ticking.includes(true)) return [];
  const looks = planNodesOf(outcome).some(
    (node, index) => onPath[index] && node.kind === 'calc' && [node.filter, ...node.projection].some(readsWatermark),
  );
  const waits = trace.panes.count + trace.holds.count + trace.drops.count > 0;
  const overtaken = trace.sources.map(() => looks);
  if (waits) {
    newestBefore(trace).forEach((newest, record) => {
      const source = trace.records.source[record];
      if (trace.records.time[record] <= newest - (trace.sources[source].delay ?? 0)) overtaken[source] = true;
    });
  }
  return [
    ...new Set(trace.sources.filter((_, source) => ticking[source] && overtaken[source]).map(({ table }) => table)),
  ];
}

function* otherTimings(
  outcome: Outcome,
  tables: string[],
): Generator<{ when: string; run: () => Promise<Outcome | undefined> }> {
  const { trace } = outcome;
  for (const table of tables) {
    if (!trace.sources.some((source) => source.table === table && source.generator === 'on-periodic')) continue;
    yield {
      when: `If one falls after every record of ${table}`,
      run: () => rerunWith(outcome, { emit: 'on-event' }, table),
    };
  }
  for (const tickLead of isAllAtOnce(outcome) ? [] : TICK_LEADS) {
    const sooner = formatDuration(Math.floor(tickLead * trace.watermarkInterval));
    yield { when: `If each falls ${sooner} sooner`, run: () => rerun(outcome, (scenario) => scenario, { tickLead }) };
  }
}

function isAllAtOnce({ trace: { records, steps } }: Outcome): boolean {
  return records.count === 0 || steps.clock[records.step[0]] === steps.clock[records.step[records.count - 1]];
}

/** A delay that loses nothing even when a tick follows every record. */
async function tryDelay(outcome: Outcome, [table, ...others]: string[]): Promise<Fix | undefined> {
  const prompt = others.length === 0 ? await rerunWith(outcome, { emit: 'on-event' }, table) : undefined;
  const smallest = prompt && (await smallestDelay(prompt, table));
  const after = smallest && (await rerunWith(outcome, { delay: smallest.delay }, table));
  if (!after || lostRecords(after).length > 0) return undefined;
  const proof = 'No record is lost, even with a tick after every record.';
  return fixFrom(after, `Set the delay to ${formatDuration(smallest.delay)}`, proof);
}
