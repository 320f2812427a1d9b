import { NONE } from '../trace/trace';
import { nextMultiple, type SourceSignals, type WatermarkGenerator } from './watermark-generator';

/**
 * The generator that follows a source which cannot run one itself. It sees one stream, starts from 0 rather than
 * from nothing, and besides its ticks emits at once whenever event time has jumped by more than the tick interval.
 */
export class Assigner implements WatermarkGenerator {
  nextTick = Infinity;
  private held = 0;
  private cause = NONE;
  private emitted = 0;
  private recordSinceCheck = true;
  private lastActive = 0;
  /** Flink serves ticks and idleness from one timer, so ticks fall on multiples of its period. */
  private readonly checkPeriod: number;
  private readonly tickPeriod: number;

  constructor(
    private readonly signals: SourceSignals,
    private readonly interval: number,
    private readonly idleTimeout: number,
  ) {
    this.checkPeriod = checkPeriodFor(interval, idleTimeout);
    this.tickPeriod = interval > 0 ? Math.ceil(interval / this.checkPeriod) * this.checkPeriod : Infinity;
    this.schedule(0);
  }

  beforeRecord(): void {
    this.recordSinceCheck = true;
    this.signals.setIdle(false);
  }

  afterRecord(_partition: number, candidate: number, record: number, clock: number): void {
    if (candidate > this.held) {
      this.held = candidate;
      this.cause = record;
    }
    if (this.held - this.emitted > this.interval) this.emit();
    this.schedule(clock);
  }

  earliestTick(clock: number): number {
    return Math.min(this.nextTick, nextMultiple(clock, this.idleTimeout > 0 ? this.checkPeriod : this.tickPeriod));
  }

  tick(clock: number): void {
    if (clock % this.tickPeriod === 0) this.emit();
    if (this.recordSinceCheck) this.lastActive = clock;
    this.recordSinceCheck = false;
    if (this.idleTimeout > 0 && this.lastActive + this.idleTimeout <= clock) this.signals.setIdle(true);
    this.schedule(clock);
  }

  private emit(): void {
    if (this.held <= this.emitted) return;
    this.emitted = this.held;
    // While it is idle the watermark is lost on the way out, and not sent again.
    if (!this.signals.idle) this.signals.advance(this.held, this.cause);
  }

  private schedule(clock: number): void {
    this.nextTick = this.held > this.emitted ? nextMultiple(clock, this.tickPeriod) : Infinity;
    if (this.idleTimeout <= 0 || this.signals.idle) return;
    const after = this.recordSinceCheck ? clock : this.lastActive + this.idleTimeout - 1;
    this.nextTick = Math.min(this.nextTick, nextMultiple(after, this.checkPeriod));
  }
}

function checkPeriodFor(interval: number, idleTimeout: number): number {
  const shorter = Math.min(interval, idleTimeout);
  const longer = Math.max(interval, idleTimeout);
  if (shorter <= 0) return longer;
  return shorter * 5 < longer ? shorter : Math.max(1, Math.floor(shorter / 5));
}
