import { join } from 'node:path';
import { cli, outputOf, ROOT, scratchFile } from '../builds';
import { median, ms, requireEqual, type Figure } from '../figures';
import { RACED } from '../queries';
import { csvOf, events, MILLION, tableOf, WATERMARK } from '../workload';

const TURNS = 5;
const OPTIONS =
  "'connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset', 'scan.watermark.emit.strategy' = 'on-event'";

/** With drops, `run` also proves by further runs which delay would have kept them. */
export async function* commandLine(): AsyncGenerator<Figure> {
  const script = scratchFile('tumble.sql', `${tableOf(WATERMARK, OPTIONS)};\n${RACED.tumble};`);
  for (const [name, disorder] of Object.entries({ 'no drops': 900, drops: 3000 })) {
    const file = scratchFile('records.csv', csvOf(events(MILLION, { disorder })));
    const commands = [
      [await cli(), 'run', script, '--data', `t=${file}`, '--format', 'csv'],
      [join(ROOT, 'bench/baselines/tumble-script.js'), file],
    ];
    const turns = Array.from({ length: TURNS }, () => commands.map(timeProcess));
    requireEqual("The command's rows and the script's", turns[0][0].lines, turns[0][1].lines);
    const [ours, plain] = commands.map((_, side) => median(turns.map((turn) => turn[side].millis)));
    yield {
      what: `run on 1M rows, ${name}, against a script`,
      from: `${ms(ours)} against ${ms(plain)}`,
      value: ours / plain,
      reach: { most: 3 },
    };
  }
}

function timeProcess(args: string[]): { millis: number; lines: string[] } {
  const start = performance.now();
  const output = outputOf(process.execPath, args);
  return { millis: performance.now() - start, lines: output.trim().split(/\r?\n/).sort() };
}
