import { castTo } from '../../../expressions/coerce';
import type { Expr } from '../../../expressions/expr';
import { makeCall } from '../../../expressions/make-call';
import type { OrderedQuery, Query, SetOperation, TableReference, ValuesQuery, WithQuery } from '../../../sql/ast';
import { commonType } from '../../../values/common-type';
import { placed, scriptFault, type Span } from '../../../values/fault';
import { limitError, LIMITS } from '../../../values/limits';
import { bareTypeName } from '../../../values/type-names';
import { withNullable, type Field, type SqlType } from '../../../values/types';
import type { QueryContext } from '../context';
import { allColumns, columnOf } from '../exprs';
import { distinct, join, project, type Project, type Relation } from '../logical/relation';
import { countedSet, countedSetNotice } from './counted-sets';
import { bindOrdering, sorted } from './ordering';
import { checkColumnList, sourceOf } from './scope';
import { bindSelect } from './select';
import { SelectInput } from './select-input';

/** What a query can see besides its own FROM clause. */
export interface Environment {
  context: QueryContext;
  withTables: ReadonlyMap<string, Relation>;

  /** The query around a subquery. */
  outer?: SelectInput;
  /** As in any SQL, an ORDER BY without a LIMIT counts only in the outermost query of a statement or view. */
  outermost?: boolean;
  /** The one input whose ORDER BY still counts, if it is a view. */
  keepsOrderOf?: TableReference;
  /** Set in a SELECT with hints: the state TTL that they give the step that reads this input. */
  ttlFor?: (input: TableReference) => number | undefined;
}

export function bindQuery(query: Query, environment: Environment, outermost = false): Relation {
  const relation = bindForm(query, { ...environment, outermost, ttlFor: undefined });
  if (sizeOf(relation) > LIMITS.operators.most) throw placed(limitError('operators'), query.span);
  return relation;
}

function bindForm(query: Query, environment: Environment): Relation {
  switch (query.kind) {
    case 'select':
      return bindSelect(query, environment);
    case 'values':
      return bindValues(query, environment);
    case 'set-operation':
      return bindSetOperation(query, environment);
    case 'with':
      return bindQuery(query.body, withTablesOf(query, environment), environment.outermost);
    case 'ordered':
      return bindOrdered(query, environment);
  }
}

const sizes = new WeakMap<Relation, number>();

/** A WITH query is one object however often it is read, but each reading is planned by itself. */
function sizeOf(relation: Relation): number {
  const size = sizes.get(relation) ?? relation.inputs.reduce((sum, input) => sum + sizeOf(input), 1);
  sizes.set(relation, size);
  return size;
}

export function renamed(relation: Relation, names: string[]): Project {
  return project(relation, allColumns(relation.columns, relation.span), names, relation.span);
}

function withTablesOf({ tables }: WithQuery, environment: Environment): Environment {
  const withTables = new Map(environment.withTables);
  for (const { name, columns, query } of tables) {
    const relation = bindQuery(query, { ...environment, withTables });
    if (columns) checkColumnList(name, columns, relation.columns.length);
    withTables.set(
      name.name,
      columns
        ? renamed(
            relation,
            columns.map((column) => column.name),
          )
        : relation,
    );
  }
  return { ...environment, withTables };
}

function bindOrdered(query: OrderedQuery, environment: Environment): Relation {
  const { body } = query;
  if (body.kind === 'with') return bindOrdered({ ...query, body: body.body }, withTablesOf(body, environment));
  const counts = environment.outermost === true || query.limit !== undefined || query.offset !== undefined;
  if (body.kind === 'select') return bindSelect(body, environment, { query, counts });
  const relation = bindQuery(body, environment);
  const selectInput = new SelectInput(sourceOf(relation), environment);
  const outputs = selectInput.scope.map(({ name, expr }) => ({ name, expr }));
  const orderBy = bindOrdering(query.orderBy, outputs, selectInput);
  return counts ? sorted(relation, orderBy, query) : relation;
}

/** The one type of each column, for rows that come from several places. */
function commonColumns(rows: { types: SqlType[]; span: Span }[], names: string[], what: string): Field[] {
  const uneven = rows.find(({ types }) => types.length !== names.length);
  if (uneven) {
    const message = `Each ${what} needs the same number of columns: the first has ${names.length}, this one ${uneven.types.length}.`;
    throw scriptFault('invalid', message, uneven.span);
  }
  return names.map((name, at) => {
    let type = rows[0].types[at];
    for (const { types, span } of rows) {
      const widened = commonType([type, types[at]]);
      if (!widened) {
        const message = `Column ${at + 1} is ${bareTypeName(types[at])} here but ${bareTypeName(type)} in an earlier ${what}. CAST one to the other's type.`;
        throw scriptFault('invalid', message, span);
      }
      type = widened;
    }
    return { name, type };
  });
}

/** For a query without FROM. */
export function oneEmptyRow(span: Span): Relation {
  return { kind: 'values', inputs: [], columns: [], rows: [[]], span };
}

function bindValues(query: ValuesQuery, environment: Environment): Relation {
  const selectInput = new SelectInput(sourceOf(oneEmptyRow(query.span)), environment);
  const bound = query.rows.map(({ values }) => values.map((value) => selectInput.bindValue(value, 'VALUES')));
  const typed = bound.map((row, at) => ({ types: row.map(({ type }) => type), span: query.rows[at].span }));
  const columns = commonColumns(
    typed,
    bound[0].map((_, at) => `EXPR$${at}`),
    'row of VALUES',
  );
  const rows = bound.map((row) => row.map((value, at) => widened(value, columns[at].type)));
  return { kind: 'values', inputs: [], columns, rows, span: query.span };
}

function widened(expr: Expr, type: SqlType): Expr {
  return castTo(expr, withNullable(type, expr.type.nullable));
}

function bindSetOperation({ operator, all, operands, span }: SetOperation, environment: Environment): Relation {
  const bound = operands.map((operand) => bindQuery(operand, environment));
  const names = bound[0].columns.map(({ name }) => name);
  const typed = bound.map(({ columns }, at) => ({ types: columns.map(({ type }) => type), span: operands[at].span }));
  const columns = commonColumns(typed, names, `query of ${operator}`);
  const inputs = bound.map((relation) => {
    const projection = allColumns(relation.columns, relation.span).map((expr) =>
      widened(expr, columns[expr.index].type),
    );
    return project(relation, projection, names, relation.span);
  });
  if (operator === 'UNION') {
    const union: Relation = { kind: 'union', inputs, columns, span };
    return all ? union : distinct(union, span);
  }
  if (all) environment.context.notices.push(countedSetNotice(operator, span));
  return inputs.reduce<Relation>((left, right, at) => {
    if (at === 0) return left;
    if (all) return countedSet(operator, [left, right], columns, span);
    const both = [...left.columns, ...right.columns];
    const equalities = names.map((_, index) =>
      makeCall('IS NOT DISTINCT FROM', [columnOf(both, index, span), columnOf(both, index + names.length, span)], span),
    );
    return {
      ...distinct(join(left, right, operator === 'INTERSECT' ? 'semi' : 'anti', equalities, span), span),
      columns,
    };
  }, inputs[0]);
}
