/**
 * Flink merges a SELECT that has an OVER with the projections next to it, and splits the result into what is computed
 * before the OVER and what after. Later steps do not look through an OVER, so this settles which columns reach it,
 * which watermark CURRENT_WATERMARK reads, and whether an unread OVER runs at all.
 */
import { isDeterministic } from '../../../expressions/compile';
import type { AggregateCall, Expr } from '../../../expressions/expr';
import { remapColumns, rewriteExpr, sameExpr } from '../../../expressions/walk';
import { allColumns, argsOf, columnOf, columnsRead, inline, placeIn, range } from '../exprs';
import { mergedProjection, type Projection } from './projections';
import { exprsOf, mapExprs, project, select, type Over, type Relation } from './relation';

export function splitOvers(relation: Relation): Relation {
  const [input] = relation.inputs;
  if (relation.kind === 'aggregate' && endsInOver(input)) {
    const read = [...new Set(columnsRead(...exprsOf(relation)))];
    const moved = mapExprs(relation, (expr) => remapColumns(expr, (index) => read.indexOf(index)));
    return { ...moved, inputs: [splitOvers(select(input, read, input.span))] };
  }
  if (relation.kind === 'project' && input.kind === 'filter' && input.inputs[0].kind === 'over') {
    // QUALIFY's condition is one more item of the projection.
    const { exprs, input: over } = split([...relation.projection, input.condition], input.inputs[0], relation);
    const qualified = { ...input, condition: exprs[exprs.length - 1], inputs: [over], columns: over.columns };
    return { ...relation, projection: exprs.slice(0, -1), inputs: [qualified] };
  }
  if (relation.kind !== 'project' || !endsInOver(input))
    return { ...relation, inputs: relation.inputs.map(splitOvers) };
  const list = merged({ exprs: relation.projection, input });
  const done =
    list.input.kind === 'over' ? split(list.exprs, list.input, relation) : { ...list, input: splitOvers(list.input) };
  return { ...relation, projection: done.exprs, inputs: [done.input] };
}

function endsInOver(relation: Relation): boolean {
  return relation.kind === 'project' ? endsInOver(relation.inputs[0]) : relation.kind === 'over';
}

/** Inlines the projections below this one, and skips any OVER that it does not read. */
function merged(written: Projection): Projection {
  const list = mergedProjection(written);
  const { exprs, input } = list;
  const [source] = input.inputs;
  const isUnread = input.kind === 'over' && columnsRead(...exprs).every((index) => index < source.columns.length);
  return isUnread ? merged({ exprs, input: source }) : list;
}

function split(written: Expr[], whole: Over, top: Relation): Projection<Over> {
  const [below] = whole.inputs;
  const { exprs, input: over } = onMergedInput(withoutUnreadCalls(written, whole));
  const [source] = over.inputs;
  const takesAll = !computesFirst(exprs, over);
  const hidden = hiddenColumns(source);
  if (takesAll && !hidden.includes(true)) return { exprs, input: over };

  const width = source.columns.length;
  const belowList = merged({ exprs: allColumns(below.columns, below.span), input: below }).exprs;
  const nameIn = (list: Expr[], { columns }: Relation, part: Expr): string | undefined =>
    columns.find((_, at) => sameExpr(list[at], part))?.name;
  const isEarly = (part: Expr): boolean =>
    (takesAll ? part.kind === 'column' : !isConstant(part)) && columnsRead(part).every((index) => index < width);
  // A key or argument that is written in the OVER itself is left to the operator's own input.
  const isNamed = (part: Expr): boolean => part.kind === 'column' || nameIn(belowList, below, part) !== undefined;
  const outermost = (expr: Expr, test: typeof isEarly): Expr[] =>
    isEarly(expr) && test(expr) ? [expr] : argsOf(expr).flatMap((arg) => outermost(arg, test));
  const parts = [
    ...allColumns(source.columns, top.span).filter((_, at) => takesAll && !hidden[at]),
    ...exprs.flatMap((expr) => outermost(expr, isEarly)),
    ...exprsOf(over).flatMap((expr) => outermost(expr, isNamed)),
  ];
  const early: Expr[] = [];
  const rank = (part: Expr): number => (part.kind === 'column' ? part.index : width);
  for (const part of parts.toSorted((a, b) => rank(a) - rank(b))) placeIn(early, part);
  const names = early.map(
    (part) =>
      nameIn(belowList, below, part) ??
      nameIn(exprs, top, part) ??
      nameIn(allColumns(source.columns, top.span), source, part) ??
      'value',
  );
  const before = project(source, early, names, below.kind === 'project' ? below.span : top.span);
  const columns = [...before.columns, ...over.columns.slice(width)];
  const move = (expr: Expr): Expr =>
    rewriteExpr(expr, (part) => {
      if (parts.includes(part)) return { ...columnOf(columns, placeIn(early, part), part.span), type: part.type };
      return part.kind === 'column' ? { ...part, index: part.index - width + early.length } : undefined;
    });
  return { exprs: exprs.map(move), input: { ...mapExprs(over, move), inputs: [before], columns } };
}

