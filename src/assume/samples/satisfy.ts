/** Makes a condition true or false by trying the few values that lie around what it compares with. */
import type { Expr } from '../../expressions/expr';
import { similarToRegex } from '../../expressions/functions/like';
import { regexify } from '../../sources/generators/regexify';
import { SECOND } from '../../values/calendar';
import { isInteger, isText, isTimestamp, type SqlType } from '../../values/types';
import type { Value } from '../../values/value';
import { unlessFault, type Draft } from './draft';
import { put } from './invert';
import { fromNumber, toNumber } from './numbers';
import { nthValue } from './plausible';

/** Whether all that was settled before still holds. */
export type Check = () => boolean;

const COMPARISONS = ['=', '<>', '<', '<=', '>', '>=', 'IS DISTINCT FROM', 'IS NOT DISTINCT FROM'];
/** Whether each gives the truth of its argument, or the opposite. */
const TESTS: Record<string, boolean | undefined> = {
  NOT: false,
  'IS TRUE': true,
  'IS NOT FALSE': true,
  'IS FALSE': false,
  'IS NOT TRUE': false,
};

export function rotated<T>(items: T[], by: number): T[] {
  const start = by % Math.max(1, items.length);
  return [...items.slice(start), ...items.slice(0, start)];
}

/** Clearly above and below first, then the value itself, then just beside it for a narrow range. */
function around(value: Value, type: SqlType, choice: number): (Value | undefined)[] {
  if (typeof value === 'boolean') return [value, !value];
  if (typeof value === 'string') return [value, `${value}${choice + 1}`, value.slice(0, -1)];
  const number = toNumber(value, type);
  if (Number.isNaN(number)) return [value];
  const isTime = isTimestamp(type) || type.kind === 'TIME';
  const least = isTime ? SECOND : isInteger(type) || type.kind === 'DATE' ? 1 : 0.01;
  const share = isTime || type.kind === 'DATE' ? 0 : (Math.abs(number) || 10) * 0.04 * (choice + 1);
  const clear = Math.max(choice + 1, Math.round(share / least)) * least;
  const beside = (by: number): Value | undefined => fromNumber(number + by, type);
  return [beside(clear), beside(-clear), value, beside(least), beside(-least)];
}

function textsLike(name: string, pattern: string, draft: Draft, choice: number): (string | undefined)[] {
  if (name === 'STARTSWITH' || name === 'ENDSWITH') return [pattern];
  if (name !== 'LIKE')
    return [unlessFault(() => regexify(name === 'REGEXP' ? pattern : similarToRegex(pattern), draft.random)())];
  const bare = pattern.replaceAll('_', 'x');
  const filler = bare.endsWith('%') ? String((choice % 3) + 1) : 'abc'[choice % 3];
  return [pattern, bare].map((text) => text.replace(/%(?!.*%)/, filler).replaceAll('%', ''));
}

/** Each as an expression and a value for it. */
function guesses(condition: Expr, truth: boolean, draft: Draft): [Expr, Value | undefined][] {
  if (condition.kind !== 'call') return [[condition, truth]];
  const { name, args } = condition;
  const choice = draft.choiceFor(condition);
  const each = (expr: Expr, values: (Value | undefined)[]): [Expr, Value | undefined][] =>
    draft.canChange(expr) ? values.map((value) => [expr, value]) : [];
  const any = (expr: Expr): [Expr, Value | undefined][] =>
    each(
      expr,
      [choice, choice + 1].map((n) => nthValue('other', expr.type, n, draft.now, draft.zone)),
    );
  if (name === 'IS NULL' || name === 'IS NOT NULL') return [...each(args[0], [null]), ...any(args[0])];
  if (COMPARISONS.includes(name)) {
    return args.flatMap((side, at) => {
      const other = draft.valueOf(args[1 - at]) ?? null;
      if (other === null || !draft.canChange(side)) return [];
      return each(side, name === (truth ? '=' : '<>') ? [other] : around(other, side.type, choice));
    });
  }
  const second = args.length > 1 ? (draft.valueOf(args[1]) ?? null) : null;
  if (name === 'ARRAY_CONTAINS') return each(args[0], [[second], []]);
  if (/^(LIKE|SIMILAR TO|REGEXP|STARTSWITH|ENDSWITH)$/.test(name) && typeof second === 'string' && isText(args[0].type))
    return truth ? each(args[0], textsLike(name, second, draft, choice)) : any(args[0]);
  return [[condition, truth]];
}

/** The conditions by which a CASE or IF inside the expression chooses. */
export function branchesIn(expr: Expr): Expr[] {
  if (expr.kind !== 'call') return [];
  const chooses = expr.name === 'CASE' || expr.name === 'IF';
  return expr.args.flatMap((arg) => (chooses && arg.type.kind === 'BOOLEAN' ? [arg] : branchesIn(arg)));
}

/** Whether it could be done without breaking what `keeps` checks. If not, the draft is as it was. */
export function satisfy(condition: Expr, truth: boolean, draft: Draft, keeps: Check): boolean {
  const holds: Check = () => (draft.valueOf(condition) === true) === truth && keeps();
  if (holds()) return true;
  if (condition.kind === 'literal' || !draft.canChange(condition)) return false;

  if (condition.kind === 'call') {
    const { name, args } = condition;
    const same = TESTS[name];
    if (same !== undefined) return draft.attempt(() => satisfy(args[0], truth === same, draft, keeps) && holds());
    if (name === (truth ? 'AND' : 'OR')) return draft.attempt(() => satisfyAll(args, truth, draft, keeps));
    if (name === 'AND' || name === 'OR')
      return rotated(args, draft.choiceFor(condition)).some((arg) => satisfy(arg, truth, draft, keeps));
  }
  const tries = ([expr, value]: [Expr, Value | undefined]): boolean =>
    draft.attempt(() => {
      put(expr, value, draft);
      return holds();
    });
  return (
    guesses(condition, truth, draft).some(tries) ||
    branchesIn(condition).some((branch) =>
      [true, false].some((taken) => draft.attempt(() => satisfy(branch, taken, draft, keeps) && holds())),
    )
  );
}

function satisfyAll(conditions: Expr[], truth: boolean, draft: Draft, keeps: Check): boolean {
  return conditions.every((condition, at) => {
    const earlier = conditions.slice(0, at);
    const keepsEarlier: Check = () => earlier.every((one) => (draft.valueOf(one) === true) === truth) && keeps();
    return satisfy(condition, truth, draft, keepsEarlier);
  });
}
