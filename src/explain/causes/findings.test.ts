import { describe, expect, test } from 'vitest';
import { describeStep } from '../narration/sentences';
import { lostRecords, resultOf } from '../outcome';
import { sentenceText } from '../phrases';
import { BOUNDED, ON_EVENT, outcomeFor, QUERIES, table } from '../test-scripts';
import { findingsFor } from './findings';

const ORDERED = ['12:00:10', '12:00:50', '12:01:20', '12:02:30'];
const ONE_LATE = ['12:00:10', '12:01:20', '12:00:50', '12:02:30'];

async function findings(script, feeds?) {
  const outcome = await outcomeFor(script, feeds);
  const found = await findingsFor(outcome, true);
  const get = (code) => found.find((finding) => finding.code === code);
  const fixed = (code) => outcomeFor({ ...outcome.scenario, ...get(code).fix.patch });
  return { codes: found.map(({ code }) => code), get, fixed };
}
const codes = async (script, feeds?) => (await findings(script, feeds)).codes;

test.each(Object.entries(QUERIES))('a healthy bounded %s has no findings', async (_, query) => {
  expect(await codes(table('t', ORDERED, BOUNDED) + query)).toEqual([]);
  expect(await codes(table('t', ONE_LATE, BOUNDED + ON_EVENT, 40) + query)).toEqual([]);
  expect(await codes(table('t', ONE_LATE, BOUNDED, 40) + query, { t: { partitions: 2 } })).toEqual([]);
});

describe('waiting-for-later-event', () => {
  test('runs generators for as long as the window needs, unless that takes too many rows', async () => {
    const generated = (rate) => ({
      version: 1,
      runFor: 20_000,
      script: `CREATE TABLE t (ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
        WITH ('connector' = 'datagen', 'rows-per-second' = '${rate}'); ${QUERIES.tumble.replace('MINUTE', 'HOUR')}`,
    });
    const { get, fixed } = await findings(generated(1));
    expect(get('waiting-for-later-event').fix.label).toBe('Run for 1 h 1 min');
    expect(resultOf(await fixed('waiting-for-later-event'))).toHaveLength(1);
    expect((await findings(generated(100))).get('waiting-for-later-event').fix).toBeUndefined();
  });

  test('names the event that would fire the window, and sends it', async () => {
    const { codes, get, fixed } = await findings(table('t', ['12:00:10', '12:00:50'], '', 5) + QUERIES.tumble);
    expect(codes).toEqual(['waiting-for-later-event']);
    expect(get(codes[0]).message).toContain('an event at 2026-03-02 12:01:04.999 or later');
    expect(get(codes[0]).message).toContain('an idle timeout will not help');
    expect(resultOf(await fixed(codes[0])).map((row) => row[1])).toEqual([2]);
  });

  test('appears for the rows that a delayed sort holds', async () => {
    const { get } = await findings(table('t', ORDERED, ON_EVENT, 5) + QUERIES.sort);
    expect(get('waiting-for-later-event').message).toContain('2026-03-02 12:02:35.000');
  });

  test('appears for a generator that its horizon stopped', async () => {
    const script = `SELECT window_end, COUNT(*) FROM TUMBLE(TABLE examples.marketplace.orders,
      DESCRIPTOR(\`$rowtime\`), INTERVAL '1' HOUR) GROUP BY window_start, window_end`;
    expect((await findings({ version: 1, script, runFor: 1000 })).codes).toEqual(['waiting-for-later-event']);
  });

  test('says so when a bounded source ends while idle', async () => {
    const script =
      table('t', ['12:00:10', '12:00:20'], `${BOUNDED}, 'scan.watermark.idle-timeout' = '1s'`) + QUERIES.tumble;
    const { get, fixed } = await findings(script, { t: { arrival: { mode: 'paced', gap: 5000 } } });
    expect(get('waiting-for-later-event').title).toBe('The final watermark was lost');
    expect(resultOf(await fixed('waiting-for-later-event'))).toHaveLength(1);
  });

  test('does not appear for a window on the wall clock, which no event would fire', async () => {
    const clocked = table('t', ORDERED, BOUNDED).replace('v INT,', 'v INT, pt AS PROCTIME(),');
    const script = clocked + QUERIES.tumble.replace('(ts)', '(pt)');
    expect(await codes(script)).toEqual([]);
    const { job, fates, trace } = await outcomeFor(script);
    expect(sentenceText(describeStep(job, fates, trace.steps.count - 1))).toContain('Flink loses the one that is open');
  });

  test('comes before lesser findings when the output is empty', async () => {
    const filtered = QUERIES.tumble.replace('GROUP BY', 'WHERE ts > CURRENT_WATERMARK(ts) GROUP BY');
    expect(await codes(table('t', ['12:00:10', '12:00:20'], ON_EVENT) + filtered)).toEqual([
      'waiting-for-later-event',
      'null-watermark-filter',
    ]);
  });

  test('does not appear when nothing is owed', async () => {
    expect(await codes(table('t', ORDERED) + QUERIES.sort)).toEqual([]);
    expect(await codes(table('t', ORDERED, '', 5) + 'SELECT k, COUNT(*) FROM t GROUP BY k;')).toEqual([]);
  });
});

