/** Runs an expression backwards: from the value that it should give to the cell that makes it do so. */
import { dateFormatter } from '../../expressions/dates/format-pattern';
import { lenientReader } from '../../expressions/dates/read-pattern';
import type { Expr } from '../../expressions/expr';
import { UNIT_MILLIS } from '../../expressions/functions/time-arithmetic';
import { regexify } from '../../sources/generators/regexify';
import { DAY, SECOND } from '../../values/calendar';
import { canCast, casterFor } from '../../values/cast';
import { multiplyExact, type Exact } from '../../values/exact';
import { formatTimestamp } from '../../values/format';
import { keyOf } from '../../values/key';
import { isInteger, isNumeric, isText, isTimestamp, STRING, type SqlType } from '../../values/types';
import type { Row, Value } from '../../values/value';
import { isZone, toInstant, toLocal } from '../../values/zone';
import { unlessFault, type Draft } from './draft';
import { fromNumber, toNumber } from './numbers';

type Call = Expr & { kind: 'call' };

interface Wanted {
  call: Call;
  value: Value;
  /** Which argument is to change. */
  at: number;
  /** What the arguments are now. */
  args: (Value | undefined)[];
  draft: Draft;
}

/** What the argument must be. */
type Inverse = (wanted: Wanted) => Value | undefined;

const USUAL_PATTERN = 'yyyy-MM-dd HH:mm:ss';
const ZONE_TEXTS: Record<string, string> = { X: 'Z', x: '+00', Z: '+0000' };

function textOr(value: Value | undefined, otherwise: string): string {
  return typeof value === 'string' ? value : otherwise;
}

function timeText(time: number, pattern: Value | undefined): string {
  if (typeof pattern !== 'string') return formatTimestamp(time, time % SECOND === 0 ? 0 : 3);
  const zoneless = pattern.replace(/'[^']*'|[XxZzVO]+/g, (part) =>
    part.startsWith("'") ? part : `'${ZONE_TEXTS[part[0]] ?? 'UTC'}'`,
  );
  return dateFormatter(zoneless, 'modern')(time, 0, 'UTC');
}

function zoneOr(name: Value | undefined): string {
  return typeof name === 'string' && isZone(name) ? name : 'UTC';
}

/** Right for CAST, and for whatever may leave its argument alone: TRIM, REPLACE, ROUND, LOWER… */
const unchanged: Inverse = ({ call, value, at, draft }) => {
  const [from, to] = [call.type, call.args[at].type];
  if (canCast(from, to)) return casterFor(from, to, draft.zone)(value);
  return isTimestamp(from) && isNumeric(to) ? fromNumber(toNumber(value, from), to) : undefined;
};

function arithmetic(solve: (result: number, other: number, at: number) => number): Inverse {
  return ({ call: { type, args: exprs }, value, at, args }) =>
    fromNumber(solve(toNumber(value, type), toNumber(args[1 - at], exprs[1 - at].type), at), exprs[at].type);
}

/** Epoch nanoseconds are past what a double holds exactly. */
const quotient: Inverse = (wanted) => {
  const { call, value, at, args } = wanted;
  if (at === 0 && args[1] && call.args.every(({ type }) => isInteger(type)))
    return multiplyExact(value as Exact, args[1] as Exact);
  return arithmetic((result, other) => (at === 0 ? result * other : other / result))(wanted);
};

const element: Inverse = ({ call, value, args: [collection, key] }) => {
  const items = (collection ?? []) as Row;
  if (key === undefined || key === null) return undefined;
  if (call.args[0].type.kind !== 'ARRAY')
    return [...items.filter((entry) => keyOf((entry as Row)[0]) !== keyOf(key)), [key, value]];
  const length = Math.max(items.length, Math.min(Number(key), 100));
  return Array.from({ length }, (_, at) => (at + 1 === key ? value : (items[at] ?? value)));
};

