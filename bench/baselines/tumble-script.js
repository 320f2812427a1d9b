// The command line's baseline: totals by key and minute from a CSV, with a watermark 1 s behind, after every record.
import { readFileSync } from 'node:fs';

const SIZE = 60_000;
const DELAY = 1000;

const lines = readFileSync(process.argv[2], 'utf8').split('\n');
const windows = new Map();
const printed = ['k,window_start,n,total'];

function fire(watermark) {
  for (const [start, totals] of windows) {
    if (start + SIZE - 1 > watermark) continue;
    const startText = new Date(start).toISOString().slice(0, 23).replace('T', ' ');
    for (const [key, { count, sum }] of totals) printed.push(`${key},${startText},${count},${sum}`);
    windows.delete(start);
  }
}

let watermark = -Infinity;
for (let index = 1; index < lines.length - 1; index++) {
  const [key, value, timeText] = lines[index].split(',');
  const time = Date.parse(`${timeText}Z`);
  const start = Math.floor(time / SIZE) * SIZE;
  if (start + SIZE - 1 > watermark) {
    let totals = windows.get(start);
    if (!totals) windows.set(start, (totals = new Map()));
    let total = totals.get(key);
    if (!total) totals.set(key, (total = { count: 0, sum: 0 }));
    total.count++;
    total.sum += Number(value);
  }
  if (time - DELAY > watermark) fire((watermark = time - DELAY));
}
fire(Infinity);
console.log(printed.join('\n'));
