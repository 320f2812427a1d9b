import { makeAggregate } from '../../../expressions/aggregates/bind';
import { literal, textLiteral } from '../../../expressions/build';
import { castTo } from '../../../expressions/coerce';
import type { Expr } from '../../../expressions/expr';
import { makeCall } from '../../../expressions/make-call';
import type { Notice, Span } from '../../../values/fault';
import { BIGINT, BOOLEAN, INT, STRING, type Field } from '../../../values/types';
import { allColumns, columnOf } from '../exprs';
import { filter, project, select, type Relation } from '../logical/relation';

/** INTERSECT ALL and EXCEPT ALL, as Flink runs them: count each row on both sides, then repeat it as often as is due. */
export function countedSet(
  operator: 'INTERSECT' | 'EXCEPT',
  sides: [Relation, Relation],
  columns: Field[],
  span: Span,
): Relation {
  const width = columns.length;
  const intersects = operator === 'INTERSECT';
  const marked = sides.map((side, at) => {
    const marks = intersects
      ? [0, 1].map((own) => literal(own === at ? true : null, BOOLEAN, span))
      : [literal(at === 0 ? 1 : -1, BIGINT, span)];
    const names = [...columns.map(({ name }) => name), ...(intersects ? ['on the left', 'on the right'] : ['surplus'])];
    return project(side, [...allColumns(side.columns, span), ...marks], names, span);
  });
  const marks = marked[0].columns
    .slice(width)
    .map(({ name, type }) => ({ name, type: { ...type, nullable: intersects } }));
  const union: Relation = { kind: 'union', inputs: marked, columns: [...columns, ...marks], span };
  const cells = allColumns(union.columns, span);
  const aggregates = cells.slice(width).map((mark) => makeAggregate(intersects ? 'COUNT' : 'SUM', [mark], span));
  const counted = [...columns, ...aggregates.map(({ type }, at) => ({ name: marks[at].name, type }))];
  const counts = aggregates.map((_, at) => columnOf(counted, width + at, span));
  const due = filter(
    { kind: 'aggregate', inputs: [union], columns: counted, keys: cells.slice(0, width), aggregates, span },
    counts.map((count) => makeCall('>', [count, literal(0, INT, span)], span)),
  );
  const repeated: Relation = {
    kind: 'unnest',
    inputs: [due],
    columns: [...counted, { name: '$copy', type: STRING }],
    collection: arrayOfLength(intersects ? makeCall('LEAST', counts, span) : counts[0], span),
    outer: false,
    ordinality: false,
    repeats: true,
    span,
  };
  return select(repeated, [...columns.keys()], span);
}

export function countedSetNotice(operator: 'INTERSECT' | 'EXCEPT', span: Span): Notice {
  const message = `Tidemark compares whole rows in ${operator} ALL. Flink 2.2.1 compares only what an outer query selects from it, and may skip a column that is a constant on one side, so it can give wrong rows.`;
  return { message, span };
}

function arrayOfLength(length: Expr, span: Span): Expr {
  const text = makeCall('REPEAT', [textLiteral('x', span), castTo(length, INT)], span);
  return makeCall('SPLIT', [text, textLiteral('', span)], span);
}
