import { compileExpr } from '../../expressions/compile';
import { decodingOf } from '../../formats/decoding';
import { readRows } from '../../formats/read-rows';
import { generatorRate } from '../../plan/catalog/generator-options';
import type { Program, ValuesInsert } from '../../plan/program';
import type { Table } from '../../plan/table';
import { nodesOf } from '../../runtime/engine-plan';
import { surroundingsAt, type RunConfig } from '../../runtime/job-environment';
import { BYTES, MemoryBudget } from '../../runtime/memory-budget';
import { nullEnforcer } from '../../runtime/null-enforcer';
import type { Pace } from '../../scenario/horizon';
import { defaultPace, slowedNotice } from '../../scenario/pace';
import { entryFor, type AttachedData, type Feed, type Scenario } from '../../scenario/scenario';
import { didYouMean, nearName } from '../../sql/near-name';
import { FaultError, placed, type Notice } from '../../values/fault';
import { CHANGE_LABELS, ChangeKind } from '../../values/value';
import { generateRows } from '../generators/generate-rows';
import { arrivalNotice, scheduleArrivals } from './arrivals';
import { columnsNamedBy } from './feed-columns';
import { TopicLog } from './topic-log';

const GENERATORS: Table['connector'][] = ['datagen', 'faker', 'example'];

export interface FilledTopics extends Pace {
  logs: TopicLog[];
  notices: Notice[];
}

interface Watchers {
  memory: MemoryBudget;
  /** Gets the share that is done, while a table takes long. */
  onProgress?: (share: number) => void;
}

export function feedOf(scenario: Scenario, log: TopicLog): Feed {
  return entryFor(scenario.feeds, log.topic.name) ?? {};
}

/** Puts in every row that no job writes: attached data, `INSERT … VALUES`, and the generators that are read. */
export async function fillTopics(
  scenario: Scenario,
  program: Program,
  topicsRead: ReadonlySet<number>,
  config: RunConfig,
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
    if (data) notices.push(...(await attach(log, data, feedOf(scenario, log), program, watchersOf(log))));
  }
  program.inserts.forEach((insert, index) => {
    if (!dataOf(logs[insert.table.topic])) insertValues(logs[insert.table.topic], insert, index, config);
  });
  for (const log of logs) {
    log.listedRows = log.rows.length;
    applyListedMetadata(log, feedOf(scenario, log));
  }

  const { horizon, slowed } =
    scenario.runFor === undefined
      ? defaultPace(
          generated.map(({ topic }) => topic),
          program.jobs,
          scenario,
        )
      : { horizon: scenario.runFor, slowed: undefined };
  let endless = false;
  for (const log of generated) {
    const { name, table } = log.topic;
    const slowRate = slowedRateOf(table, entryFor(slowed, name));
    if (slowRate) notices.push(slowedNotice(table, slowRate));
    try {
      const made = await generateRows(table, {
        ...config,
        ...watchersOf(log),
        horizon,
        stopsAll: scenario.runFor !== undefined,
        rowsPerSecond: slowRate ?? feedOf(scenario, log).rowsPerSecond,
      });
      const first = log.appendAll(made.rows, made.arrivals);
      for (let row = first; row < log.rows.length; row++) {
        log.timestamps[row] = config.startTime + made.arrivals[row - first];
      }
      log.editable = false;
      log.finite = !made.endless;
      endless ||= made.endless;
      notices.push(...made.notices);
    } catch (error) {
      throw placed(error, table.span);
    }
  }
  notices.push(...(await lookupNotices(program, topicsRead, config)));
  scheduleArrivals(logs, (log) => feedOf(scenario, log), config, zone);
  for (const topic of topicsRead) {
    const message = arrivalNotice(logs[topic], feedOf(scenario, logs[topic]));
    if (message) notices.push({ message });
  }
  return {
    logs,
    notices: [...notices, ...emptyTableNotices(logs, program, topicsRead, slow)],
    ...(endless && { horizon, slowed }),
  };
}

