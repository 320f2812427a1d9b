import { makeAggregate } from '../../../expressions/aggregates/bind';
import { literal } from '../../../expressions/build';
import type { AggregateCall, Expr } from '../../../expressions/expr';
import { nullable } from '../../../values/types';
import type { GroupAggregateNode, Column, PlanNode, TimeColumn } from '../../nodes';
import type { Settings } from '../../program';
import { trendsOf } from '../../kinds/definitions';
import { allColumns, columnOf, exprsOfAggregate, namesOf, range } from '../exprs';
import { windowFields, type Aggregate, type GroupWindow } from '../logical/relation';
import { checkHelpers, refuseDistinctSums, requireMergeable, requireRetractable } from './aggregate-checks';
import { nodeBase, selectColumns } from './calc';
import { emitSettings, refuseEarlyAndLateFire } from './emit-settings';
import { OperatorInput } from './operator-input';
import { columnsBehind, computedColumn, formerTimeOf, plainColumn } from './time-attributes';
import { canRunInTwoPhases, checkSlices, groupedWindow, pullUpWindow, runsInTwoPhases } from './window-aggregates';
import {
  checkWindowsPerRecord,
  attach,
  isWindowColumn,
  roleOf,
  windowColumns,
  withPartition,
  type KeyedWindow,
} from './windows';

interface Grouping {
  from: PlanNode;
  keys: number[];
  aggregates: AggregateCall[];
  /** Keys, then aggregates. */
  columns: Column[];
  /** Where each of the relation's keys, its aggregates and its grouping set's number stand in `columns`. */
  placeOf(column: number): number;
}

export function chooseAggregate(aggregate: Aggregate, source: PlanNode, settings: Settings): PlanNode {
  if (aggregate.groupWindow) return chooseGroupWindow(aggregate, aggregate.groupWindow, source, settings);
  const window = groupedWindow(aggregate, source);
  if (window) return chooseWindowAggregate(aggregate, window, source, settings);

  const input = new OperatorInput(source, 'harmless');
  const { from, keys, placeOf, ...grouped } = group(
    aggregate,
    aggregate.keys,
    input,
    aggregate.aggregates.length > 0 ? 'the GROUP BY' : 'the DISTINCT or GROUP BY',
  );
  const parts = grouped.aggregates.flatMap(partsOfStatistic);
  const aggregates = [...grouped.aggregates, ...parts];
  const columns = [...grouped.columns, ...parts.map(({ name, type }) => ({ name: name.toLowerCase(), type }))];
  const base = nodeBase([from], columns, true, aggregate.span);
  return arranged(
    withUnneededRetractionsIgnored({
      kind: 'group-aggregate',
      ...base,
      keys,
      aggregates,
      stateTtl: aggregate.stateTtl,
      twoPhase: canRunInTwoPhases(aggregates, settings),
    }),
    aggregate,
    placeOf,
  );
}

/** Flink keeps a variance as sums and a count, so it sends an update when they change, even if the variance has not. */
function partsOfStatistic(call: AggregateCall): AggregateCall[] {
  if (!/^(VAR|STDDEV)/.test(call.name)) return [];
  return ['SUM', 'COUNT'].map((name) => ({
    ...call,
    ...makeAggregate(name, call.args, call.span),
    distinct: call.distinct,
  }));
}

function arranged(node: PlanNode, aggregate: Aggregate, placeOf: (column: number) => number): PlanNode {
  return selectColumns(node, range(aggregate.columns.length).map(placeOf), namesOf(aggregate.columns), aggregate.span);
}

/** Groups by `keyExprs`, which are some of the relation's keys. */
function group(aggregate: Aggregate, keyExprs: Expr[], input: OperatorInput, step: string): Grouping {
  const { source } = input;
  const keyCount = aggregate.keys.length;
  const callCount = aggregate.aggregates.length;
  if (source.updating) requireRetractable(aggregate.aggregates, 'when its input is updated');
  const aggregates = input.aggregates(aggregate.aggregates);
  const plainKeys = input.keys(keyExprs);
  const { from, keys } = expanded(aggregate, keyExprs, plainKeys, input.node());
  const keyColumns = keys.map((index, at): Column => {
    if (at >= keyExprs.length) return from.columns[index];
    const field = aggregate.columns[aggregate.keys.indexOf(keyExprs[at])];
    return plainColumn({ ...from.columns[plainKeys[at]], ...field }, step);
  });
  const callColumns = aggregate.aggregates.map((call, at) => {
    const behind = columnsBehind(exprsOfAggregate(call), source.columns);
    return computedColumn(aggregate.columns[keyCount + at].name, call, behind, `the aggregate function ${call.name}`);
  });
  const placeOf = (column: number): number => {
    if (column < keyCount) return keyExprs.indexOf(aggregate.keys[column]);
    return column < keyCount + callCount ? keys.length + column - keyCount : keyExprs.length;
  };
  return { from, keys, aggregates, columns: [...keyColumns, ...callColumns], placeOf };
}

