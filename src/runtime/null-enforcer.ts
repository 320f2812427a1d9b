import { writtenColumns, type Settings } from '../plan/program';
import type { Table } from '../plan/table';
import { UnplacedError } from '../values/fault';
import type { Field } from '../values/types';
import type { Row } from '../values/value';

/** Says whether a row may be written to the table, and fails, as Flink does, on a NULL in a NOT NULL column. */
export function nullEnforcer(table: Table, settings: Settings): (row: Row) => boolean {
  return enforcerOf(writtenColumns(table), table.name, settings);
}

export function enforcerOf(columns: Field[], owner: string, settings: Settings): (row: Row) => boolean {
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
