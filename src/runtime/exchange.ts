import type { Exchange } from '../plan/kinds/definition';
import type { Origin } from '../trace/trace';
import type { ChangeKind, Row } from '../values/value';
import type { KeyTable } from './key-table';
import type { Stream, StreamReader } from './stream';
import { WatermarkMerge } from './watermark-merge';

/** Where an exchange ends: one input of a node's subtasks, or a sink. */
export interface Receivers {
  subtasks: StreamReader[];
  input: number;
}

/**
 * Connects the subtasks of two nodes. Where they pair off, each reads its partner's stream directly. Otherwise there is
 * a channel from each to each: a row takes one, and a watermark takes them all.
 *
 * Keys are dealt to subtasks in the order that `keys` first sees them, and not by Flink's key groups.
 */
export function connect(senders: Stream[], exchange: Exchange, { subtasks, input }: Receivers, keys?: KeyTable): void {
  if (senders.length === subtasks.length && (exchange.kind === 'forward' || senders.length === 1)) {
    return senders.forEach((sender, at) => sender.connect(subtasks[at], input));
  }
  const gates = subtasks.map((subtask) => new InputGate(subtask, input, senders.length));
  const partitioner: StreamReader = {
    takeRow(row, change, origin, channel) {
      if (exchange.kind === 'lookup') return gates.forEach((gate) => gate.takeRow(row, change, origin));
      const number = exchange.kind === 'hash' && keys ? keys.idOf(row, exchange.keys) : channel;
      gates[number % gates.length].takeRow(row, change, origin);
    },
    takeWatermark: (watermark, cause, channel) =>
      gates.forEach((gate) => gate.takeWatermark(watermark, cause, channel)),
    takeIdleness: (idle, channel) => gates.forEach((gate) => gate.takeIdleness(idle, channel)),
    takeEnd: () => gates.forEach((gate) => gate.takeEnd()),
  };
  senders.forEach((sender, channel) => sender.connect(partitioner, channel));
}

/** Makes one input of a subtask out of several channels. Its watermark is the lowest of those that are not idle. */
class InputGate implements StreamReader {
  private readonly valve: WatermarkMerge;

  constructor(
    private readonly subtask: StreamReader,
    private readonly input: number,
    private openChannels: number,
  ) {
    this.valve = new WatermarkMerge(openChannels, 'union', {
      advance: (watermark, cause) => subtask.takeWatermark(watermark, cause, input),
      setIdle: (idle) => subtask.takeIdleness(idle, input),
    });
  }

  takeRow(row: Row, change: ChangeKind, origin: Origin): void {
    this.subtask.takeRow(row, change, origin, this.input);
  }

  takeWatermark(watermark: number, cause: number, channel: number): void {
    this.valve.takeWatermark(channel, watermark, cause);
  }

  takeIdleness(idle: boolean, channel: number): void {
    this.valve.takeIdleness(channel, idle);
  }

  takeEnd(): void {
    if (--this.openChannels === 0) this.subtask.takeEnd(this.input);
  }
}
