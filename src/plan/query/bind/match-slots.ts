import { literal } from '../../../expressions/build';
import type { Expr } from '../../../expressions/expr';
import { rewriteExpr } from '../../../expressions/walk';
import type { Call, Expression } from '../../../sql/ast';
import { allExpressions } from '../../../sql/walk';
import { scriptFault, type Span } from '../../../values/fault';
import { isTimestamp, notNull, timestampLtzType, timestampType, type SqlType } from '../../../values/types';
import type { MatchSlot, PatternVariable } from '../../match-spec';
import { wholeNumberOf } from '../comparisons';
import { argsOf, isCall, placeIn } from '../exprs';
import { variableNamed } from './match-pattern';
import { resolveName } from './scope';
import { isAggregateCall, type Intercept, type SelectInput } from './select-input';

type Name = Expression & { kind: 'name' };
type Position = Pick<MatchSlot & { kind: 'row' }, 'from' | 'offset'>;

const LATEST: Position = { from: 'last', offset: 0 };
const NAVIGATIONS = ['FIRST', 'LAST', 'PREV', 'NEXT'];

/** Flink goes by the column's type, so for a NOT NULL one it does not notice that there is no such row. */
function withNullTestsSettled(expr: Expr): Expr {
  return rewriteExpr(expr, (part) => {
    const isSettled = isCall(part, 'IS NULL', 'IS NOT NULL') && !argsOf(part)[0].type.nullable;
    return isSettled ? literal(isCall(part, 'IS NOT NULL'), part.type, part.span) : undefined;
  });
}

/** Binds DEFINE and MEASURES, and collects the values that they read from matched rows. */
export class MatchSlots {
  readonly slots: MatchSlot[] = [];
  private defining?: number;

  constructor(
    private readonly selectInput: SelectInput,
    private readonly variables: PatternVariable[],
  ) {}

  bindCondition(expression: Expression, variable: number): Expr {
    this.defining = variable;
    return withNullTestsSettled(this.selectInput.bindCondition(expression, 'DEFINE', this.at(LATEST)));
  }

  bindMeasure(expression: Expression): Expr {
    this.defining = undefined;
    return withNullTestsSettled(this.selectInput.bindValue(expression, 'MEASURES', this.at(LATEST)));
  }

  private at(position: Position): Intercept {
    return (part) => {
      if (part.kind === 'name') {
        const { variable, column } = this.split(part);
        const expr = this.selectInput.bind(column, 'MATCH_RECOGNIZE');
        return this.slot({ kind: 'row', variable, ...position, expr }, expr.type, part.span);
      }
      if (part.kind !== 'call') return undefined;
      if (NAVIGATIONS.includes(part.name)) return this.navigate(part);
      if (part.name === 'MATCH_ROWTIME' || part.name === 'MATCH_PROCTIME') return this.time(part);
      if (part.name === 'CLASSIFIER' || part.name === 'MATCH_NUMBER') {
        throw scriptFault('invalid', `Flink has no ${part.name}() in MATCH_RECOGNIZE.`, part.span);
      }
      return isAggregateCall(part) ? this.aggregate(part) : undefined;
    };
  }

  private slot(slot: MatchSlot, type: SqlType, span: Span): Expr {
    return { kind: 'column', index: placeIn(this.slots, slot), type, span };
  }

  /** `A.price` is a column of A's rows; a bare `price` is one of all the match's rows. */
  private split(name: Name): { variable?: number; column: Name } {
    const [first, ...rest] = name.parts;
    const isVariable = this.variables.some((variable) => variable.name === first.name);
    if (rest.length === 0 || (!isVariable && resolveName(this.selectInput.scope, name.parts))) return { column: name };
    return { variable: variableNamed(first, this.variables), column: { ...name, parts: rest } };
  }

  /** The one variable whose rows a function reads. */
  private variableOf(call: Call): number | undefined {
    if (call.starOf) {
      throw scriptFault(
        'invalid',
        `Flink has no ${call.starOf.name}.*. Count a column of ${call.starOf.name} that is never NULL.`,
        call.span,
      );
    }
    const parts = call.args.flatMap(allExpressions);
    const nested = parts.find(
      (part) => (part.kind === 'call' && NAVIGATIONS.includes(part.name)) || isAggregateCall(part),
    );
    if (nested) throw scriptFault('invalid', `This cannot stand inside ${call.name}.`, nested.span);
    const read = new Set(parts.flatMap((part) => (part.kind === 'name' ? [this.split(part).variable] : [])));
    if (read.size !== 1 && !call.star) {
      throw scriptFault('invalid', `${call.name} must read the columns of exactly one pattern variable.`, call.span);
    }
    return [...read].at(0);
  }

  private navigate(call: Call): Expr {
    const { name, args, span } = call;
    if (args.length < 1 || args.length > 2)
      throw scriptFault('invalid', `It is written ${name}(A.column) or ${name}(A.column, n).`, span);
    const variable = this.variableOf(call);
    const isPhysical = name === 'PREV' || name === 'NEXT';
    const offset = args.length > 1 ? wholeNumberOf(this.selectInput.bind(args[1], name)) : Number(isPhysical);
    if (offset === undefined || offset < 0)
      throw scriptFault('invalid', 'The offset must be a whole number, 0 or more.', args[1].span);
    // In another variable's definition, Flink reads PREV(A.x) as LAST(A.x, 1), and in any it so reads PREV(x).
    const meansLast = name === 'PREV' && this.defining !== undefined && variable !== this.defining;
    if (isPhysical && offset > 0 && !meansLast) {
      throw scriptFault(
        'invalid',
        `Flink takes no ${name} here. LAST(A.column, 1) reads A's row before the latest.`,
        span,
      );
    }
    return this.selectInput.bind(args[0], name, this.at({ from: name === 'FIRST' ? 'first' : 'last', offset }));
  }

  private aggregate(written: Call): Expr {
    if (written.distinct)
      throw scriptFault('invalid', 'Aggregates in MATCH_RECOGNIZE cannot be DISTINCT.', written.span);
    const variable = this.variableOf(written);
    const inRow: Intercept = (part) =>
      part.kind === 'name' ? this.selectInput.bind(this.split(part).column, written.name) : undefined;
    const call = this.selectInput.bindAggregate(written, true, inRow);
    return this.slot({ kind: 'aggregate', variable, call }, call.type, written.span);
  }

  private time({ name, args, span }: Call): Expr {
    if (name === 'MATCH_PROCTIME')
      return this.slot({ kind: 'time', time: 'proctime' }, notNull(timestampLtzType(3)), span);
    const given = args.map((arg) => this.selectInput.bind(arg.kind === 'name' ? this.split(arg).column : arg, name));
    if (given.length > 1 || given.some(({ type }) => !isTimestamp(type))) {
      throw scriptFault('invalid', 'It is written MATCH_ROWTIME() or MATCH_ROWTIME(time attribute).', span);
    }
    return this.slot({ kind: 'time', time: 'rowtime' }, given.at(0)?.type ?? notNull(timestampType(3)), span);
  }
}