describe('stalled-partition', () => {
  test.each([
    ['an empty', [0, 0, 0, 0], 'partition 1 has had no record'],
    ['a quiet', [1, 0, 0, 0], 'partition 1 went quiet and stays at 12:00:10'],
  ])('%s partition is named, and an idle timeout frees the windows', async (_, placement, words) => {
    const { codes, get, fixed } = await findings(table('t', ORDERED) + QUERIES.tumble, {
      t: { partitions: 2, placement },
    });
    expect(codes).toEqual(['stalled-partition']);
    expect(get(codes[0]).message).toContain(words);
    expect(resultOf(await fixed(codes[0]))).toHaveLength(2);
  });

  test('does not appear when no partition is far enough', async () => {
    const script = table('t', ['12:00:10', '12:00:20']) + QUERIES.tumble;
    expect(await codes(script, { t: { partitions: 2 } })).toEqual(['waiting-for-later-event']);
  });
});

describe('stalled-join-input', () => {
  const JOINS = {
    window: `SELECT l.v, r.v FROM (SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' MINUTE)) l
      JOIN (SELECT * FROM TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '1' MINUTE)) r
      ON l.window_start = r.window_start AND l.window_end = r.window_end AND l.k = r.k;`,
    interval: `SELECT t.v, u.v FROM t LEFT JOIN u ON t.k = u.k AND u.ts BETWEEN t.ts AND t.ts + INTERVAL '2' SECOND;`,
  };

  test.each(Object.entries(JOINS))('the quiet side of a %s join is named', async (_, query) => {
    const { codes, get, fixed } = await findings(table('t', ORDERED) + table('u', ['12:00:05']) + query);
    expect(codes).toEqual(['stalled-join-input']);
    expect(get(codes[0]).message).toContain('u stays at 12:00:05');
    expect(resultOf(await fixed(codes[0])).length).toBeGreaterThanOrEqual(2);
  });

  test('does not appear when the sides keep pace, or the other has ended', async () => {
    expect(await codes(table('t', ORDERED) + table('u', ORDERED) + JOINS.window)).toEqual(['waiting-for-later-event']);
    expect(await codes(table('t', ORDERED, BOUNDED) + table('u', ['12:00:05']) + JOINS.window)).toEqual([
      'waiting-for-later-event',
    ]);
  });
});

