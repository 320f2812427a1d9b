import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runScenario } from '../engine/run-scenario';
import { outputsOf, resultRows } from '../export/results';
import { mutations } from '../scenario/mutations.test-support';
import { FaultError } from '../values/fault';
import { STRING } from '../values/types';
import { outlineFile } from './guess-columns';
import { planImport, tableMeantFor, type ImportChoices } from './plan-import';

function plan(text: string, choices: ImportChoices = {}, name = 'Web Clicks.csv') {
  const data = { name, text };
  return { data, ...planImport(data, outlineFile(data, ''), choices) };
}

async function run({ data, table, script = '', feed }: ReturnType<typeof plan>) {
  return runScenario({ version: 1, script, data: { [table]: data }, feeds: { [table]: feed } });
}

const rowsOf = async (planned: ReturnType<typeof plan>) => [...resultRows(outputsOf(await run(planned))[0])];

const CLICKS = `Zip;Price;Count;Paid;Ingest Time;Event Time;Day;Ratio
01234;1,50;3;true;1741946405;2025-03-14T10:00:01Z;2025-03-14;0,123456789
99999;20,00;;FALSE;1741946409;2025-03-14T10:00:09Z;2025-03-15;1
`;

test('types are guessed from the whole column, and a code keeps its zero', () => {
  const { table, columns, timeColumn, rows } = plan(CLICKS);
  expect(table).toBe('web_clicks');
  expect(timeColumn).toBe('event_time');
  expect(columns.map(({ name, type }) => `${name} ${type}`)).toEqual([
    'zip STRING',
    'price DECIMAL(10, 2)',
    'count BIGINT',
    'paid BOOLEAN',
    'ingest_time BIGINT',
    'event_time TIMESTAMP_LTZ(3)',
    'day DATE',
    'ratio DOUBLE',
  ]);
  expect(rows[0].slice(0, 2)).toEqual(['01234', '1.50']);
});

test('the generated script runs, whichever column is the time', async () => {
  expect(await rowsOf(plan(CLICKS))).toEqual([
    ['2025-03-14 10:00:01.000', '2025-03-14 10:00:02.000', '1'],
    ['2025-03-14 10:00:09.000', '2025-03-14 10:00:10.000', '1'],
  ]);
  expect((await rowsOf(plan(CLICKS, { timeColumn: 'ingest_time' })))[0][0]).toBe('2025-03-14 10:00:05.000');
});

test('columns supply arrival and partition', async () => {
  const text = 'ts,arrived,shard\n2025-01-01 00:00:01,500,1\n2025-01-01 00:00:02,100,0';
  const { records, steps } = (await run(plan(text, { arrivalColumn: 'arrived', partitionColumn: 'shard' }))).jobs[0]
    .trace;
  expect([0, 1].map((record) => [steps.clock[records.step[record]], records.partition[record]])).toEqual([
    [100, 0],
    [500, 1],
  ]);
});

test('a file without times goes by arrival, and a kcat dump by its timestamps', async () => {
  expect((await rowsOf(plan('page,n\na,1\nb,2'))).map((row) => row.at(-1))).toEqual(['1', '1']);
  const dump = '{"topic":"t","partition":2,"offset":7,"ts":1741946401000,"key":null,"payload":"{\\"page\\":\\"a\\"}"}';
  expect(await rowsOf(plan(dump))).toEqual([['2025-03-14 10:00:01.000', '2025-03-14 10:00:02.000', '1']]);
});

test('a bad cell makes its column text, with the reason, and is a fault only if the user insists on the type', () => {
  const rows = Array.from({ length: 9 }, (_, row) => `2025-01-01 00:00:0${row},${row}\n`).join('');
  const text = `ts,n\n${rows}soon,9`;
  expect(plan(text)).toMatchObject({
    problem: undefined,
    notices: ['Column ts is text, not times, because line 11 holds "soon".'],
  });
  expect(plan(text, { timeColumn: 'ts' }).problem?.message).toMatch(/^Line 11, column 1\. Column ts: "soon"/);
  expect(plan(`ts,n\n${rows}2025-01-01 00:00:09,many`).notices).toEqual([
    'Column n is text, not numbers, because line 11 holds "many".',
  ]);
});

test('the delay is sized within each partition, whatever order the dump lists them in', () => {
  const lines = [0, 1].flatMap((partition) =>
    [0, 600, 1200].map((second) => `CreateTime:${1741946400000 + second * 1000}\tPartition:${partition}\t{"n":1}`),
  );
  expect(plan(lines.join('\n')).script).toContain("record_time - INTERVAL '1' SECOND");
});

test('a file goes to the table whose columns it names, and a dump need only name most', () => {
  const tables = ['a', 'a b c', 'a x y'].map((name) => ({
    name,
    zone: 'UTC',
    fields: name.split(' ').map((field) => ({ name: field, type: STRING })),
  }));
  const meant = (text: string) => tableMeantFor(outlineFile({ text }, ''), tables)?.name;
  expect(['a,b\n1,2', 'a,b,c\n1,2,3', 'b,c\n1,2', 'Offset:0\t{"a":1,"b":2}'].map(meant)).toEqual([
    'a',
    'a b c',
    undefined,
    'a b c',
  ]);
});

test('names that would be SQL stay names', async () => {
  const text = '"a`); DROP TABLE t; --",select,select,,время\nx,1,2,3,2025-01-01 00:00:00';
  const planned = plan(text, {}, 'order.csv');
  expect(planned.columns.map(({ name }) => name)).toEqual(['a_drop_table_t', 'select', 'select_2', 'col_4', 'время']);
  expect(await rowsOf(planned)).toHaveLength(1);
});

const SAMPLES = [
  CLICKS,
  'a,"b ""x""",ts\n1,"two\nlines",03/14/2025 1:00 PM\n2,,1741946401000\n',
  '[{"a":1.5e3,"b":{"c":[1,"x"]},"ts":"2025-03-14 10:00:01"},\n{"a":12345678901234567890,"ts":null}]',
  '{"topic":"t","partition":0,"offset":1,"ts":5,"key":"{\\"k\\":1}","payload":"{\\"ts\\":1741946401}"}\n',
];

test('a damaged file gives rows or a placed fault, and a script that runs or is refused with a place', async () => {
  const property = fc.asyncProperty(mutations(SAMPLES), async (text) => {
    try {
      const planned = plan(text);
      if (planned.problem) expect(planned.problem.message).toMatch(/^Line \d+, column \d+\. /);
      else await run(planned);
    } catch (error) {
      if (!(error instanceof FaultError)) throw error;
      expect(error.fault.place).toMatchObject({ in: expect.stringMatching(/data|scenario/) });
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
