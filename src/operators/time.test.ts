/** Each operator that goes by time, alone, at the millisecond where its rule turns. */
import { describe, expect, test } from 'vitest';
import { NODE_KINDS } from '../plan/kinds/definitions';
import { operatorOf } from './harness.test-support';

const TIMELESS = `scan values calc union expand unnest normalize materialize group-aggregate rank limit join lookup-join
  faker-lookup final-rows batch-over`.split(/\s+/);
const seconds = (count) => `INTERVAL '${count}' SECOND`;
const tumble = (table = 't', time = 'ts') => `TUMBLE(TABLE ${table}, DESCRIPTOR(${time}), ${seconds(10)})`;
const SESSION = `SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), ${seconds(3)})`;
const countBy = (windows) => `SELECT k, COUNT(*) AS n FROM ${windows} GROUP BY k, window_start, window_end`;
const firstBy = (from, by, most = 1) =>
  `SELECT * FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY ${by}) AS place FROM ${from}) WHERE place <= ${most}`;
const sumOver = (order) => `SELECT v, SUM(v) OVER (PARTITION BY k ORDER BY ${order}) AS total FROM t`;
const FIRST_WINDOW = { window_start: 0, window_end: 10_000, window_time: 9999 };

const tested = [];
function operator(kind, tests) {
  tested.push(kind);
  describe(kind, () => tests((query) => operatorOf(kind, query)));
}

test('every kind of node is tested here, or is known not to go by time', () => {
  expect([...tested, ...TIMELESS].sort()).toEqual(NODE_KINDS.toSorted());
});

operator('window-aggregate', (planned) => {
  test('TUMBLE fires at its last millisecond, and then drops its rows', () => {
    const window = planned(countBy(tumble()));
    window.row({ k: 'a', ts: 0 });
    window.row({ k: 'a', ts: 9999 });
    expect(window.watermark(9998)).toEqual([{ watermark: 9998 }]);
    expect(window.state()).toMatchObject([{ key: 'a', start: 0, end: 10_000 }]);
    expect(window.watermark(9999)).toMatchObject([{ change: '+I', k: 'a', n: 2 }, { watermark: 9999 }]);
    window.row({ k: 'a', ts: 9999 });
    expect([window.drops(), window.state(), window.timers()]).toEqual([['windowClosed'], [], []]);
  });

  test('a row that missed one window of a HOP counts in the next', () => {
    const window = planned(countBy(`HOP(TABLE t, DESCRIPTOR(ts), ${seconds(5)}, ${seconds(10)})`));
    window.watermark(12_000);
    window.row({ k: 'a', ts: 7000 });
    expect(window.drops()).toEqual(['windowClosed, in part']);
    expect(window.watermark(14_999)).toMatchObject([{ n: 1, window_start: 5000 }, { watermark: 14_999 }]);
  });

  test('a row between two sessions merges them, and their timers', () => {
    const window = planned(countBy(SESSION));
    window.row({ k: 'a', ts: 1000 });
    window.row({ k: 'a', ts: 7000 });
    expect(window.timers()).toEqual([3999, 9999]);
    window.row({ k: 'a', ts: 4000 });
    expect(window.timers()).toEqual([9999]);
    expect(window.watermark(9999)).toMatchObject([{ n: 3, window_start: 1000, window_end: 10_000 }, {}]);
  });

  test('on processing time it fires by the clock, whatever the watermark', () => {
    const window = planned(countBy(tumble('t', 'pt')));
    window.row({ k: 'a' });
    expect([...window.watermark(60_000), ...window.clock(9999)]).toEqual([{ watermark: 60_000 }]);
    expect(window.clock(10_000)).toMatchObject([{ k: 'a', n: 1 }]);
  });
});

operator('group-window', (planned) => {
  test('a late row updates a window until its allowed lateness ends', () => {
    const window = planned(`SET 'table.exec.emit.late-fire.enabled' = 'true';
      SET 'table.exec.emit.late-fire.delay' = '0 s'; SET 'table.exec.emit.allow-lateness' = '5 s';
      SELECT k, COUNT(*) AS n FROM t GROUP BY k, TUMBLE(ts, ${seconds(10)})`);
    window.row({ k: 'a', ts: 1000 });
    expect(window.timers()).toEqual([9999, 14_999]);
    expect(window.watermark(14_998)).toMatchObject([{ change: '+I', n: 1 }, {}]);
    expect(window.row({ k: 'a', ts: 2000 })).toMatchObject([
      { change: '-U', n: 1 },
      { change: '+U', n: 2 },
    ]);
    window.watermark(14_999);
    expect([window.row({ k: 'a', ts: 3000 }), window.drops(), window.state()]).toEqual([[], ['windowClosed'], []]);
  });
});