describe('future-timestamp', () => {
  const OUTLIER = ['12:00:10', '12:00:20', '2026-03-30T12:00:00', '12:00:50', '12:01:20'];

  test.each([QUERIES.tumble, QUERIES.lag, QUERIES.sort])('the outlier is named and removed: %s', async (query) => {
    const { codes, get, fixed } = await findings(table('t', OUTLIER, ON_EVENT + BOUNDED) + query);
    expect(codes[0]).toBe('future-timestamp');
    expect(get(codes[0]).message).toMatch(
      /Offset 2 has the time 2026-03-30 12:00:00.000, 27 d 23 h ahead.* 2 later records/,
    );
    expect(lostRecords(await fixed(codes[0]))).toEqual([]);
  });

  test("another table's record is not blamed, and the fix that is offered mends the table that lost one", async () => {
    const { codes, get, fixed } = await findings(
      table('orders', ['a 10:00:00', 'b 10:01:00', 'c 10:20:00'], ON_EVENT) +
        table('shipments', ['a 10:02:00', 'c 10:22:00', 'b 10:03:00'], ON_EVENT) +
        `SELECT o.k FROM orders o JOIN shipments s ON o.k = s.k AND s.ts BETWEEN o.ts AND o.ts + INTERVAL '5' MINUTE`,
    );
    expect(codes).toEqual(['delay-too-small']);
    expect(get('delay-too-small').message).toContain('shipments loses offset 2');
    const after = await fixed('delay-too-small');
    expect(resultOf(after).flat().sort()).toEqual(['a', 'b', 'c']);
    expect(after.trace.sources.map(({ table, delay }) => [table, delay > 0])).toEqual([
      ['orders', false],
      ['shipments', true],
    ]);
  });

  test('an hour ahead stands out among times that are minutes apart', async () => {
    const times = ['12:01:00', '12:02:40', '13:03:30', '12:04:10', '12:06:30', '12:08:20', '12:11:40', '12:13:10'];
    expect(await codes(table('t', times, ON_EVENT + BOUNDED) + QUERIES.tumble)).toContain('future-timestamp');
  });

  test('does not appear for ordinary disorder, or an outlier that does no harm', async () => {
    expect(await codes(table('t', ONE_LATE, ON_EVENT + BOUNDED) + QUERIES.tumble)).toEqual(['delay-too-small']);
    const last = [...ONE_LATE, '2026-03-30T12:00:00'];
    expect(await codes(table('t', last, ON_EVENT + BOUNDED) + QUERIES.tumble)).toEqual(['delay-too-small']);
  });
});

describe('delay-too-small', () => {
  test.each([
    ['tumble', '20 s 2 ms'],
    ['hop', '20 s 2 ms'],
    ['sort', '1 ms'],
    ['lag', '30 s 1 ms'],
  ])('gives the exact delay for %s', async (name, delay) => {
    const { get, fixed } = await findings(table('t', ONE_LATE, ON_EVENT + BOUNDED) + QUERIES[name]);
    expect(get('delay-too-small').message).toContain(`loses offset 2. The smallest delay that loses none is ${delay}.`);
    expect(lostRecords(await fixed('delay-too-small'))).toEqual([]);
  });

  test('does not appear for a record that is behind the watermark, yet counted', async () => {
    expect(await codes(table('t', ['12:00:50', '12:00:10'], ON_EVENT + BOUNDED) + QUERIES.tumble)).toEqual([]);
  });
});

describe('equal-timestamps', () => {
  const PAIRS = ['a 12:00:10', 'b 12:00:10', 'a 12:00:20', 'b 12:00:20'];

  test.each([QUERIES.lag, QUERIES.sort])('a millisecond cures it: %s', async (query) => {
    const { get, fixed } = await findings(table('t', PAIRS, ON_EVENT + BOUNDED) + query);
    expect(get('equal-timestamps').message).toContain('Offsets 1 and 3 arrived with a time equal to the watermark');
    expect(resultOf(await fixed('equal-timestamps'))).toHaveLength(4);
  });

  test('does not appear for a window, which takes them, or for rows that are plainly late', async () => {
    expect(await codes(table('t', PAIRS, ON_EVENT + BOUNDED) + QUERIES.tumble)).toEqual([]);
    expect(await codes(table('t', ONE_LATE, ON_EVENT + BOUNDED) + QUERIES.lag)).toEqual(['delay-too-small']);
  });
});

