import type { ReadSettings } from '../plan/table';
import { Channel, decidingChannel } from '../runtime/watermark-merge';
import { NONE } from '../trace/trace';
import { PartitionStatus } from '../trace/vocabulary';
import { nextMultiple, type SourceSignals, type WatermarkGenerator } from './watermark-generator';

class Partition extends Channel {
  /** The highest value of the watermark expression so far; `watermark` is what has been offered of it. */
  highest = -Infinity;
  highestCause = NONE;
  recordSinceTick = false;
  /** When a tick first found it quiet. Time spent held back by alignment is added on, so that it does not count. */
  quietSince: number | undefined;
  heldBackSince: number | undefined;
  status: PartitionStatus = PartitionStatus.active;

  constructor(
    readonly number: number,
    readonly series: number,
  ) {
    super();
  }
}

/** The generator pushed down into a source: one watermark a partition, and the lowest of them for the source. */
export class PartitionWatermarks implements WatermarkGenerator {
  nextTick = Infinity;
  private readonly partitions: Partition[];
  private readonly onEvent: boolean;
  private readonly ticksMatter: boolean;
  /** A source that has no watermark by then is idle, even if rows with a NULL time keep a partition busy. */
  private readonly firstTimeout: number;
  /** Alignment holds back a partition whose watermark is above this. */
  private allowed = Infinity;

  constructor(
    private readonly signals: SourceSignals,
    count: number,
    private readonly interval: number,
    private readonly read: ReadSettings,
  ) {
    const seriesOf = (): number => (count > 1 ? signals.recorder.addSeries() : NONE);
    this.partitions = Array.from({ length: count }, (_, number) => new Partition(number, seriesOf()));
    this.onEvent = read.emit === 'on-event';
    this.ticksMatter = interval > 0 && (!this.onEvent || read.idleTimeout > 0);
    this.firstTimeout = read.idleTimeout > 0 ? nextMultiple(interval + read.idleTimeout, interval) : Infinity;
    this.scheduleIdleCheck(0);
  }

  get partitionSeries(): number[] {
    return this.partitions.length > 1 ? this.partitions.map((partition) => partition.series) : [];
  }

  beforeRecord(): void {}

  afterRecord(number: number, candidate: number, record: number, clock: number): void {
    const partition = this.partitions[number];
    partition.recordSinceTick = true;
    if (this.ticksMatter && this.nextTick - clock > this.interval) this.nextTick = nextMultiple(clock, this.interval);
    if (candidate <= partition.highest) return;
    partition.highest = candidate;
    partition.highestCause = record;
    if (!this.onEvent) return;
    this.offer(partition, clock);
    if (candidate > this.signals.watermark) this.combine(clock);
  }

  earliestTick(clock: number): number {
    return this.ticksMatter ? Math.min(this.nextTick, nextMultiple(clock, this.interval)) : Infinity;
  }

  tick(clock: number): void {
    for (const partition of this.partitions) {
      if (this.hasTimedOut(partition, clock)) {
        partition.idle = true;
        this.updateStatus(partition, clock);
      } else if (!this.onEvent) this.offer(partition, clock);
    }
    this.combine(clock);
    if (clock >= this.firstTimeout && this.signals.watermark === -Infinity) this.signals.setIdle(true);
    this.scheduleIdleCheck(clock);
  }

  isHeldBack(partition: number): boolean {
    return this.partitions[partition].heldBackSince !== undefined || this.signals.watermark > this.allowed;
  }

  allow(watermark: number, clock: number): void {
    this.allowed = watermark;
    for (const partition of this.partitions) this.updateStatus(partition, clock);
    if (!this.partitions.some((partition) => partition.recordSinceTick)) this.scheduleIdleCheck(clock);
  }

  private offer(partition: Partition, clock: number): void {
    partition.idle = false;
    if (partition.highest > partition.watermark) {
      partition.watermark = partition.highest;
      partition.cause = partition.highestCause;
      if (partition.series !== NONE) this.signals.recorder.raise(partition.series, partition.highest, partition.cause);
    }
    this.updateStatus(partition, clock);
  }

  private combine(clock: number): void {
    const deciding = decidingChannel(this.partitions);
    if (!deciding) return;
    this.signals.advance(deciding.watermark, deciding.cause);
    if (deciding.idle) this.signals.setIdle(true);
    if (this.allowed !== Infinity) for (const partition of this.partitions) this.updateStatus(partition, clock);
  }

  /** The first tick after a record only notes it, the next starts the count, and a later one finds it run out. */
  private hasTimedOut(partition: Partition, clock: number): boolean {
    const busy = partition.recordSinceTick;
    partition.recordSinceTick = false;
    if (this.read.idleTimeout <= 0) return false;
    const now = partition.heldBackSince ?? clock;
    partition.quietSince = busy ? undefined : (partition.quietSince ?? now);
    return partition.quietSince !== undefined && now - partition.quietSince > this.read.idleTimeout;
  }

  private scheduleIdleCheck(clock: number): void {
    this.nextTick = Infinity;
    if (!this.ticksMatter || this.read.idleTimeout <= 0) return;
    if (clock < this.firstTimeout && this.signals.watermark === -Infinity) this.nextTick = this.firstTimeout;
    for (const { idle, quietSince, heldBackSince } of this.partitions) {
      if (idle || (heldBackSince !== undefined && quietSince !== undefined)) continue;
      const after = quietSince === undefined ? clock : Math.max(clock, quietSince + this.read.idleTimeout);
      this.nextTick = Math.min(this.nextTick, nextMultiple(after, this.interval));
    }
  }

  private updateStatus(partition: Partition, clock: number): void {
    const heldBack = !partition.idle && partition.watermark > this.allowed;
    if (heldBack) partition.heldBackSince ??= clock;
    else if (partition.heldBackSince !== undefined) {
      if (partition.quietSince !== undefined) partition.quietSince += clock - partition.heldBackSince;
      partition.heldBackSince = undefined;
    }
    const status = partition.idle ? PartitionStatus.idle : heldBack ? PartitionStatus.heldBack : PartitionStatus.active;
    if (status === partition.status) return;
    partition.status = status;
    this.signals.recorder.setStatus(this.signals.source, partition.number, status);
  }
}
