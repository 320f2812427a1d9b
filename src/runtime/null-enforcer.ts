import { writtenColumns, type Settings } from '../plan/program';
import { stampsRows } from '../plan/query/plan-job';
import type { Table } from '../plan/table';
import { UnplacedError } from '../values/fault';
import type { Field } from '../values/types';
import type { Row } from '../values/value';
import type { EngineNode, EngineSink } from './engine-plan';

/** Says whether a row may be written to the table, and fails, as Flink does, on a NULL in a NOT NULL column. */
export function nullEnforcer(table: Table, settings: Settings): (row: Row) => boolean {
  return enforcerOf(writtenColumns(table), table.name, settings);
}

/** These pass on rows as they were serialized, in which a NULL time reads as 1970. */
const SENDS_SERIALIZED: EngineNode['kind'][] = [
  'union',
  'sort',
  'limit',
  'rank',
  'deduplicate',
  'normalize',
  'materialize',
];

/** The same for a job's sink. Flink stamps each row that it writes with its event time, and fails if that is NULL. */
export function sinkEnforcer({ table, input, name }: EngineSink, settings: Settings): (row: Row) => boolean {
  if (!table) return enforcerOf(input.columns, name, settings);
  const admits = nullEnforcer(table, settings);
  const time = input.columns.findIndex((column) => column.time === 'rowtime');
  if (time < 0 || !stampsRows(table, settings) || sendsSerialized(input)) return admits;
  return (row) => {
    if (!admits(row)) return false;
    if (row[time] !== null) return true;
    throw new UnplacedError(
      `A row has a NULL event time, which fails a write to ${name}. Filter it out, or CAST the time to a plain timestamp.`,
    );
  };
}

function sendsSerialized(node: EngineNode): boolean {
  const onlyPicks = node.kind === 'calc' && !node.filter && node.projection.every(({ kind }) => kind === 'column');
  return onlyPicks ? sendsSerialized(node.inputs[0]) : SENDS_SERIALIZED.includes(node.kind);
}

function enforcerOf(columns: Field[], owner: string, settings: Settings): (row: Row) => boolean {
  const required = columns.flatMap((column, index) => (column.type.nullable ? [] : [index]));
  const skips = settings.all.get('table.exec.sink.not-null-enforcer')?.toUpperCase() === 'DROP';
  return (row) => {
    for (const index of required) {
      if (row[index] !== null) continue;
      if (skips) return false;
      throw new UnplacedError(`Column ${columns[index].name} of ${owner} is NOT NULL, but a row has NULL there.`);
    }
    return true;
  };
}
