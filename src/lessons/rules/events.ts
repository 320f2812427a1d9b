/** The events of a run: the records that come from outside, as opposed to those that one job writes for another. */
import { rowJson } from '../../export/flink/stored-rows';
import { isGenerated } from '../../plan/catalog/connectors';
import type { TableColumn } from '../../plan/table';
import { entryFor, type Scenario } from '../../scenario/scenario';
import { recordsOf } from '../../trace/lineage';
import type { JobRun, Run } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import { millisOf } from '../../values/timestamp';
import type { Row } from '../../values/value';
import type { Ran } from './conditions';

export interface Event {
  /** Its number among the table's rows. A copy keeps the number of its original. */
  index: number;
  row: Row;
  time: number;
  arrival: number;
  partition: number;
}

export interface EventTable {
  name: string;
  /** The key of its feed and its attached data. */
  topic: string;
  generated: boolean;
  columns: TableColumn[];
  /** In the order read. */
  events: Event[];
}

export function eventTablesOf({ scenario, run }: Ran): EventTable[] {
  const { tables, topics } = run.program;
  const written = new Set(run.jobs.flatMap(({ trace }) => trace.outputs.map(({ name }) => name)));
  const byName = new Map<string, EventTable>();
  for (const job of run.jobs) {
    job.trace.sources.forEach(({ table: name, columns }, source) => {
      const table = [...tables, ...topics.map((topic) => topic.table)].find((each) => each.name === name);
      if (!table || written.has(name)) return;
      const topic = topics[table.topic].name;
      const generator = isGenerated(table.connector) || table.connector === 'example';
      const declared = columns.map((column) => table.columns.find((each) => each.name === column.name));
      byName.set(name, {
        name,
        topic,
        generated: generator && !entryFor(scenario.data, topic),
        columns: declared.filter((column) => column !== undefined),
        events: eventsRead(job, source, (row) => row.filter((_, column) => declared[column])),
      });
    });
  }
  return [...byName.values()];
}

function eventsRead(job: JobRun, source: number, cellsOf: (row: Row) => Row): Event[] {
  const { records, steps } = job.trace;
  const events: Event[] = [];
  for (let record = 0; record < records.count; record++) {
    if (records.source[record] !== source) continue;
    events.push({
      index: job.recordPlace(record).index,
      row: cellsOf(job.recordRow(record)),
      time: records.time[record],
      arrival: steps.clock[records.step[record]],
      partition: records.partition[record],
    });
  }
  return events;
}

/** The scenario with these events in place of its own. They go in as attached data, so the script stays as it is. */
export function withEvents(scenario: Scenario, tables: EventTable[]): Scenario {
  let { data, feeds } = scenario;
  for (const table of tables) {
    const { topic, events } = table;
    const arrival = { mode: 'explicit' as const, times: events.map((event) => event.arrival) };
    const placement = events.map((event) => event.partition);
    data = { ...data, [topic]: { text: jsonLinesOf(table) } };
    feeds = { ...feeds, [topic]: { ...entryFor(feeds, topic), arrival, placement } };
  }
  return { ...scenario, data, feeds };
}

/** Only a topic dump can carry the records' own timestamps, so a table that reads them gets one. */
function jsonLinesOf({ topic, columns, events }: EventTable): string {
  const fields = columns.filter(({ kind }) => kind === 'physical');
  const stamped = columns.findIndex((column) => column.kind === 'metadata' && column.key === 'timestamp');
  const lines = events.map(({ row, partition }, offset) => {
    const cells = row.filter((_, column) => columns[column].kind === 'physical');
    const payload = rowJson(cells, fields);
    if (stamped < 0) return payload;
    return JSON.stringify({
      topic,
      partition,
      offset,
      tstype: 'create',
      ts: millisOf(row[stamped]),
      key: null,
      payload,
    });
  });
  return lines.join('\n');
}

/** A row of an event table. */
export interface EventPlace {
  table: string;
  index: number;
}

/** The events that a row was made from, followed back through the tables that other jobs wrote. */
export function eventsBehind(run: Run, job: JobRun, origin: Origin): EventPlace[] {
  const { sources, records } = job.trace;
  return recordsOf(job.trace, origin).flatMap((record) => {
    const { table } = sources[records.source[record]];
    const { index } = job.recordPlace(record);
    let row = index;
    for (const writer of run.jobs.filter((other) => other !== job)) {
      for (const output of writer.trace.outputs.filter(({ name }) => name === table)) {
        if (row < output.count) return eventsBehind(run, writer, output.origin[row]);
        row -= output.count;
      }
    }
    return [{ table, index }];
  });
}
