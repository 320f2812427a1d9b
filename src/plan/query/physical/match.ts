import { scriptFault } from '../../../values/fault';
import type { MatchSlot } from '../../match-spec';
import type { Column, PlanNode } from '../../nodes';
import { mapAggregate } from '../exprs';
import type { Match } from '../logical/relation';
import { nodeBase } from './calc';
import { OperatorInput, requireInsertOnly } from './operator-input';
import { asValue, plainColumn } from './time-attributes';

const STEP = 'MATCH_RECOGNIZE, where only MATCH_ROWTIME() gives one';

export function chooseMatch(match: Match, source: PlanNode): PlanNode {
  const [first, ...others] = match.orderBy;
  const input = new OperatorInput(source, 'harmful');
  const timeColumn = input.time(first.expr, 'The ORDER BY of MATCH_RECOGNIZE');
  if (first.descending) {
    throw scriptFault('invalid', 'MATCH_RECOGNIZE reads rows in ascending order of time.', first.expr.span);
  }
  requireInsertOnly(source, 'MATCH_RECOGNIZE', match.span);
  const partitionBy = input.keys(match.partitionBy);
  const thenBy = input.sortKeys(others);

  const readable = (slot: MatchSlot): MatchSlot => {
    if (slot.kind === 'row') return { ...slot, expr: asValue(slot.expr, source.columns) };
    if (slot.kind !== 'aggregate') return slot;
    return { ...slot, call: mapAggregate(slot.call, (expr) => asValue(expr, source.columns)) };
  };
  const spec = { ...match.spec, slots: match.spec.slots.map(readable) };
  const columns = match.columns.map((field, at): Column => {
    const measure = at < partitionBy.length ? undefined : spec.measures[at - partitionBy.length];
    const slot = measure?.kind === 'column' ? match.spec.slots[measure.index] : undefined;
    if (slot?.kind === 'time') return { ...field, time: slot.time };
    const copied = slot?.kind === 'row' && slot.expr.kind === 'column' ? source.columns[slot.expr.index] : undefined;
    return plainColumn({ ...copied, ...field }, STEP);
  });
  return {
    kind: 'match',
    ...nodeBase([input.node()], columns, false, match.span),
    partitionBy,
    timeColumn,
    thenBy,
    spec,
  };
}
