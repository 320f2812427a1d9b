/**
 * Batch mode runs on the streaming operators. No watermark comes before the end of input, so nothing is late and any
 * timestamp can serve as event time; and after each operator that updates, only its final rows go on.
 */
import type { Expr } from '../../../expressions/expr';
import { makeCall } from '../../../expressions/make-call';
import { type Notice, scriptFault, type Span } from '../../../values/fault';
import { isTimestamp } from '../../../values/types';
import type { Column, PlanNode, SortKey, WindowShape } from '../../nodes';
import type { Settings } from '../../program';
import { allColumns, columnOf, namesOf } from '../exprs';
import type { Aggregate, GroupWindow, Over, Relation, Scan, Sort } from '../logical/relation';
import { calc, nodeBase } from './calc';
import { chooseOperator } from './choose-operators';
import { OperatorInput } from './operator-input';
import { LOST_BY, timeKindOf } from './time-attributes';

export function batchNotice(span: Span): Notice {
  const message =
    'This job runs in batch mode: it ignores watermarks, so no row is late, and it gives only final results.';
  return { message, span };
}

export function chooseBatchOperators(relation: Relation, settings: Settings): PlanNode {
  const inputs = relation.inputs.map((input) => chooseBatchOperators(input, settings));
  const node = chooseBatchOperator(withoutTtlHint(relation), inputs, settings);
  return node.updating ? finalRows(node, [], relation.span) : node;
}

function withoutTtlHint(relation: Relation): Relation {
  if (relation.kind === 'join') return { ...relation, stateTtls: undefined };
  return relation.kind === 'aggregate' ? { ...relation, stateTtl: undefined } : relation;
}

function chooseBatchOperator(relation: Relation, inputs: PlanNode[], settings: Settings): PlanNode {
  const [input] = inputs;
  const asOnAStream = (...from: PlanNode[]): PlanNode => chooseOperator(relation, from, settings);
  switch (relation.kind) {
    case 'scan':
      checkTable(relation);
      return timeless(asOnAStream());
    case 'project':
    case 'filter':
      return asOnAStream(input);
    case 'window-table':
      return asOnAStream(forWindow(input, relation, relation.span));
    case 'aggregate':
      if (relation.groupWindow) return timeless(chooseGroupWindow(relation, relation.groupWindow, input, settings));
      // Left as an operator of its own, the window function drops a row with no time, and no aggregate has to merge.
      return timeless(
        chooseOperator({ ...relation, windowApart: true }, [hasWholeSlides(input) ? input : timeless(input)], settings),
      );
    case 'match':
      return timeless(asOnAStream(withEventTime(timeless(input), relation.orderBy[0].expr)));
    case 'over':
      return chooseOver(relation, timeless(input));
    case 'sort':
      if (relation.orderBy.length === 0 || relation.limit === 0) return asOnAStream(timeless(input));
      return chooseSort(relation, timeless(input));
    case 'join':
      if (relation.asOf && timeKindOf(relation.asOf, input.columns) !== 'proctime') {
        const message = 'Batch mode has no event time, so FOR SYSTEM_TIME AS OF can only look rows up by PROCTIME().';
        throw scriptFault('invalid', message, relation.asOf.span);
      }
      return asOnAStream(...inputs.map(timeless));
    default:
      return asOnAStream(...inputs.map(timeless));
  }
}

/** A connector that Tidemark does not know is taken to read a snapshot, as those of databases and lakes do. */
function checkTable({ table, span }: Scan): void {
  const { name, connector, changelog, read } = table;
  if (changelog !== 'append') {
    throw scriptFault('invalid', `Batch mode reads only tables of inserts, and the rows of ${name} are updated.`, span);
  }
  if (read.bounded || connector === 'other') return;
  const advice: Partial<Record<typeof connector, string>> = {
    datagen: "Give it a 'number-of-rows'.",
    faker: "Give it a 'number-of-rows'.",
    example: "Run the query in 'streaming' mode.",
    filesystem: "Remove its 'source.monitor-interval'.",
  };
  const mend = advice[connector] ?? "Add 'scan.bounded.mode' = 'latest-offset' to its options.";
  throw scriptFault('invalid', `Batch mode reads only tables that end, and ${name} does not. ${mend}`, span);
}

