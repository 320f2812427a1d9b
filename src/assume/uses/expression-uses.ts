/** What an expression says about the unknown values in it: `SUM(x)` makes `x` a number, and `x.id` a ROW. */
import { makeAggregate } from '../../expressions/aggregates/bind';
import { aggregates } from '../../expressions/aggregates/registry';
import { bindExpression } from '../../expressions/bind';
import { columnRef } from '../../expressions/build';
import { functions } from '../../expressions/registry';
import { familiesFor } from '../../expressions/signature';
import type { Call, Expression, Identifier, Query, WindowSpecification } from '../../sql/ast';
import { childExpressions } from '../../sql/walk';
import { FaultError } from '../../values/fault';
import {
  arrayType,
  BIGINT,
  BOOLEAN,
  BYTES,
  DOUBLE,
  INT,
  isInterval,
  isComposite,
  isText,
  partsOf,
  mapType,
  type SqlType,
  STRING,
  timestampLtzType,
} from '../../values/types';
import {
  expectType,
  type Flow,
  flowOf,
  giveRole,
  known,
  looksLikeTime,
  sourcesOf,
  TIMESTAMP,
  unify,
  useAsTime,
} from './unknown';

/** What an expression needs from the query around it. */
export interface Surrounding {
  column(parts: Identifier[]): Flow;
  /** The first column of a subquery. */
  subquery(query: Query): Flow;
  /** Undefined for a call of one of Flink's own functions. */
  standIn(call: Call, args: Flow[]): Flow | undefined;
}

const FAMILY_TYPES: Record<string, SqlType | undefined> = {
  boolean: BOOLEAN,
  string: STRING,
  binary: BYTES,
  numeric: INT,
  double: DOUBLE,
  exact: INT,
  integer: BIGINT,
  int: INT,
  timestamp: TIMESTAMP,
  datetime: TIMESTAMP,
  array: arrayType(STRING),
  map: mapType(STRING, STRING),
};

/** Functions whose result has the type of their first argument, and those whose arguments all share it. */
const KEEPS_TYPE = /^(?:SUM|AVG|MIN|MAX|FIRST_VALUE|LAST_VALUE|LAG|LEAD|FIRST|LAST|PREV|ABS|ROUND|FLOOR|CEIL|CEILING)$/;
const SHARES_TYPE = /^(?:COALESCE|IFNULL|NULLIF|GREATEST|LEAST)$/;
const TAKES_TIME = /^(?:(?:TUMBLE|HOP|SESSION)(?:_[A-Z]+)?|CURRENT_WATERMARK)$/;
const PARSES_TEXT = /^(?:TO_TIMESTAMP|TO_DATE|UNIX_TIMESTAMP|DATE_FORMAT|JSON_)/;
const RANKS = /^(?:ROW_NUMBER|RANK|DENSE_RANK)$/;
const COMPARISONS = /^(?:[=<>]+|IS.*FROM)$/;
const LITERALS = ['null', 'boolean', 'number', 'string', 'bytes', 'datetime', 'interval', 'symbol'];

export function fieldFlow({ type, same, from }: Flow, name: string): Flow {
  if (same.length > 0) return flowOf(same[0].field(name), from);
  return known(type?.kind === 'ROW' ? type.fields.find((field) => field.name === name)?.type : undefined, from);
}

export function itemFlow({ type, same, from }: Flow, kind: 'array' | 'map'): Flow {
  if (same.length > 0) return flowOf(same[0].item(kind), from);
  return known(type?.kind === 'MAP' ? type.value : type && 'element' in type ? type.element : undefined, from);
}

/** The type that the binder gives it, with the types that its parts have so far. Undefined if they do not fit. */
function boundType(expression: Expression, parts: Map<Expression, Flow>): SqlType | undefined {
  const typed = (part: Expression): ReturnType<typeof columnRef> => {
    const flow = parts.get(part);
    return columnRef(0, flow?.type ?? flow?.same.at(0)?.type() ?? STRING, part.span);
  };
  try {
    if (expression.kind === 'call' && aggregates.has(expression.name))
      return makeAggregate(expression.name, expression.args.map(typed), expression.span).type;
    return bindExpression(expression, {
      resolve: () => typed(expression),
      intercept: (part) => (part === expression || LITERALS.includes(part.kind) ? undefined : typed(part)),
      isRowtime: () => true,
    }).type;
  } catch (error) {
    if (error instanceof FaultError) return undefined;
    throw error;
  }
}

export function traceWindow(
  { partitionBy, orderBy }: WindowSpecification,
  isRanking: boolean,
  flow: (part: Expression) => Flow,
): void {
  for (const key of partitionBy) giveRole(flow(key), 'group');
  const first = orderBy.at(0) && flow(orderBy[0].expression);
  if (first && (!isRanking || first.same.some(({ name }) => looksLikeTime(name)))) useAsTime(first, isRanking ? 1 : 2);
}

