import { describe, expect, test } from 'vitest';
import { runScenario } from '../engine/run-scenario';
import { NEVER, NO_ORIGIN } from '../trace/trace';
import { DiscardReason, DropReason, PaneEvent, TieKind } from '../trace/vocabulary';

const seconds = (count) => `INTERVAL '${count}' SECOND`;
const TUMBLE = `TUMBLE(TABLE t, DESCRIPTOR(ts), ${seconds(10)})`;
const countBy = (windows) =>
  `SELECT k, window_end, COUNT(*) AS n, SUM(v) AS total FROM ${windows} GROUP BY k, window_start, window_end`;

/** `rows` is such as "a:5@1000 >a:7@2000": key, value and milliseconds into 1970; ">" puts the row in table u. */
async function play(rows, query, { delay = 0, before = '' } = {}) {
  const parsed = rows.split(' ').map((text, index) => {
    const [, right, key, value, time] = /^(>?)(\w+):(\d+)@(\d+)$/.exec(text);
    const stamp = new Date(Number(time)).toISOString().replace('T', ' ').slice(0, -1);
    return { table: right ? 'u' : 't', values: `('${key}', ${value}, TIMESTAMP '${stamp}')`, arrival: index };
  });
  const feeds = {};
  let script = before;
  for (const table of new Set(parsed.map((row) => row.table))) {
    const own = parsed.filter((row) => row.table === table);
    feeds[table] = { arrival: { mode: 'explicit', times: own.map((row) => row.arrival) } };
    script += `CREATE TABLE ${table} (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - ${seconds(delay)})
      WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
      INSERT INTO ${table} VALUES ${own.map((row) => row.values).join(', ')};`;
  }
  const [job] = (await runScenario({ version: 1, script: `${script}${query};`, feeds })).jobs;
  const { trace } = job;
  const rowsOf = (table, read) => Array.from({ length: table.count }, (_, i) => read(table, i));
  const records = (origin) => {
    if (origin >= NO_ORIGIN) return origin === NO_ORIGIN ? [] : [origin];
    const both = [trace.links.first[-2 - origin], trace.links.second[-2 - origin]].flatMap(records);
    return [...new Set(both)].sort((a, b) => a - b);
  };
  return {
    origins: rowsOf(trace.outputs[0], (t, i) => records(t.origin[i])),
    panes: rowsOf(trace.panes, (t, i) => [t.start[i], t.end[i], records(t.origin[i]), t.firedStep[i] !== NEVER]),
    mergedInto: rowsOf(trace.panes, (t, i) => t.mergedInto[i]),
    events: rowsOf(trace.paneEvents, (t, i) => [t.pane[i], t.kind[i], trace.notes[t.note[i]]]),
    holds: rowsOf(trace.holds, (t, i) => [t.origin[i], t.until[i], t.endStep[i] !== NEVER]),
    drops: rowsOf(trace.drops, (t, i) => [
      t.origin[i],
      t.partial[i] ? 'miss' : 'drop',
      t.reason[i],
      t.time[i],
      t.bound[i],
    ]),
    discards: rowsOf(trace.discards, (t, i) => records(t.origin[i]).map((record) => [record, t.reason[i]])).flat(),
    matches: rowsOf(trace.matches, (t, i) => [t.first[i], t.second[i]]),
    ties: rowsOf(trace.ties, (t, i) => [records(t.first[i]), records(t.second[i]), t.kind[i]]),
    state: job.snapshotAt(trace.steps.count - 1).flatMap(({ state }) => state),
  };
}

