import { bindAggregate } from '../../../expressions/aggregates/bind';
import { isAggregateCall as isAggregate } from '../../../expressions/aggregates/registry';
import { bindCondition, bindExpression, fieldOf, type Scope } from '../../../expressions/bind';
import type { AggregateCall, Expr } from '../../../expressions/expr';
import { sameExpr } from '../../../expressions/walk';
import type { Call, Expression, Identifier, SelectItem } from '../../../sql/ast';
import { allExpressions } from '../../../sql/walk';
import { scriptFault, type FaultError } from '../../../values/fault';
import { columnOf } from '../exprs';
import type { Aggregate, Relation } from '../logical/relation';
import { seenFromInside } from './correlation';
import type { Environment } from './query';
import { resolveName, unknownName, type ScopeColumn, type Source } from './scope';

/** Gives a part of an expression a meaning of its own. */
export type Intercept = (part: Expression) => Expr | undefined;

export function isAggregateCall(expression: Expression): expression is Call {
  return isAggregate(expression);
}

/**
 * One SELECT as far as it has been bound: the relation so far, and what names mean over it. Aggregates, OVER and
 * subqueries are planned before the expressions that hold them, and are then columns like any other.
 */
export class SelectInput {
  relation: Relation;
  readonly scope: ScopeColumn[];
  readonly planned = new Map<Expression, Expr>();
  private grouping?: { aggregate: Aggregate; before: SelectInput };

  constructor(
    source: Source,
    readonly environment: Environment,
    private readonly items: SelectItem[] = [],
  ) {
    this.relation = source.relation;
    this.scope = source.scope;
  }

  /** From here on names mean the aggregate's keys. */
  group(aggregate: Aggregate, planned: Map<Expression, Expr>): void {
    this.grouping = { aggregate, before: new SelectInput(this, this.environment, this.items) };
    this.relation = aggregate;
    this.planned.clear();
    for (const [part, expr] of planned) this.planned.set(part, expr);
  }

  /** `clause` names the place in a refusal. */
  bind(expression: Expression, clause: string, first?: Intercept): Expr {
    return bindExpression(expression, this.scopeFor(clause, first));
  }

  /** For an expression that becomes a column, and so needs a type. */
  bindValue(expression: Expression, clause: string, first?: Intercept): Expr {
    const expr = this.bind(expression, clause, first);
    if (expr.type.kind !== 'NULL') return expr;
    throw scriptFault('invalid', 'A NULL needs a type here, as in CAST(NULL AS STRING).', expression.span);
  }

  bindCondition(expression: Expression, clause: string, first?: Intercept): Expr {
    return bindCondition(expression, this.scopeFor(clause, first), clause);
  }

  bindAggregate(call: Call, mayBeEmpty: boolean, first?: Intercept): AggregateCall {
    return bindAggregate(call, this.scopeFor(`the argument of ${call.name}`, first), mayBeEmpty);
  }

  aliasOf(expression: Expression): string | undefined {
    const item = this.items.find((each) => each.kind === 'expression' && each.expression === expression);
    return item?.kind === 'expression' ? item.alias?.name : undefined;
  }

  /** A value of the FROM clause, which once the stage is grouped must be one of its keys. */
  afterGrouping(expr: Expr): Expr {
    const key = this.grouping ? this.keyFor(expr) : expr;
    if (key) return key;
    const name = this.scope.find((column) => sameExpr(column.expr, expr))?.name ?? 'This value';
    const byPosition = this.grouping?.aggregate.keys.some(
      ({ kind, type }) => kind === 'literal' && type.kind === 'INT',
    );
    const advice = byPosition
      ? 'Flink takes a number in GROUP BY for a constant, so name it there.'
      : 'Add it to GROUP BY, or put it in an aggregate such as MAX.';
    const message = `${name} can differ within a group. ${advice}`;
    throw scriptFault('invalid', message, expr.span);
  }

  private keyFor(expr: Expr): Expr | undefined {
    const aggregate = this.grouping?.aggregate;
    const place = aggregate?.keys.findIndex((key) => sameExpr(key, expr)) ?? -1;
    return aggregate && place >= 0 ? columnOf(aggregate.columns, place, expr.span) : undefined;
  }

  private scopeFor(clause: string, first?: Intercept): Scope {
    return {
      resolve: (parts) => {
        const expr = this.lookUp(parts);
        if (!expr) throw this.unknown(parts, clause);
        return expr;
      },
      intercept: (part) => first?.(part) ?? this.planned.get(part) ?? this.unplanned(part, clause, first),
      // Time attributes are followed when operators are chosen, where a refusal can say which one lost it.
      isRowtime: () => true,
      database: this.environment.context.database,
    };
  }

  private lookUp(parts: Identifier[]): Expr | undefined {
    const own = resolveName(this.scope, parts);
    if (own) return this.afterGrouping(own.fields.reduce(fieldOf, own.expr));
    const outer = this.environment.outer?.lookUp(parts);
    return outer && seenFromInside(outer);
  }

  private unknown(parts: Identifier[], clause: string): FaultError {
    const [{ name, span }] = parts;
    if (parts.length > 1 || !this.items.some((item) => item.kind === 'expression' && item.alias?.name === name)) {
      return unknownName([...this.scope, ...(this.environment.outer?.scope ?? [])], parts);
    }
    const message = `${name} is named in this SELECT list, so it cannot yet be used in ${clause}. Repeat its expression, or use it in an outer query.`;
    return scriptFault('invalid', message, span);
  }

  private unplanned(part: Expression, clause: string, first?: Intercept): Expr | undefined {
    const { span } = part;
    if (part.kind === 'call' && part.over) {
      throw scriptFault(
        'invalid',
        `OVER cannot be used in ${clause}. Select it in a subquery, and use its name.`,
        span,
      );
    }
    if (isAggregateCall(part)) {
      const advice = clause === 'WHERE' ? ' HAVING filters groups.' : '';
      throw scriptFault('invalid', `${part.name} is an aggregate, which cannot be used in ${clause}.${advice}`, span);
    }
    if ('query' in part) throw scriptFault('unsupported', `Tidemark lacks subqueries in ${clause}.`, span);
    return this.computedKey(part, clause, first);
  }

  /** An expression that is a key of the GROUP BY as a whole. */
  private computedKey(part: Expression, clause: string, first?: Intercept): Expr | undefined {
    const { grouping } = this;
    if (!grouping || part.kind === 'name' || grouping.aggregate.keys.every((key) => key.kind === 'column'))
      return undefined;
    const parts = allExpressions(part);
    const isPlain = (inner: Expression): boolean =>
      !this.planned.has(inner) && !(inner.kind === 'name' && first?.(inner));
    const varies = parts.some(({ kind }) => kind === 'name' || kind === 'call');
    return varies && parts.every(isPlain) ? this.keyFor(grouping.before.bind(part, clause)) : undefined;
  }
}
