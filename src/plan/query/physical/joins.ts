import { scriptFault } from '../../../values/fault';
import { typeName } from '../../../values/type-names';
import type { PlanNode } from '../../nodes';
import { upsertKeys } from '../../kinds/definitions';
import { digest } from '../exprs';
import { includesAll } from '../keys';
import { joinedColumns, type Join } from '../logical/relation';
import { nodeBase, withClockRead } from './calc';
import { chooseIntervalJoin } from './interval-join';
import { joinSides, splitCondition } from './join-keys';
import { OperatorInput, requireInsertOnly } from './operator-input';
import { chooseTemporalJoin } from './temporal-join';
import { plainColumn } from './time-attributes';
import { attach, roleOf, windowAmong } from './windows';

export function chooseJoin(join: Join, left: PlanNode, right: PlanNode): PlanNode {
  if (join.asOf) return chooseTemporalJoin(join, join.asOf, left, right);
  return (
    chooseWindowJoin(join, left, right) ?? chooseIntervalJoin(join, left, right) ?? chooseRegularJoin(join, left, right)
  );
}

function chooseWindowJoin(join: Join, leftSource: PlanNode, rightSource: PlanNode): PlanNode | undefined {
  const { pairs, rest } = splitCondition(join.conditions, leftSource.columns.length);
  const bounds = pairs.filter((pair) => {
    const role = roleOf(pair.left, leftSource.columns);
    return (role === 'start' || role === 'end') && role === roleOf(pair.right, rightSource.columns);
  });
  const [ours, theirs] = [
    windowAmong(
      bounds.map((pair) => pair.left),
      leftSource.columns,
    ),
    windowAmong(
      bounds.map((pair) => pair.right),
      rightSource.columns,
    ),
  ];
  if (!ours || !theirs || digest(ours.mark) !== digest(theirs.mark)) return undefined;
  if (typeName(ours.mark.timeType) !== typeName(theirs.mark.timeType)) return undefined;
  if (ours.mark.time === 'proctime') {
    throw scriptFault('invalid', 'A window join needs windows on event time; these are on processing time.', join.span);
  }
  for (const source of [leftSource, rightSource]) requireInsertOnly(source, 'A window join', join.span);

  const [left, right] = [new OperatorInput(leftSource, 'harmless'), new OperatorInput(rightSource, 'harmless')];
  const windows = { leftWindow: attach(ours, left), rightWindow: attach(theirs, right) };
  const condition = { pairs: pairs.filter((pair) => !bounds.includes(pair)), rest };
  const { inputs, joining, restore } = joinSides(join, condition, left, right);
  const columns = joinedColumns(inputs[0].columns, inputs[1].columns, join.joinType);
  return restore({ kind: 'window-join', ...nodeBase(inputs, columns, false, join.span), ...joining, ...windows });
}

function chooseRegularJoin(join: Join, leftSource: PlanNode, rightSource: PlanNode): PlanNode {
  const step = 'the regular join, which has no time bounds and so emits rows in no order of time';
  const [left, right] = [leftSource, rightSource].map(
    (source) => new OperatorInput(withClockRead(source, step), 'harmful'),
  );
  const { inputs, joining, restore } = joinSides(
    join,
    splitCondition(join.conditions, leftSource.columns.length),
    left,
    right,
  );
  const columns = joinedColumns(inputs[0].columns, inputs[1].columns, join.joinType).map((column) =>
    plainColumn(column, step),
  );
  const updating = inputs.some((input) => input.updating) || !['inner', 'semi'].includes(join.joinType);
  return restore({
    kind: 'join',
    ...nodeBase(inputs, columns, updating, join.span),
    ...joining,
    leftUniqueKey: storageKey(inputs[0], joining.leftKeys),
    rightUniqueKey: storageKey(inputs[1], joining.rightKeys),
    stateTtls: join.stateTtls,
  });
}

/** The smallest upsert key, preferring one that lies within the join key. */
function storageKey(input: PlanNode, joinKeys: number[]): number[] | undefined {
  const keys = upsertKeys(input).toSorted((a, b) => a.length - b.length);
  return keys.find((key) => includesAll(joinKeys, key)) ?? keys.at(0);
}
