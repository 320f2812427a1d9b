import type { PlanNode } from '../../plan/nodes';
import type { KeyTable } from '../../runtime/key-table';
import type { OperatorContext } from '../../runtime/operator';
import type { StateEntry } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import { DiscardReason } from '../../trace/vocabulary';
import { ChangeKind, type Row } from '../../values/value';
import { Expiry } from './expiry';
import { KeyedState, keyTableFor } from './keys';
import { sameRow, type Traced } from './rows';
import { rowDescriber } from './words';

interface Latest extends Traced {
  isUpdate: boolean;
}

/** One current row for each key, and the changelog of its changes. */
export class LatestRows {
  private readonly keys: KeyTable;
  private readonly rows = new KeyedState<Latest>();
  private readonly expiry: Expiry<number>;

  constructor(
    private readonly node: PlanNode & { keys: number[] },
    private readonly context: OperatorContext,
    private readonly firstChange: ChangeKind = ChangeKind.insert,
  ) {
    this.keys = keyTableFor(node, node.keys, context);
    this.expiry = new Expiry(context, (key) => this.rows.clear(key));
  }

  /** Call it first for every row: it also lets state expire. */
  keyOf(row: Row): number {
    this.expiry.sweep();
    return this.keys.idOf(row, this.node.keys);
  }

  get(key: number): Latest | undefined {
    return this.rows.get(key);
  }

  replace(key: number, row: Row, origin: Origin): void {
    const old = this.rows.get(key);
    this.rows.set(key, { row, origin, isUpdate: old !== undefined });
    this.expiry.remarkIfExpired(key, origin);
    this.expiry.written(key);
    if (old) this.context.emit(old.row, ChangeKind.updateBefore, old.origin);
    this.context.emit(row, old ? ChangeKind.updateAfter : this.firstChange, origin);
  }

  /** Under a TTL Flink repeats an unchanged row, to keep the state of later operators alive. */
  replaceIfChanged(key: number, row: Row, origin: Origin): void {
    const old = this.rows.get(key);
    if (!old || this.context.settings.stateTtl > 0 || !sameRow(old.row, row)) this.replace(key, row, origin);
    else this.context.report.discard(origin, DiscardReason.unchanged);
  }

  /** If the key has no row, the one that asked for the removal is discarded for `reason`. */
  remove(key: number, origin: Origin, reason: DiscardReason): void {
    const old = this.rows.get(key);
    this.rows.clear(key);
    if (old) this.context.emit(old.row, ChangeKind.delete, this.context.report.combine(old.origin, origin));
    else this.context.report.discard(origin, reason);
  }

  *describe(role: string): Iterable<StateEntry> {
    const describe = rowDescriber(this.node.inputs[0].columns, this.context.settings.zone);
    for (const [key, { row }] of this.rows.entries()) {
      if (this.expiry.isLive(key)) yield { key: this.keys.label(key), text: `${describe(row)} is ${role}` };
    }
  }
}
