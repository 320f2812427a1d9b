/** Runs what "Take it to Flink" exports on a MiniCluster with the real connectors. Arguments pick cases by name. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportToFlink, type FlinkExport } from '../../src/export/flink/export-script';
import type { FlinkTarget } from '../../src/export/flink/stores';
import { FaultError } from '../../src/values/fault';
import type { Answer, OutputAnswer } from '../answer';
import { withBroker } from '../kafka-broker';
import { openRecorder, type Recorder } from '../recorder-client';
import { Tally } from '../tally';
import { createTopics } from './create-topics';
import { exportCases, type ExportCase } from './scenarios';

const QUIET = 5000;

/** The changelog applied and sorted, in the form of the export's own expectation. */
function finalRows({ changelog }: OutputAnswer): string[] {
  const rows: string[] = [];
  for (const { op, cells } of changelog) {
    const row = JSON.stringify(cells);
    if (op.startsWith('+')) rows.push(row);
    else if (rows.includes(row)) rows.splice(rows.indexOf(row), 1);
    else rows.push(`${op} of an absent row ${row}`);
  }
  return rows.sort();
}

function problemsWith(answer: Answer, { verdict, expected }: FlinkExport): string[] {
  const stopped = answer.refused ?? answer.failed ?? answer.jobs.find(({ failure }) => failure)?.failure;
  if (stopped) return [stopped];
  if (answer.jobs.length !== expected.length)
    return [`${answer.jobs.length} results, where ${expected.length} were due`];
  if (verdict === 'timing') return [];
  return expected.flatMap(({ name, rows }, index) => {
    const real = finalRows(answer.jobs[index].outputs[0]);
    return real.join('\n') === rows.join('\n') ? [] : [`${name} on Flink:`, ...real, `${name} here:`, ...rows];
  });
}

/** Flink shows only what a query prints, so each table that a job writes is read back at the end. */
function readingBack(made: FlinkExport): FlinkExport {
  const isQuery = ({ name }: FlinkExport['expected'][number]): boolean => /^query \d+$/.test(name);
  const written = made.expected.filter((output) => !isQuery(output));
  return {
    ...made,
    script: made.script + written.map(({ name }) => `SELECT * FROM \`${name}\`;\n`).join(''),
    expected: [...made.expected.filter(isQuery), ...written],
  };
}

async function check(
  testCase: ExportCase,
  target: FlinkTarget,
  recorder: Recorder,
  tally: Tally,
  id: number,
): Promise<void> {
  const name = `${testCase.name}, ${target.connector}`;
  const ownTopic = (topic: string): string => `${topic}-${id}`;
  let made: FlinkExport;
  try {
    made = readingBack(await exportToFlink(testCase.scenario, target));
  } catch (error) {
    if (!(error instanceof FaultError)) throw error;
    // Kafka can hold every table; files cannot, and the user is told so.
    if (target.connector === 'filesystem' && error.message.endsWith('Choose Kafka.')) console.log(`refused    ${name}`);
    else tally.add(name, [error.message]);
    return;
  }
  if (target.connector === 'filesystem') for (const folder of made.locations) mkdirSync(folder);
  else await createTopics(target.brokers, made.locations.map(ownTopic));
  for (const file of made.files) writeFileSync(join(target.folder, file.name), file.text);
  const script = made.script.replace(/(?<='topic' = ')[^']+/g, ownTopic);
  const answer = await recorder.ask({ mode: 'cluster', script, quiet: QUIET });
  console.log(`${made.verdict.padEnd(10)} ${name}`);
  tally.add(name, problemsWith(answer, made));
}

const wanted = process.argv.slice(2);
const cases = exportCases().filter(({ name }) => wanted.length === 0 || wanted.some((word) => name.includes(word)));
const recorder = openRecorder();
const tally = new Tally();
try {
  await withBroker(async (brokers) => {
    for (const [id, testCase] of cases.entries()) {
      for (const connector of testCase.connectors) {
        const folder = mkdtempSync(join(tmpdir(), 'tidemark-export-'));
        await check(testCase, { connector, brokers, folder }, recorder, tally, id).finally(() =>
          rmSync(folder, { recursive: true }),
        );
      }
    }
  });
} finally {
  recorder.close();
}
tally.close();
