import { expect, test } from 'vitest';
import { runScenario } from '../../engine/run-scenario';

const TABLES = `CREATE TABLE visits (guest INT, pt AS PROCTIME()) WITH ('connector' = 'kafka');
INSERT INTO visits VALUES (7), (CAST(NULL AS INT)), ${Array(38).fill('(8)')};
CREATE TABLE guests (id BIGINT, age INT, months AS age * 12, house STRING) WITH ('connector' = 'faker',
  'fields.id.expression' = '0', 'fields.age.expression' = '#{number.numberBetween ''1'',''3''}',
  'fields.house.expression' = '#{harry_potter.house}');`;
const LOOKUP = 'guests FOR SYSTEM_TIME AS OF pt ON';

async function run(query) {
  const { jobs, notices } = await runScenario({ version: 1, script: `${TABLES} ${query}` });
  return { rows: [...jobs[0].outputRows[0]], notices: notices.map(({ message }) => message) };
}

const distinct = (rows) => [...new Set(rows.map((row) => row.join()))].sort();

test('every key but NULL gets a new row that has that key', async () => {
  const { rows, notices } = await run(`SELECT guest, id, age, months FROM visits JOIN ${LOOKUP} guest = id`);
  expect(rows).toHaveLength(39);
  expect(rows[0].slice(0, 2)).toEqual([7, 7]);
  expect(distinct(rows.slice(1))).toEqual(['8,8,1,12', '8,8,2,24']);
  expect(notices).toEqual([
    expect.stringContaining('makes up a new row'),
    expect.stringContaining('harry_potter.house'),
  ]);
});

test('a constant is a key too', async () => {
  const { rows } = await run(`SELECT id, age FROM visits JOIN ${LOOKUP} guest = id WHERE age = 50 AND guest = 8`);
  expect([rows.length, distinct(rows)]).toEqual([38, ['8,50']]);
});

test('a left join pads the rows whose answer fails the condition', async () => {
  const { rows } = await run(`SELECT guest, id, months FROM visits LEFT JOIN ${LOOKUP} guest = id AND age > 1`);
  expect(rows).toHaveLength(40);
  expect(distinct(rows.slice(1))).toEqual([',,', '8,,', '8,8,24']);
});

test('a bad expression is refused at its table', async () => {
  const hinted = `guests /*+ OPTIONS('fields.age.expression' = '#{date.past}') */ FOR SYSTEM_TIME AS OF pt`;
  await expect(run(`SELECT age FROM visits JOIN ${hinted} ON guest = id`)).rejects.toThrow(
    "'fields.age.expression' is at fault",
  );
});
