import { isGenerated } from '../plan/catalog/connectors';
import type { Declaration } from '../plan/catalog/entries';
import { writtenColumns } from '../plan/program';
import { DEFAULT_START_TIME, entryFor, type Feed, type Scenario } from '../scenario/scenario';
import { insertItem, moveItem, removeItem } from '../sql/edits/lists';
import {
  applyEdits,
  firstToken,
  inserting,
  lineBreakOf,
  replacing,
  rewriting,
  type TextEdit,
} from '../sql/edits/text-edit';
import { UnplacedError } from '../values/fault';
import type { Value } from '../values/value';
import { toInstant } from '../values/zone';
import { controlFault } from './controlled-tables';
import type { EventEdit } from './event-edit';
import { cellForTime } from './event-time';
import { cellEdit, literalOf, plainValue, valueFromText } from './literals';
import { cellSyntax, listedColumns, type ValueRow, valueRowsOf, type ValueRows } from './value-rows';

type Addition = EventEdit & { kind: 'add' };

function refusal(message: string): UnplacedError {
  return new UnplacedError(message, 'invalid');
}

function rowAt({ rows, feed }: ValueRows, index: number): ValueRow {
  if (!(index in rows)) throw refusal(`The script's INSERT … VALUES give ${feed} no row ${index}.`);
  return rows[index];
}

function setCell(
  script: string,
  row: ValueRow,
  name: string,
  valueOf: (column: ValueRow['table']['columns'][number]) => Value,
): TextEdit {
  const old = cellSyntax(row, name);
  const column = row.table.columns.find((one) => one.name === name);
  if (!old || !column) throw refusal(`This row's INSERT does not list a column ${name}.`);
  return cellEdit(script, old, valueOf(column), column.type, row.zone);
}

function setText(script: string, row: ValueRow, name: string, text: string | null): TextEdit {
  return setCell(script, row, name, (column) => valueFromText(text, column, row.zone));
}

function setTime(scenario: Scenario, { timed }: ValueRows, row: ValueRow, time: number): TextEdit {
  const { column, value } = cellForTime(scenario, timed, row, Math.round(time));
  return setCell(scenario.script, row, column.name, () => value);
}

function haveSameColumns(a: ValueRow, b: ValueRow): boolean {
  return a.statement === b.statement || JSON.stringify(listedColumns(a)) === JSON.stringify(listedColumns(b));
}

function deleteRow(script: string, { syntax, siblings, statement }: ValueRow): TextEdit[] {
  if (siblings.length > 1)
    return removeItem(
      script,
      siblings.map(({ span }) => span),
      siblings.indexOf(syntax),
    );
  const next = firstToken(script, { start: statement.span.end, end: script.length });
  return [rewriting(script, statement.span, ''), ...(next.key === ';' ? [replacing(next, '')] : [])];
}

function moveRow(script: string, found: ValueRows, from: number, to: number): TextEdit[] {
  const moved = rowAt(found, from);
  const passed = [rowAt(found, to), ...found.rows.slice(Math.min(from, to), Math.max(from, to))];
  if (!passed.every((row) => haveSameColumns(row, moved)))
    throw refusal('A row cannot move to an INSERT that lists other columns.');
  return moveItem(
    script,
    found.rows.map(({ syntax }) => syntax.span),
    from,
    to,
  );
}

/** An INSERT of these rows of SQL, right after the last statement that shapes the table. */
export function insertAfterTable(
  script: string,
  declaration: Declaration,
  rows: string[][],
  comment?: string,
): TextEdit {
  const { table, alters, create } = declaration;
  const last = alters.at(-1) ?? create;
  if (!last || isGenerated(table.connector)) throw refusal(`${table.name} generates its own rows.`);
  const name = last.kind === 'alter-table' && last.change.kind === 'rename' ? last.change.to : last.name;
  const lines = [
    ';',
    '',
    ...(comment ? [`-- ${comment}`] : []),
    `INSERT INTO ${script.slice(name.span.start, name.span.end)} VALUES`,
    ...rows.map((cells, at) => `  (${cells.join(', ')})${at < rows.length - 1 ? ',' : ''}`),
  ];
  return inserting(last.span.end, lines.join(lineBreakOf(script)));
}

/** Starts an INSERT for a table that has none. */
function firstRow(scenario: Scenario, { declaration, analysis }: ValueRows): TextEdit {
  const { zone } = analysis.program.settings;
  const cells = writtenColumns(declaration.table).map(({ type }) =>
    literalOf(plainValue(type, scenario.startTime ?? DEFAULT_START_TIME, zone), type, zone),
  );
  return insertAfterTable(scenario.script, declaration, [cells]);
}

function copyRow(script: string, found: ValueRows, at: number, like: number | undefined): TextEdit[] {
  const host = rowAt(found, at === found.rows.length ? at - 1 : at);
  const wanted = rowAt(found, like ?? Math.max(0, at - 1));
  const { span } = (haveSameColumns(wanted, host) ? wanted : host).syntax;
  const place = host.siblings.indexOf(host.syntax) + (at === found.rows.length ? 1 : 0);
  return insertItem(
    script,
    host.siblings.map((row) => row.span),
    place,
    script.slice(span.start, span.end),
  );
}