describe('windows', () => {
  test('a pane notes its running result, and a late row names the window that it missed', async () => {
    const run = await play('a:5@1000 a:2@9999 a:1@3000 a:4@12000', countBy(TUMBLE));
    expect(run.events).toEqual([
      [0, PaneEvent.updated, 'n 1, total 5'],
      [0, PaneEvent.updated, 'n 2, total 7'],
      [0, PaneEvent.firedOnTime, 'n 2, total 7'],
      [1, PaneEvent.updated, 'n 1, total 4'],
    ]);
    expect(run.origins).toEqual([[0, 1]]);
    expect(run.drops).toEqual([[2, 'drop', DropReason.windowClosed, 3000, 10000]]);
    expect(run.state).toEqual([{ key: 'a', start: 10000, end: 20000, text: 'n 1, total 4 so far, from 1 row' }]);
  });

  test('a row can miss one hopping window and count in the next', async () => {
    const run = await play(
      'a:1@12000 a:1@7000',
      countBy(`HOP(TABLE t, DESCRIPTOR(ts), ${seconds(5)}, ${seconds(10)})`),
    );
    expect(run.drops).toEqual([[1, 'miss', DropReason.windowClosed, 7000, 10000]]);
    expect(run.panes).toEqual([
      [5000, 15000, [0, 1], false],
      [10000, 20000, [0], false],
    ]);
  });

  test('a row misses a window, and is dropped, from the very millisecond that the window closes', async () => {
    const rows = 'a:1@9998 a:1@7000 a:1@9999 a:1@7001 a:1@14998 a:1@7002 a:1@14999 a:1@7003';
    const run = await play(rows, countBy(`HOP(TABLE t, DESCRIPTOR(ts), ${seconds(5)}, ${seconds(10)})`));
    expect(run.drops.map(([record, kind]) => [record, kind])).toEqual([
      [3, 'miss'],
      [5, 'miss'],
      [7, 'drop'],
    ]);
  });

  test('a note rounds a long fraction', async () => {
    const query = `SELECT k, SUM(v * 0.1E0) AS total FROM ${TUMBLE} GROUP BY k, window_start, window_end`;
    const run = await play('a:1@1000 a:2@2000', query);
    expect(run.events.map(([, , note]) => note)).toEqual(['total 0.1', 'total ≈0.3']);
  });

  test('a row that an offset window leaves in its buffer is reported, and is no part of the result', async () => {
    const windows = `TUMBLE(TABLE t, DESCRIPTOR(ts), ${seconds(10)}, ${seconds(2)})`;
    const run = await play('a:1@1000 a:1@3000 a:1@10000 a:1@11000 a:1@13000', countBy(windows), {
      before: "SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';",
    });
    expect(run.origins).toEqual([[1, 2]]);
    expect(run.drops).toEqual([
      [0, 'drop', DropReason.unflushed, 1000, 2000],
      [3, 'drop', DropReason.unflushed, 11000, 12000],
    ]);
  });

  test('a row between two sessions merges their panes into a new one', async () => {
    const sessions = `SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), ${seconds(3)})`;
    const run = await play('a:1@1000 a:1@7000 a:1@4000', countBy(sessions), { delay: 10 });
    expect(run.mergedInto).toEqual([2, 2, -1]);
    expect(run.panes[2]).toEqual([1000, 10000, [0, 1, 2], false]);
  });

  test('early, on-time and late firings are told apart', async () => {
    const before = `SET 'table.exec.emit.early-fire.enabled' = 'true'; SET 'table.exec.emit.early-fire.delay' = '0s';
      SET 'table.exec.emit.late-fire.enabled' = 'true'; SET 'table.exec.emit.late-fire.delay' = '0s';
      SET 'table.exec.emit.allow-lateness' = '5s';`;
    const query = `SELECT k, COUNT(*) AS n FROM t GROUP BY k, TUMBLE(ts, ${seconds(10)})`;
    const run = await play('a:1@1000 a:1@11000 a:1@2000', query, { before });
    expect(run.events.filter(([pane, kind]) => pane === 0 && kind !== PaneEvent.updated)).toEqual([
      [0, PaneEvent.firedEarly, 'n 1'],
      [0, PaneEvent.firedOnTime, 'n 1'],
      [0, PaneEvent.firedLate, 'n 2'],
    ]);
  });

  const best = `SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY v DESC)
    AS place FROM ${TUMBLE}) WHERE place = 1`;

  test('a rank reports a tie for the win, and none among losers', async () => {
    const run = await play('a:1@1000 b:1@2000 c:7@3000 d:7@4000 e:1@5000 f:0@20000', best);
    expect(run.ties).toEqual([[[2], [3], TieKind.rank]]);
    expect(run.origins).toEqual([[2]]);
    expect(run.discards.map(([record]) => record).sort()).toEqual([0, 1, 3, 4]);
  });
});

