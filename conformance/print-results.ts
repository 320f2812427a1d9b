/** Prints the machine's zone and locale, then a line for all that is said about each of many scenarios. */
import { runScenario } from '../src/engine/run-scenario';
import { findFindings } from '../src/explain/causes/findings';
import { describeStep } from '../src/explain/narration/sentences';
import { sentenceText } from '../src/explain/phrases';
import { LESSONS } from '../src/lessons/catalog';
import type { Scenario } from '../src/scenario/scenario';
import { computeFates } from '../src/trace/fates';
import { caseFiles, parseCases, readCases } from './case-file';
import { engineAnswer } from './engine-answer';
import { generate } from './random/generate';
import { render } from './random/render';

const fromFile = (text: string): Scenario => ({
  version: 1,
  script: 'CREATE TABLE t (ID STRING, price DOUBLE, ts TIMESTAMP(3), seen TIMESTAMP_LTZ(3)); SELECT * FROM t',
  data: { t: { text } },
});

const FILES_AND_GENERATORS: Scenario[] = [
  fromFile('id;PRICE;ts;seen\nI;1.234,5;31.03.2025 02:30;5 April 2025 1:45 PM\ni;2;2025-10-05T02:15:00Z;1743300000'),
  fromFile('{"id": "İ", "price": 1e3, "ts": "Oct 5, 2025 02:15", "seen": "2025-03-09 02:30:00 America/New_York"}'),
  {
    version: 1,
    script: `CREATE TABLE f (name STRING, born TIMESTAMP(3), amount DOUBLE) WITH ('connector' = 'faker',
      'number-of-rows' = '20', 'fields.name.expression' = '#{Name.firstName}',
      'fields.born.expression' = '#{date.past ''400'',''DAYS''}',
      'fields.amount.expression' = '#{number.randomDouble ''2'',''1'',''5000''}');
      SELECT *, CURRENT_DATE, LOCALTIMESTAMP FROM f`,
  },
];

async function told(scenario: Scenario): Promise<unknown> {
  const run = await runScenario(scenario);
  const sentences = run.jobs.map((job) => {
    const fates = computeFates(job.trace, 0);
    return Array.from(job.trace.steps.kind, (_, step) => sentenceText(describeStep(job, fates, step)));
  });
  return [await engineAnswer(scenario), sentences, run.notices, await findFindings(scenario, run)];
}

const { timeZone, locale } = new Intl.DateTimeFormat().resolvedOptions();
console.log(timeZone, locale);
for (const scenario of [...LESSONS, ...FILES_AND_GENERATORS]) console.log(JSON.stringify(await told(scenario)));

const recorded = caseFiles()
  .filter((file) => /scalars|zone|daylight/.test(file))
  .flatMap(readCases);
const random = Array.from({ length: 60 }, (_, index) => parseCases(render(generate(78, index)))[0]);
for (const { scenario } of [...recorded, ...random]) console.log(JSON.stringify(await engineAnswer(scenario)));
