import { expect, test } from 'vitest';
import { inspectRecord } from '../inspection/inspect-record';
import { inspectPane, inspectRow } from '../inspection/inspect-result';
import { plainText } from '../phrases';
import { BOUNDED, ON_EVENT, outcomeFor, QUERIES, story, table } from '../test-scripts';

const facts = ({ facts }) => Object.fromEntries(facts.map(({ label, text }) => [label, plainText(text)]));
const WINDOWS = table('t', ['12:00:50', '12:00:10', '12:01:20', '12:00:30'], ON_EVENT, 5) + QUERIES.tumble;

test('a window: counted, behind yet counted, fired, dropped', async () => {
  expect(await story(WINDOWS)).toMatchInlineSnapshot(`
    [
      "Offset 0 (12:00:50) arrives. It opens window 12:00–12:01 (n 1). It raises the watermark to 12:00:45.",
      "Offset 1 (12:00:10) is behind the watermark, 12:00:45, yet it counts. Its window 12:00–12:01 (n 2) is still open.",
      "Offset 2 (12:01:20) is on time. It opens window 12:01–12:02 (n 1). It raises the watermark to 12:01:15, which fires window 12:00–12:01 (n 2).",
      "Offset 3 (12:00:30) was dropped. Its window 12:00–12:01 had closed when offset 2 raised the watermark to 12:01:15. The input stays open, and 1 record is left waiting.",
    ]
  `);
});

test('a sort under periodic ticks, to the end of its input', async () => {
  const feeds = { t: { arrival: { mode: 'explicit', times: [0, 0, 500] } } };
  expect(await story(table('t', ['12:00:20', '12:00:10', '12:00:30'], BOUNDED, 5) + QUERIES.sort, feeds))
    .toMatchInlineSnapshot(`
      [
        "Offset 0 (12:00:20) arrives. The sort holds it until the watermark reaches 12:00:20. The watermark moves only at the next tick.",
        "Offset 1 (12:00:10) arrives. The sort holds it until the watermark reaches 12:00:10.",
        "The tick at 200 ms raises the watermark to 12:00:15. That is the newest time read, from offset 0, less the delay of 5 s. The new watermark releases offset 1.",
        "Offset 2 (12:00:30) is on time. The sort holds it until the watermark reaches 12:00:30.",
        "The input ends. No more can come, so the watermark jumps to the end of time, which releases offset 0 and offset 2.",
      ]
    `);
});

test('a quiet partition holds the watermark until it is idle', async () => {
  const script =
    table('t', ['12:00:10', '12:01:20'], `${ON_EVENT}, 'scan.watermark.idle-timeout' = '1s'`) + QUERIES.tumble;
  const feeds = { t: { partitions: 2, placement: [0, 0], arrival: { mode: 'paced', gap: 900 } } };
  expect(await story(script, feeds)).toMatchInlineSnapshot(`
    [
      "Offset 0 of partition 0 (12:00:10) arrives. It opens window 12:00–12:01 (n 1). The watermark follows the slowest partition, and partition 1 has no watermark yet.",
      "Offset 1 of partition 0 (12:01:20) arrives. It opens window 12:01–12:02 (n 1). The watermark follows the slowest partition, and partition 1 has no watermark yet.",
      "The tick at 1.4 s raises the watermark to 12:01:20. Partition 1 is idle after 1 s of quiet, and no longer holds anything back. The new watermark fires window 12:00–12:01 (n 1).",
      "The tick at 2.4 s checks the sources. Partition 0 is idle after 1 s of quiet. Now all are, so the table’s watermark stands still until a record comes. The input stays open, and 1 record is left waiting.",
    ]
  `);
});

test('sessions stretch and merge, and a hop is partly missed', async () => {
  expect(await story(table('t', ['12:00:00', '12:00:10', '12:01:00', '12:00:35'], ON_EVENT, 60) + QUERIES.session))
    .toMatchInlineSnapshot(`
    [
      "Offset 0 (12:00:00) arrives. It opens window 12:00:00–12:00:30 (n 1). It raises the watermark to 11:59:00.",
      "Offset 1 (12:00:10) is on time. It stretches its session to 12:00:00–12:00:40 (n 2). It raises the watermark to 11:59:10.",
      "Offset 2 (12:01:00) is on time. It opens window 12:01:00–12:01:30 (n 1). It raises the watermark to 12:00:00.",
      "Offset 3 (12:00:35) is on time. It bridges 2 sessions, which merge into 12:00:00–12:01:30 (n 4). The input stays open, and 4 records are left waiting.",
    ]
  `);
  expect(await story(table('t', ['12:01:10', '12:00:30'], ON_EVENT) + QUERIES.hop)).toMatchInlineSnapshot(`
    [
      "Offset 0 (12:01:10) arrives. It counts in 3 windows: 11:59–12:02, 12:00–12:03 and 12:01–12:04. It raises the watermark to 12:01:10.",
      "Offset 1 (12:00:30) came too late for some of its windows. Its window 11:58–12:01 had already closed when offset 0 raised the watermark to 12:01:10. It counts in 2 windows: 11:59–12:02 and 12:00–12:03. The input stays open, and 2 records are left waiting.",
    ]
  `);
});

