import { isAggregateCall } from '../../../expressions/aggregates/registry';
import type { AggregateCall, Expr } from '../../../expressions/expr';
import type { Call, Expression, Select, WindowSpecification } from '../../../sql/ast';
import { allExpressions } from '../../../sql/walk';
import { scriptFault } from '../../../values/fault';
import { bareTypeName } from '../../../values/type-names';
import { BIGINT, isDateTime, notNull } from '../../../values/types';
import { wholeNumberOf } from '../comparisons';
import { columnOf, digest, placeIn } from '../exprs';
import { RANKING_FUNCTIONS } from '../logical/rank-range';
import type { Over } from '../logical/relation';
import { bindBatchFrame, bindBatchFunction } from './batch-over';
import { orderingOf } from './ordering';
import { notFound } from './scope';
import type { SelectInput } from './select-input';
import { fixedDuration } from './window-shapes';

type Window = Pick<Over, 'partitionBy' | 'orderBy' | 'frame' | 'following'>;

/** Adds a column to the stage for each function with OVER, and says whether there was one. */
export function applyOverWindows(
  selectInput: SelectInput,
  expressions: Expression[],
  named: Select['windows'],
): boolean {
  const calls = expressions
    .flatMap(allExpressions)
    .flatMap((part) => (part.kind === 'call' && part.over ? [{ call: part, over: part.over }] : []));
  if (calls.length === 0) return false;
  const windows = calls.map(({ call, over }) => bindWindow(call, withBase(over, named), selectInput));
  const identities = windows.map((window) => digest({ ...window, partitionBy: window.partitionBy.map(digest).sort() }));
  const different = identities.findIndex((identity) => identity !== identities[0]);
  if (different >= 0 && !selectInput.environment.context.settings.batch) {
    const message =
      'On a stream, every OVER in one SELECT must have the same partition, order and frame. Move this one to an outer query.';
    throw scriptFault('invalid', message, calls[different].call.span);
  }
  for (const identity of new Set(identities)) {
    const own = calls.flatMap(({ call }, at) => (identities[at] === identity ? [call] : []));
    addOver(selectInput, windows[identities.indexOf(identity)], own);
  }
  return true;
}

function addOver(selectInput: SelectInput, window: Window, calls: Call[]): void {
  const input = selectInput.relation;
  const aggregates: AggregateCall[] = [];
  const places = calls.map((call) => placeIn(aggregates, bindFunction(call, window, selectInput)));
  const added = aggregates.map(({ name, type }, at) => ({
    name: selectInput.aliasOf(calls[places.indexOf(at)]) ?? name.toLowerCase(),
    type,
  }));
  const columns = [...input.columns, ...added];
  selectInput.relation = { kind: 'over', inputs: [input], columns, ...window, aggregates, span: calls[0].span };
  calls.forEach((call, at) =>
    selectInput.planned.set(call, columnOf(columns, input.columns.length + places[at], call.span)),
  );
}

function withBase(over: WindowSpecification, named: Select['windows']): WindowSpecification {
  const { base: name } = over;
  if (!name) return over;
  const found = named.find((window) => window.name.name === name.name);
  if (!found)
    throw notFound(
      `There is no window ${name.name} in the WINDOW clause.`,
      name,
      named.map((window) => window.name.name),
      'windows',
    );
  const base = withBase(
    found.specification,
    named.filter((window) => window !== found),
  );
  if (
    over.partitionBy.length > 0 ||
    (over.orderBy.length > 0 && base.orderBy.length > 0) ||
    (over.frame && base.frame)
  ) {
    throw scriptFault(
      'invalid',
      `This can only add an order or a frame that the window ${name.name} lacks.`,
      over.span,
    );
  }
  if (over.frame) {
    const message = `Tidemark refuses a frame added to a named window, since Flink 2.2.1 silently ignores it. Write it in ${name.name}'s own definition.`;
    throw scriptFault('unsupported', message, over.frame.span);
  }
  return { ...base, orderBy: [...base.orderBy, ...over.orderBy], span: over.span };
}