function addRow(scenario: Scenario, table: string, found: ValueRows, edit: Addition): string {
  const at = found.rows.length === 0 ? 0 : (edit.at ?? found.rows.length);
  const script = applyEdits(
    scenario.script,
    found.rows.length === 0 ? [firstRow(scenario, found)] : copyRow(scenario.script, found, at, edit.like),
  );
  const copied = { ...scenario, script };
  const after = valueRowsOf(copied, table);
  const row = rowAt(after, at);
  const edits = Object.entries(edit.cells ?? {}).map(([name, text]) => setText(script, row, name, text));
  const timeEdit = edit.time === undefined ? undefined : setTime(copied, after, row, edit.time);
  const overlaps = (other: TextEdit): boolean =>
    timeEdit !== undefined && other.start < timeEdit.end && timeEdit.start < other.end;
  return applyEdits(script, [...edits.filter((other) => !overlaps(other)), ...(timeEdit ? [timeEdit] : [])]);
}

function editedScript(scenario: Scenario, table: string, found: ValueRows, edit: EventEdit): string {
  const { script } = scenario;
  switch (edit.kind) {
    case 'time':
      return applyEdits(script, [setTime(scenario, found, rowAt(found, edit.row), edit.time)]);
    case 'cell':
      return applyEdits(script, [setText(script, rowAt(found, edit.row), edit.column, edit.text)]);
    case 'move':
      return applyEdits(script, moveRow(script, found, edit.row, edit.to));
    case 'delete':
      return applyEdits(script, deleteRow(script, rowAt(found, edit.row)));
    case 'add':
      return addRow(scenario, table, found, edit);
  }
}

/** Keeps a list with an entry for each row in step with the rows. */
function alignedList<T>(list: T[], edit: EventEdit, added: T | undefined, movesWithRow: boolean, first: T): T[] {
  if (edit.kind === 'delete') return list.toSpliced(edit.row, 1);
  if (edit.kind === 'move' && movesWithRow) return list.toSpliced(edit.row, 1).toSpliced(edit.to, 0, list[edit.row]);
  if (edit.kind !== 'add') return list;
  const at = edit.at ?? list.length;
  return list.toSpliced(
    at,
    0,
    added ?? list.at((movesWithRow ? edit.like : undefined) ?? Math.max(0, at - 1)) ?? first,
  );
}

function alignedFeed(feed: Feed, { rows, analysis, declaration }: ValueRows, edit: EventEdit): Feed {
  const { placement, arrival } = feed;
  const addition = edit.kind === 'add' ? edit : undefined;
  const aligned = { ...feed };
  if (Array.isArray(placement)) {
    const partitions = feed.partitions ?? analysis.program.topics[declaration.table.topic].partitions;
    aligned.placement = alignedList(
      rows.map((_, row) => placement.at(row) ?? row % partitions),
      edit,
      addition?.partition,
      true,
      0,
    );
  }
  if (arrival?.mode === 'explicit') {
    const times = rows.map((_, row) => arrival.times.at(row) ?? arrival.times.at(-1) ?? 0);
    aligned.arrival = { ...arrival, times: alignedList(times, edit, addition?.arrival, false, 0) };
  }
  if (feed.timestamps?.length === rows.length)
    aligned.timestamps = alignedList(feed.timestamps, edit, undefined, true, DEFAULT_START_TIME);
  if (feed.changes) {
    const changes = rows.map((_, row) => feed.changes?.at(row) ?? '+I');
    aligned.changes = alignedList(changes, edit, '+I', true, '+I');
  }
  return aligned;
}

/** Event time is the record's timestamp, which no INSERT can write and the feed lists. */
function listsEventTimes({ timestamps }: Feed, { timed, rows }: ValueRows): boolean {
  const column = timed.watermark && timed.columns[timed.watermark.column];
  return column?.kind === 'metadata' && column.virtual && timestamps?.length === rows.length;
}

function withTimestamp(
  scenario: Scenario,
  table: string,
  found: ValueRows,
  edit: EventEdit & { kind: 'time' | 'add'; time: number },
): Scenario {
  const { timed, rows, feed: name, analysis } = found;
  if (edit.kind === 'time') rowAt(found, edit.row);
  const edited = edit.kind === 'add' ? editEvents(scenario, table, { ...edit, time: undefined }) : scenario;
  const row = edit.kind === 'add' ? (edit.at ?? rows.length) : edit.row;
  const isLocal = timed.columns[timed.watermark?.column ?? 0].type.kind === 'TIMESTAMP';
  const instant = Math.round(isLocal ? toInstant(edit.time, analysis.program.settings.zone) : edit.time);
  const feed = entryFor(edited.feeds, name);
  return {
    ...edited,
    feeds: { ...edited.feeds, [name]: { ...feed, timestamps: feed?.timestamps?.with(row, instant) } },
  };
}

/** The scenario with one of a table's `INSERT … VALUES` rows changed. Throws a FaultError that says why it cannot be. */
export function editEvents(scenario: Scenario, table: string, edit: EventEdit): Scenario {
  const found = valueRowsOf(scenario, table);
  try {
    if (entryFor(scenario.data, found.feed)) throw refusal(`The rows of ${table} come from attached data.`);
    const feed = entryFor(scenario.feeds, found.feed);
    if (
      feed &&
      listsEventTimes(feed, found) &&
      (edit.kind === 'time' || edit.kind === 'add') &&
      edit.time !== undefined
    )
      return withTimestamp(scenario, table, found, { ...edit, time: edit.time });
    const edited = { ...scenario, script: editedScript(scenario, table, found, edit) };
    if (!feed || edit.kind === 'time' || edit.kind === 'cell') return edited;
    return { ...edited, feeds: { ...scenario.feeds, [found.feed]: alignedFeed(feed, found, edit) } };
  } catch (error) {
    throw error instanceof UnplacedError ? controlFault(error.message, found.feed) : error;
  }
}