function refuseStrayData(scenario: Scenario, program: Program): void {
  const tables = program.topics.map((topic) => topic.name);
  for (const [table, { name = 'A file' }] of Object.entries(scenario.data ?? {})) {
    if (tables.includes(table)) continue;
    const message = `${name} is attached to ${table}, but the script has no such table.${didYouMean(nearName(table, tables))} Name a table ${table}, or remove the file.`;
    throw new FaultError({ kind: 'invalid', message, place: { in: 'scenario', path: `data.${table}` } });
  }
}

async function attach(
  log: TopicLog,
  data: AttachedData,
  feed: Feed,
  { jobs, settings: { zone } }: Program,
  { memory, onProgress }: Watchers,
): Promise<Notice[]> {
  const { name, fields, table } = log.topic;
  const extraColumns = columnsNamedBy(feed).filter((column) => !fields.some((field) => field.name === column));
  const readers = jobs
    .flatMap(nodesOf)
    .flatMap((node) => (node.kind === 'scan' && node.table.topic === table.topic ? [node.table] : []));
  // A hint or a later table may say how the topic is decoded. If any reads its changes, they are kept.
  const decoder = [...readers, table].find(({ changelog }) => changelog !== 'append') ?? readers[0] ?? table;
  const decoding = decodingOf(decoder, readers);
  const target = { table: name, fields, zone, extraColumns, decoding, isReplayed: feed.arrival?.mode === 'recorded' };
  try {
    const { rows, extras, envelope, notices } = readRows(data, target, onProgress);
    memory.take(data.text.length + rows.length * (BYTES.topicRow + BYTES.array + BYTES.cell * fields.length));
    log.appendAll(rows);
    log.takeEnvelope(envelope);
    log.extras = extras;
    log.editable = false;
    return notices;
  } catch (error) {
    throw placed(error, table.span);
  }
}

/** What an INSERT cannot say about its rows, the feed lists. */
function applyListedMetadata(log: TopicLog, { timestamps = [], changes = [] }: Feed): void {
  timestamps.slice(0, log.listedRows).forEach((timestamp, row) => (log.timestamps[row] = timestamp));
  changes.slice(0, log.listedRows).forEach((label, row) => {
    log.changes[row] = CHANGE_LABELS.indexOf(label) as ChangeKind;
  });
}

function insertValues(log: TopicLog, { table, rows, settings }: ValuesInsert, index: number, config: RunConfig): void {
  const surroundings = surroundingsAt(config, settings.zone, `insert/${index}`, () => 0);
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

/** A faker table that is only looked up makes no rows here, but what is wrong with its expressions shows here. */
async function lookupNotices({ jobs }: Program, read: ReadonlySet<number>, config: RunConfig): Promise<Notice[]> {
  const notices = new Map<number, Notice[]>();
  for (const node of jobs.flatMap(nodesOf)) {
    if (node.kind !== 'faker-lookup' || read.has(node.table.topic)) continue;
    try {
      notices.set(
        node.table.topic,
        (await generateRows(node.table, { ...config, horizon: 0, stopsAll: true })).notices,
      );
    } catch (error) {
      throw placed(error, node.table.span);
    }
  }
  return [...notices.values()].flat();
}

/** A hint can make a second generator of the same name, which may be slow enough already or have a row count. */
function slowedRateOf(table: Table, rate: number | undefined): number | undefined {
  if (rate === undefined) return undefined;
  const { rowCount, rowsPerSecond } = generatorRate(table);
  return rowCount === undefined && rate < rowsPerSecond ? rate : undefined;
}

/** A script from a manual or a real job often reads a topic that something outside the script fills. */
function emptyTableNotices(logs: TopicLog[], { jobs }: Program, read: ReadonlySet<number>, fed: TopicLog[]): Notice[] {
  const written = new Set(jobs.flatMap(({ sinks }) => sinks.map(({ table }) => table?.topic)));
  return logs
    .filter((log, topic) => read.has(topic) && !written.has(topic) && !fed.includes(log) && log.rows.length === 0)
    .map(({ topic: { name, table } }) => ({
      message: `${name} has no rows, since Tidemark connects to nothing. Add an INSERT INTO ${name} VALUES (…), or attach a data file.`,
      span: table.span,
    }));
}
