import type { Column } from '../../plan/nodes';
import type { KeyTable } from '../../runtime/key-table';
import type { HoldId, OperatorContext } from '../../runtime/operator';
import type { StateEntry } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import type { Row } from '../../values/value';
import { byTime, type Timed } from '../support/rows';
import { KeyedState } from '../support/keys';
import { SortedList } from '../support/sorted-list';
import { rowDescriber } from '../support/words';

interface Waiting extends Timed {
  hold: HoldId;
}

/** Each key's rows that have yet to enter its frame, by time and then arrival. */
export class WaitingRows {
  private readonly lists = new KeyedState<SortedList<Waiting>>();

  constructor(private readonly context: OperatorContext) {}

  add(key: number, row: Row, origin: Origin, time: number, until: number): void {
    const list = this.lists.get(key) ?? this.lists.set(key, new SortedList<Waiting>(byTime));
    list.add({ row, origin, time, hold: this.context.report.hold(row, origin, key, until) });
  }

  earliest(key: number): number | undefined {
    return this.lists.get(key)?.first?.time;
  }

  /** Releases the key's earliest rows, which share one time, unless that is after `latest`. */
  takePeers(key: number, latest: number): Timed[] | undefined {
    const list = this.lists.get(key);
    const first = list?.first;
    if (!list || !first || first.time > latest) return undefined;
    const peers = [first];
    for (list.removeFirst(); list.first?.time === first.time; list.removeFirst()) peers.push(list.first);
    for (const { hold } of peers) this.context.report.release(hold);
    return peers;
  }

  *describe(keys: KeyTable, columns: Column[], waitsFor: string): Iterable<StateEntry> {
    const describe = rowDescriber(columns, this.context.settings.zone);
    for (const [key, list] of this.lists.entries()) {
      for (const { row, time } of list) {
        yield { key: keys.label(key), start: time, text: `${describe(row)} waits for ${waitsFor}` };
      }
    }
  }
}
