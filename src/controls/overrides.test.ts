import { expect, test } from 'vitest';
import { LESSONS } from '../lessons/catalog';
import { applyControls } from './apply-controls';
import { overridesIn } from './overrides';

const table = (distribution = '', rows = '(1), (2), (3)') =>
  `CREATE TABLE t (k INT) ${distribution} WITH ('connector' = 'kafka'); INSERT INTO t VALUES ${rows}; SELECT k FROM t;`;
const generator = (rate) =>
  `CREATE TABLE t (k INT) WITH ('connector' = 'datagen'${rate ? `, 'rows-per-second' = '${rate}'` : ''}); SELECT k FROM t;`;
const withFeed = (script, feed) => ({ version: 1, script, feeds: feed ? { t: feed } : {} });
const byRow = (...times) => ({ arrival: { mode: 'explicit', times } });

test('buckets typed after the Partitions control was used are said to disagree with it', () => {
  const { feeds } = applyControls(withFeed(table()), { partitions: 3 }, 't');
  const script = table('DISTRIBUTED BY (k) INTO 2 BUCKETS');
  const [{ message, span }] = overridesIn({ version: 1, script, feeds });
  expect(message).toMatch(/2 buckets.*3 partitions/);
  expect(script.slice(span.start, span.end)).toBe('DISTRIBUTED BY (k) INTO 2 BUCKETS');
});

test.each([
  [table('DISTRIBUTED INTO 2 BUCKETS'), { partitions: 3, pauses: [{ partition: 2, from: 0 }] }, /2 buckets.*3 part/],
  [table('DISTRIBUTED INTO 2 BUCKETS'), { placement: [0, 1, 2] }, /2 buckets.*3 partitions/],
  [table('DISTRIBUTED BY (k) INTO 2 BUCKETS'), { placement: [0, 0, 1] }, /by k.*each row/],
  [generator(50), { rowsPerSecond: 2 }, /'50'.*says 2/],
  [table('', '(0), (1), (2), (3)'), byRow(0, 5, 9), /4 rows.*arrival times for 3/],
  [table('', '(1), (2)'), { partitions: 2, placement: [0, 1, 0] }, /2 rows.*partitions for 3/],
  [table().replaceAll(/\bt\b/g, 'renamed'), byRow(0, 5, 9), /remain for t/],
])('%s against %j is told, and can be put right', (script, feed, words) => {
  const found = overridesIn(withFeed(script, feed));
  expect(found).toMatchObject([{ feed: 't', message: expect.stringMatching(words) }]);
  expect(overridesIn(withFeed(script, found[0].yielding))).toEqual([]);
});

test.each([
  [table(), { partitions: 3, placement: [0, 1, 2], ...byRow(0, 5, 9) }],
  [table('DISTRIBUTED INTO 3 BUCKETS'), { partitions: 3, placement: [0, 0, 1] }],
  [generator(), { rowsPerSecond: 2 }],
  [generator(2), { rowsPerSecond: 2 }],
])('%s agrees with %j', (script, feed) => expect(overridesIn(withFeed(script, feed))).toEqual([]));

test('no lesson contradicts its script', () => expect(LESSONS.flatMap(overridesIn)).toEqual([]));
