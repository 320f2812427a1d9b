import type { MaterializeNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import { DiscardReason } from '../trace/vocabulary';
import { counted } from '../values/counts';
import { type Key, keyOf } from '../values/key';
import { ChangeKind, isRetraction, type Row } from '../values/value';
import { Copies } from './support/copies';
import { Expiry } from './support/expiry';
import { KeyedState, keyTableFor } from './support/keys';
import { pick, type Traced } from './support/rows';
import { SortedList } from './support/sorted-list';
import { rowDescriber } from './support/words';

interface Candidate extends Traced {
  arrival: number;
}

/**
 * Several live rows may share a table's primary key. The newest stands; when it is retracted, the one before returns.
 */
export function createMaterialize(node: MaterializeNode, context: OperatorContext): Operator {
  const { upsertKey } = node;
  const keys = keyTableFor(node, node.keys, context);
  const identityOf = (row: Row): Key => keyOf(upsertKey ? pick(row, [...node.keys, ...upsertKey]) : row);
  const candidates = new KeyedState<SortedList<Candidate>>();
  const copies = new Copies<Candidate>();
  const expiry = new Expiry<number>(context, (key) => {
    for (const candidate of candidates.get(key) ?? []) copies.remove(identityOf(candidate.row), candidate);
    candidates.clear(key);
  });
  let arrivals = 0;

  function add(list: SortedList<Candidate>, entry: Traced): void {
    const change = list.size === 0 ? ChangeKind.insert : ChangeKind.updateAfter;
    const identity = identityOf(entry.row);
    const known = upsertKey && copies.earliest(identity);
    if (known) Object.assign(known, entry);
    else {
      const candidate = { ...entry, arrival: arrivals++ };
      list.add(candidate);
      copies.add(identity, candidate);
    }
    context.emit(entry.row, change, entry.origin);
  }

  function retract(list: SortedList<Candidate>, known: Candidate, { row, origin }: Traced): void {
    const stood = known === list.last;
    list.remove(known);
    copies.remove(identityOf(row), known);
    const { last } = list;
    if (!last) return context.emit(row, ChangeKind.delete, origin);
    context.report.discard(origin, DiscardReason.superseded);
    if (stood) context.emit(last.row, ChangeKind.updateAfter, last.origin);
  }

  return {
    label: 'changes to upserts',
    onRow(row, change, origin) {
      expiry.sweep();
      const key = keys.idOf(row, node.keys);
      const list = candidates.get(key) ?? candidates.set(key, new SortedList((a, b) => a.arrival - b.arrival));
      const known = isRetraction(change) ? copies.earliest(identityOf(row)) : undefined;
      if (isRetraction(change) && !known) return context.report.discard(origin, DiscardReason.expired);
      expiry.written(key);
      if (known) retract(list, known, { row, origin });
      else add(list, { row, origin });
    },
    *describeState() {
      const describe = rowDescriber(node.inputs[0].columns, context.settings.zone);
      for (const [key, { last, size }] of candidates.entries()) {
        if (!last || !expiry.isLive(key)) continue;
        yield { key: keys.label(key), text: `${describe(last.row)} is the newest of ${counted(size, 'live row')}` };
      }
    },
  };
}