function callFlow(call: Call, parts: Map<Expression, Flow>, around: Surrounding): Flow | undefined {
  const { name, over, filter } = call;
  const flow = (part: Expression): Flow => parts.get(part) ?? known(undefined);
  const args = call.args.map(flow);
  if (over) traceWindow(over, RANKS.test(name), flow);
  if (filter) expectType(flow(filter), BOOLEAN, 'exact');
  const standIn = around.standIn(call, args);
  if (standIn) return standIn;
  if (RANKS.test(name)) return known(BIGINT);
  if (name === 'PROCTIME') return { ...known(timestampLtzType(3)), isClock: true };
  if (args.length === 0) return name.startsWith('MATCH_') ? known(TIMESTAMP) : undefined;
  if (TAKES_TIME.test(name)) {
    useAsTime(args[0], 3);
    return known(TIMESTAMP);
  }
  if (SHARES_TYPE.test(name)) return unify(args);
  if (name === 'IF') {
    expectType(args[0], BOOLEAN, 'exact');
    return { ...unify(args.slice(1)), from: sourcesOf(args) };
  }
  const definition = [functions, aggregates].find((list) => list.has(name))?.get(name);
  const lists =
    definition?.takes.map((list) => familiesFor(list, args.length)).filter((list) => list !== undefined) ?? [];
  const fitting = lists.find((list) =>
    list.every((family, at) => (family === 'unit') === (call.args[at].kind === 'symbol')),
  );
  (fitting ?? lists.at(0))?.forEach((family, at) => {
    const type = name === 'TO_TIMESTAMP_LTZ' && family === 'numeric' ? BIGINT : FAMILY_TYPES[family];
    if (type) expectType(args[at], type, type.kind === 'ARRAY' || type.kind === 'MAP' ? 'hint' : 'family');
  });
  if (PARSES_TEXT.test(name)) for (const unknown of args[0].same) unknown.isParsed = true;
  if (name === 'SUM' || name === 'AVG') expectType(args[0], name === 'AVG' ? DOUBLE : INT, 'family');
  return KEEPS_TYPE.test(name) ? { ...args[0], from: sourcesOf(args) } : undefined;
}

function arithmeticFlow(left: Flow, right: Flow): Flow | undefined {
  const from = sourcesOf([left, right]);
  const [time, shift] = left.type && isInterval(left.type) ? [right, left] : [left, right];
  if (shift.type && isInterval(shift.type)) {
    expectType(time, TIMESTAMP, 'family');
    return { ...time, from };
  }
  for (const side of [left, right]) expectType(side, INT, 'family');
  const same = [...left.same, ...right.same];
  return same.length > 0 ? { same, from } : undefined;
}

/** `a.ts > b.ts - INTERVAL '1' HOUR` is how an interval join names its time attributes. */
function compare(operands: Expression[], flows: Flow[]): void {
  const shifts = (part: Expression): boolean => part.kind === 'binary' && part.right.kind === 'interval';
  if (operands.some(shifts)) for (const flow of flows) useAsTime({ ...flow, from: [] }, 2);
  // Text may be compared with a time, so a literal that looks like one says little.
  const isTimeText = (part: Expression): boolean => part.kind === 'string' && /^\d{4}-\d\d-\d\d/.test(part.value);
  unify(flows.filter((_, at) => !isTimeText(operands[at])));
}

/** What is cast to a type is likely of that type, as is each item of a ROW, ARRAY or MAP that is cast whole. */
function hintCast(operand: Expression, flow: Flow, type: SqlType, around: Surrounding): void {
  if (!isText(type)) expectType(flow, type, 'hint');
  if ((operand.kind !== 'row' && operand.kind !== 'array' && operand.kind !== 'map') || !isComposite(type)) return;
  const parts = partsOf(type);
  operand.items.forEach((item, at) => hintCast(item, traceExpression(item, around), parts[at % parts.length], around));
}

/** Undefined when the expression's type follows from those of its parts. */
function ownFlow(expression: Expression, parts: Map<Expression, Flow>, around: Surrounding): Flow | undefined {
  const flow = (part: Expression): Flow => parts.get(part) ?? known(undefined);
  const all = [...parts.values()];
  const expectAll = (type: SqlType): undefined => void all.forEach((each) => expectType(each, type, 'family'));
  switch (expression.kind) {
    case 'name':
      return around.column(expression.parts);
    case 'field':
      return fieldFlow(all[0], expression.field.name);
    case 'index':
      return itemFlow(all[0], all[1].type && isText(all[1].type) ? 'map' : 'array');
    case 'subquery':
      return around.subquery(expression.query);
    case 'exists':
    case 'in-query':
      return known(BOOLEAN, unify([...all, around.subquery(expression.query)]).from);
    case 'call':
      return callFlow(expression, parts, around);
    case 'cast':
      hintCast(expression.operand, all[0], expression.to.type, around);
      return known(expression.to.type, all[0].from);
    case 'case': {
      const { operand, branches, otherwise } = expression;
      const tests = branches.map(({ when }) => flow(when));
      unify([...tests, operand ? flow(operand) : known(BOOLEAN)]);
      const results = [...branches.map(({ then }) => then), ...(otherwise ? [otherwise] : [])];
      return { ...unify(results.map(flow)), from: sourcesOf(all) };
    }
    case 'logical':
      return expectAll(BOOLEAN);
    case 'like':
      return expectAll(STRING);
    case 'unary':
      if (expression.operator.length === 1) return arithmeticFlow(all[0], known(INT));
      return expression.operator.endsWith('NULL') ? undefined : expectAll(BOOLEAN);
    case 'between':
    case 'in-list':
      if (expression.kind === 'in-list') for (const unknown of all[0].same) unknown.wanted ??= expression.list[0];
      return void compare([...parts.keys()], all);
    case 'binary':
      if (expression.operator === '||') return expectAll(STRING);
      if (!COMPARISONS.test(expression.operator)) return arithmeticFlow(all[0], all[1]);
      if (expression.operator === '=' && all[1].isLiteral)
        for (const unknown of all[0].same) unknown.wanted ??= expression.right;
      return void compare([...parts.keys()], all);
    default:
      return undefined;
  }
}

export function traceExpression(expression: Expression, around: Surrounding): Flow {
  const parts = new Map(childExpressions(expression).map((part) => [part, traceExpression(part, around)]));
  const own = ownFlow(expression, parts, around);
  if (own) return own;
  return {
    ...known(boundType(expression, parts), sourcesOf([...parts.values()])),
    isLiteral: LITERALS.includes(expression.kind),
  };
}
