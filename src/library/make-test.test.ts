import { expect, test } from 'vitest';
import { run } from '../index';
import { LESSONS } from '../lessons/catalog';
import { makeTest } from './make-test';
import { formatSnapshot } from './snapshot';

test.for(LESSONS)('the lesson $lesson.id makes a strict test that holds once saved', async (lesson) => {
  const { scenario, snapshot } = await makeTest(lesson);
  expect([scenario.assume, scenario.lesson]).toEqual([undefined, undefined]);
  expect(formatSnapshot(await run(JSON.stringify(scenario)))).toBe(snapshot);
});

test('a job on sample rows makes a test that assumes', async () => {
  const script = "CREATE TABLE t (k STRING) WITH ('connector' = 'kafka'); SELECT k FROM t";
  const { scenario, snapshot } = await makeTest({ version: 2, script });
  const result = await run(JSON.stringify(scenario));
  expect(result.outputs[0].rows).not.toEqual([]);
  expect(formatSnapshot(result)).toBe(snapshot);
});

test('a job that fails makes no test', async () => {
  expect(await makeTest({ version: 2, script: 'SELECT 6 / x FROM (VALUES (2), (0)) AS v (x)' })).toEqual({
    refusal: expect.stringMatching(/runs to its end.*zero/i),
  });
});
