import type { Expr } from '../../../expressions/expr';
import type { OrderItem, OrderedQuery } from '../../../sql/ast';
import { scriptFault } from '../../../values/fault';
import { bareTypeName } from '../../../values/type-names';
import { digest } from '../exprs';
import { changesNothing, type Ordering, type Relation } from '../logical/relation';
import type { Intercept, SelectInput } from './select-input';

/** One column of a SELECT list. */
export interface Output {
  name: string;
  expr: Expr;
}

export function byOutputName(outputs: Output[]): Intercept {
  return (part) => {
    if (part.kind !== 'name' || part.parts.length > 1) return undefined;
    const output = outputs.find(({ name }) => name === part.parts[0].name);
    return output && { ...output.expr, span: part.span };
  };
}

/** NULL is the least value, unless the query says where it goes. */
export function orderingOf({ descending, nulls }: OrderItem, expr: Expr): Ordering {
  if (expr.type.kind === 'MAP' || expr.type.kind === 'MULTISET') {
    throw scriptFault('invalid', `Values of type ${bareTypeName(expr.type)} have no order.`, expr.span);
  }
  return { expr, descending, nullsFirst: nulls ? nulls === 'first' : !descending };
}

/** A key may be a column's position, and the SELECT list's names come before the input's. */
export function bindOrdering(items: OrderItem[], outputs: Output[], selectInput: SelectInput): Ordering[] {
  return items.map((item) => {
    const { expression } = item;
    if (expression.kind !== 'number' || !/^\d+$/.test(expression.text)) {
      return orderingOf(item, selectInput.bind(expression, 'ORDER BY', byOutputName(outputs)));
    }
    const output = outputs.find((_, at) => at + 1 === Number(expression.text));
    if (!output) {
      throw scriptFault(
        'invalid',
        `There is no column ${expression.text}: the query has ${outputs.length}.`,
        expression.span,
      );
    }
    return orderingOf(item, { ...output.expr, span: expression.span });
  });
}

export function sorted(input: Relation, keys: Ordering[], { offset, limit, clauseSpan }: OrderedQuery): Relation {
  const orderBy = keys.filter(({ expr }, at) => keys.findIndex((other) => digest(other.expr) === digest(expr)) === at);
  return { kind: 'sort', inputs: [input], columns: input.columns, orderBy, offset, limit, span: clauseSpan };
}

/** A query without its ORDER BY, unless that has a LIMIT or a key that is not selected. */
export function withoutLastSort(relation: Relation): Relation {
  const [input] = relation.inputs;
  if (relation.kind === 'sort') return relation.limit === undefined && relation.offset === undefined ? input : relation;
  return changesNothing(relation) && input.kind === 'sort'
    ? { ...relation, inputs: [withoutLastSort(input)] }
    : relation;
}
