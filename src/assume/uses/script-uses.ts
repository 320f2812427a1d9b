/**
 * Learns what a script lacks from how the whole of it uses those things. From
 *
 *     INSERT INTO totals SELECT shop, SUM(price) FROM TABLE(TUMBLE(TABLE orders, DESCRIPTOR(ts), …)) GROUP BY …
 *
 * an undeclared `orders` gets the columns `ts`, which is event time, and `shop` and `price`, with the types of the
 * columns of `totals`. Tables go by their own name here, whatever their database. It checks nothing: the planner does.
 */
import type { Call, QualifiedName, TableFunction } from '../../sql/ast';
import { ownName } from '../../sql/references';
import type { CreateTable, Insert, Schema, Statement } from '../../sql/statements';
import type { Span } from '../../values/fault';
import { type FunctionUse, QueryTracer, type Script } from './query-uses';
import { OpenTable, type Shape } from './shapes';
import { expectType, known, Unknown, useAsTime } from './unknown';

export class ScriptUses implements Script {
  /** The tables that are named before any statement creates them. */
  readonly openTables = new Map<string, OpenTable>();
  readonly functions = new Map<string, FunctionUse>();
  /** The columns of each output, by the span of its query, INSERT or CREATE TABLE. */
  readonly outputs = new Map<Span, Shape['columns']>();
  private readonly shapes = new Map<string, Shape>();
  /** Of each declared table, the columns that an INSERT fills. */
  private readonly written = new Map<string, string[]>();
  private readonly tracer = new QueryTracer(this);

  /** `standInName` is undefined for a call of one of Flink's own functions. */
  constructor(
    statements: Statement[],
    private readonly standInName: (call: Call | TableFunction) => string | undefined,
  ) {
    for (const statement of statements) this.trace(statement);
  }

  table({ name }: { name: QualifiedName }): Shape {
    const own = ownName(name);
    const declared = this.shapes.get(own);
    if (declared) return declared;
    const table = this.openTables.get(own) ?? new OpenTable();
    this.openTables.set(own, table);
    return { columns: [], open: [table] };
  }

  standIn(call: Call | TableFunction): FunctionUse | undefined {
    const name = this.standInName(call);
    if (name === undefined) return undefined;
    const use = this.functions.get(name) ?? { kind: 'scalar', result: new Unknown(), rows: new OpenTable() };
    this.functions.set(name, use);
    return use;
  }

  private trace(statement: Statement): void {
    switch (statement.kind) {
      case 'query':
        return void this.outputs.set(statement.span, this.tracer.query(statement.query).columns);
      case 'insert':
        return this.insert(statement);
      case 'statement-set':
        return statement.inserts.forEach((insert) => this.insert(insert));
      case 'create-table':
        return this.createTable(statement);
      case 'create-view': {
        const { columns, open } = this.tracer.query(statement.query);
        const named = columns.map(({ name, flow }, at) => ({ name: statement.columns?.at(at)?.name ?? name, flow }));
        return void this.shapes.set(ownName(statement.name), { columns: named, open });
      }
      case 'alter-table': {
        const { name, change } = statement;
        const shape = this.table(statement);
        if (change.kind === 'add' || change.kind === 'modify') {
          if (change.kind === 'modify')
            for (const column of change.schema.columns) shape.open.at(0)?.column(column.name.name);
          this.shapes.set(ownName(name), this.withSchema(shape, change.schema));
        }
        if (change.kind === 'rename') this.shapes.set(ownName(change.to), shape);
      }
    }
  }

  private withSchema(base: Shape, { columns, watermark, primaryKey }: Schema): Shape {
    const stored = columns.flatMap((column) =>
      column.kind === 'computed' ? [] : [{ name: column.name.name, flow: known(column.type.type) }],
    );
    const own = { ...base, columns: [...stored, ...base.columns] };
    const computed = columns.flatMap((column) =>
      column.kind === 'computed' ? [{ name: column.name.name, flow: this.tracer.over(own, column.expression) }] : [],
    );
    const order = [...base.columns.map(({ name }) => name), ...columns.map(({ name }) => name.name)];
    const shape = {
      ...base,
      columns: [...own.columns, ...computed].sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name)),
    };
    for (const key of primaryKey?.columns ?? [])
      this.tracer.over(shape, { kind: 'name', parts: [key], span: key.span });
    if (watermark) {
      const { column, expression } = watermark;
      const time = this.tracer.over(shape, { kind: 'name', parts: [column], span: column.span });
      useAsTime(time, 4);
      useAsTime(this.tracer.over(shape, expression), 4);
    }
    return shape;
  }

  private createTable({ name, like, query, schema, span }: CreateTable): void {
    const base = like ? this.table({ name: like.table }) : query ? this.tracer.query(query) : { columns: [], open: [] };
    if (query) this.outputs.set(span, base.columns);
    const filled = schema?.columns.filter(
      (column) => column.kind === 'physical' || (column.kind === 'metadata' && !column.virtual),
    );
    const inherited = like ? (this.written.get(ownName(like.table)) ?? []) : base.columns.map((column) => column.name);
    this.written.set(ownName(name), [...new Set([...inherited, ...(filled ?? []).map((column) => column.name.name)])]);
    this.shapes.set(ownName(name), schema ? this.withSchema(base, schema) : base);
  }

  private insert({ table, columns, partition, query, span }: Insert): void {
    const given = this.tracer.query(query);
    const sink = this.table({ name: table });
    const listed = columns?.map(({ name }) => name);
    const names =
      listed ??
      this.written.get(ownName(table))?.filter((name) => !partition.some(({ column }) => column.name === name)) ??
      given.columns.map(({ name }) => name);
    if (!listed && given.open.length === 0) this.written.set(ownName(table), this.written.get(ownName(table)) ?? names);
    const source = given.open.at(0);
    if (source && given.columns.length === 0 && sink.open.length === 0) given.columns.push(...source.giveJust(names));
    const output = given.columns.slice(0, names.length).map(({ flow }, at) => ({ name: names[at], flow }));
    this.outputs.set(span, output);
    if (given.columns.length !== names.length) return;
    for (const { name, flow } of output) {
      const type = sink.columns.find((column) => column.name === name)?.flow.type;
      if (type) expectType(flow, type, 'exact');
      const guessed = sink.open.at(0)?.column(name);
      if (flow.type) guessed?.expect(flow.type, 'exact');
      for (const unknown of flow.same) guessed?.link(unknown);
    }
  }
}
