import { nearName } from '../../sql/near-name';
import { compileExpr } from '../../expressions/compile';
import type { Program, ValuesInsert } from '../../plan/program';
import type { Table } from '../../plan/table';
import { defaultHorizon } from '../../scenario/horizon';
import type { AttachedData, Feed, Scenario } from '../../scenario/scenario';
import { FaultError, placed, type Notice } from '../../values/fault';
import { ChangeKind } from '../../values/value';
import { generateRows, generatorRate } from '../generators/generate-rows';
import { surroundingsAt, type Beginning } from '../job-world';
import { BYTES, MemoryBudget } from '../memory-budget';
import { nullEnforcer } from '../output-sink';
import { scheduleArrivals } from './arrivals';
import { columnsNamedBy } from './feed-columns';
import { TopicLog } from './topic-log';

const GENERATORS: Table['connector'][] = ['datagen', 'faker', 'example-orders'];

export interface FilledTopics {
  logs: TopicLog[];
  notices: Notice[];
  horizon?: number;
}

interface Watchers {
  memory: MemoryBudget;
  /** Gets the share that is done, while a table takes long. */
  onProgress?: (share: number) => void;
}

/** A table may be called `constructor`, so only the record's own entries count. */
export function entryFor<T>(byTable: Record<string, T> | undefined, table: string): T | undefined {
  return byTable && Object.hasOwn(byTable, table) ? byTable[table] : undefined;
}

export function feedOf(scenario: Scenario, log: TopicLog): Feed {
  return entryFor(scenario.feeds, log.topic.name) ?? {};
}

/** Puts in every row that no job writes: attached data, `INSERT … VALUES`, and the generators that are read. */
export async function fillTopics(
  scenario: Scenario,
  program: Program,
  topicsRead: ReadonlySet<number>,
  beginning: Beginning,
  { memory, onProgress }: Watchers = { memory: new MemoryBudget() },
): Promise<FilledTopics> {
  const { zone } = program.settings;
  const written = { rows: 0 };
  const logs = program.topics.map((topic) => new TopicLog(topic, written));
  const dataOf = (log: TopicLog): AttachedData | undefined => entryFor(scenario.data, log.topic.name);
  const notices: Notice[] = [];
  refuseStrayData(scenario, program);
  const generated = logs.filter(
    (log, topic) => topicsRead.has(topic) && !dataOf(log) && GENERATORS.includes(log.topic.table.connector),
  );
  const slow = [...logs.filter(dataOf), ...generated];
  const watchersOf = (log: TopicLog): Watchers => ({
    memory,
    onProgress: (share) => onProgress?.((slow.indexOf(log) + share) / slow.length),
  });

  for (const log of logs) {
    const data = dataOf(log);
    if (data) notices.push(...(await attach(log, data, feedOf(scenario, log), zone, watchersOf(log))));
  }
  program.inserts.forEach((insert, index) => {
    if (!dataOf(logs[insert.table.topic])) insertValues(logs[insert.table.topic], insert, index, beginning);
  });
  for (const log of logs) log.listedRows = log.rows.length;

  const horizon = scenario.runFor ?? defaultHorizon(fastestEndlessRate(generated, scenario));
  let endless = false;
  for (const log of generated) {
    const { table } = log.topic;
    try {
      const made = await generateRows(table, {
        ...beginning,
        ...watchersOf(log),
        horizon,
        stopsAll: scenario.runFor !== undefined,
        zone,
        rowsPerSecond: feedOf(scenario, log).rowsPerSecond,
      });
      const first = log.appendAll(made.rows, made.arrivals);
      for (let row = first; row < log.rows.length; row++) {
        log.timestamps[row] = beginning.startTime + made.arrivals[row - first];
      }
      log.editable = false;
      log.finite = !made.endless;
      endless ||= made.endless;
      notices.push(...made.notices);
    } catch (error) {
      throw placed(error, table.span);
    }
  }
  scheduleArrivals(logs, (log) => feedOf(scenario, log), beginning, zone);
  return { logs, notices, horizon: endless ? horizon : undefined };
}

function refuseStrayData(scenario: Scenario, program: Program): void {
  const tables = program.topics.map((topic) => topic.name);
  const stray = Object.keys(scenario.data ?? {}).find((name) => !tables.includes(name));
  if (stray === undefined) return;
  const near = nearName(stray, tables);
  const message = `Data is attached to ${stray}, but the script has no such table.${near ? ` Did you mean ${near}?` : ''}`;
  throw new FaultError({ kind: 'invalid', message, place: { in: 'scenario', path: `data.${stray}` } });
}

async function attach(
  log: TopicLog,
  data: AttachedData,
  feed: Feed,
  zone: string,
  { memory, onProgress }: Watchers,
): Promise<Notice[]> {
  const { readRows } = await import('../../scenario/data/read-rows');
  const { name, fields, table } = log.topic;
  const extraColumns = columnsNamedBy(feed).filter((column) => !fields.some((field) => field.name === column));
  try {
    const { rows, extras, envelope, notices } = readRows(data, { table: name, fields, zone, extraColumns }, onProgress);
    memory.take(data.text.length + rows.length * (BYTES.topicRow + BYTES.array + BYTES.cell * fields.length));
    log.appendAll(rows);
    envelope?.partitions.forEach((partition, row) => (log.partitions[row] = partition));
    envelope?.offsets.forEach((offset, row) => (log.offsets[row] = offset));
    envelope?.timestamps.forEach((timestamp, row) => {
      if (!Number.isNaN(timestamp)) log.timestamps[row] = timestamp;
    });
    log.extras = extras;
    log.editable = false;
    return notices;
  } catch (error) {
    throw placed(error, table.span);
  }
}

function insertValues(
  log: TopicLog,
  { table, rows, settings }: ValuesInsert,
  index: number,
  beginning: Beginning,
): void {
  const surroundings = surroundingsAt(beginning, settings.zone, `insert/${index}`, () => 0);
  const write = log.writerFor(table, settings.zone);
  const admits = nullEnforcer(table, settings);
  for (const { values, span } of rows) {
    try {
      const row = values.map((expr) => (expr.kind === 'literal' ? expr.value : compileExpr(expr, surroundings)([])));
      if (admits(row)) log.spans[write(row, 0, ChangeKind.insert)] = span;
    } catch (error) {
      throw placed(error, span);
    }
  }
}

function fastestEndlessRate(generated: TopicLog[], scenario: Scenario): number {
  let fastest = 0;
  for (const log of generated) {
    const { rowsPerSecond, rowCount } = generatorRate(log.topic.table);
    if (rowCount === undefined) fastest = Math.max(fastest, feedOf(scenario, log).rowsPerSecond ?? rowsPerSecond);
  }
  return fastest;
}
