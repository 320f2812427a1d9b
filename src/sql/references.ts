/** What a statement names outside itself: tables, views and functions. */
import type { Call, Expression, Hint, NamedTable, Query, QualifiedName, TableFunction, TableReference } from './ast';
import type { Statement } from './statements';
import { allExpressions, groupedExpressions } from './walk';

export interface References {
  /** The tables and views that its queries read. WITH queries are left out. */
  read: NamedTable[];
  calls: (Call | TableFunction)[];
  /** On the tables that it reads and writes. */
  hints: Hint[];
}

class Collector implements References {
  readonly read: NamedTable[] = [];
  readonly calls: References['calls'] = [];
  readonly hints: Hint[] = [];

  statement(statement: Statement): void {
    if (statement.kind === 'statement-set') for (const insert of statement.inserts) this.statement(insert);
    if (statement.kind === 'insert') this.hints.push(...statement.hints);
    if ('query' in statement && statement.query) this.query(statement.query, []);
    const holder = statement.kind === 'alter-table' ? statement.change : statement;
    const schema = 'schema' in holder ? holder.schema : undefined;
    for (const column of schema?.columns ?? []) if (column.kind === 'computed') this.expression(column.expression, []);
    this.expression(schema?.watermark?.expression, []);
  }

  private query(query: Query, local: string[]): void {
    switch (query.kind) {
      case 'values':
        for (const { values } of query.rows) for (const value of values) this.expression(value, local);
        return;
      case 'set-operation':
        for (const operand of query.operands) this.query(operand, local);
        return;
      case 'with': {
        const names = [...local];
        for (const table of query.tables) {
          this.query(table.query, names);
          names.push(table.name.name);
        }
        return this.query(query.body, names);
      }
      case 'ordered':
        for (const { expression } of query.orderBy) this.expression(expression, local);
        return this.query(query.body, local);
      case 'select':
        if (query.from) this.table(query.from, local);
        for (const expression of [
          ...query.items.map((item) => (item.kind === 'expression' ? item.expression : undefined)),
          ...[query.where, query.having, query.qualify].map((clause) => clause?.condition),
          ...groupedExpressions(query.groupBy?.items ?? []),
          ...query.windows.flatMap(({ specification }) => specification.partitionBy),
        ])
          this.expression(expression, local);
    }
  }

  private table(table: TableReference, local: string[]): void {
    const all = (expressions: (Expression | undefined)[]): void => {
      for (const expression of expressions) this.expression(expression, local);
    };
    switch (table.kind) {
      case 'table':
        if (table.name.parts.length > 1 || !local.includes(table.name.parts[0].name)) this.read.push(table);
        this.hints.push(...table.hints);
        return all([table.asOf]);
      case 'derived':
        return this.query(table.query, local);
      case 'unnest':
        return all(table.args);
      case 'function':
        this.calls.push(table);
        for (const argument of table.args) {
          if (argument.kind === 'table') this.table(argument.table, local);
          if (argument.kind === 'expression') all([argument.expression]);
        }
        return;
      case 'join':
        this.table(table.left, local);
        this.table(table.right, local);
        return all([table.on]);
      case 'match':
        this.table(table.input, local);
        all(table.partitionBy);
        all(table.measures.map(({ expression }) => expression));
        return all(table.define.map(({ condition }) => condition));
    }
  }

  private expression(expression: Expression | undefined, local: string[]): void {
    for (const part of expression ? allExpressions(expression) : []) {
      if (part.kind === 'call') this.calls.push(part);
      if ('query' in part) this.query(part.query, local);
    }
  }
}

const known = new WeakMap<Statement, References>();

export function referencesIn(statement: Statement): References {
  const kept = known.get(statement);
  if (kept) return kept;
  const collector = new Collector();
  collector.statement(statement);
  known.set(statement, collector);
  return collector;
}

/** The tables that it inserts into. */
export function tablesWritten(statement: Statement): QualifiedName[] {
  if (statement.kind === 'statement-set') return statement.inserts.map(({ table }) => table);
  return statement.kind === 'insert' ? [statement.table] : [];
}

/** Every table and view that must exist for it to run. */
export function tablesNeeded(statement: Statement): QualifiedName[] {
  const names = [...referencesIn(statement).read.map(({ name }) => name), ...tablesWritten(statement)];
  if (statement.kind === 'create-table' && statement.like) names.push(statement.like.table);
  if (statement.kind === 'alter-table' || statement.kind === 'rename-view' || statement.kind === 'drop')
    names.push(statement.name);
  return names;
}

/** The table or view that it makes. */
export function tableCreated(statement: Statement): QualifiedName | undefined {
  if (statement.kind === 'alter-table') return statement.change.kind === 'rename' ? statement.change.to : undefined;
  if (statement.kind === 'rename-view') return statement.to;
  return statement.kind === 'create-table' || statement.kind === 'create-view' ? statement.name : undefined;
}

/** Without its catalog and database. */
export function ownName({ parts }: QualifiedName): string {
  return parts[parts.length - 1].name;
}