operator('window-table', (planned) => {
  test('TUMBLE labels a row at once, however late', () => {
    const window = planned(`SELECT * FROM ${tumble()}`);
    window.watermark(60_000);
    expect(window.row({ v: 1, ts: 9999 })).toMatchObject([{ v: 1, ...FIRST_WINDOW }]);
  });

  test('SESSION keeps its rows until it closes', () => {
    const window = planned(`SELECT * FROM ${SESSION}`);
    expect([...window.row({ k: 'a', v: 1, ts: 2000 }), ...window.row({ k: 'a', v: 2, ts: 1000 })]).toEqual([]);
    const bounds = { window_start: 1000, window_end: 5000 };
    expect(window.watermark(4999)).toMatchObject([{ v: 1, ...bounds }, { v: 2, ...bounds }, { watermark: 4999 }]);
  });
});

operator('window-rank', (planned) => {
  test('it emits the best rows as the window closes', () => {
    const rank = planned(firstBy(tumble(), 'window_start, window_end ORDER BY v DESC', 2));
    for (const v of [2, 1, 3]) expect(rank.row({ v, ts: v, ...FIRST_WINDOW })).toEqual([]);
    expect(rank.watermark(9998)).toEqual([{ watermark: 9998 }]);
    expect(rank.watermark(9999)).toMatchObject([{ v: 3 }, { v: 2 }, { watermark: 9999 }]);
    rank.row({ v: 4, ts: 4, ...FIRST_WINDOW });
    expect(rank.drops()).toEqual(['windowClosed']);
  });
});

operator('window-deduplicate', (planned) => {
  test('it keeps the earliest row by event time, not by arrival', () => {
    const first = planned(firstBy(tumble(), 'window_start, window_end ORDER BY ts'));
    for (const ts of [5000, 3000, 4000]) first.row({ ts, ...FIRST_WINDOW });
    expect(first.watermark(9999)).toMatchObject([{ ts: 3000 }, { watermark: 9999 }]);
    expect(first.state()).toEqual([]);
  });
});

operator('window-join', (planned) => {
  test('it joins when the slower input closes the window', () => {
    const join = planned(`SELECT v, w FROM (SELECT * FROM ${tumble()}) a JOIN (SELECT * FROM ${tumble('u', 'uts')}) b
      ON k = uk AND a.window_start = b.window_start AND a.window_end = b.window_end`);
    join.row({ k: 'a', v: 1, ...FIRST_WINDOW }, 0);
    join.row({ uk: 'a', w: 2, ...FIRST_WINDOW }, 1);
    expect([join.watermark(60_000, 0), join.timers()]).toEqual([[], [9999]]);
    expect(join.watermark(9999, 1)).toMatchObject([{ v: 1, w: 2 }, { watermark: 9999 }]);
  });
});

operator('interval-join', (planned) => {
  test('it matches at once, pads a row once no partner can come, and delays the watermark by its bound', () => {
    const join = planned(`SELECT v, w FROM t LEFT JOIN u ON k = uk AND uts BETWEEN ts AND ts + ${seconds(2)}`);
    join.row({ k: 'a', v: 1, ts: 1000 }, 0);
    join.row({ k: 'b', v: 2, ts: 1000 }, 0);
    expect(join.row({ uk: 'a', w: 3, uts: 3000 }, 1)).toMatchObject([{ v: 1, w: 3 }]);
    expect(join.watermark(3000)).toEqual([{ watermark: 1000 }]);
    expect(join.watermark(3001)).toMatchObject([{ v: 2, w: null }, { watermark: 1001 }]);
    expect([join.row({ uk: 'b', w: 4, uts: 2000 }, 1), join.drops()]).toEqual([[], ['partnersExpired']]);
  });
});

operator('temporal-join', (planned) => {
  test('a row waits for the watermark, and gets the version of its own time', () => {
    const join = planned(`CREATE VIEW versions AS SELECT uk, w, uts FROM (
        SELECT *, ROW_NUMBER() OVER (PARTITION BY uk ORDER BY uts DESC) AS place FROM u) WHERE place = 1;
      SELECT v, w FROM t JOIN versions FOR SYSTEM_TIME AS OF ts ON k = uk`);
    expect(join.row({ k: 'a', v: 1, ts: 2000 }, 0)).toEqual([]);
    for (const uts of [1000, 2000, 2001]) join.row({ uk: 'a', w: uts, uts }, 1);
    expect(join.watermark(1999)).toEqual([{ watermark: 1999 }]);
    expect(join.watermark(2000)).toMatchObject([{ v: 1, w: 2000 }, { watermark: 2000 }]);
    expect(join.state().map(({ start }) => start)).toEqual([2000, 2001]);
  });
});

