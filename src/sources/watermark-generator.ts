import type { Recorder } from '../runtime/recording/recorder';
import type { Stream } from '../runtime/stream';
import { NONE } from '../trace/trace';
import { PartitionStatus } from '../trace/vocabulary';

/** Decides when a source's watermark moves and when the source is idle. */
export interface WatermarkGenerator {
  /** Before the record goes downstream. */
  beforeRecord(): void;
  /** After it has: `candidate` is its value of the watermark expression, with -Infinity for NULL. */
  afterRecord(partition: number, candidate: number, record: number, clock: number): void;
  /** The next clock value at which a tick could change something, or Infinity. Other ticks are skipped. */
  readonly nextTick: number;
  /** The soonest that `nextTick` could be, if records came from this clock value on. */
  earliestTick(clock: number): number;
  tick(clock: number): void;
}

/** The first multiple of the period after the clock. */
export function nextMultiple(clock: number, period: number): number {
  return (Math.floor(clock / period) + 1) * period;
}

/**
 * Passes a source's watermark and idleness on, and into the trace. A watermark goes out only if it rises, and ends any
 * idleness.
 */
export class SourceSignals {
  watermark = -Infinity;
  idle = false;
  readonly series: number;

  constructor(
    readonly recorder: Recorder,
    readonly source: number,
    private readonly output: Stream,
  ) {
    this.series = recorder.addSeries();
  }

  advance(watermark: number, cause: number): void {
    if (watermark <= this.watermark) return;
    this.watermark = watermark;
    this.setIdle(false);
    this.recorder.raise(this.series, watermark, cause);
    this.output.sendWatermark(watermark, cause);
  }

  setIdle(idle: boolean): void {
    if (idle === this.idle) return;
    this.idle = idle;
    this.recorder.setStatus(this.source, NONE, idle ? PartitionStatus.idle : PartitionStatus.active);
    this.output.sendIdleness(idle);
  }
}
