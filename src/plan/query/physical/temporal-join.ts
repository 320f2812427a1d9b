import type { Expr } from '../../../expressions/expr';
import { scriptFault } from '../../../values/fault';
import { bareTypeName } from '../../../values/type-names';
import type { PlanNode, ScanNode } from '../../nodes';
import { upsertKeys } from '../../kinds/definitions';
import { columnOf, columnsRead, isCall } from '../exprs';
import { includesAll } from '../keys';
import { joinedColumns, type Join } from '../logical/relation';
import { nodeBase, withClockRead } from './calc';
import { chooseFakerLookup } from './faker-lookup';
import { joinSides, splitCondition, type JoinCondition } from './join-keys';
import { OperatorInput } from './operator-input';
import { formerTimeOf, plainColumn, requireTime, withoutWindow } from './time-attributes';

const STEP = "the temporal join, which keeps only the left side's";

/** `FOR SYSTEM_TIME AS OF`: a versioned table on event time, a look-up on processing time. */
export function chooseTemporalJoin(join: Join, asOf: Expr, leftSource: PlanNode, rightSource: PlanNode): PlanNode {
  const time = formerTimeOf(asOf, leftSource.columns) ?? requireTime(asOf, leftSource.columns, 'FOR SYSTEM_TIME AS OF');
  if (asOf.kind !== 'column') {
    throw scriptFault(
      'invalid',
      'FOR SYSTEM_TIME AS OF needs a column of the left table. Declare one AS PROCTIME().',
      asOf.span,
    );
  }
  if (join.joinType !== 'inner' && join.joinType !== 'left') {
    throw scriptFault('invalid', 'A join with FOR SYSTEM_TIME AS OF must be an INNER or LEFT join.', join.span);
  }
  const condition = splitCondition(join.conditions, leftSource.columns.length);
  const versions = time === 'proctime' || hasOwnAssigner(rightSource) ? withoutNormalize(rightSource) : rightSource;
  const lookedUp = time === 'proctime' ? checkLookup(join, condition, versions, leftSource.columns.length) : undefined;
  if (lookedUp?.table.connector === 'faker') return chooseFakerLookup(join, leftSource, versions, lookedUp);
  const left = new OperatorInput(leftSource, 'harmless');
  const right = new OperatorInput(withClockRead(versions, STEP), 'harmful');
  const leftTime = { time, index: left.places[asOf.index] };
  const { inputs, joining, restore } = joinSides(join, condition, left, right);
  const rightColumns = inputs[1].columns.map((column) => plainColumn(column, STEP));
  const base = nodeBase(
    inputs,
    joinedColumns(inputs[0].columns.map(withoutWindow), rightColumns, join.joinType),
    leftSource.updating,
    join.span,
  );
  if (time === 'proctime')
    return restore({ kind: 'lookup-join', ...base, ...joining, rightPrimaryKey: upsertKeys(inputs[1]).at(0) });

  const rightTime = right.time(versionTime(join, asOf, versions), 'A versioned table');
  checkPrimaryKey(join, inputs[1], joining.rightKeys);
  return restore({ kind: 'temporal-join', ...base, ...joining, leftTime, rightTime });
}

function hasOwnAssigner(node: PlanNode): boolean {
  if (node.kind === 'scan') return !node.table.read.pushedDown;
  return (node.kind === 'calc' || node.kind === 'normalize') && hasOwnAssigner(node.inputs[0]);
}

/** The join gets every version as it was written, not a cleaned changelog. */
function withoutNormalize(node: PlanNode): PlanNode {
  if (node.kind === 'normalize') return node.inputs[0];
  return node.kind === 'calc' ? { ...node, inputs: node.inputs.map(withoutNormalize) } : node;
}

function versionTime(join: Join, asOf: Expr, versions: PlanNode): Expr {
  if (versions.kind === 'calc' && versions.filter && hasOwnAssigner(versions)) {
    const message =
      'A versioned table cannot be filtered before the join, since a version that is left out would never end the one before it.';
    throw scriptFault('invalid', message, versions.filter.span);
  }
  const index = versions.columns.findIndex(({ time }) => time === 'rowtime');
  if (index < 0) {
    throw scriptFault(
      'invalid',
      'The versioned table needs a WATERMARK, whose column says when each version begins.',
      join.span,
    );
  }
  const { name, type } = versions.columns[index];
  if (type.kind !== asOf.type.kind) {
    const types = `this one is ${bareTypeName(asOf.type)} and the versioned table's ${name} is ${bareTypeName(type)}`;
    throw scriptFault('invalid', `A temporal join needs two time attributes of one type, but ${types}.`, asOf.span);
  }
  return columnOf(versions.columns, index, join.span);
}

function checkPrimaryKey(join: Join, versions: PlanNode, joinKeys: number[]): void {
  const keys = upsertKeys(versions);
  if (keys.length === 0) {
    const message =
      'The versioned table needs a PRIMARY KEY. For a table without one, join a view that keeps the last row of each key.';
    throw scriptFault('invalid', message, join.span);
  }
  if (joinKeys.length > 0 && keys.some((key) => includesAll(joinKeys, key))) return;
  const names = keys[0].map((index) => versions.columns[index].name).join(', ');
  throw scriptFault(
    'invalid',
    `A temporal join must compare the versioned table's whole primary key with =: ${names}.`,
    join.span,
  );
}

function checkLookup(join: Join, { pairs, rest }: JoinCondition, table: PlanNode, leftWidth: number): ScanNode {
  const scan = table.kind === 'calc' ? table.inputs[0] : table;
  if (scan.kind !== 'scan' || (scan.table.connector !== 'other' && scan.table.connector !== 'faker')) {
    const message =
      'On processing time Flink can only look rows up in an external table, such as a jdbc one. To join a topic, use an event-time column after AS OF.';
    throw scriptFault('invalid', message, join.span);
  }
  const fixesColumn = (condition: Expr): boolean =>
    isCall(condition, '=') && columnsRead(condition).length === 1 && columnsRead(condition)[0] >= leftWidth;
  if (!pairs.some((pair) => pair.right.kind === 'column') && !rest.some(fixesColumn)) {
    throw scriptFault(
      'invalid',
      `A lookup join needs an = on a column of ${scan.table.name} to look up by.`,
      join.span,
    );
  }
  return scan;
}
