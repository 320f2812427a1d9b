import type { OutputTrace, Trace, WatermarkSeries } from '../../trace/trace';

type Column = Int32Array | Float64Array | Uint16Array | Uint8Array;
type ColumnType = new (length: number) => Column;

export type TraceTables = Pick<
  Trace,
  | 'steps'
  | 'records'
  | 'links'
  | 'panes'
  | 'paneEvents'
  | 'holds'
  | 'drops'
  | 'discards'
  | 'matches'
  | 'ties'
  | 'idleness'
>;
export type Changelog = Pick<OutputTrace, 'count' | 'step' | 'change' | 'origin'>;

const FIRST_CAPACITY = 32;
const [i32, f64, u16, u8] = [Int32Array, Float64Array, Uint16Array, Uint8Array];

function table<T extends { count: number }>(types: Record<Exclude<keyof T, 'count'>, ColumnType>): T {
  const columns = Object.entries<ColumnType>(types).map(([name, Type]) => [name, new Type(FIRST_CAPACITY)]);
  return Object.fromEntries([['count', 0], ...columns]) as T;
}

export function emptyTables(): TraceTables {
  const report = { step: i32, operator: u16, origin: i32 };
  const pair = { step: i32, operator: u16, first: i32, second: i32 };
  const paneLife = { firedStep: i32, closedStep: i32, mergedInto: i32 };
  return {
    steps: table({ kind: u8, clock: f64, subject: i32 }),
    records: table({ step: i32, source: u16, partition: u16, offset: f64, time: f64 }),
    links: table({ first: i32, second: i32 }),
    panes: table({ ...report, ...paneLife, key: i32, start: f64, end: f64, rows: i32 }),
    paneEvents: table({ step: i32, pane: i32, kind: u8, origin: i32, note: i32 }),
    holds: table({ ...report, key: i32, until: f64, endStep: i32, bundled: u8 }),
    drops: table({ ...report, reason: u8, partial: u8, time: f64, bound: f64, windowStart: f64, watermark: f64 }),
    discards: table({ ...report, reason: u8 }),
    matches: table(pair),
    ties: table({ ...pair, kind: u8 }),
    idleness: table({ step: i32, source: u16, partition: i32, status: u8 }),
  };
}

export function emptySeries(): WatermarkSeries {
  return table({ step: i32, value: f64, cause: i32 });
}

export function emptyChangelog(): Changelog {
  return table({ step: i32, change: u8, origin: i32 });
}

const isColumn = (part: unknown): part is Column => ArrayBuffer.isView(part);

/** What `resize` would cost; negative for what it would free. */
export function bytesAdded(columns: { count: number }, length: number): number {
  return Object.values<unknown>(columns)
    .filter(isColumn)
    .reduce((bytes, column) => bytes + (length - column.length) * column.BYTES_PER_ELEMENT, 0);
}

/** Gives every column of the table this length, keeping what fits. */
export function resize(columns: { count: number }, length: number): void {
  for (const [name, column] of Object.entries(columns) as [string, unknown][]) {
    if (!isColumn(column) || column.length === length) continue;
    Object.assign(columns, { [name]: resized(column, length) });
  }
}

function resized(column: Column, length: number): Column {
  // Copying megabytes is not worth a few spare entries.
  if (length < column.length && length > 0.9 * column.length) return column.subarray(0, length);
  const copy = new (column.constructor as ColumnType)(length);
  copy.set(column.subarray(0, length));
  return copy;
}
