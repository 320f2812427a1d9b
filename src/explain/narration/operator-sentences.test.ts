import { expect, test } from 'vitest';
import { inspectRecord } from '../inspection/inspect-record';
import { plainText } from '../phrases';
import { ON_EVENT, outcomeFor, QUERIES, story, table } from '../test-scripts';

const paced = { arrival: { mode: 'paced', gap: 1000 } } as const;
const TUMBLE = "TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' MINUTE)";
const T = table('t', ['12:00:10', 'b 12:00:20', '12:00:30', '12:01:10', '12:02:10'], ON_EVENT);
const TTL = "SET 'table.exec.state.ttl' = '2 s';";
const numbered = (from, over, most = 1) => `SELECT v FROM ${from} QUALIFY ROW_NUMBER() OVER (${over}) <= ${most};`;

test.each([
  [
    'a cascade feeds its large window, and then fires it',
    `${T} CREATE VIEW small AS SELECT window_time AS ts, COUNT(*) AS n FROM ${TUMBLE} GROUP BY window_start, window_end, window_time;
      SELECT SUM(n) AS total FROM TUMBLE(TABLE small, DESCRIPTOR(ts), INTERVAL '2' MINUTE) GROUP BY window_start, window_end;`,
    {
      4: 'fires window 12:00–12:01 (n 3) into window 12:00–12:02 (total 3).',
      5: 'fires window 12:01–12:02 (n 1), and in turn window 12:00–12:02 (total 4).',
    },
  ],
  [
    'each grouping set has its own result',
    `${T} SELECT k, COUNT(*) AS n FROM ${TUMBLE} GROUP BY window_start, window_end, ROLLUP (k);`,
    { 3: 'It joins window 12:00–12:01 for a (n 2) and for all (n 3).', 4: 'fires window 12:00–12:01 for 3 keys.' },
  ],
  [
    'a window deduplication names its winners',
    T + numbered(TUMBLE, 'PARTITION BY window_start, window_end, k ORDER BY ts DESC'),
    { 3: 'for a (last of 2)', 4: 'The deduplication keeps offset 2 and offset 1.' },
  ],
  [
    'a window Top-N names its winners, best first',
    T + numbered(TUMBLE, 'PARTITION BY window_start, window_end ORDER BY v DESC', 2),
    { 4: '(keeps 2 of 3). The Top-N keeps offset 2 and offset 1.' },
  ],
  [
    'a deduplication gives its rule',
    T + numbered('t', 'PARTITION BY k ORDER BY ts'),
    { 3: 'The deduplication keeps only the first row of each key. The record raises' },
  ],
  ['a Top-N gives its size', T + numbered('t', 'ORDER BY v', 2), { 3: 'It is outside the top 2.' }],
  [
    'an OVER gives the result of the row that it releases',
    `${table('t', ['12:00:10', '12:00:20', '12:00:30'], ON_EVENT, 5)} SELECT COUNT(*) OVER (ORDER BY ts) AS n FROM t;`,
    { 3: 'which releases offset 1 (n 2).' },
  ],
  ['a bare window waits for nothing', `${T} SELECT * FROM ${TUMBLE};`, { 1: 'it is only labelled with its window' }],
  [
    'a GROUP BY says that its state had expired',
    `${TTL} ${T} SELECT k, COUNT(*) FROM t GROUP BY k;`,
    { 3: 'The state TTL of 2 s ran out for a, so the GROUP BY starts afresh. The output gains (a, 1).' },
  ],
  [
    'so does a deduplication',
    TTL + T + numbered('t', 'PARTITION BY k ORDER BY ts DESC'),
    { 3: 'ran out for a, so the deduplication starts afresh.' },
  ],
  [
    'and a regular join',
    `${TTL} ${T} ${table('u', ['c 12:00:00'])} SELECT t.v FROM t JOIN u ON t.k = u.k AND t.v > u.v;`,
    { 1: 'It has no partner yet', 6: 'The state TTL has run out on offset 1 of t, which the join forgets.' },
  ],
  [
    'a window join names a row without a partner',
    `${table('u', ['12:00:15', '12:05:00'], ON_EVENT)} ${T} CREATE VIEW r AS SELECT * FROM ${TUMBLE.replace('TABLE t', 'TABLE u')};
      SELECT l.v FROM (SELECT * FROM ${TUMBLE}) l JOIN r ON l.k = r.k AND l.window_start = r.window_start AND l.window_end = r.window_end;`,
    { 6: 'Offset 1 of t has no partner in its window, and is left out.' },
  ],
  [
    'a table without a time column brings in no date, zone or time',
    `SET 'table.local-time-zone' = 'Asia/Tokyo'; CREATE TABLE u (k STRING) WITH ('connector' = 'jdbc'); INSERT INTO u VALUES ('a');
      ${T} CREATE VIEW p AS SELECT *, PROCTIME() AS pt FROM t; SELECT v FROM p JOIN u FOR SYSTEM_TIME AS OF p.pt ON p.k = u.k;`,
    { 1: 'Offset 0 of u arrives.', 3: 'Offset 0 of t (12:00:10) arrives.' },
  ],
  [
    'in a join, a record is behind the watermark of its own table',
    `${table('u', ['12:00:00'], ON_EVENT)} ${table('t', ['12:00:30', '12:00:20'], ON_EVENT)} SELECT t.v FROM t JOIN u ON t.k = u.k;`,
    { 3: 'is behind its table’s watermark, 12:00:30, yet it counts.' },
  ],
  [
    'a window on the wall clock has no date',
    `${T} CREATE VIEW p AS SELECT *, PROCTIME() AS pt FROM t;
      SELECT COUNT(*) AS n FROM TUMBLE(TABLE p, DESCRIPTOR(pt), INTERVAL '2' SECOND) GROUP BY window_start, window_end;`,
    { 1: 'it opens window 12:00:00–12:00:02 (n 1).' },
  ],
  [
    'a repeated hour is explained',
    `SET 'table.local-time-zone' = 'Europe/Berlin';
      CREATE TABLE t (s BIGINT, ts AS TO_TIMESTAMP_LTZ(s, 0), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka'${ON_EVENT});
      INSERT INTO t VALUES (1792888800), (1792890600); ${QUERIES.tumble}`,
    { 1: 'Offset 0 (02:40:00) arrives. It opens', 2: '(02:10:00) is on time. Just before it, the clocks go back 1 h' },
  ],
])('%s', async (_, script, says) => {
  const steps = await story(script, { t: paced });
  for (const [step, text] of Object.entries(says)) expect(steps[Number(step) - 1]).toContain(text);
});

