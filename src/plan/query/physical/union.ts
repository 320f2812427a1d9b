import { scriptFault } from '../../../values/fault';
import type { Field } from '../../../values/types';
import type { Column, PlanNode } from '../../nodes';
import { digest } from '../exprs';
import type { Union } from '../logical/relation';
import { nodeBase, withClockRead } from './calc';
import { LOST_BY, plainColumn, wasQuietlyLost, withoutWindow } from './time-attributes';

export function chooseUnion(union: Union, branches: PlanNode[]): PlanNode {
  const columns = union.columns.map((field, index) => ({
    ...unitedColumn(
      withTimeRegained(
        branches.map((branch) => branch.columns[index]),
        field,
      ),
      union,
    ),
    ...field,
  }));
  const inputs = branches
    .map((branch) => withClockRead(branch, LOST_BY.union, (index) => columns[index].time !== 'proctime'))
    .flatMap((branch) => (branch.kind === 'union' ? branch.inputs : [branch]));
  const updating = inputs.some((input) => input.updating);
  return { kind: 'union', ...nodeBase(inputs, columns, updating, union.span) };
}

/** A NOT NULL column is cast to the union's type, which Flink settled while it still took the column for event time. */
function withTimeRegained(sides: Column[], united: Field): Column[] {
  if (!united.type.nullable || !sides.some(({ time }) => time === 'rowtime')) return sides;
  return sides.map((side) =>
    wasQuietlyLost(side) && !side.type.nullable ? { name: side.name, type: side.type, time: 'rowtime' } : side,
  );
}

/** The first query decides: the others' timestamps become event time if its column is that, and plain if not. */
function unitedColumn(sides: Column[], { span }: Union): Column {
  const [first] = sides;
  const attribute = sides.find(({ time }) => time);
  const former = sides.find(wasQuietlyLost);
  if (attribute && former && sides.every((side) => side.time ?? wasQuietlyLost(side))) {
    const message = `${attribute.name} is a time attribute on one side of this union, but on another it became an ordinary timestamp in ${former.lostBy}. CAST both to a plain timestamp.`;
    throw scriptFault('invalid', message, span);
  }
  const isKept =
    first.time === 'rowtime'
      ? sides.every(({ time }) => time !== 'proctime')
      : sides.every(({ time }) => time === first.time);
  if (!isKept) return plainColumn(attribute ?? first, LOST_BY.union);
  return sides.every(({ window }) => digest(window) === digest(first.window)) ? first : withoutWindow(first);
}
