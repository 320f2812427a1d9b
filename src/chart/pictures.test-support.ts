/** Small scenarios and their pictures, for tests. */
import { outcomeFor } from '../explain/test-scripts';
import type { Scenario } from '../scenario/scenario';
import { lastStep } from '../trace/lookup';
import { modelOf, type Model } from './model/model';
import { renderChartSvg, type RenderOptions } from './render';

export const TIMES = [
  '00:40',
  '02:10',
  '01:20',
  '05:50',
  '03:05',
  '07:40',
  '04:15',
  '11:20',
  '09:45',
  '13:30',
  '17:20',
];
export const minutes = (count: number): string => `INTERVAL '${count}' MINUTE`;

export function table(name: string, { keys = ['ann', 'bob'], delay = 2, times = TIMES, options = '' } = {}): string {
  const stamp = (time: string): string => (time.length > 5 ? time : `2026-03-02 12:${time}`);
  const rows = times.map((time, row) => `('${keys[row % keys.length]}', TIMESTAMP '${stamp(time)}')`);
  return `CREATE TABLE ${name} (k STRING, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts - ${minutes(delay)})
    WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event'${options});
    INSERT INTO ${name} VALUES ${rows.join(', ')};`;
}

export const count = (window: string, key = ''): string =>
  `SELECT ${key}COUNT(*) AS n FROM ${window} GROUP BY ${key}window_start, window_end;`;
export const TUMBLE = `TUMBLE(TABLE t, DESCRIPTOR(ts), ${minutes(5)})`;
export const paced = { arrival: { mode: 'paced', gap: 1000 } } as const;

interface Picture {
  options: RenderOptions;
  model: Model;
  /** All that is written in it at the step, by default the last. */
  texts(step?: number): string[];
}

export async function picture(script: string, feeds: Scenario['feeds'] = { t: paced, u: paced }): Promise<Picture> {
  const { trace, fates } = await outcomeFor(script, feeds);
  const options = { trace, fates, output: 0, step: lastStep(trace), theme: 'light', width: 720, height: 560 } as const;
  const texts = (step = options.step): string[] =>
    renderChartSvg({ ...options, step }).match(/(?<=>)[^<>]+(?=<\/text>)/g) ?? [];
  return { options, model: modelOf(trace, fates), texts };
}
