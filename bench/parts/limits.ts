import { spawnSync } from 'node:child_process';
import { cli, scratchFile } from '../builds';
import { requireEqual, type Figure } from '../figures';
import { HOSTILE } from '../hostile';
import { tumblingTotals } from '../queries';
import { csvOf, events, insertOf, MILLION, TABLE } from '../workload';

/** Typed arrays are outside the heap, so the figure is the whole process's peak. */
const MEMORY_CAP_MB = 2048;
const TELL_PEAK = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;
const KEY_PADDING = '-'.repeat(170);

interface Ending {
  status: number | null;
  stdout: string;
  stderr: string;
  seconds: number;
  peakMegabytes: number;
}

export async function* limits(): AsyncGenerator<Figure> {
  const script = `${TABLE}\n${tumblingTotals()};`;
  const wide = csvOf(events(MILLION)).replaceAll('key', `key${KEY_PADDING}`);
  const size = `${Math.floor(wide.length / 1e6)} MB`;
  const fromFile = await run(scratchFile('floor.sql', script), '--data', `t=${scratchFile('records.csv', wide)}`);
  requireEqual('The records counted and those in the file', countedBy(fromFile), MILLION);
  yield figureOf(`a file of 1M records and ${size}`, 'runs', fromFile);

  const inserted = await run(scratchFile('floor.sql', `${script}\n${insertOf(events(10_000))}`));
  requireEqual('The records counted and those inserted', countedBy(inserted), 10_000);
  yield figureOf('an INSERT of 10,000 rows', 'runs', inserted);

  for (const { name, scenario, refusal } of HOSTILE) {
    const ending = await run(scratchFile('hostile.json', JSON.stringify({ version: 1, ...scenario })));
    const asExpected = refusal ? ending.status === 1 && ending.stderr.includes(refusal) : ending.status === 0;
    if (!asExpected)
      throw new Error(`Unexpected end of ${name}, status ${ending.status}: ${ending.stderr.slice(0, 400)}`);
    yield figureOf(name, refusal ? `is refused (${refusal})` : 'runs', ending);
  }
}

async function run(...args: string[]): Promise<Ending> {
  const options = [`--max-old-space-size=${MEMORY_CAP_MB}`, '--import', TELL_PEAK];
  const command = [...options, await cli(), 'run', ...args, '--format', 'csv'];
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(process.execPath, command, {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    timeout: 120_000,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  return { status, stdout, stderr, seconds, peakMegabytes: Number(output[3]) / 1024 };
}

function countedBy({ stdout }: Ending): number {
  const [, ...rows] = stdout.trim().split('\n');
  return rows.reduce((sum, row) => sum + Number(row.split(',')[2]), 0);
}

function figureOf(what: string, outcome: string, { seconds, peakMegabytes }: Ending): Figure {
  const from = `${outcome} in ${seconds.toFixed(1)} s`;
  return { what, from, value: peakMegabytes, unit: ' MB', reach: { most: MEMORY_CAP_MB } };
}
