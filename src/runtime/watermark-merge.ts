import { NONE } from '../trace/trace';

/** One of several streams of watermarks that meet: a partition, or an operator's input. */
export class Channel {
  watermark = -Infinity;
  cause = NONE;
  idle = false;
  /** Only a union sets it: the channel woke behind the merged watermark, and is left out until it catches up. */
  lagging = false;
}

/** The channel whose watermark the merged one follows: the lowest that is awake or, when all are idle, the highest. */
export function decidingChannel(channels: readonly Channel[]): Channel | undefined {
  let lowest: Channel | undefined;
  let highest = channels[0];
  let allIdle = true;
  for (const channel of channels) {
    if (channel.watermark > highest.watermark) highest = channel;
    if (channel.idle) continue;
    allIdle = false;
    if (!channel.lagging && (!lowest || channel.watermark < lowest.watermark)) lowest = channel;
  }
  return allIdle ? highest : lowest;
}

export interface MergedWatermarks {
  advance(watermark: number, cause: number): void;
  setIdle(idle: boolean): void;
}

/**
 * The watermark of an operator with several inputs. A join counts an input again as soon as it wakes, and so stalls
 * until that input catches up. A union is only a meeting of network channels, which leaves such an input out.
 */
export class WatermarkMerge {
  private readonly channels: Channel[];
  private watermark = -Infinity;
  private idle = false;

  constructor(
    inputs: number,
    private readonly rule: 'join' | 'union',
    private readonly merged: MergedWatermarks,
  ) {
    this.channels = Array.from({ length: inputs }, () => new Channel());
  }

  takeWatermark(input: number, watermark: number, cause: number): void {
    const channel = this.channels[input];
    channel.watermark = watermark;
    channel.cause = cause;
    if (watermark >= this.watermark) channel.lagging = false;
    this.merge();
  }

  takeIdleness(input: number, idle: boolean): void {
    const channel = this.channels[input];
    channel.idle = idle;
    channel.lagging = this.rule === 'union' && channel.watermark < this.watermark;
    const mayHaveHeldBack = idle && channel.watermark === this.watermark;
    if (this.rule === 'join' || mayHaveHeldBack) this.merge();
    const allIdle = this.channels.every((each) => each.idle);
    if (allIdle !== this.idle) this.merged.setIdle((this.idle = allIdle));
  }

  private merge(): void {
    const deciding = decidingChannel(this.channels);
    if (!deciding || deciding.watermark <= this.watermark) return;
    this.watermark = deciding.watermark;
    this.merged.advance(deciding.watermark, deciding.cause);
  }
}