test('a join names its partner and its slower input', async () => {
  const query = "SELECT t.v FROM t JOIN u ON t.k = u.k AND u.ts BETWEEN t.ts AND t.ts + INTERVAL '20' SECOND;";
  expect(await story(table('t', ['12:00:10'], ON_EVENT) + table('u', ['12:00:15'], ON_EVENT) + query))
    .toMatchInlineSnapshot(`
      [
        "Offset 0 of t (12:00:10) arrives. It has no partner yet, and is kept until both watermarks reach 12:00:30.001. It raises the watermark of t to 12:00:10. The join follows its slower input, and u has no watermark yet.",
        "Offset 0 of u (12:00:15) arrives. It matches offset 0 of t. It is kept until both watermarks reach 12:00:15.001. The output gains (0). The record raises the watermark of u to 12:00:15.",
      ]
    `);
});

test('the inspector gives the comparison that decided a record, and what released a row', async () => {
  const { job, fates, trace } = await outcomeFor(WINDOWS);
  expect(facts(inspectRecord(job, fates, 3, 4))).toMatchInlineSnapshot(`
    {
      "Comparison": "window’s last instant 12:00:59.999 ≤ watermark 12:01:15",
      "Decided by": "tumbling window, 1 min",
      "Event time": "2026-03-02 12:00:30.000",
      "Watermark met": "12:01:15, raised by offset 2. This record is 45 s behind.",
      "Why": "Its window 12:00–12:01 had closed when offset 2 raised the watermark to 12:01:15.",
    }
  `);
  expect(facts(inspectRecord(job, fates, 1, 2))).toMatchInlineSnapshot(`
    {
      "Comparison": "window’s last instant 12:00:59.999 > watermark 12:00:45",
      "Decided by": "tumbling window, 1 min",
      "Event time": "2026-03-02 12:00:10.000",
      "Now": "It is waiting.",
      "Watermark met": "12:00:45, raised by offset 0. This record is 35 s behind.",
    }
  `);
  expect(facts(inspectRow(job, 0, 0))).toMatchInlineSnapshot(`
    {
      "Inputs": "2 records: offset 0, offset 1",
      "Released by": "watermark 12:01:15, raised by offset 2",
      "Waited": "0 s on the clock after its last input, while event time moved on by 30 s",
    }
  `);
  expect(facts(inspectPane(trace, { kind: 'pane', pane: 1 }, 4))).toMatchInlineSnapshot(`
    {
      "Fires": "when the watermark reaches 12:01:59.999, which it never does in this run",
      "Inputs": "1 record: offset 2",
      "Operator": "tumbling window, 1 min",
      "Result": "n 1",
    }
  `);
  expect(inspectRecord(job, fates, 3, 3).status).toBe('not read yet');
});

const RATES = table('u', ['12:00:00', '12:00:30'], ON_EVENT);

test('a temporal join names the version, and counts no version as waiting', async () => {
  const query = `CREATE VIEW latest AS SELECT * FROM u QUALIFY ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) = 1;
    SELECT t.v FROM t JOIN latest FOR SYSTEM_TIME AS OF t.ts r ON t.k = r.k;`;
  expect(await story(RATES + table('t', ['12:00:10', 'b 12:00:20'], ON_EVENT) + query)).toMatchInlineSnapshot(`
    [
      "Offset 0 of u (12:00:00) arrives. It is its key’s version from 12:00:00 on. It raises the watermark of u to 12:00:00. The join follows its slower input, and t has no watermark yet.",
      "Offset 1 of u (12:00:30) is on time. It is its key’s version from 12:00:30 on. It raises the watermark of u to 12:00:30. The join follows its slower input, and t has no watermark yet.",
      "Offset 0 of t (12:00:10) arrives. It raises the watermark of t to 12:00:10, which releases it at once. Offset 0 of t gets the version in force since 12:00:00, from offset 0 of u.",
      "Offset 1 of t (12:00:20) is on time. It raises the watermark of t to 12:00:20, which releases it at once. Offset 1 of t finds no version for its time, and is left out.",
    ]
  `);
});

