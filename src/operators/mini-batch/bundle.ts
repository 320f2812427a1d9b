/** Under mini-batch a keyed operator collects its rows, and works on them when a watermark comes or it has enough. */
import type { PlanNode } from '../../plan/nodes';
import type { Operator, OperatorContext, Reporter } from '../../runtime/operator';
import type { DiscardReason } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import type { ChangeKind, Row } from '../../values/value';
import { JavaMap } from '../support/java-map';
import { keyTableFor } from '../support/keys';
import { rowHash } from '../support/row-hash';
import { discardHeld, type Held, pick } from '../support/rows';

export interface Bundled extends Held {
  change: ChangeKind;
}

type KeyedNode = PlanNode & { keys: number[] };

/** Items by key, handed on in the order of Flink's hash map. */
export class Bundle<Item> {
  private readonly byKey = new JavaMap<Item[]>();
  private count = 0;

  constructor(
    private readonly size: number,
    private readonly hashOf: (key: number) => number,
    private readonly finish: (byKey: [number, Item[]][]) => void,
  ) {}

  add(key: number, item: Item): void {
    (this.byKey.get(key) ?? this.byKey.put(key, this.hashOf(key), [])).push(item);
    if (++this.count >= this.size) this.flush();
  }

  flush(): void {
    if (this.count === 0) return;
    this.count = 0;
    this.finish(this.byKey.take().map(({ key, item }) => [key as number, item]));
  }

  waiting(): [number, Item[]][] {
    return this.byKey.entries().map(({ key, item }) => [key as number, item]);
  }
}

/** Flink's hash of each key, whose fields it lays out in the order `fields` of the node's own. */
export function keyHasher(
  node: KeyedNode,
  context: OperatorContext,
  fields = node.keys.map((_, at) => at),
): (key: number) => number {
  const keys = keyTableFor(node, node.keys, context);
  const types = fields.map((at) => node.inputs[0].columns[node.keys[at]].type);
  const hashes: (number | undefined)[] = [];
  return (key) => (hashes[key] ??= rowHash(pick(keys.values(key), fields), types));
}

/** `operator` with its rows going to `bundle` instead. `flush` empties that, and any bundle after it. */
export function collecting(
  node: KeyedNode,
  context: OperatorContext,
  operator: Omit<Operator, 'onRow'>,
  bundle: Bundle<Bundled>,
  flush = (): void => bundle.flush(),
): Operator {
  const keys = keyTableFor(node, node.keys, context);
  return {
    label: operator.label,
    bundleSize: context.settings.miniBatch?.size,
    onRow(row, change, origin) {
      const key = keys.idOf(row, node.keys);
      bundle.add(key, { row, change, origin, hold: context.report.bundle(row, origin, key) });
    },
    beforeWatermark: flush,
    onEnd: flush,
    *describeState() {
      yield* operator.describeState?.() ?? [];
      for (const [key, rows] of bundle.waiting()) yield { key: keys.label(key), text: describeBundled(rows.length) };
    },
  };
}

export function describeBundled(rows: number): string {
  return `${counted(rows, 'row waits', 'rows wait')} for the end of the mini-batch`;
}

/** Which one of a key's rows in a mini-batch goes on, and why the others do not. */
export interface Compaction {
  replaces(row: Row, kept: Row): boolean;
  reason: DiscardReason;
}

/** An operator that takes each mini-batch row by row: all of it, or with `compaction` one row of each key. */
export function inBundles(
  node: KeyedNode,
  context: OperatorContext,
  operator: Operator,
  hashOf: (key: number) => number,
  compaction?: Compaction,
): Operator {
  const { report, settings } = context;
  if (!settings.miniBatch) return operator;
  const bundle = new Bundle<Bundled>(settings.miniBatch.size, hashOf, (byKey) => {
    for (const [, rows] of byKey) {
      for (const { row, change, origin, hold } of compaction ? [compacted(rows, compaction, report)] : rows) {
        report.release(hold);
        operator.onRow(row, change, origin, 0);
      }
    }
  });
  return collecting(node, context, operator, bundle);
}

function compacted(rows: Bundled[], compaction: Compaction, report: Reporter): Bundled {
  return rows.reduce((kept, next) => {
    const replaces = compaction.replaces(next.row, kept.row);
    discardHeld(report, replaces ? kept : next, compaction.reason);
    return replaces ? next : kept;
  });
}