operator('sort', (planned) => {
  test('a row is late by the last row emitted, not by the watermark', () => {
    const sort = planned('SELECT * FROM t ORDER BY ts');
    for (const ts of [2000, 1000]) sort.row({ ts });
    expect(sort.timers()).toEqual([1000, 2000]);
    expect(sort.watermark(5000)).toMatchObject([{ ts: 1000 }, { ts: 2000 }, { watermark: 5000 }]);
    for (const ts of [2000, 2001]) sort.row({ ts });
    expect(sort.drops()).toEqual(['behindEmitted']);
    expect(sort.watermark(5001)).toMatchObject([{ ts: 2001 }, { watermark: 5001 }]);
  });
});

operator('over', (planned) => {
  test('from the first row, it drops a row that is level with the watermark', () => {
    const over = planned(sumOver('ts'));
    over.row({ k: 'a', v: 1, ts: 2000 });
    over.row({ k: 'a', v: 2, ts: 1000 });
    expect(over.watermark(3000)).toMatchObject([{ v: 2, total: 2 }, { v: 1, total: 3 }, { watermark: 3000 }]);
    over.row({ k: 'b', v: 4, ts: 3000 });
    expect(over.drops()).toEqual(['atOrBehindWatermark']);
  });

  test("in a bounded frame, a row is late only by its own key's progress", () => {
    const over = planned(sumOver('ts ROWS 1 PRECEDING'));
    over.row({ k: 'a', v: 1, ts: 2000 });
    over.watermark(3000);
    for (const k of ['a', 'b']) over.row({ k, v: 2, ts: 2000 });
    expect(over.drops()).toEqual(['behindKey']);
    expect(over.watermark(3001)).toMatchObject([{ k: 'b', total: 2 }, { watermark: 3001 }]);
  });

  test('on processing time, the rows of one millisecond share a RANGE', () => {
    const over = planned(sumOver(`pt RANGE ${seconds(1)} PRECEDING`));
    expect([...over.row({ k: 'a', v: 1 }), ...over.row({ k: 'a', v: 2 })]).toEqual([]);
    expect(over.clock(2)).toMatchObject([{ total: 3 }, { total: 3 }]);
  });
});

operator('deduplicate', (planned) => {
  test('the first row waits for the watermark, and only a row strictly behind that is late', () => {
    const first = planned(firstBy('t', 'k ORDER BY ts'));
    for (const ts of [2000, 1000]) first.row({ k: 'a', ts });
    expect(first.timers()).toEqual([1000]);
    expect(first.watermark(1000)).toMatchObject([{ change: '+I', ts: 1000 }, { watermark: 1000 }]);
    for (const ts of [999, 1000]) first.row({ k: 'b', ts });
    expect([first.drops(), first.timers()]).toEqual([['behindWatermark'], [1000]]);
  });
});

operator('match', (planned) => {
  const RISE = `SELECT * FROM t MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES B.v AS high
    PATTERN (A B) WITHIN ${seconds(5)} DEFINE B AS B.v > A.v)`;

  test('rows go through the pattern in order of time', () => {
    const match = planned(RISE);
    match.row({ k: 'a', v: 2, ts: 2000 });
    match.row({ k: 'a', v: 1, ts: 1000 });
    expect(match.watermark(2000)).toMatchObject([{ k: 'a', high: 2 }, { watermark: 2000 }]);
    match.row({ k: 'a', v: 3, ts: 2000 });
    expect(match.drops()).toEqual(['atOrBehindWatermark']);
  });

  test('WITHIN gives up a partial match', () => {
    const match = planned(RISE);
    match.row({ k: 'a', v: 1, ts: 1000 });
    match.watermark(5999);
    expect([match.state().length, match.timers()]).toEqual([1, [6000]]);
    match.watermark(6000);
    expect(match.state()).toEqual([]);
  });
});

operator('mini-batch', (planned) => {
  const MINI_BATCH = `SET 'table.exec.mini-batch.enabled' = 'true'; SET 'table.exec.mini-batch.size' = '9';
    SET 'table.exec.mini-batch.allow-latency' = '2 s';`;

  test('below a window it passes on the first watermark to reach the end of each interval', () => {
    const assigner = planned(MINI_BATCH + countBy(tumble()));
    const passed = [1998, 1999, 3998, 4500, 5998, 5999].flatMap((time) => assigner.watermark(time));
    expect(passed).toEqual([{ watermark: 1999 }, { watermark: 4500 }, { watermark: 5999 }]);
  });

  test('elsewhere it sends the wall clock in place of the watermark', () => {
    const assigner = planned(`${MINI_BATCH} SELECT k, COUNT(*) FROM t GROUP BY k`);
    expect([...assigner.watermark(60_000), ...assigner.clock(2000)]).toEqual([]);
    expect(assigner.clock(2001)).toEqual([{ watermark: 2000 }]);
  });
});