/** Marks the system columns of a table without a connector. They exist only for a query that names them. */
function hiddenColumns(relation: Relation): boolean[] {
  if (relation.kind === 'scan') return relation.table.columns.map(({ hidden }) => hidden === true);
  const below = relation.kind === 'join' || relation.kind === 'filter' ? relation.inputs.flatMap(hiddenColumns) : [];
  return relation.columns.map((_, at) => below.at(at) ?? false);
}

function isConstant(expr: Expr): boolean {
  return columnsRead(expr).length === 0 && isDeterministic(expr);
}

function withoutUnreadCalls(exprs: Expr[], over: Over): Projection<Over> {
  const width = over.inputs[0].columns.length;
  const read = columnsRead(...exprs);
  const kept = range(over.columns.length).filter((index) => index < width || read.includes(index));
  const aggregates = over.aggregates.filter((_, at) => kept.includes(width + at));
  return {
    exprs: exprs.map((expr) => remapColumns(expr, (index) => kept.indexOf(index))),
    input: { ...over, aggregates, columns: kept.map((index) => over.columns[index]) },
  };
}

/** Inlines the projections below the OVER, unless they belong to another OVER, and drops constant keys. */
function onMergedInput({ exprs, input: over }: Projection<Over>): Projection<Over> {
  const [below] = over.inputs;
  const own = allColumns(below.columns, over.span);
  if (merged({ exprs: own, input: below }).input.kind === 'over')
    return { exprs, input: { ...over, inputs: [splitOvers(below)] } };

  const read = columnsRead(...exprs, ...exprsOf(over)).filter((index) => index < own.length);
  const lower = merged({ exprs: read.map((index) => own[index]), input: below });
  const columns = [...lower.input.columns, ...over.columns.slice(own.length)];
  const added = allColumns(columns, over.span).slice(lower.input.columns.length);
  const values = [...own.map((_, index) => lower.exprs[read.indexOf(index)]), ...added];
  const moved = mapExprs(over, (expr) => inline(expr, values));
  const orderBy = moved.orderBy.filter(({ expr }) => expr.kind !== 'literal');
  return {
    exprs: exprs.map((expr) => inline(expr, values)),
    input: {
      ...moved,
      partitionBy: moved.partitionBy.filter(({ kind }) => kind !== 'literal'),
      orderBy: orderBy.length > 0 ? orderBy : moved.orderBy,
      inputs: [splitOvers(lower.input)],
      columns,
    },
  };
}

/** Over a frame, Flink computes these from a sum and a count, which it compares with a constant. */
export function isRewrittenWithCount({ name, type }: AggregateCall): boolean {
  return /^(AVG|VAR|STDDEV)/.test(name) || (name === 'SUM' && type.nullable);
}

function allParts(expr: Expr): Expr[] {
  return [expr, ...argsOf(expr).flatMap(allParts)];
}

/**
 * Flink takes the values in the order in which their operands are ready: constants, then by the last input column that
 * each reads. If the OVER is not the first, all that can be computed before it is, and only what is used is passed on.
 */
function computesFirst(exprs: Expr[], over: Over): boolean {
  const width = over.inputs[0].columns.length;
  if (over.aggregates.some(isRewrittenWithCount)) return true;
  if (over.frame.preceding !== Infinity || exprsOf(over).some(({ kind }) => kind !== 'column')) return true;
  const overReady = Math.max(...columnsRead(...exprsOf(over)));
  const parts = exprs.flatMap(allParts);
  const firstOfOver = parts.findIndex((part) => part.kind === 'column' && part.index >= width);
  return parts.some((part, at) => {
    if (part.kind !== 'call') return part.kind === 'literal';
    const ready = Math.max(-1, ...columnsRead(part));
    return ready < overReady || (ready === overReady && at < firstOfOver);
  });
}