function timeless(node: PlanNode): PlanNode {
  const columns = node.columns.map((column): Column => {
    const { name, type, time } = column;
    if (time === 'proctime') return column;
    return time === 'rowtime' ? { name, type, lostBy: LOST_BY.batch } : { name, type, lostBy: column.lostBy };
  });
  return { ...node, columns };
}

function forWindow(input: PlanNode, { shape, time }: { shape: WindowShape; time: Expr }, span: Span): PlanNode {
  if (shape.kind === 'session') throw scriptFault('invalid', 'Flink has no SESSION windows in batch mode.', span);
  if (timeKindOf(time, input.columns) === 'proctime') {
    throw scriptFault('invalid', 'Flink has no windows on processing time in batch mode.', time.span);
  }
  return withEventTime(timeless(input), time);
}

/** Marks the column down through the calcs that pass it on, since an operator may take their place. */
function withEventTime(node: PlanNode, time: Expr): PlanNode {
  if (time.kind !== 'column' || !isTimestamp(time.type) || node.columns[time.index].time) return node;
  const { name, type } = node.columns[time.index];
  const inputs = node.kind === 'calc' ? [withEventTime(node.inputs[0], node.projection[time.index])] : node.inputs;
  return { ...node, inputs, columns: node.columns.with(time.index, { name, type, time: 'rowtime' }) };
}

/** A window aggregation needs that. Without it, grouping by the window's columns gives the same rows. */
function hasWholeSlides(input: PlanNode): boolean {
  const shape = input.columns.find(({ window }) => window)?.window?.shape;
  return shape?.kind !== 'hop' || shape.size % shape.slide === 0;
}

/** Its time may be any expression, and a row without one is left out. */
function chooseGroupWindow(aggregate: Aggregate, window: GroupWindow, source: PlanNode, settings: Settings): PlanNode {
  const { columns } = source;
  const { span } = aggregate;
  const hasTime = window.time.type.nullable ? makeCall('IS NOT NULL', [window.time], span) : undefined;
  const input = calc(source, [...allColumns(columns, span), window.time], [...namesOf(columns), 'time'], span, hasTime);
  const groupWindow = { ...window, time: columnOf(input.columns, columns.length, window.time.span) };
  return chooseOperator({ ...aggregate, groupWindow }, [forWindow(input, groupWindow, span)], settings);
}

function finalRows(input: PlanNode, orderBy: SortKey[], span: Span): PlanNode {
  return { kind: 'final-rows', ...nodeBase([input], input.columns, false, span), orderBy };
}

function chooseSort(sort: Sort, source: PlanNode): PlanNode {
  const { offset, limit, span } = sort;
  if (offset !== undefined && limit === undefined)
    throw scriptFault('invalid', 'OFFSET needs a LIMIT or FETCH too.', span);
  const input = new OperatorInput(source, 'harmless');
  const orderBy = input.sortKeys(sort.orderBy);
  const sorted = input.restore(finalRows(input.node(), orderBy, span), sort);
  if (limit === undefined) return sorted;
  return { kind: 'limit', ...nodeBase([sorted], sorted.columns, false, span), offset: offset ?? 0, count: limit };
}

function chooseOver(over: Over, source: PlanNode): PlanNode {
  const input = new OperatorInput(source, 'harmless');
  const partitionBy = input.keys(over.partitionBy);
  const orderBy = input.sortKeys(over.orderBy);
  const functions = input.aggregates(over.aggregates);
  const from = input.node();
  const base = nodeBase([from], [...from.columns, ...over.columns.slice(source.columns.length)], false, over.span);
  const frame = { ...over.frame, following: over.following ?? 0 };
  return input.restore({ kind: 'batch-over', ...base, partitionBy, orderBy, frame, functions }, over);
}