test('state that is still alive is not said to have expired', async () => {
  const steps = await story(`${TTL} ${T} SELECT k, COUNT(*) FROM t GROUP BY k;`, { t: paced });
  expect(steps.map((text) => text.includes('TTL'))).toEqual([false, false, true, false, false]);
});

test('a feed’s pause is told when it starts, while it holds the watermark, and when it ends', async () => {
  const pauses = [{ partition: 1, from: 1500, until: 5000 }];
  const steps = await story(T + QUERIES.tumble, { t: { ...paced, partitions: 2, pauses } });
  expect(steps[2]).toContain('Partition 1 is paused for 3 s 500 ms.');
  expect(steps[3]).toContain('partition 1, which is paused, is at 12:00:20.');
  expect(steps[4]).toContain('Partition 1 is back');
  const cutShort = await story(T + QUERIES.tumble, { t: { ...paced, pauses: [{ partition: 0, from: 1500 }] } });
  expect(cutShort.map((text) => text.includes('Table t is paused for good.'))).toEqual([false, true]);
});

test('the watermark is not said to follow a partition that woke behind it', async () => {
  const times = ['12:00:10', '12:01:10', '12:02:20', '12:00:30', '12:03:00'];
  const script = table('t', times, `${ON_EVENT}, 'scan.watermark.idle-timeout' = '1s'`) + QUERIES.tumble;
  const arrival = { mode: 'explicit' as const, times: [0, 900, 1800, 2000, 2100] };
  const steps = await story(script, { t: { partitions: 2, placement: [1, 0, 0, 1, 0], arrival } });
  expect(steps[5]).toContain('never goes back, but waits for the slowest partition, and partition 1 is at 12:00:30.');
});

test('the inspector knows that a row has been taken back', async () => {
  const { job, fates } = await outcomeFor(T + numbered('t', 'PARTITION BY k ORDER BY ts DESC'));
  const now = (step) => plainText(inspectRecord(job, fates, 0, step).facts.find(({ label }) => label === 'Now').text);
  expect([now(2), now(3)]).toEqual(['It is in the output.', 'It was in the output, and has been taken back.']);
});