function withMember(json: unknown, [step, ...rest]: string[], member: unknown): unknown {
  if (step === undefined) return member;
  if (/^\d\d?$/.test(step)) {
    const items: unknown[] = Array.isArray(json) ? [...json] : [];
    items[Number(step)] = withMember(items[Number(step)], rest, member);
    return items;
  }
  const members = new Map(typeof json === 'object' && json ? Object.entries(json) : []);
  return Object.fromEntries(members.set(step, withMember(members.get(step), rest, member)));
}

export function jsonSteps(path: string): string[] {
  return path.replace(/^[^$]*\$/, '').match(/[^.[\]'"]+/g) ?? [];
}

function parsed(text: Value | undefined): unknown {
  try {
    return JSON.parse(textOr(text, ''));
  } catch {
    return undefined;
  }
}

function inJson(member: (value: Value) => unknown): Inverse {
  return ({ value, args: [text, path] }) =>
    JSON.stringify(withMember(parsed(text), jsonSteps(textOr(path, '')), member(value)));
}

const extracted: Inverse = ({ value, args: [text, pattern, group = 0], draft }) => {
  const source = textOr(pattern, '');
  const made = regexify(source, draft.random);
  const regex = new RegExp(source, 'd');
  // The text is ours and short, and keeping it keeps the groups that were set before.
  const whole = regex.test(textOr(text, '')) ? textOr(text, '') : made();
  const place = regex.exec(whole)?.indices?.[Number(group)];
  if (!place) return whole;
  const spliced = whole.slice(0, place[0]) + String(value) + whole.slice(place[1]);
  return regex.test(spliced) ? spliced : whole;
};

const substring: Inverse = ({ value, args: [text, from] }) => {
  const before = Math.min(Math.max(0, Number(from) - 1), 200);
  const old = textOr(text, '').padEnd(before, '0');
  return old.slice(0, before) + String(value) + old.slice(before + String(value).length);
};

const INVERSES: Record<string, Inverse | undefined> = {
  '+': arithmetic((result, other) => result - other),
  '-': (wanted) =>
    wanted.args.length === 1
      ? fromNumber(-toNumber(wanted.value, wanted.call.type), wanted.call.type)
      : arithmetic((result, other, at) => (at === 0 ? result + other : other - result))(wanted),
  '*': arithmetic((result, other) => result / other),
  '/': quotient,
  '.': ({ value, args: [row, field] }) => (row as Row | null)?.with(Number(field), value),
  '[]': element,
  JSON_VALUE: inJson((value) => value),
  JSON_QUERY: inJson((value) => parsed(value) ?? {}),
  JSON_EXISTS: inJson(() => 'yes'),
  REGEXP_EXTRACT: extracted,
  SUBSTRING: substring,
  SUBSTR: substring,
  SPLIT_INDEX: ({ value, args: [text, separator, index] }) => {
    const parts = textOr(text, '').split(textOr(separator, ','));
    const length = Math.max(parts.length, Math.min(Number(index) + 1, 100));
    return Array.from({ length }, (_, at) => (at === index ? value : (parts[at] ?? ''))).join(textOr(separator, ','));
  },
  CHAR_LENGTH: ({ value, args: [text] }) =>
    textOr(text, '')
      .padEnd(Math.min(Number(value), 1000), 'x')
      .slice(0, Number(value)),
  TIMESTAMPADD: ({ call, value, at, args: [unit, amount, time] }) => {
    const [length, result] = [UNIT_MILLIS[String(unit)] ?? NaN, toNumber(value, call.type)];
    const other = at === 1 ? toNumber(time, call.args[2].type) : Number(amount) * length;
    return fromNumber(at === 1 ? Math.floor((result - other) / length) : result - other, call.args[at].type);
  },
  TIMESTAMPDIFF: ({ call, value, at, args }) => {
    const apart = Number(value) * (UNIT_MILLIS[String(args[0])] ?? NaN);
    return fromNumber(toNumber(args[3 - at], call.args[3 - at].type) + (at === 1 ? -apart : apart), call.args[at].type);
  },
  TO_TIMESTAMP: ({ value, args }) => timeText(Number(value), args[1]),
  TO_DATE: ({ value, args }) => timeText(Number(value) * DAY, args[1] ?? 'yyyy-MM-dd'),
  TO_TIMESTAMP_LTZ: ({ call, value, args }) =>
    isText(call.args[0].type)
      ? timeText(toLocal(Number(value), zoneOr(args[2])), args[1])
      : fromNumber(args[1] === 0 ? Math.floor(Number(value) / SECOND) : Number(value), call.args[0].type),
  UNIX_TIMESTAMP: ({ value, args, draft }) => timeText(toLocal(Number(value) * SECOND, draft.zone), args[1]),
  FROM_UNIXTIME: ({ call, value, args, draft }) => {
    const read = (pattern: string): number | undefined => lenientReader(pattern)(String(value), draft.zone);
    const instant = read(textOr(args[1], USUAL_PATTERN)) ?? read(USUAL_PATTERN) ?? NaN;
    return fromNumber(Math.floor(instant / SECOND), call.args[0].type);
  },
  DATE_FORMAT: ({ call, value, args, draft }) => {
    const time = lenientReader(textOr(args[1], USUAL_PATTERN))(String(value), 'UTC');
    return time === undefined ? time : casterFor(STRING, call.args[0].type, draft.zone)(timeText(time, undefined));
  },
  CONVERT_TZ: ({ value, args: [, from, to] }) => {
    const time = lenientReader(USUAL_PATTERN)(String(value), 'UTC');
    return time === undefined ? time : timeText(toLocal(toInstant(time, zoneOr(to)), zoneOr(from)), undefined);
  },
};

function concatenated(expr: Expr): Expr[] {
  if (expr.kind !== 'call') return [expr];
  if (expr.name === 'CONCAT_WS') return expr.args.slice(1).flatMap((arg, at) => (at ? [expr.args[0], arg] : [arg]));
  return expr.name === 'CONCAT' || expr.name === '||' ? expr.args.flatMap(concatenated) : [expr];
}

/** Cuts the text at the parts that cannot change, as a date and a time at the space between them. */
function putParts(parts: Expr[], text: string, draft: Draft): void {
  let rest = text;
  parts.forEach((part, at) => {
    const fixed = (one: Expr | undefined): string | undefined =>
      one && !draft.canChange(one) ? textOr(draft.valueOf(one), '') : undefined;
    const next = fixed(parts.at(at + 1));
    const length = fixed(part)?.length ?? (next && rest.includes(next) ? rest.indexOf(next) : rest.length);
    put(part, rest.slice(0, length), draft);
    rest = rest.slice(length);
  });
}

function fitted(value: Value, type: SqlType): Value {
  return isText(type) ? casterFor(STRING, type, 'UTC')(value) : value;
}

/** Changes the draft's row so that the expression gives the value, as far as that can be done. Callers check. */
export function put(expr: Expr, value: Value | undefined, draft: Draft): void {
  if (value === undefined || expr.kind === 'literal' || !draft.canChange(expr)) return;
  if (expr.kind === 'column') {
    if (value !== null || expr.type.nullable) draft.cells[expr.index] = fitted(value, expr.type);
    return;
  }
  if (['CASE', 'IF', 'COALESCE'].includes(expr.name)) {
    const results = expr.args.filter(({ type }) => type.kind === expr.type.kind);
    results.some((result) =>
      draft.attempt(() => {
        put(result, value, draft);
        return draft.valueOf(expr) === draft.valueOf(result);
      }),
    );
    return;
  }
  const parts = concatenated(expr);
  if (parts.length > 1 && typeof value === 'string') return putParts(parts, value, draft);

  const free = expr.args.findIndex((arg) => draft.canChange(arg) && !draft.readsEventTime(arg));
  const at = free >= 0 ? free : expr.args.findIndex((arg) => draft.canChange(arg));
  const args = expr.args.map((arg) => draft.valueOf(arg));
  const isMember = expr.name === '.' || expr.name === '[]';
  const isUsual = at === 0 || /^([-+*/]|TIMESTAMP(ADD|DIFF))$/.test(expr.name);
  const inverse = (isUsual && (value !== null || isMember) && INVERSES[expr.name]) || unchanged;
  const inner = unlessFault(() => inverse({ call: expr, value, at, args, draft }));
  put(expr.args[at], inner, draft);
}
