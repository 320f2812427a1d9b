/** The page's controls, read from the script and written back to it. Times are milliseconds. */
import type { ReadSettings } from '../plan/table';
import type { Span } from '../values/fault';

export { applyControls } from './apply-controls';
export { readControls } from './read-controls';

export interface Controls {
  /** Between periodic ticks; 0 is none. */
  interval: number;
  intervalSpan?: Span;
  /** The watermarked tables: first those that declare a WATERMARK, each group in script order. */
  tables: TableControls[];
}

export interface TableControls {
  name: string;
  /** The key of its entry in `scenario.feeds` and `scenario.data`. */
  feed: string;
  timeColumn: string;
  /** Unset when the watermark is not the time column minus a constant; setting one replaces the expression. */
  delay?: number;
  /** False for the example table, whose watermark is its clock. */
  delayAdjustable: boolean;
  emit: ReadSettings['emit'];
  /** When false, Flink ignores the emit strategy, and so does `applyControls`. */
  pushedDown: boolean;
  bounded: boolean;
  /** 0 is off. */
  idleTimeout: number;
  partitions: number;
  /** The text that each control rewrites; empty while the script leaves it at its default. */
  spans: Record<'delay' | 'emit' | 'bounded' | 'idleTimeout' | 'partitions', Span[]>;
}

/** What is left out stays as it is. */
export interface ControlChange {
  delay?: number;
  emit?: ReadSettings['emit'];
  bounded?: boolean;
  /** With `bounded`: how long an endless datagen or faker table runs before its end. By default `runFor`. */
  horizon?: number;
  interval?: number;
  idleTimeout?: number;
  partitions?: number;
}