describe('epoch-unit', () => {
  const epochs = (expression, numbers) => `
    CREATE TABLE t (n BIGINT, ts AS ${expression}, WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka'${BOUNDED});
    INSERT INTO t VALUES ${numbers.map((n) => `(${n})`).join(', ')}; SELECT ts FROM t;`;
  const SECONDS = [1772452800, 1772452860];
  const MILLIS = SECONDS.map((n) => n * 1000);

  test.each([
    ['TO_TIMESTAMP_LTZ(n, 3)', SECONDS, 'Seconds read as milliseconds'],
    ['TO_TIMESTAMP_LTZ(n)', SECONDS, 'Seconds read as milliseconds'],
    ['TO_TIMESTAMP_LTZ(n, 0)', MILLIS, 'Milliseconds read as seconds'],
  ])('%s is mended', async (expression, numbers, title) => {
    const { get, fixed } = await findings(epochs(expression, numbers));
    expect(get('epoch-unit')).toMatchObject({ title, message: expect.stringContaining('2026-03-02 12:00:00.000') });
    expect((await fixed('epoch-unit')).trace.records.time[0]).toBe(MILLIS[0]);
  });

  test('appears for one producer among others', async () => {
    const { get } = await findings(epochs('TO_TIMESTAMP_LTZ(n, 3)', [MILLIS[0], SECONDS[1], MILLIS[1]]));
    expect(get('epoch-unit')).toMatchObject({ record: 1, fix: undefined });
  });

  test('does not appear for the right unit, or for 1970 typed on purpose', async () => {
    expect(await codes(epochs('TO_TIMESTAMP_LTZ(n, 0)', SECONDS))).toEqual([]);
    expect(await codes(epochs('TO_TIMESTAMP_LTZ(n, 3)', [1000, 2000]))).toEqual([]);
    expect(await codes(table('t', ['1970-01-20T00:00:00'], BOUNDED) + QUERIES.sort)).toEqual([]);
  });
});

describe('zone-offset', () => {
  test.each([
    [['12:00:10', '10:00:20', '12:00:30', '10:00:40'], QUERIES.tumble, '2 h'],
    [['12:00:10', '06:30:20', '12:01:30', '06:32:40'], QUERIES.lag, '5 h 30 min'],
  ])('the offset is named: %s', async (times, query, offset) => {
    const { get } = await findings(table('t', times, ON_EVENT + BOUNDED) + query);
    expect(get('zone-offset').title).toBe(`Lost records lag by about ${offset}`);
  });

  test('does not appear for scattered lags, or for one record', async () => {
    for (const times of [
      ['12:00:10', '11:00:20', '10:20:00', '09:40:00'],
      ['12:00:10', '11:00:20'],
    ]) {
      expect(await codes(table('t', times, ON_EVENT + BOUNDED) + QUERIES.tumble)).toEqual(['delay-too-small']);
    }
  });
});

describe('timing-dependent', () => {
  test.each([QUERIES.tumble, QUERIES.sort])('a backlog that beats the first tick: %s', async (query) => {
    const { codes, get, fixed } = await findings(table('t', ONE_LATE, BOUNDED) + query);
    expect(codes).toEqual(['timing-dependent']);
    expect(get(codes[0]).message).toContain('1 record is lost instead of 0');
    expect(await findingsFor(await fixed(codes[0]), false)).toEqual([]);
  });

  test('a loss that a tick happened to cause', async () => {
    const feeds = { t: { arrival: { mode: 'paced', gap: 100 } } };
    const { get } = await findings(table('t', ONE_LATE, BOUNDED) + QUERIES.tumble, feeds);
    expect(get('timing-dependent').message).toContain('If each falls 100 ms sooner, 0 records are lost instead of 1');
  });

  test('does not appear when a tick falls between all records anyway, or there are no ticks', async () => {
    const slow = { t: { arrival: { mode: 'paced', gap: 1000 } } };
    expect(await codes(table('t', ONE_LATE, BOUNDED) + QUERIES.tumble, slow)).toEqual(['delay-too-small']);
    expect(await codes(table('t', ONE_LATE, BOUNDED + ON_EVENT) + QUERIES.tumble)).toEqual(['delay-too-small']);
  });
});