function bindFunction(call: Call, { frame, following }: Window, selectInput: SelectInput): AggregateCall {
  const { name, span } = call;
  const isBatch = following !== undefined;
  const ofBatch = isBatch ? bindBatchFunction(call, selectInput) : undefined;
  if (ofBatch) return ofBatch;
  if (RANKING_FUNCTIONS.includes(name)) {
    if (call.args.length > 0 || call.star) throw scriptFault('invalid', `${name}() takes no arguments.`, span);
    if (name !== 'ROW_NUMBER' && !isBatch) {
      const message = `On a stream, Flink 2.2.1's ${name}() is only a running count, so tied rows get the number of the last of them.`;
      selectInput.environment.context.notices.push({ message, span });
    }
    return { name, args: [], distinct: false, type: notNull(BIGINT), span };
  }
  if (name === 'LEAD') {
    throw scriptFault(
      'invalid',
      'LEAD would have to wait for a later row, which Flink does not do on a stream. LAG looks back.',
      call.nameSpan,
    );
  }
  if (call.filter)
    throw scriptFault('invalid', 'FILTER cannot be used with OVER. Put a CASE inside the function.', call.filter.span);
  if (!isAggregateCall(call)) {
    // An unknown or unsupported name has a better message of its own.
    selectInput.bind({ ...call, over: undefined }, 'OVER');
    throw scriptFault('invalid', `${name} is not an aggregate function, so it cannot have OVER.`, call.nameSpan);
  }
  return selectInput.bindAggregate(call, frame.preceding !== Infinity || (isBatch && following < 0));
}

function bindWindow(call: Call, over: WindowSpecification, selectInput: SelectInput): Window {
  const varies = (expr: Expr): boolean => expr.kind !== 'literal';
  const partitionBy = over.partitionBy.map((key) => selectInput.bind(key, 'PARTITION BY')).filter(varies);
  const orderBy = over.orderBy
    .map((item) => orderingOf(item, selectInput.bind(item.expression, 'OVER')))
    .filter(({ expr }) => varies(expr));
  if (selectInput.environment.context.settings.batch) {
    return { partitionBy, orderBy, ...bindBatchFrame(call, over, orderBy, selectInput) };
  }
  if (orderBy.length === 0) {
    throw scriptFault('invalid', 'On a stream, OVER needs an ORDER BY, usually of the time attribute.', over.span);
  }
  if (over.frame && [...RANKING_FUNCTIONS, 'LAG'].includes(call.name)) {
    throw scriptFault('invalid', `${call.name} takes no ROWS or RANGE frame.`, over.frame.span);
  }
  const unbounded = { unit: call.name === 'ROW_NUMBER' ? 'rows' : 'range', preceding: Infinity } as const;
  return { partitionBy, orderBy, frame: over.frame ? bindFrame(over.frame, orderBy[0].expr, selectInput) : unbounded };
}

function bindFrame(
  { unit, start, end, span }: NonNullable<WindowSpecification['frame']>,
  order: Expr,
  selectInput: SelectInput,
): Window['frame'] {
  if (end.kind !== 'current-row')
    throw scriptFault('invalid', 'On a stream, a frame must end at the CURRENT ROW.', end.span);
  if (start.kind === 'unbounded-preceding') return { unit, preceding: Infinity };
  if (start.kind !== 'preceding')
    throw scriptFault('invalid', 'On a stream, a frame must start with PRECEDING.', start.span);
  const distance = selectInput.bind(start.distance, 'a frame');
  if (unit === 'rows') {
    const count = wholeNumberOf(distance);
    if (count !== undefined && count >= 0) return { unit, preceding: count };
    throw scriptFault(
      'invalid',
      'ROWS takes a whole number, 0 or more. For a span of time, write RANGE.',
      distance.span,
    );
  }
  if (!isDateTime(order.type)) {
    throw scriptFault(
      'invalid',
      `A RANGE frame needs the order to be by a time attribute, not by ${bareTypeName(order.type)}.`,
      span,
    );
  }
  return { unit, preceding: fixedDuration(distance, 'range', 0) };
}
