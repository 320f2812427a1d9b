import type { DeduplicateNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import { DiscardReason, DropReason, TieKind } from '../trace/vocabulary';
import { ChangeKind, type Row } from '../values/value';
import { type Compaction, inBundles, keyHasher } from './mini-batch/bundle';
import { Expiry } from './support/expiry';
import { KeyedState, keyTableFor } from './support/keys';
import { LatestRows } from './support/latest-rows';
import { discardHeld, type Held, holdRow, sameRow } from './support/rows';
import { rowtimeOf } from './support/rowtime';
import { rowDescriber } from './support/words';

const TELLS_INSERTS_APART = 'table.exec.deduplicate.insert-update-after-sensitive-enabled';
const COMPACTS_CHANGES = 'table.exec.deduplicate.mini-batch.compact-changes-enabled';

/** Each key's first or last row so far. It answers at once and corrects itself, so no row is late. */
export function createDeduplicate(node: DeduplicateNode, context: OperatorContext): Operator {
  const { keep, timeColumn } = node;
  const byRowtime = timeColumn.time === 'rowtime';
  if (byRowtime && keep === 'first' && !node.updating) return createFirstRow(node, context);

  const { report } = context;
  const upsertsOnly =
    (byRowtime || keep === 'last') &&
    !node.updateBefore &&
    context.settings.all.get(TELLS_INSERTS_APART)?.toLowerCase() === 'false';
  const latest = new LatestRows(node, context, upsertsOnly ? ChangeKind.updateAfter : ChangeKind.insert);
  const leadOf = (row: Row, other: Row): number =>
    rowtimeOf(row, timeColumn.index) - rowtimeOf(other, timeColumn.index);
  const beats = (lead: number): boolean => (keep === 'last' ? lead >= 0 : lead < 0);

  const operator: Operator = {
    label: `${keep} row of each key`,
    onRow(row, _change, origin) {
      const key = latest.keyOf(row);
      const old = latest.get(key);
      if (!old) return latest.replace(key, row, origin);
      if (!byRowtime) {
        if (keep === 'first') report.discard(origin, DiscardReason.duplicate);
        // Flink compares the kind of change too, so it knows a repeat only of a key's first row.
        else if (upsertsOnly || old.isUpdate) latest.replace(key, row, origin);
        else latest.replaceIfChanged(key, row, origin);
        return;
      }
      const lead = leadOf(row, old.row);
      const wins = beats(lead);
      if (lead === 0 && !sameRow(old.row, row)) {
        report.tie(wins ? origin : old.origin, wins ? old.origin : origin, TieKind.rank);
      }
      if (wins) latest.replace(key, row, origin);
      else report.discard(origin, DiscardReason.duplicate);
    },
    describeState: () => latest.describe(`the ${keep} row so far`),
  };

  const compaction: Compaction = {
    replaces: (row, kept) => (byRowtime ? beats(leadOf(row, kept)) : keep === 'last'),
    reason: DiscardReason.duplicate,
  };
  const compacts = !byRowtime || context.settings.all.get(COMPACTS_CHANGES)?.toLowerCase() === 'true';
  const inInputOrder = node.keys.map((_, at) => at).sort((a, b) => node.keys[a] - node.keys[b]);
  return inBundles(node, context, operator, keyHasher(node, context, inInputOrder), compacts ? compaction : undefined);
}

/** Each key's earliest row by event time, emitted once, when the watermark reaches it. */
function createFirstRow(node: DeduplicateNode, context: OperatorContext): Operator {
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
