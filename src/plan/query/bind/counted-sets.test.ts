import { expect, test } from 'vitest';
import { planScript } from '../../plan-script';

test.for([
  ['INTERSECT ALL', [expect.stringMatching(/whole rows in INTERSECT ALL.*wrong rows/)]],
  ['EXCEPT ALL', [expect.stringMatching(/whole rows in EXCEPT ALL.*wrong rows/)]],
  ['INTERSECT', []],
  ['UNION ALL', []],
])('%s has a notice only if Flink can get it wrong', ([operation, expected]) => {
  const { notices } = planScript(`CREATE TABLE t (k STRING, v INT) WITH ('connector' = 'kafka');
    SELECT k FROM (SELECT * FROM t ${operation} SELECT * FROM t)`);
  expect(notices.map(({ message }) => message)).toEqual(expected);
});
