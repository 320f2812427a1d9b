import { Dice } from './dice';
import { type Draft, type QueryDraft } from './draft';
import { JOIN_QUERIES } from './join-queries';
import { withRandomMode } from './modes';
import type { QueryContext } from './query-kind';
import { ROW_QUERIES } from './row-queries';
import { randomChanges, randomTables } from './tables';
import { TimeScale } from './time-scale';
import { WINDOW_QUERIES } from './window-queries';

const QUERY_KINDS = [...WINDOW_QUERIES, ...ROW_QUERIES, ...JOIN_QUERIES];

/** Flink's Top-N caches its state by the real clock, so under a TTL it has no one answer to record. */
const RANKS = ['Top-N', 'LIMIT', 'deduplication', 'processing time'];

const SINKS = ['by k', 'by k', 'by k', 'by k and v', 'print', 'blackhole', 'statement set', 'statement set'] as const;

/** Scenario `index` of a seed's series. It does not depend on how long the series is. */
export function generate(seed: number, index: number): Draft {
  const dice = new Dice(seed, index);
  const scale = new TimeScale(dice);
  const valueType = dice.chance(0.75) ? 'INT' : dice.pick(['DECIMAL(6, 2)', 'DOUBLE']);
  const tables = randomTables(dice, scale, valueType);
  const changes = randomChanges(dice, scale, valueType, tables[1]);
  const source = dice.chance(0.07) ? 'changes' : 'a';
  const queries = randomQueries({ dice, scale, valueType, timed: source === 'a' });
  const assembly = dice.chance(0.12) ? 'chained' : dice.pick(['with', 'views']);
  const sink = dice.chance(0.2) && !queries.at(-1)?.beats ? dice.pick(SINKS) : undefined;
  const settings = randomSettings(dice, scale, { queries, sink });
  return withRandomMode({ settings, tables, changes, source, valueType, queries, assembly, sink }, dice);
}

function randomQueries(context: QueryContext): QueryDraft[] {
  const { dice } = context;
  const queries: QueryDraft[] = [];
  for (let left = dice.pick([1, 1, 2, 2, 2, 3]); left > 0 && !queries.at(-1)?.beats; left--) {
    const timed = queries.at(-1)?.timed ?? context.timed;
    const fitting = QUERY_KINDS.filter(
      (kind) => timed || !kind.needsTime || (kind.takesUpdates && queries.length === 0),
    );
    const kind = dice.pick(fitting);
    queries.push({ name: kind.name, ...kind.make({ ...context, timed }) });
  }
  // Firing settings hold for the whole job, so they would reach any earlier window too.
  return queries.at(-1)?.beats ? queries.filter(({ name }) => name !== 'legacy window') : queries;
}

function randomSettings(
  dice: Dice,
  scale: TimeScale,
  { queries, sink }: Pick<Draft, 'queries' | 'sink'>,
): Draft['settings'] {
  const settings: Draft['settings'] = {};
  const either = (flink: string, confluent: string): string => (dice.chance(0.8) ? flink : confluent);
  if (scale.zone) settings[either('table.local-time-zone', 'sql.local-time-zone')] = scale.zone;
  if (dice.chance(0.2)) settings['pipeline.auto-watermark-interval'] = dice.pick(['0 ms', '50 ms', '1 s']);
  if (dice.chance(0.15)) {
    const key = either('table.exec.source.idle-timeout', 'sql.tables.scan.idle-timeout');
    settings[key] = dice.pick(['150 ms', '500 ms', '2 s']);
  }
  if (dice.chance(0.12) && !queries.some(({ name }) => RANKS.includes(name))) {
    settings[either('table.exec.state.ttl', 'sql.state-ttl')] = dice.pick(['200 ms', '1 s']);
  }
  if (dice.chance(0.01)) settings['table.dynamic-table-options.enabled'] = 'false';
  if (sink && dice.chance(0.2)) settings['table.exec.sink.upsert-materialize'] = dice.pick(['NONE', 'FORCE']);
  if (sink && dice.chance(0.1)) settings['table.exec.sink.rowtime-inserter'] = 'DISABLED';
  return settings;
}
