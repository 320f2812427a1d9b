import { columnRef } from '../../../expressions/build';
import { isDeterministic } from '../../../expressions/compile';
import type { AggregateCall, Expr } from '../../../expressions/expr';
import { remapColumns } from '../../../expressions/walk';
import { scriptFault, type Span } from '../../../values/fault';
import { definitionOf } from '../../kinds/definitions';
import type { PlanNode, SortKey, TimeColumn } from '../../nodes';
import { allColumns, mapAggregate, namesOf, placeIn, range } from '../exprs';
import type { Ordering, Relation } from '../logical/relation';
import { calc, selectColumns } from './calc';
import { asValue, requireTime, timeKindOf } from './time-attributes';

/**
 * Readies a node to feed an operator, which takes its keys by column. Computed keys are added as columns. Where spare
 * columns can do no harm, a calc that only picks columns is left out, and the picking is done after the operator.
 */
export class OperatorInput {
  /** Where each of the source's columns stands in `node()`. */
  readonly places: number[];
  private readonly base: PlanNode;
  private readonly computed: Expr[] = [];

  constructor(
    readonly source: PlanNode,
    spareColumns: 'harmless' | 'harmful',
  ) {
    const picked = spareColumns === 'harmless' ? pickedColumns(source) : undefined;
    this.base = picked ? source.inputs[0] : source;
    this.places = picked ?? range(source.columns.length);
  }

  value(expr: Expr): Expr {
    return this.moved(asValue(expr, this.source.columns));
  }

  /** An argument that reads the clock, the watermark or chance is computed as its row arrives. */
  aggregates(calls: AggregateCall[]): AggregateCall[] {
    const argument = (expr: Expr): Expr => {
      const value = this.value(expr);
      return isDeterministic(value) ? value : columnRef(this.columnFor(value), value.type, value.span);
    };
    return calls.map((call) => mapAggregate(call, argument));
  }

  keys(exprs: Expr[]): number[] {
    return exprs.map((expr) => this.columnFor(this.value(expr)));
  }

  sortKeys(orderBy: Ordering[]): SortKey[] {
    return orderBy.map(({ expr, descending, nullsFirst }) => {
      const key = timeKindOf(expr, this.source.columns) ? this.moved(expr) : this.value(expr);
      return { index: this.columnFor(key), descending, nullsFirst };
    });
  }

  time(expr: Expr, needer: string): TimeColumn {
    return { time: requireTime(expr, this.source.columns, needer), index: this.columnFor(this.moved(expr)) };
  }

  /** Call it once every key has been asked for. */
  node(): PlanNode {
    const { base, computed } = this;
    if (computed.length === 0) return base;
    const names = [...namesOf(base.columns), ...computed.map((_, index) => `key ${index + 1}`)];
    return calc(base, [...allColumns(base.columns, base.span), ...computed], names, computed[0].span);
  }

  /** For an operator that emits its input's columns and then its own: gives the relation's columns. */
  restore(operator: PlanNode, relation: Relation): PlanNode {
    const width = operator.inputs[0].columns.length;
    const own = range(operator.columns.length - width, width);
    return selectColumns(operator, [...this.places, ...own], namesOf(relation.columns), relation.span);
  }

  private moved(expr: Expr): Expr {
    return remapColumns(expr, (index) => this.places[index]);
  }

  private columnFor(expr: Expr): number {
    return expr.kind === 'column' ? expr.index : this.base.columns.length + placeIn(this.computed, expr);
  }
}

function pickedColumns(node: PlanNode): number[] | undefined {
  if (node.kind !== 'calc' || node.filter || node.inputs[0].kind === 'normalize') return undefined;
  const picked = node.projection.flatMap((expr) => (expr.kind === 'column' ? [expr.index] : []));
  return picked.length === node.projection.length ? picked : undefined;
}

function updaterOf(node: PlanNode): string {
  const { updatesBecause, wording } = definitionOf(node);
  const input = node.inputs.find(({ updating }) => updating);
  return updatesBecause(node) ?? (input ? updaterOf(input) : wording.noun);
}

/** `needer` is the subject of the error message. */
export function requireInsertOnly(input: PlanNode, needer: string, span: Span, advice = ''): void {
  if (!input.updating) return;
  const message = `${needer} takes only inserts, but it would get updates from ${updaterOf(input)}.${advice}`;
  throw scriptFault('invalid', message, span);
}
