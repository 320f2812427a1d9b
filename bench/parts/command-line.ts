import { join } from 'node:path';
import { cli, outputOf, ROOT, scratchFile } from '../builds';
import { median, ms, requireEqual, type Figure } from '../figures';
import { RACED } from '../queries';
import { csvOf, events, MILLION, seconds, tableOf, WATERMARK } from '../workload';

const TURNS = 5;
const OPTIONS =
  "'connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset', 'scan.watermark.emit.strategy' = 'on-event'";

/** With drops, `run` also proves by further runs which delay would have kept them. */
export async function* commandLine(): AsyncGenerator<Figure> {
  yield* againstScript();
  yield await priceOfDrops();
}

async function* againstScript(): AsyncGenerator<Figure> {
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

/** Up to ten minutes out of order, most records are dropped and many more miss some of their windows. */
async function priceOfDrops(): Promise<Figure> {
  const query = `SELECT k, window_start, COUNT(*) AS n FROM HOP(TABLE t, DESCRIPTOR(ts), ${seconds(10)}, ${seconds(60)})
    GROUP BY k, window_start, window_end`;
  const command = [await cli(), 'run', scratchFile('hop.sql', `${tableOf(WATERMARK, OPTIONS)};\n${query};`)];
  const files = [600_000, 900].map((disorder) =>
    scratchFile(`disorder-${disorder}.csv`, csvOf(events(MILLION, { keys: 100, disorder }))),
  );
  const turns = Array.from({ length: TURNS }, () =>
    files.map((file) => timeProcess([...command, '--data', `t=${file}`])),
  );
  const [many, none] = files.map((_, side) => median(turns.map((turn) => turn[side].millis)));
  return {
    what: 'run of a HOP, many drops against none',
    from: `${ms(many)} against ${ms(none)}`,
    value: many / none,
    reach: { most: 2.5 },
  };
}

function timeProcess(args: string[]): { millis: number; lines: string[] } {
  const start = performance.now();
  const output = outputOf(process.execPath, args);
  return { millis: performance.now() - start, lines: output.trim().split(/\r?\n/).sort() };
}
