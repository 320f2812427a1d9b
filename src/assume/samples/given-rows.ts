import { compileExpr } from '../../expressions/compile';
import type { Program } from '../../plan/program';
import { DEFAULT_SEED, DEFAULT_START_TIME, type Scenario } from '../../scenario/scenario';
import { deliver } from '../../sources/topics/deliver';
import { feedOf, fillTopics } from '../../sources/topics/fill-topics';
import type { Row } from '../../values/value';
import { toLocal } from '../../values/zone';
import { unlessFault } from './draft';
import { toLocalTime } from './numbers';
import { eventTimeOf, type Source } from './source';

export interface GivenRow {
  /** Its source's cells in a draft. */
  cells: Row;
  /** By the session zone's clocks. */
  time: number;
  arrival: number;
}

/** Some rows of each source that has its own, in order of arrival, for the samples to meet. */
export type GivenRows = Map<Source, GivenRow[]>;

const MOST_ROWS = 36;

export async function givenRowsOf(sources: Source[], scenario: Scenario, program: Program): Promise<GivenRows> {
  if (sources.length === 0) return new Map();
  const { zone } = program.settings;
  const { seed = DEFAULT_SEED, startTime = DEFAULT_START_TIME } = scenario;
  const topics = new Set(sources.map(({ table }) => table.topic));
  const { logs } = await fillTopics(scenario, program, topics, { seed, startTime, tickLead: 0 });

  const rowsOf = (source: Source): GivenRow[] => {
    const log = logs[source.table.topic];
    const { order, arrival, timestamp } = deliver(log, feedOf(scenario, log), startTime);
    const count = Math.min(order.length, MOST_ROWS);
    const eventTime = eventTimeOf(source);
    return Array.from({ length: count }, (_, at) => {
      const row = order[Math.round((at * (order.length - 1)) / Math.max(1, count - 1))];
      const cells = [...log.rows.row(row), timestamp[row]];
      const now = startTime + arrival[row];
      const surroundings = { zone, now: () => now, watermark: () => -Infinity, random: () => 0 };
      const drafted = [...new Array<null>(source.first).fill(null), ...cells];
      const value = eventTime && unlessFault(() => compileExpr(eventTime, surroundings)(drafted));
      const time = eventTime ? toLocalTime(value, eventTime.type, zone) : NaN;
      return { cells, time: Number.isNaN(time) ? toLocal(now, zone) : time, arrival: arrival[row] };
    });
  };
  return new Map(
    sources.map((source): [Source, GivenRow[]] => [source, rowsOf(source)]).filter(([, rows]) => rows.length > 0),
  );
}
