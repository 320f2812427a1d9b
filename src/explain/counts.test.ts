import { expect, test } from 'vitest';
import { findingsFor } from './causes/findings';
import { listed, listedPhrases, plainText } from './phrases';
import { BOUNDED, ON_EVENT, QUERIES, outcomeFor, story, table } from './test-scripts';

const repeated = (count: number, text: string): string[] => Array.from({ length: count }, () => text);

test('the rest of a long list is counted with a thousands separator', () => {
  const items = repeated(3806, 'x');
  expect(listed(items)).toBe('x, x, x and 3,803 more');
  expect(plainText(listedPhrases(items.map((item) => [item])))).toBe('x, x, x and 3,803 more');
});

test('so are windows', async () => {
  const hop = QUERIES.hop.replace("'1' MINUTE", "'1' SECOND").replace("'3' MINUTE", "'20' MINUTE");
  const told = (await story(table('t', ['12:00:00'], ON_EVENT + BOUNDED) + hop)).join('\n');
  expect(told).toContain('It counts in 1,200 windows');
  expect(told).toContain('fires 1,200 windows');
});

test('so are the records that a fix leaves lost, but not their offsets', async () => {
  const times = [...repeated(1000, '12:00:00'), '12:00:10', '12:00:09', '12:00:10', '12:00:20'];
  const script = table('t', [...times, ...repeated(1100, '12:00:15')], ON_EVENT) + QUERIES.lag;
  const findings = await findingsFor(await outcomeFor(script), true);
  expect(JSON.stringify(findings.find(({ code }) => code === 'equal-timestamps')?.fix)).toContain(
    '1,101 of the 2,101 stay lost.',
  );
  const late = await findingsFor(
    await outcomeFor(table('t', times, ON_EVENT) + QUERIES.tumble.replace('MINUTE', 'SECOND')),
    false,
  );
  expect(late.find(({ code }) => code === 'delay-too-small')?.message).toContain('loses offset 1001.');
});
