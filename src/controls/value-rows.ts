import { compileExpr } from '../expressions/compile';
import type { Expr } from '../expressions/expr';
import { columnsOf } from '../expressions/walk';
import type { Declaration } from '../plan/catalog/entries';
import type { Analysis } from '../plan/plan-script';
import { writtenColumns } from '../plan/program';
import type { Table, TableColumn } from '../plan/table';
import { DEFAULT_START_TIME, type Scenario } from '../scenario/scenario';
import type { Expression, ValuesRow } from '../sql/ast';
import type { Insert } from '../sql/statements';
import { FaultError, UnplacedError } from '../values/fault';
import type { Row, Value } from '../values/value';
import { analysisOf, tablesNamed } from './controlled-tables';

/** One row of an `INSERT … VALUES`. */
export interface ValueRow {
  syntax: ValuesRow;
  /** For each of `writtenColumns(table)`. */
  values: Expr[];
  statement: Insert;
  /** The rows of that statement. */
  siblings: ValuesRow[];
  /** As it stands at that statement. */
  table: Table;
  zone: string;
}

export interface ValueRows {
  analysis: Analysis;
  declaration: Declaration;
  /** The key of the table's feed. */
  feed: string;
  /** The table over the topic that says what a row's event time is. */
  timed: Table;
  rows: ValueRow[];
}

export function valueRowsOf(scenario: Scenario, name: string): ValueRows {
  const analysis = analysisOf(scenario);
  const named = tablesNamed(analysis, name);
  const declaration = named[named.length - 1];
  const { topic } = declaration.table;
  const { inserts, topics } = analysis.program;
  const rows = analysis.declarations
    .flatMap((one) => one.inserts)
    .filter(({ index }) => inserts[index].table.topic === topic)
    .sort((a, b) => a.index - b.index)
    .flatMap(({ statement, index }) => {
      const { table, settings, rows: planned } = inserts[index];
      const siblings = statement.query.kind === 'values' ? statement.query.rows : [];
      return siblings.map((syntax, row) => ({
        syntax,
        values: planned[row].values,
        statement,
        siblings,
        table,
        zone: settings.zone,
      }));
    });
  return { analysis, declaration, feed: topics[topic].name, timed: topics[topic].table, rows };
}

/** The names of the columns that the row's statement fills, in its order. */
export function listedColumns({ statement, table }: Pick<ValueRow, 'statement' | 'table'>): string[] {
  return (statement.columns ?? writtenColumns(table)).map(({ name }) => name);
}

export function cellSyntax(row: ValueRow, column: string): Expression | undefined {
  return row.syntax.values[listedColumns(row).indexOf(column)];
}

/** At clock 0. Undefined when it fails, which the run itself reports. */
export function evaluate(expr: Expr, row: Row, zone: string, scenario: Scenario): Value | undefined {
  try {
    return compileExpr(expr, {
      zone,
      now: () => scenario.startTime ?? DEFAULT_START_TIME,
      watermark: () => -Infinity,
      random: () => 0,
    })(row);
  } catch (error) {
    if (error instanceof FaultError || error instanceof UnplacedError) return undefined;
    throw error;
  }
}

export function cellValue(row: ValueRow, column: string, scenario: Scenario): Value | undefined {
  const index = writtenColumns(row.table).findIndex(({ name }) => name === column);
  return index < 0 ? null : evaluate(row.values[index], [], row.zone, scenario);
}

/** The stored column that event time is, or is computed from. */
export function timeSourceOf(table: Table): TableColumn | undefined {
  const column = table.watermark && table.columns[table.watermark.column];
  const source = column?.kind === 'computed' ? table.columns[[...columnsOf(column.expr)][0]] : column;
  return writtenColumns(table).find((written) => written === source);
}