/**
 * For grouping sets each row is repeated once a set, with copies of the keys that are NULL where the set lacks them.
 */
function expanded(
  aggregate: Aggregate,
  keyExprs: Expr[],
  keys: number[],
  from: PlanNode,
): Pick<Grouping, 'from' | 'keys'> {
  const { groupingSets, span } = aggregate;
  if (!groupingSets) return { from, keys };
  const setColumn = aggregate.columns[aggregate.columns.length - 1];
  const copies = keys.map((index) => ({ name: from.columns[index].name, type: nullable(from.columns[index].type) }));
  const projections = groupingSets.map((set, number) => [
    ...allColumns(from.columns, span),
    ...keys.map((index, at) =>
      set.includes(aggregate.keys.indexOf(keyExprs[at]))
        ? columnOf(from.columns, index, span)
        : literal(null, copies[at].type, span),
    ),
    literal(number, setColumn.type, span),
  ]);
  const base = nodeBase([from], [...from.columns, ...copies, setColumn], from.updating, span);
  return { from: { kind: 'expand', ...base, projections }, keys: range(keys.length + 1, from.columns.length) };
}

function chooseGroupWindow(aggregate: Aggregate, window: GroupWindow, source: PlanNode, settings: Settings): PlanNode {
  const input = new OperatorInput(source, 'harmless');
  const name = window.shape.kind.toUpperCase();
  const timeColumn: TimeColumn =
    formerTimeOf(window.time, source.columns) === 'rowtime'
      ? { time: 'rowtime', index: input.keys([window.time])[0] }
      : input.time(window.time, name);
  const { from, keys, aggregates, columns } = group(aggregate, aggregate.keys, input, 'the window aggregation');
  const [start, end, time] = aggregate.columns.slice(-3);
  const bounds = [start, end].map((bound) => ({ ...bound, timeHelper: `${name}_${timeColumn.time.toUpperCase()}` }));
  checkHelpers(window, timeColumn.time);
  checkWindowsPerRecord(window.shape, aggregate.span);
  const emit = emitSettings(settings, window.shape, timeColumn.time, aggregate.span);
  requireMergeable(aggregates, window.shape);
  const updating = emit.earlyFireDelay !== undefined || emit.lateFireDelay !== undefined;
  const base = nodeBase([from], [...columns, ...bounds, { ...time, time: timeColumn.time }], updating, aggregate.span);
  return {
    kind: 'group-window',
    ...base,
    ...emit,
    shape: withPartition(window.shape, keys),
    timeColumn,
    keys,
    aggregates,
  };
}

function chooseWindowAggregate(written: Aggregate, keyed: KeyedWindow, source: PlanNode, settings: Settings): PlanNode {
  const { mark } = keyed;
  refuseEarlyAndLateFire(settings, written.span);
  const pulled = pullUpWindow(written, source);
  const aggregate = pulled?.aggregate ?? written;
  const input = new OperatorInput(pulled?.source ?? source, 'harmless');
  const otherKeys = aggregate.keys.filter((_, at) => !isWindowColumn(written.keys[at], source.columns));
  checkSlices(mark.shape, pulled?.span ?? written.span);
  if (pulled) requireMergeable(aggregate.aggregates, mark.shape);
  if (pulled && mark.shape.kind === 'hop') refuseDistinctSums(aggregate.aggregates);
  const assigned = pulled ? { timeColumn: input.time(pulled.time, 'A window') } : attach(keyed, input);
  const { from, keys, aggregates, columns, placeOf } = group(aggregate, otherKeys, input, 'the window aggregation');
  const window = 'timeColumn' in assigned ? { ...assigned, shape: withPartition(mark.shape, keys) } : assigned;

  const isSessionKey = (at: number): boolean => mark.shape.kind === 'session' && at < otherKeys.length;
  const marked = columns.map((column, at): Column =>
    isSessionKey(at) ? { ...column, window: { ...mark, role: 'key' } } : column,
  );
  const base = nodeBase([from], [...marked, ...windowColumns(windowFields(mark.timeType), mark)], false, written.span);
  const twoPhase = runsInTwoPhases(mark, aggregates, settings);
  return arranged({ kind: 'window-aggregate', ...base, window, keys, aggregates, twoPhase }, written, (column) => {
    const role = column < written.keys.length ? roleOf(written.keys[column], source.columns) : undefined;
    return role && role !== 'key' ? columns.length + ['start', 'end', 'time'].indexOf(role) : placeOf(column);
  });
}

/** MAX can ignore the retractions of values that only rise, and MIN those of values that only fall. */
function withUnneededRetractionsIgnored(node: GroupAggregateNode): GroupAggregateNode {
  const trends = node.inputs[0].updating ? trendsOf(node) : undefined;
  if (!trends) return node;
  const aggregates = node.aggregates.map((call, at) => {
    const oneWay = ['MIN', 'MAX'].includes(call.name) && trends[node.keys.length + at] !== 'any';
    return oneWay ? { ...call, ignoresRetractions: true } : call;
  });
  return { ...node, aggregates };
}
