import { compileAggregates } from '../../expressions/aggregates/compile';
import type { AggregateCall, Group, Groups } from '../../expressions/expr';
import type { OverNode } from '../../plan/nodes';
import type { KeyTable } from '../../runtime/key-table';
import type { OperatorContext, Reporter } from '../../runtime/operator';
import type { StateEntry } from '../../trace/run';
import { NO_ORIGIN, type Origin } from '../../trace/trace';
import { RemarkKind, TieKind } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { formatDuration } from '../../values/duration';
import { ChangeKind, type Row } from '../../values/value';
import { KeyedState, keyTableFor } from '../support/keys';
import { byTime, sameRow, type Timed } from '../support/rows';
import { SortedList } from '../support/sorted-list';
import { resultDescriber } from '../support/words';

/** The reach of a plain LAG, which is common enough to do without a queue. */
const LAG_BY_ONE = 2;

interface Frame {
  group: Group;
  entered: number;
  /** Kept only when rows leave the frame again. */
  rows: SortedList<Timed> | undefined;
  /** A queue when a result depends only on the latest rows. */
  lineage: OriginQueue | Origin;
  latest: Origin;
}

/** Each key's frame of an OVER aggregate ordered by time. Rows must enter it in order. */
export class Frames {
  readonly keys: KeyTable;
  readonly label: string;
  private readonly frames = new KeyedState<Frame>();
  private readonly groups: Groups;
  private readonly describeResults: (results: Row) => string;
  private readonly bounded: boolean;
  /** How many of the latest rows a result can depend on. */
  private readonly reach: number;
  private readonly orderShows: boolean;
  /** By processing time, Flink retracts nothing for the third row of a one-row frame, which holds two from then on. */
  private readonly overlooksThirdRow: boolean;

  constructor(
    private readonly node: OverNode,
    private readonly context: OperatorContext,
  ) {
    const { aggregates, frame, columns, inputs } = node;
    this.describeResults = resultDescriber(aggregates, columns.slice(inputs[0].columns.length), context.settings.zone);
    this.keys = keyTableFor(node, node.partitionBy, context);
    this.label = overLabel(node);
    this.bounded = frame.preceding !== Infinity;
    this.groups = compileAggregates(aggregates, context.surroundings, this.bounded);
    this.reach = Math.max(...aggregates.map(reachOf));
    this.overlooksThirdRow = frame.preceding === 0 && 'time' in node.orderBy && node.orderBy.time === 'proctime';
    this.orderShows = frame.unit === 'rows' || aggregates.some(({ name }) => ORDER_MATTERS.has(name));
  }

  /** Takes in a key's rows of one time, and emits them. Under RANGE they share one result. */
  advance(key: number, peers: readonly Timed[]): void {
    const frame = this.frames.get(key) ?? this.open(key);
    const { unit, preceding } = this.node.frame;
    if (peers.length > 1 && this.orderShows) this.reportTies(peers);
    if (unit === 'rows') {
      for (const peer of peers) {
        const keepsOneMore = this.overlooksThirdRow && frame.entered >= 2;
        if (this.groups.rowsIn(frame.group) > (keepsOneMore ? 1 : preceding)) this.leave(frame);
        this.enter(frame, peer);
        this.emit(peer, frame.group, originOf(frame));
      }
      return;
    }
    while ((frame.rows?.first?.time ?? Infinity) < peers[0].time - preceding) this.leave(frame);
    for (const peer of peers) this.enter(frame, peer);
    const shared = originOf(frame);
    for (const peer of peers) {
      this.emit(
        peer,
        frame.group,
        peers.length > this.reach ? this.context.report.combine(peer.origin, shared) : shared,
      );
    }
  }

  clear(key: number): void {
    const frame = this.frames.get(key);
    if (frame) this.groups.close(frame.group);
    this.frames.clear(key);
  }

  *describe(isLive: (key: number) => boolean = () => true): Iterable<StateEntry> {
    for (const [key, { group }] of this.frames.entries()) {
      if (!isLive(key)) continue;
      yield {
        key: this.keys.label(key),
        text: `${this.describeResults(this.groups.results(group))}, after ${counted(this.groups.rowsIn(group), 'row')}`,
      };
    }
  }

