import type { Scenario } from '../src/scenario/scenario';
import type { Row } from '../src/values/value';

export const MILLION = 1_000_000;
export const DELAY = 1000;
/** A record arrives each millisecond, and the watermark ticks every 200. */
export const RECORDS_PER_TICK = 200;
export const FIRST_TIME = Date.UTC(2026, 0, 1, 12);

export interface Event {
  key: string;
  value: number;
  time: number;
}

export interface Shape {
  keys?: number;
  /** Milliseconds of event time from one record to the next. */
  gap?: number;
  /** How far a record's time may trail. Below `DELAY`, none is late. */
  disorder?: number;
}

/** The same records on every call. */
export function events(count: number, { keys = 1000, gap = 1, disorder = 900 }: Shape = {}): Event[] {
  let state = 1;
  const below = (bound: number): number => (state = (state * 48_271) % 2_147_483_647) % bound;
  return Array.from({ length: count }, (_, index) => ({
    key: `key${below(keys)}`,
    value: below(1000),
    time: FIRST_TIME + index * gap - below(disorder),
  }));
}

const timeText = (time: number): string => new Date(time).toISOString().slice(0, 23).replace('T', ' ');

export function csvOf(records: Event[]): string {
  return ['k,v,ts', ...records.map(({ key, value, time }) => `${key},${value},${timeText(time)}`), ''].join('\n');
}

export function insertOf(records: Event[]): string {
  const rows = records.map(({ key, value, time }) => `  ('${key}', ${value}, TIMESTAMP '${timeText(time)}')`);
  return `INSERT INTO t VALUES\n${rows.join(',\n')};`;
}

export const seconds = (count: number): string => `INTERVAL '${count}' SECOND`;

export function tableOf(watermark: string, options: string): string {
  return `CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ${watermark}) WITH (${options})`;
}

export const WATERMARK = `ts - ${seconds(DELAY / 1000)}`;
export const TABLE = `${tableOf(WATERMARK, "'connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset'")};`;

/** Scenarios that share `data` read its text only once. */
export function scenarioOf(query: string, data: Scenario['data']): Scenario {
  return { version: 1, script: `${TABLE}\n${query}`, data, feeds: { t: { arrival: { mode: 'paced', gap: 1 } } } };
}

/** Stands for the rows in any order. Flink's side computes the same sum. */
export function digestOf(rows: readonly Row[]): number {
  let digest = 0;
  for (const row of rows) {
    const text = `${row.map(String).join('|')}|`;
    let hash = 0;
    for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
    digest = (digest + Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d)) | 0;
  }
  return digest;
}
