import type { JoinNode } from '../../plan/nodes';
import type { Operator, OperatorContext, Reporter } from '../../runtime/operator';
import { DiscardReason } from '../../trace/vocabulary';
import { keyOf } from '../../values/key';
import type { SqlType } from '../../values/types';
import { isRetraction, type Row } from '../../values/value';
import { type Joiner, LEFT, RIGHT } from '../joins/joiner';
import { JavaMap } from '../support/java-map';
import { rowHash } from '../support/row-hash';
import { discardHeld, pick } from '../support/rows';
import { type Bundled, describeBundled } from './bundle';

/** With `replacing`, the row is one half of an update whose other half is next to it. */
type Join = (side: number, entry: Bundled, replacing: boolean) => void;

/** A regular join under mini-batch. Changes that cancel out within a batch never reach it. */
export function joinInBundles(
  node: JoinNode,
  context: OperatorContext,
  joiner: Joiner,
  size: number,
  join: Join,
): Pick<Operator, 'onRow' | 'beforeWatermark' | 'onEnd' | 'bundleSize'> & Required<Pick<Operator, 'describeState'>> {
  const { report } = context;
  const bundles = [
    new SideBundle(joiner.typesOf(LEFT), node.leftKeys, node.leftUniqueKey, report),
    new SideBundle(joiner.typesOf(RIGHT), node.rightKeys, node.rightUniqueKey, report),
  ];
  // The outer side goes last, which spares its rows the padding for partners of the same batch.
  const sides = node.joinType === 'right' ? [LEFT, RIGHT] : [RIGHT, LEFT];
  let count = 0;

  function flush(): void {
    count = 0;
    for (const side of sides) {
      for (const changes of bundles[side].take()) {
        for (const entry of changes) {
          report.release(entry.hold);
          join(side, entry, bundles[side].uniqueKey !== undefined && changes.length > 1);
        }
      }
    }
  }

  return {
    bundleSize: size,
    onRow(row, change, origin, side) {
      const key = joiner.keyOf(side, row);
      bundles[side].add(key, { row, change, origin, hold: report.bundle(row, origin, key) });
      if (++count >= size) flush();
    },
    beforeWatermark: flush,
    onEnd: flush,
    describeState: () => (count > 0 ? [{ key: '', text: describeBundled(count) }] : []),
  };
}

/** One input's changes by join key, and then by unique key or, failing that, by the whole row. */
class SideBundle {
  private readonly byJoinKey = new JavaMap<JavaMap<Bundled[]>>();

  constructor(
    private readonly types: SqlType[],
    private readonly joinKey: number[],
    readonly uniqueKey: number[] | undefined,
    private readonly report: Reporter,
  ) {}

  add(key: number, entry: Bundled): void {
    const { row } = entry;
    const columns = this.uniqueKey ?? row.map((_, at) => at);
    const identity = keyOf(pick(row, columns));
    const hashes = [this.hashOf(row, this.joinKey), this.hashOf(row, columns)];
    const mapOf = (): JavaMap<Bundled[]> => this.byJoinKey.computeIfAbsent(key, hashes[0], () => new JavaMap());
    const changesOf = (): Bundled[] => mapOf().computeIfAbsent(identity, hashes[1], () => []);

    const changes = changesOf();
    const last = changes.at(-1);
    const [retracts, lastRetracts] = [isRetraction(entry.change), last && isRetraction(last.change)];
    // By unique key, only a retraction followed by a new row says more than its last change.
    const dropsLast = last && (this.uniqueKey ? retracts || !lastRetracts : retracts !== lastRetracts);
    if (dropsLast) discardHeld(this.report, changes.splice(-1)[0], DiscardReason.superseded);
    // Looking the list up again is what makes Java's maps grow.
    if (!dropsLast || retracts === lastRetracts) return void changesOf().push(entry);

    discardHeld(this.report, entry, DiscardReason.superseded);
    if (changes.length === 0) this.byJoinKey.get(key)?.delete(identity);
    if (this.byJoinKey.get(key)?.size === 0) this.byJoinKey.delete(key);
  }

  /** The changes of each row, in the order in which Flink joins them. */
  take(): Bundled[][] {
    let entries = this.byJoinKey.take();
    if (!this.uniqueKey) {
      const copy = new JavaMap<JavaMap<Bundled[]>>();
      for (const { key, hash, item } of entries) copy.computeIfAbsent(key, hash, () => item);
      entries = copy.take();
    }
    return entries.flatMap(({ item }) => item.take().map((changes) => changes.item));
  }

  private hashOf(row: Row, columns: number[]): number {
    const types = columns.map((column) => this.types[column]);
    return rowHash(pick(row, columns), types);
  }
}
