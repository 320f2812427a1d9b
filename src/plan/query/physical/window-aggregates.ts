import { canMerge } from '../../../expressions/aggregates/registry';
import type { AggregateCall, Expr } from '../../../expressions/expr';
import { remapColumns, someExpr } from '../../../expressions/walk';
import { formatDuration } from '../../../values/duration';
import { scriptFault, type Span } from '../../../values/fault';
import type { PlanNode, WindowMark, WindowShape } from '../../nodes';
import type { Settings } from '../../program';
import { allColumns, columnOf, conjuncts, exprsOfAggregate, placeIn } from '../exprs';
import { mapExprs, type Aggregate } from '../logical/relation';
import { calc } from './calc';
import { isWindowColumn, roleOf, windowAmong, type KeyedWindow } from './windows';

/** The window of a GROUP BY that Flink runs as a window aggregation. Any other is a plain, updating one. */
export function groupedWindow(aggregate: Aggregate, source: PlanNode): KeyedWindow | undefined {
  const inEverySet = (key: Expr): boolean =>
    (aggregate.groupingSets ?? []).every((set) => set.includes(aggregate.keys.indexOf(key)));
  const window = windowAmong(aggregate.keys, source.columns);
  if (!window || !inEverySet(window.start) || !inEverySet(window.end)) return undefined;
  const { shape, time } = window.mark;
  if (shape.kind === 'session') {
    const allAreKeys = window.otherKeys.every((key) => roleOf(key, source.columns) === 'key');
    if (!allAreKeys || window.otherKeys.length !== shape.partitionBy.length) return undefined;
  }
  return time === 'rowtime' || pullUpWindow(aggregate, source) ? window : undefined;
}

export interface PulledWindow {
  /** Without the window function. */
  source: PlanNode;
  /** Over `source`; the keys that were window columns are no longer usable. */
  aggregate: Aggregate;
  time: Expr;
  span: Span;
}

/** Lets the aggregation assign windows itself, if nothing on the way from the window function computes with them. */
export function pullUpWindow(aggregate: Aggregate, source: PlanNode): PulledWindow | undefined {
  const between = source.kind === 'calc' ? source : undefined;
  const table = between ? between.inputs[0] : source;
  if (table.kind !== 'window-table' || (aggregate.windowApart && table.timeColumn.time === 'rowtime')) return undefined;
  const projection = between?.projection ?? allColumns(table.columns, table.span);
  const readsWindow = (exprs: Expr[], { columns }: PlanNode): boolean =>
    exprs.some((expr) => someExpr(expr, (part) => isWindowColumn(part, columns)));
  const computed = (exprs: Expr[]): Expr[] => exprs.filter((expr) => expr.kind !== 'column');
  if (readsWindow([...conjuncts(between?.filter), ...computed(projection)], table)) return undefined;
  if (readsWindow([...computed(aggregate.keys), ...aggregate.aggregates.flatMap(exprsOfAggregate)], source))
    return undefined;

  const kept = projection.filter((expr) => !isWindowColumn(expr, table.columns));
  const names = kept.map((expr) => source.columns[projection.indexOf(expr)].name);
  const timePlace = placeIn(kept, columnOf(table.columns, table.timeColumn.index, table.span));
  names[timePlace] ??= table.columns[table.timeColumn.index].name;
  const rebuilt = calc(table.inputs[0], kept, names, source.span, between?.filter);
  return {
    source: rebuilt,
    aggregate: mapExprs(aggregate, (expr) => remapColumns(expr, (index) => kept.indexOf(projection[index]))),
    time: columnOf(rebuilt.columns, timePlace, table.span),
    span: table.span,
  };
}

export function checkSlices(shape: WindowShape, span: Span): void {
  if (shape.kind !== 'hop' || shape.size % shape.slide === 0) return;
  const [size, slide] = [formatDuration(shape.size), formatDuration(shape.slide)];
  const message = `To aggregate over HOP, the size (${size}) must be a whole multiple of the slide (${slide}). The slide is written first.`;
  throw scriptFault('invalid', message, span);
}

export function canRunInTwoPhases(aggregates: AggregateCall[], settings: Settings): boolean {
  const onePhase = settings.all.get('table.optimizer.agg-phase-strategy')?.toUpperCase() === 'ONE_PHASE';
  return !onePhase && aggregates.every(canMerge);
}

export function runsInTwoPhases(mark: WindowMark, aggregates: AggregateCall[], settings: Settings): boolean {
  return mark.time === 'rowtime' && mark.shape.kind !== 'session' && canRunInTwoPhases(aggregates, settings);
}