describe('null-watermark-filter', () => {
  const source = table('t', ONE_LATE, ON_EVENT + BOUNDED);

  test.each([
    'ts > CURRENT_WATERMARK(ts)',
    "k = 'a' AND CURRENT_WATERMARK(ts) < ts",
    'NOT (ts <= CURRENT_WATERMARK(ts))',
  ])('%s loses the first row until it is guarded', async (condition) => {
    const { codes, fixed } = await findings(`${source} SELECT v FROM t WHERE ${condition};`);
    expect(codes).toEqual(['null-watermark-filter']);
    expect(resultOf(await fixed(codes[0])).flat()).toEqual([0, 1, 3]);
  });

  test('in a statement set it speaks only of rows that reach neither table', async () => {
    const set = (timely) => `${source} CREATE TABLE late (v INT); CREATE TABLE timely (v INT);
      EXECUTE STATEMENT SET BEGIN INSERT INTO late SELECT v FROM t WHERE ts <= CURRENT_WATERMARK(ts);
      INSERT INTO timely SELECT v FROM t WHERE ${timely}; END;`;
    const { get } = await findings(set('ts > CURRENT_WATERMARK(ts)'));
    expect(get('null-watermark-filter').title).toBe('1 record reaches neither table');
    expect(await codes(set('CURRENT_WATERMARK(ts) IS NULL OR ts > CURRENT_WATERMARK(ts)'))).toEqual([]);
  });

  test('does not appear for a filter that keeps late rows', async () => {
    expect(await codes(`${source} SELECT v FROM t WHERE ts <= CURRENT_WATERMARK(ts);`)).toEqual([]);
  });
});

describe('tie', () => {
  const topKey = (
    order,
  ) => `SELECT k FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY ${order}) r
    FROM (SELECT window_start, window_end, k, COUNT(*) n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' MINUTE)
    GROUP BY window_start, window_end, k)) WHERE r = 1;`;
  const LEVEL = ['a 12:00:10', 'b 12:00:20'];

  test('a window Top-N names the keys', async () => {
    const { get } = await findings(table('t', LEVEL, BOUNDED) + topKey('n DESC'));
    expect(get('tie').message).toContain('In the Top-N for 12:00–12:01, a ties with b');
  });

  test('peers under ROWS name their offsets', async () => {
    const query = 'SELECT SUM(v) OVER (ORDER BY ts ROWS BETWEEN 1 PRECEDING AND CURRENT ROW) FROM t;';
    const { get } = await findings(table('t', ['12:00:10', '12:00:10'], BOUNDED, 1) + query);
    expect(get('tie').message).toContain('offset 0 ties with offset 1');
  });

  test('does not appear with a clear winner, or a tie-breaker', async () => {
    expect(await codes(table('t', [...LEVEL, 'b 12:00:30'], BOUNDED) + topKey('n DESC'))).toEqual([]);
    expect(await codes(table('t', LEVEL, BOUNDED) + topKey('n DESC, k'))).toEqual([]);
  });
});

describe('findings that would be false', () => {
  test('a partial match waits for rows, not for a watermark', async () => {
    const query = 'SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES B.v AS b PATTERN (A B) DEFINE B AS v > 9)';
    expect(await codes(table('t', ['12:00:10', '12:00:20'], ON_EVENT) + query)).toEqual([]);
  });

  test('a left interval join owes nothing for its right rows', async () => {
    const tables = table('t', ['12:00:10'], ON_EVENT) + table('u', ['12:00:10', '12:00:50'], ON_EVENT);
    const join = (type) => `SELECT t.v FROM t ${type} JOIN u ON t.k = u.k AND u.ts BETWEEN t.ts AND t.ts`;
    expect(await codes(tables + join('LEFT'))).toEqual([]);
    expect(await codes(tables + join('RIGHT'))).toEqual(['waiting-for-later-event']);
  });

  test('a tie that a later row undid decides nothing', async () => {
    const query = 'SELECT * FROM t ORDER BY k DESC LIMIT 1';
    expect(await codes(table('t', ['a 12:00:10', 'a 12:00:20']) + query)).toEqual(['tie']);
    expect(await codes(table('t', ['a 12:00:10', 'a 12:00:20', 'b 12:00:30']) + query)).toEqual([]);
  });

  test('a join of generators is not stalled by their horizon', async () => {
    const generator = (
      name,
      delay,
    ) => `CREATE TABLE ${name} (ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '${delay}' SECOND)
      WITH ('connector' = 'datagen', 'rows-per-second' = '1');`;
    const script = `${generator('t', 1)} ${generator('u', 9)} SELECT * FROM (SELECT * FROM t UNION ALL SELECT * FROM u) ORDER BY ts`;
    const { codes, get } = await findings({ version: 1, script, runFor: 30_000 });
    expect(codes).toEqual(['waiting-for-later-event']);
    expect(get(codes[0]).message).toContain('when the generators were stopped, after 30 s');
  });
});