test('outer joins say what is taken back, and what is padded', async () => {
  const tables = table('t', ['12:00:10'], ON_EVENT) + table('u', ['12:00:15'], ON_EVENT);
  expect(await story(`${tables} SELECT t.k, u.v FROM t LEFT JOIN u ON t.k = u.k`)).toMatchInlineSnapshot(`
    [
      "Offset 0 of t (12:00:10) arrives. It has no partner yet, and is kept whatever the watermark. The output gains (a, NULL). The record raises the watermark of t to 12:00:10.",
      "Offset 0 of u (12:00:15) arrives. It matches offset 0 of t. It is kept for later partners, whatever the watermark. The output loses (a, NULL) and gains (a, 0). The record raises the watermark of u to 12:00:15.",
    ]
  `);
  const query = 'SELECT t.v FROM t LEFT JOIN u ON t.k = u.k AND u.ts BETWEEN t.ts AND t.ts';
  const steps = await story(table('t', ['12:00:10', '12:00:40'], ON_EVENT) + RATES + query);
  expect(steps.at(-1)).toContain('Offset 0 of t has found no partner, and comes out with NULLs.');
});

test('a running aggregate gives the change of its row', async () => {
  expect(await story(`${table('t', ['12:00:10', '12:00:05'], ON_EVENT)} SELECT k, COUNT(*) FROM t GROUP BY k`))
    .toMatchInlineSnapshot(`
    [
      "Offset 0 (12:00:10) arrives. It waits for no watermark. The output gains (a, 1). The record raises the watermark to 12:00:10.",
      "Offset 1 (12:00:05) is behind the watermark, 12:00:10, yet it counts. It waits for no watermark. The output changes (a, 1) to (a, 2).",
    ]
  `);
});

test('a pattern names its rows', async () => {
  const query = 'SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES B.v AS b PATTERN (A B) DEFINE A AS v = 1)';
  expect(await story(table('t', ['12:00:10', '12:00:20', '12:00:30'], ON_EVENT) + query)).toMatchInlineSnapshot(`
    [
      "Offset 0 (12:00:10) arrives. It raises the watermark to 12:00:10. Offset 0 can be in no match, and is let go.",
      "Offset 1 (12:00:20) is on time. The pattern matcher holds it until the watermark reaches 12:00:20. The record raises the watermark to 12:00:20.",
      "Offset 2 (12:00:30) is on time. It raises the watermark to 12:00:30. The pattern is found: A B, from offset 1 to offset 2.",
    ]
  `);
});

test('a record lost to an idle timeout is told apart from one that is simply late', async () => {
  const last = async (time) => {
    const times = ['12:00:10', '12:01:10', '12:02:20', time];
    const script = table('t', times, `${ON_EVENT}, 'scan.watermark.idle-timeout' = '1s'`) + QUERIES.tumble;
    const arrival = { mode: 'explicit', times: [0, 900, 1800, 2000] };
    return (await story(script, { t: { partitions: 2, placement: [1, 0, 0, 1], arrival } })).find((text) =>
      text.includes('dropped'),
    );
  };
  expect(await last('12:00:30')).toContain('Its partition counted as idle, so the watermark had gone on without it.');
  expect(await last('11:59:30')).not.toContain('counted as idle');
});

test('a drop names the record that the chart points to: the first to take the watermark past it', async () => {
  const steps = await story(table('t', ['12:00:20', '12:00:30', '12:00:10'], ON_EVENT) + QUERIES.lag);
  expect(steps[2]).toContain('behind the watermark, 12:00:30, which caught up with it at offset 0, and the OVER');
});

test('under allowed lateness a window closes when it is purged, not when it first fires', async () => {
  const lateness = `SET 'table.exec.emit.late-fire.enabled' = 'true'; SET 'table.exec.emit.late-fire.delay' = '0 s';
    SET 'table.exec.emit.allow-lateness' = '1 min';`;
  const query = "SELECT COUNT(*) FROM t GROUP BY TUMBLE(ts, INTERVAL '1' MINUTE);";
  const steps = await story(lateness + table('t', ['12:00:10', '12:01:10', '12:02:10', '12:00:20'], ON_EVENT) + query);
  expect(steps[3]).toContain('Its window 12:00–12:01 had closed when offset 2 raised the watermark to 12:02:10.');
});
