import type { Row } from '../../src/values/value';
import { WINDOW_SECONDS } from '../queries';
import { DELAY, RECORDS_PER_TICK } from '../workload';

const SIZE = WINDOW_SECONDS * 1000;

/** The tumbling COUNT and SUM as one would write it for that query alone: no SQL, no NULLs, no trace. */
export function tumbleLoop(records: Row[]): Row[] {
  const windows = new Map<number, Map<string, { count: number; sum: number }>>();
  const results: Row[] = [];
  const fire = (watermark: number): void => {
    for (const [window, totals] of windows) {
      if ((window + 1) * SIZE - 1 > watermark) continue;
      for (const [key, { count, sum }] of totals) results.push([key, window * SIZE, count, sum]);
      windows.delete(window);
    }
  };
  let newest = -Infinity;
  let watermark = -Infinity;
  for (let index = 0; index < records.length; index++) {
    if (index % RECORDS_PER_TICK === 0) fire((watermark = newest - DELAY));
    const record = records[index];
    const time = record[2] as number;
    if (time > newest) newest = time;
    const window = Math.floor(time / SIZE);
    if ((window + 1) * SIZE - 1 <= watermark) continue;
    let totals = windows.get(window);
    if (!totals) windows.set(window, (totals = new Map()));
    let total = totals.get(record[0] as string);
    if (!total) totals.set(record[0] as string, (total = { count: 0, sum: 0 }));
    total.count++;
    total.sum += record[1] as number;
  }
  fire(Infinity);
  return results;
}