describe('rows that wait for the watermark', () => {
  test('a sort compares a late row with the last one emitted', async () => {
    const run = await play('a:1@1000 a:1@9000 a:1@1000 a:1@2000', 'SELECT * FROM t ORDER BY ts', { delay: 2 });
    expect(run.drops).toEqual([[2, 'drop', DropReason.behindEmitted, 1000, 1000]]);
    expect(run.holds).toEqual([
      [0, 1000, true],
      [1, 9000, false],
      [3, 2000, false],
    ]);
  });

  const over = (call, frame = '') => `SELECT k, ${call} OVER (PARTITION BY k ORDER BY ts ${frame}) AS r FROM t`;
  const FIVE = 'a:1@1000 a:2@2000 a:3@3000 a:4@4000 a:5@5000';

  test('a result of OVER comes from the rows that it rests on', async () => {
    expect((await play(FIVE, over('LAG(v)'))).origins).toEqual([[0], [0, 1], [1, 2], [2, 3], [3, 4]]);
    expect((await play(FIVE, over('SUM(v)'))).origins[4]).toEqual([0, 1, 2, 3, 4]);
    const lastThree = [[0], [0, 1], [0, 1, 2], [1, 2, 3], [2, 3, 4]];
    expect((await play(FIVE, over('SUM(v)', 'ROWS 2 PRECEDING'))).origins).toEqual(lastThree);
    expect((await play(FIVE, over('SUM(v)', `RANGE ${seconds(2)} PRECEDING`))).origins).toEqual(lastThree);
  });

  test('peers are a tie only where their order shows', async () => {
    const peers = 'a:1@1000 a:2@1000 b:3@1000 a:4@9000';
    expect((await play(peers, over('LAG(v)'), { delay: 1 })).ties).toEqual([[[0], [1], TieKind.order]]);
    expect((await play(peers, over('SUM(v)'), { delay: 1 })).ties).toEqual([]);
  });

  test('unbounded OVER compares with the watermark, and bounded OVER with the key', async () => {
    const rows = 'a:1@1000 b:1@5000 a:1@1000 a:1@2000';
    expect((await play(rows, over('SUM(v)'))).drops).toEqual([
      [2, 'drop', DropReason.atOrBehindWatermark, 1000, 5000],
      [3, 'drop', DropReason.atOrBehindWatermark, 2000, 5000],
    ]);
    expect((await play(rows, over('SUM(v)', 'ROWS 2 PRECEDING'))).drops).toEqual([
      [2, 'drop', DropReason.behindKey, 1000, 1000],
    ]);
  });
});

describe('joins', () => {
  const INTERVAL = `SELECT t.v, u.v AS w FROM t JOIN u ON t.k = u.k AND t.ts BETWEEN u.ts AND u.ts + ${seconds(2)}`;

  test('an interval join links its matches, and holds a row until its reach has passed', async () => {
    const run = await play('>a:1@1000 a:2@2000', INTERVAL);
    expect(run.matches).toEqual([[1, 0]]);
    expect(run.holds).toEqual([
      [0, 3001, false],
      [1, 2001, false],
    ]);
    expect(run.state.map(({ text }) => text)).toEqual([
      'left row (k a, v 2) waits for more partners',
      'right row (k a, v 1) waits for more partners',
    ]);
  });

  test('a late row is lost only if it had a partner', async () => {
    const run = await play('>a:1@1000 >z:0@9000 z:0@9000 a:2@2000 b:3@2000', INTERVAL);
    expect(run.drops).toEqual([[3, 'drop', DropReason.partnersExpired, 2000, 6999]]);
    expect(run.discards).toContainEqual([4, DiscardReason.unmatched]);
  });
});

test('a filter says when it was the missing watermark that discarded a row', async () => {
  const run = await play('a:1@5000 a:1@6000 a:1@1000', 'SELECT v FROM t WHERE ts > CURRENT_WATERMARK(ts)');
  expect(run.discards).toEqual([
    [0, DiscardReason.filteredBeforeWatermark],
    [2, DiscardReason.filtered],
  ]);
});

test('too many windows for one row are refused before any is made', async () => {
  const hop = "HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '0.001' SECOND, INTERVAL '30' DAY)";
  await expect(play('a:1@1000', countBy(hop))).rejects.toThrow('100,000 windows for one record');
});