  private emit(peer: Timed, group: Group, lineage: Origin): void {
    const { report } = this.context;
    if (report.wantsRemarks)
      report.remark(peer.origin, RemarkKind.result, this.describeResults(this.groups.results(group)), lineage);
    this.context.emit(this.groups.results(group, peer.row), ChangeKind.insert, lineage);
  }

  private open(key: number): Frame {
    const slides = this.bounded || (this.reach < Infinity && this.reach !== LAG_BY_ONE);
    return this.frames.set(key, {
      group: this.groups.open(),
      entered: 0,
      rows: this.bounded ? new SortedList(byTime) : undefined,
      lineage: slides ? new OriginQueue(this.context.report) : NO_ORIGIN,
      latest: NO_ORIGIN,
    });
  }

  private enter(frame: Frame, entry: Timed): void {
    const { lineage } = frame;
    this.groups.add(frame.group, entry.row);
    frame.entered++;
    frame.rows?.add(entry);
    if (typeof lineage === 'number') {
      frame.lineage = this.context.report.combine(this.reach === LAG_BY_ONE ? frame.latest : lineage, entry.origin);
      frame.latest = entry.origin;
    } else {
      while (lineage.size >= Math.min(this.groups.rowsIn(frame.group), this.reach)) lineage.shift();
      lineage.push(entry.origin);
    }
  }

  private leave(frame: Frame): void {
    const oldest = frame.rows?.removeFirst();
    if (oldest) this.groups.retract(frame.group, oldest.row);
  }

  private reportTies(peers: readonly Timed[]): void {
    for (let index = 1; index < peers.length; index++) {
      const [first, second] = [peers[index - 1], peers[index]];
      if (!sameRow(first.row, second.row)) this.context.report.tie(first.origin, second.origin, TieKind.order);
    }
  }
}

const ORDER_MATTERS = new Set(['LAG', 'FIRST_VALUE', 'LAST_VALUE', 'LISTAGG', 'ARRAY_AGG']);

function originOf({ lineage }: Frame): Origin {
  return typeof lineage === 'number' ? lineage : lineage.origin();
}

function reachOf({ name, args }: AggregateCall): number {
  if (name !== 'LAG') return Infinity;
  const offset = args.at(1);
  if (!offset) return LAG_BY_ONE;
  return offset.kind === 'literal' ? Math.max(0, Number(offset.value)) + 1 : Infinity;
}

export function overLabel({ aggregates, frame }: OverNode): string {
  const what = aggregates.every(({ name }) => name === aggregates[0].name) ? aggregates[0].name : 'aggregates';
  if (frame.preceding === Infinity) return `${what} over earlier rows`;
  const reach = frame.unit === 'rows' ? counted(frame.preceding + 1, 'row') : formatDuration(frame.preceding);
  return `${what} over the last ${reach}`;
}

/**
 * The origin of a sliding run of rows, at a few links a row however long the run. Links cannot be undone, so the older
 * rows are kept as a stack in which each entry stands for itself and all that are newer.
 */
class OriginQueue {
  private readonly older: Origin[] = [];
  private readonly newer: Origin[] = [];
  private allNewer = NO_ORIGIN;

  constructor(private readonly report: Reporter) {}

  get size(): number {
    return this.older.length + this.newer.length;
  }

  push(origin: Origin): void {
    this.newer.push(origin);
    this.allNewer = this.report.combine(this.allNewer, origin);
  }

  shift(): void {
    if (this.older.length > 0) {
      this.older.pop();
      return;
    }
    let rest = NO_ORIGIN;
    while (this.newer.length > 1) this.older.push((rest = this.report.combine(this.newer.pop() ?? NO_ORIGIN, rest)));
    this.newer.pop();
    this.allNewer = NO_ORIGIN;
  }

  origin(): Origin {
    return this.report.combine(this.older.at(-1) ?? NO_ORIGIN, this.allNewer);
  }
}
