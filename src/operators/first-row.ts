import type { DeduplicateNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import { DiscardReason, DropReason, TieKind } from '../trace/vocabulary';
import { ChangeKind } from '../values/value';
import { Expiry } from './support/expiry';
import { discardHeld, type Held, holdRow } from './support/held';
import { KeyedState, keyTableFor } from './support/keys';
import { sameRow } from './support/rows';
import { rowtimeOf } from './support/rowtime';
import { rowDescriber } from './support/words';

/** Each key's earliest row by event time, emitted once, when the watermark reaches it. */
export function createFirstRow(node: DeduplicateNode, context: OperatorContext): Operator {
  const { report } = context;
  const keys = keyTableFor(node, node.keys, context);
  const timeOf = ({ row }: Held): number => rowtimeOf(row, node.timeColumn.index);
  const states = new KeyedState<Held | 'emitted'>();
  const expiry = new Expiry<number>(context, (key) => states.clear(key));

  const timers = context.eventTimers(({ key }) => {
    const first = states.get(key);
    if (typeof first !== 'object') return;
    states.set(key, 'emitted');
    expiry.written(key);
    report.release(first.hold);
    context.emit(first.row, ChangeKind.insert, first.origin);
  });

  return {
    label: 'first row of each key',
    onRow(row, _change, origin) {
      const time = rowtimeOf(row, node.timeColumn.index);
      const key = keys.idOf(row, node.keys);
      const { watermark } = context;
      if (time < watermark) return report.drop(origin, { reason: DropReason.behindWatermark, time, bound: watermark });
      expiry.sweep();
      expiry.remarkIfExpired(key, origin);
      const first = states.get(key);
      if (first === 'emitted') return report.discard(origin, DiscardReason.duplicate);
      if (first && timeOf(first) <= time) {
        if (timeOf(first) === time && !sameRow(first.row, row)) report.tie(first.origin, origin, TieKind.rank);
        return report.discard(origin, DiscardReason.duplicate);
      }
      if (first) {
        timers.cancel(key, timeOf(first));
        discardHeld(report, first, DiscardReason.superseded);
      }
      states.set(key, holdRow(report, row, origin, key, time));
      timers.set(key, time);
    },
    *describeState() {
      const describe = rowDescriber(node.inputs[0].columns, context.settings.zone);
      for (const [id, first] of states.entries()) {
        const key = keys.label(id);
        if (first !== 'emitted') yield { key, start: timeOf(first), text: `${describe(first.row)} is first so far` };
        else if (expiry.isLive(id)) yield { key, text: 'its first row has gone out; any other is a duplicate' };
      }
    },
  };
}
