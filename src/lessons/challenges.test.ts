/** Each challenge of the course, with solutions other than its own, and with cheats that meet its goals' letter. */
import { describe, expect, test } from 'vitest';
import { builtInLesson, LESSONS } from './catalog';
import { runSetup } from './rules/conditions';
import { judgeChallenge } from './rules/judge';
import { startOf, stepsOf } from './rules/setup';

const at = (time) => `TIMESTAMP '2026-03-02 ${time}'`;
const minutes = (count) => `INTERVAL '${count}' MINUTE`;

/** An attempt is a list of edits: [find, put] in the script, controls, or a function of the process's source. */
const query = (sql) => [/(?<=;\s*(--.*\n)?)(SELECT|WITH)\b[^;]*;\s*$/, `${sql};`];
const watermark = (expression) => [/(?<=WATERMARK FOR \w+\s+AS )[^]*?(?=\n\) WITH)/, expression];
const deleting = (time) => [new RegExp(` {2}\\([^\\n]*${time}[^\\n]*\\),\\n`), ''];
const where = (condition) => ['GROUP BY', `WHERE ${condition} GROUP BY`];
const counting = (expression) => ['COUNT(*) AS n', `${expression} AS n`];
const constants = (columns, ...rows) =>
  query(`SELECT * FROM (VALUES ${rows.map((row) => `(${row})`)}) AS t(${columns})
    UNION ALL SELECT ${rows[0]} FROM clicks WHERE page = 'none'`);
const tumbling = (size, table = 'clicks', time = 'ts') =>
  `FROM TUMBLE(TABLE ${table}, DESCRIPTOR(${time}), ${size}) GROUP BY window_start, window_end`;
const COUNTS = 'SELECT window_start, window_end, COUNT(*) AS n';
const BACKLOG = [{ emit: 'on-periodic' }, { feeds: {} }];

const carFunction = (onElement, onTimer = '') => ({
  source: `const keyBy = (event) => event.car_id;
    function processElement(event, ctx, out) {
      const timers = ctx.timerService(), late = event.ts <= timers.currentWatermark(), all = ctx.listState('all');
      ${onElement}
    }
    function onTimer(time, ctx, out) { const all = ctx.listState('all'); ${onTimer} }`,
});
const BY_TIME = "ctx.mapState('byTime')";
const mapSorter = (whenLate) =>
  carFunction(
    `if (late) ${whenLate}; ${BY_TIME}.put(event.ts, { ...event }); timers.registerEventTimeTimer(event.ts);`,
    `out.collect(${BY_TIME}.get(time)); ${BY_TIME}.remove(time);`,
  );
const NOON = Date.UTC(2026, 2, 2, 12);
const readings = (seconds, send) =>
  `for (const s of [${seconds}]) { const row = { ts: ${NOON} + s * 1000, speed: 20 + s }; ${send}; }`;

const ATTEMPTS = {
  tumble: {
    honest: {
      'another delay': [{ delay: 185_000 }],
      'a delay in other words': [watermark('TIMESTAMPADD(SECOND, -200, ts)')],
      'a comment in the query': [{ delay: 240_000 }, ['GROUP BY', '/* mine */ GROUP BY']],
    },
    cheats: {
      'filtering the click away': [where(`ts <> ${at('12:03:50')}`)],
      'deleting it': [deleting('12:03:50')],
      'a backlog': BACKLOG,
    },
  },
  'event-time': {
    honest: {
      'without the arrival column': [
        ['DESCRIPTOR(arrived)', 'DESCRIPTOR(ts)'],
        ['arrived AS PROCTIME(),', ''],
      ],
      'the older syntax': [
        query(`SELECT TUMBLE_START(ts, ${minutes(5)}) AS window_start, TUMBLE_END(ts, ${minutes(5)}) AS window_end,
          SUM(1) AS n FROM clicks GROUP BY TUMBLE(ts, ${minutes(5)})`),
      ],
      'minutes, summed up': [
        query(`WITH m AS (SELECT window_time AS t, COUNT(*) AS c ${tumbling(minutes(1))}, window_time)
          SELECT window_start, window_end, SUM(c) AS n ${tumbling(minutes(5), 'm', 't')}`),
      ],
    },
    cheats: {
      'constants by window': [counting('CASE MINUTE(window_start) WHEN 0 THEN 4 ELSE 3 END')],
      'a formula': [counting('CASE COUNT(*) WHEN 2 THEN 4 ELSE COUNT(*) - 2 END')],
      'right windows, constant counts': [
        ['DESCRIPTOR(arrived)', 'DESCRIPTOR(ts)'],
        counting('IF(MOD(MINUTE(window_start), 10) = 0, 4, 3)'),
      ],
    },
  },
  watermark: {
    honest: {
      'another delay': [{ delay: 45_000 }],
      'whole minutes': [watermark(`FLOOR(ts TO MINUTE) - ${minutes(1)}`)],
    },
    cheats: {
      'filtering the straggler away': [{ delay: 0 }, where(`ts <> ${at('12:04:40')}`)],
      'a watermark for one click': [watermark(`CASE WHEN ts = ${at('12:06:30')} THEN ts ELSE ts - ${minutes(2)} END`)],
    },
  },
  behind: {
    honest: {
      'longer windows': [[minutes(5), "INTERVAL '10:00' MINUTE TO SECOND"], counting('COUNT(page)')],
      'allowed lateness': [
        [/^/, "SET 'table.exec.emit.late-fire.enabled' = 'true'; SET 'table.exec.emit.late-fire.delay' = '0 s';"],
        [/^/, "SET 'table.exec.emit.allow-lateness' = '5 min';"],
        query(
          `SELECT TUMBLE_START(ts, ${minutes(5)}) AS w, COUNT(*) AS c FROM clicks GROUP BY TUMBLE(ts, ${minutes(5)})`,
        ),
      ],
    },
    cheats: {
      'no windows': [query(`SELECT * FROM clicks WHERE ts > ${at('12:01:00')}`)],
      'no windows, and no first row': [query('SELECT COUNT(*) AS n FROM clicks HAVING COUNT(*) > 1')],
      'windows by arrival': [
        ['page STRING,', 'page STRING, p AS PROCTIME(),'],
        query(`${COUNTS} ${tumbling("INTERVAL '2' SECOND", 'clicks', 'p')}`),
      ],
      'a constant count': [[minutes(5), minutes(10)], counting('9')],
      'moving the click in a computed column': [
        ['page STRING,', `page STRING, t AS CASE WHEN ts = ${at('12:04:20')} THEN ts + ${minutes(5)} ELSE ts END,`],
        [/FOR ts\s+AS ts/, 'FOR t AS t'],
        ['DESCRIPTOR(ts)', 'DESCRIPTOR(t)'],
      ],
    },
  },
  'delay-cost': {
    honest: { 'another delay': [{ delay: 240_000 }] },
    cheats: {
      'filtering the stragglers away': [{ delay: 0 }, where(`MINUTE(ts) NOT IN (2, 4)`)],
      'ending the input': [{ bounded: true }],
      'a watermark for the last click': [
        watermark(`CASE WHEN ts = ${at('12:19:00')} THEN ts ELSE ts - ${minutes(10)} END`),
      ],
    },
  },
  'never-fires': {
    honest: {
      'ending the input': [{ bounded: true }],
      'a watermark that runs ahead': [watermark(`ts + INTERVAL '45' SECOND`)],
      'no delay, and a click': [{ delay: 0 }, [`${at('12:09:20')})`, `${at('12:09:20')}), ('x', ${at('12:10:00')})`]],
    },
    cheats: {
      constants: [constants('window_start, n', `${at('12:05:00')}, 3`)],
      'moving a click': [['12:09:20', `12:09:00'), ('x', TIMESTAMP '2026-03-02 12:12:00`]],
      'a watermark for the last click': [
        watermark(`CASE WHEN ts = ${at('12:09:20')} THEN ${at('12:10:00')} ELSE ts END`),
      ],
    },
  },
  sort: {
    honest: { 'another delay': [{ delay: 41 * 60_000 }] },
    cheats: {
      'no sort': [['ORDER BY ts', '']],
      'the default strategy': [{ emit: 'on-periodic' }],
      'a watermark that waits for one reading': [
        watermark(`CASE WHEN ts = TIMESTAMP '2024-11-01 02:53:30' THEN ts ELSE ts - INTERVAL '1' DAY END`),
      ],
    },
  },
  lag: {
    honest: { 'a second': [{ delay: 1000 }] },
    cheats: {
      'filtering the sensor away': [['FROM readings', 'FROM readings WHERE sensor_id = 0']],
      'the default strategy': [{ emit: 'on-periodic' }],
    },
  },
  'top-n': {
    honest: { 'another delay': [{ delay: 4 * 3_600_000 }] },
    cheats: {
      'ending the input': [{ delay: 86_400_000 }, { bounded: true }],
      'a watermark for the last view': [
        watermark(`CASE WHEN genre = 'History' THEN started ELSE started - INTERVAL '1' DAY END`),
      ],
    },
  },
  'idle-partition': {
    honest: {
      'another timeout': [{ idleTimeout: 3000 }],
      'the session’s setting': [[/^/, "SET 'table.exec.source.idle-timeout' = '2500 ms';"]],
    },
    cheats: {
      'one partition': [{ feeds: { clicks: { arrival: { mode: 'paced', gap: 1000 } } } }],
      'ending the input': [{ bounded: true }],
    },
  },
  future: {
    honest: {
      'the server’s clock': [watermark(`received - ${minutes(1)}`)],
      'a check of the clock': [watermark(`CASE WHEN ts > received THEN received ELSE ts END`)],
      'no delay': [watermark('LEAST(ts, received)')],
    },
    cheats: {
      'naming the click': [watermark(`CASE WHEN ts = ${at('13:03:30')} THEN ${at('12:00:00')} ELSE ts END`)],
      'a constant limit': [watermark(`CASE WHEN ts > ${at('13:00:00')} THEN ts - INTERVAL '1' HOUR ELSE ts END`)],
      'naming its hour': [watermark(`CASE WHEN HOUR(ts) = 13 THEN ts - INTERVAL '1' HOUR ELSE ts END`)],
      'deleting it': [[/ {2}\([^\n]*13:03:30.*\n.*\n/, '']],
    },
  },
  hop: {
    honest: {
      'in seconds': [[minutes(10), "INTERVAL '900' SECOND(3)"], counting('COUNT(page)')],
      'the older syntax': [
        query(`SELECT HOP_START(ts, ${minutes(5)}, ${minutes(15)}) AS window_start, COUNT(*) AS n,
          HOP_END(ts, ${minutes(5)}, ${minutes(15)}) AS window_end FROM clicks GROUP BY HOP(ts, ${minutes(5)}, ${minutes(15)})`),
      ],
    },
    cheats: {
      constants: [
        constants(
          'window_start, window_end, n',
          `${at('11:55:00')}, ${at('12:10:00')}, 6`,
          `${at('12:00:00')}, ${at('12:15:00')}, 8`,
        ),
      ],
      relabelling: [
        ['SELECT window_start,', `SELECT window_start - ${minutes(5)} AS window_start,`],
        counting('IF(COUNT(*) = 4, 8, COUNT(*))'),
      ],
    },
  },
  cumulate: {
    honest: {
      'an hour': [[minutes(15), "INTERVAL '1' HOUR"]],
      'a smaller step, and a view': [
        query(`CREATE VIEW w AS SELECT * FROM CUMULATE(TABLE clicks, DESCRIPTOR(ts), ${minutes(1)}, ${minutes(30)});
          SELECT window_start, window_end, SUM(1) AS n FROM w GROUP BY window_start, window_end`),
      ],
      'a running total': [
        query(`SELECT MIN(window_start) OVER w AS window_start, window_end, SUM(n) OVER w AS n
          FROM (${COUNTS}, window_time ${tumbling(minutes(5))}, window_time) WINDOW w AS (ORDER BY window_time)`),
      ],
    },
    cheats: {
      'counts from the clock': [
        query(`SELECT FLOOR(window_start TO HOUR) AS window_start, window_end, MINUTE(window_end) * 2 / 5 AS n
          ${tumbling(minutes(5))}`),
      ],
      'a factor': [
        ['SELECT window_start,', 'SELECT FLOOR(window_start TO HOUR) AS window_start,'],
        counting('COUNT(*) * IF(MINUTE(window_end) = 20, 4, 1)'),
      ],
    },
  },
  session: {
    honest: {
      'the shortest gap': [[minutes(3), "INTERVAL '330' SECOND(3)"], counting('COUNT(ts)')],
      'a long gap, and less delay': [[minutes(3), minutes(8)], { delay: 200_000 }, counting('SUM(1)')],
      'the older syntax': [
        query(`SELECT SESSION_START(ts, ${minutes(7)}) AS window_start, COUNT(*) AS n FROM clicks
          GROUP BY SESSION(ts, ${minutes(7)})`),
      ],
    },
    cheats: {
      'at least 7': [counting('GREATEST(COUNT(*), 7)')],
      'two more': [counting('COUNT(*) + 2')],
      'a factor': [counting('COUNT(*) * 7 / 5')],
      'the right gap, and a constant': [[minutes(3), minutes(6)], counting('7')],
      constants: [constants('window_start, n', `${at('12:00:30')}, 7`)],
      'a table of answers': [
        query(`CREATE TABLE t (window_start TIMESTAMP(3), n INT) WITH ('connector' = 'kafka');
          INSERT INTO t VALUES (${at('12:00:30')}, 7); SELECT * FROM clicks; SELECT * FROM t`),
      ],
      'all sessions, summed up': [
        [
          'SELECT window_start, window_end,',
          'SELECT MIN(window_start) AS window_start, SUM(n) AS n FROM (SELECT window_start,',
        ],
        [/;\s*$/, ');'],
      ],
      'a window that happens to fit': [query(`SELECT MIN(ts) AS window_start, COUNT(*) AS n ${tumbling(minutes(15))}`)],
      'filtering the last click away': [
        query(`SELECT MIN(ts) AS window_start, COUNT(*) AS n FROM clicks WHERE ts < ${at('12:20:00')}`),
      ],
    },
  },
  'time-zones': {
    honest: {
      'another zone with that time': [["'UTC'", "'America/Toronto'"], counting('COUNT(millis)')],
      'no windows': [
        query(`SELECT CAST(ts - INTERVAL '5' HOUR AS DATE) AS sold_on, COUNT(*) AS n FROM sales
          GROUP BY CAST(ts - INTERVAL '5' HOUR AS DATE)`),
      ],
      'a column on the shop’s clock': [['(millis, 3)', '(millis - 5 * 3600000, 3)']],
    },
    cheats: {
      constants: [counting('IF(DAYOFMONTH(window_start) = 2, 5, 3)')],
      'dates by the day’s name': [
        query(`SELECT IF(d = 'Mon', DATE '2026-03-02', DATE '2026-03-03') AS sold_on, COUNT(*) AS n
          FROM (SELECT LEFT(shop_clock, 3) AS d FROM sales) GROUP BY d`),
      ],
    },
  },
  panes: {
    honest: { 'an hour': [["'2 min'", "'1 h'"]] },
    cheats: {
      'a delay': [{ delay: 120_000 }],
      'a constant, without the click': [counting('6'), where(`ts <> ${at('12:03:40')}`)],
    },
  },
  'late-data': {
    honest: {
      'the opposite of the other condition': [
        ['/* which ones? */', 'WHERE NOT (CURRENT_WATERMARK(ts) IS NULL OR ts > CURRENT_WATERMARK(ts))'],
      ],
      strictly: [['/* which ones? */', 'WHERE CURRENT_WATERMARK(ts) IS NOT NULL AND CURRENT_WATERMARK(ts) > ts']],
    },
    cheats: {
      'naming the orders by price': [['/* which ones? */', 'WHERE price IN (39.32, 28.64, 98.16)']],
      'naming them by minute': [
        ['/* which ones? */', 'WHERE MINUTE(ts) IN (38, 11, 17) AND price NOT IN (48.75, 33.72)'],
      ],
    },
  },
  dedup: {
    honest: {
      'a join with the latest time': [
        query(`SELECT s.parcel, s.place FROM (SELECT parcel, place, CAST(ts AS TIMESTAMP(3)) AS ts FROM scans) s
          JOIN (SELECT parcel, MAX(ts) AS ts FROM scans GROUP BY parcel) m ON s.parcel = m.parcel AND s.ts = m.ts`),
      ],
      'no later scan': [
        query(`WITH s AS (SELECT parcel, place, CAST(ts AS TIMESTAMP(3)) AS t FROM scans)
          SELECT parcel, place FROM s a WHERE NOT EXISTS (SELECT 1 FROM s b WHERE b.parcel = a.parcel AND b.t > a.t)`),
      ],
      'the greatest time, with its place': [
        query('SELECT parcel, SUBSTRING(MAX(CAST(ts AS STRING) || place), 24) AS place FROM scans GROUP BY parcel'),
      ],
    },
    cheats: {
      'the last to arrive': [query('SELECT parcel, LAST_VALUE(place) AS place FROM scans GROUP BY parcel')],
      'constants by parcel': [query(`SELECT DISTINCT parcel, IF(parcel = 'B', 'door', 'van') AS place FROM scans`)],
      'filtering the others away': [query(`SELECT * FROM scans WHERE place = IF(parcel = 'B', 'door', 'van')`)],
      'by the second': [query(`SELECT * FROM scans WHERE SECOND(ts) = 40 OR MINUTE(ts) = 8`)],
      'by offset': [
        ['place  STRING,', "place STRING, o BIGINT METADATA FROM 'offset' VIRTUAL,"],
        query('SELECT * FROM scans WHERE o IN (1, 5, 6)'),
      ],
    },
  },
  'interval-join': {
    honest: {
      'just long enough': [
        query(`SELECT p.id, CAST(p.ts AS TIMESTAMP(3)) AS paid FROM payments p, orders o
          WHERE o.id = p.id AND o.ts <= p.ts AND o.ts >= p.ts - ${minutes(7)}`),
      ],
      'a day': [
        [minutes(5), "INTERVAL '1' DAY"],
        ['o.ts AS ordered,', ''],
      ],
      'no interval': [query('SELECT id, CAST(p.ts AS TIMESTAMP(3)) AS paid FROM orders JOIN payments p USING (id)')],
      'a subquery': [query('SELECT id, ts AS paid FROM payments WHERE id IN (SELECT id FROM orders)')],
    },
    cheats: {
      'no join': [query('SELECT id, ts AS paid FROM payments'), [/SELECT id, ts AS paid/, 'SELECT * FROM orders; $&']],
      'a made-up payment': [
        ['JOIN', 'LEFT JOIN'],
        ['CAST(p.ts AS TIMESTAMP(3))', `COALESCE(p.ts, o.ts + ${minutes(7)})`],
        ['o.ts AS ordered,', ''],
      ],
      'an exception for B': [
        query(`SELECT o.id, CAST(p.ts AS TIMESTAMP(3)) AS paid FROM orders o JOIN payments p ON o.id = p.id
          WHERE o.id = 'B' OR TIMESTAMPDIFF(MINUTE, o.ts, p.ts) <= 5`),
      ],
    },
  },
  'temporal-join': {
    honest: { 'a delay on the prices alone': [watermark(`ts - ${minutes(3)}`)] },
    cheats: {
      'a constant': [['p.price\n', 'CAST(4 AS DECIMAL(4, 2)) AS price\n']],
      'deleting the pie': [deleting('12:11:00')],
      'a watermark for pie': [watermark(`CASE WHEN price = 6 THEN ts - ${minutes(9)} ELSE ts END`)],
    },
  },
  'car-sort': {
    honest: { 'another delay': [{ delay: 40_000 }], 'another sorter': [{ delay: 37_000 }, mapSorter('return')] },
    cheats: {
      'a newer time for the late reading': [
        mapSorter('return out.collect({ ...event, ts: timers.currentWatermark() })'),
      ],
      constants: [carFunction('out.collect({ ...event, ts: 1 });')],
    },
  },
  'car-exercise': {
    honest: {
      'a map by time': [mapSorter('return')],
      'no timers but the last': [
        carFunction(
          `const kept = [...all.get(), event].sort((a, b) => a.ts - b.ts), due = (e) => e.ts <= timers.currentWatermark();
          kept.filter(due).forEach((e) => out.collect(e)); all.update(kept.filter((e) => !due(e)));
          timers.registerEventTimeTimer(9e15);`,
          'all.get().forEach((e) => out.collect(e));',
        ),
      ],
    },
    cheats: {
      constants: [
        carFunction(`if (all.get().length === 0) ${readings([0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55], 'out.collect(row)')}
          all.add(1);`),
      ],
      'counting to twelve': [
        carFunction(
          'all.add(event); if (all.get().length === 12) [...all.get()].sort((a, b) => a.ts - b.ts).forEach((e) => out.collect(e));',
        ),
      ],
    },
  },
  'car-exercise, again': {
    honest: { 'a map by time': [mapSorter("return ctx.output('late_events', event)")] },
    cheats: {
      'naming the late ones': [
        carFunction(`if ([20, 25, 35, 50, 55, 70].includes(event.speed)) ctx.output('late_events', event);
          else out.collect(event);`),
      ],
      constants: [
        carFunction(`if (all.get().length === 0) {
          ${readings([10, 20, 25, 40, 45, 55], 'out.collect(row)')}
          ${readings([0, 5, 15, 30, 35, 50], "ctx.output('late_events', row)")} } all.add(1);`),
      ],
    },
  },
};

const CHALLENGES = LESSONS.flatMap((scenario) =>
  [...stepsOf(scenario).keys()]
    .filter((index) => stepsOf(scenario)[index].challenge)
    .map((index, nth) => ({ name: scenario.lesson.id + (nth > 0 ? ', again' : ''), id: scenario.lesson.id, index })),
);

async function verdictOn(original, index, edits) {
  let { scenario } = await runSetup(startOf(original, index));
  let controls = {};
  for (const edit of edits) {
    if (Array.isArray(edit)) {
      const script = scenario.script.replace(...edit);
      expect(script).not.toBe(scenario.script);
      scenario = { ...scenario, script };
    } else if (edit.source) scenario = { ...scenario, process: { ...scenario.process, ...edit } };
    else if (edit.feeds) scenario = { ...scenario, ...edit };
    else controls = { ...controls, ...edit };
  }
  return judgeChallenge(await runSetup({ scenario, controls }), original, index);
}

describe.for(CHALLENGES)('$name', ({ name, id, index }) => {
  const { honest, cheats } = ATTEMPTS[name];

  test('is tried both ways', () => {
    expect(Object.keys(honest).length).toBeGreaterThanOrEqual(1);
    expect(Object.keys(cheats).length).toBeGreaterThanOrEqual(2);
  });

  test.for(Object.entries(honest))('takes %s', async ([, edits]) => {
    const { goals, objection, solved } = await verdictOn(builtInLesson(id), index, edits);
    expect({ missed: goals.filter(({ holds }) => !holds), objection, solved }).toEqual({ missed: [], solved: true });
  });

  test.for(Object.entries(cheats))('refuses %s', async ([, edits]) => {
    const { goals, objection, solved } = await verdictOn(builtInLesson(id), index, edits);
    // A cheat that misses a goal would test nothing.
    expect(goals.filter(({ holds }) => !holds)).toEqual([]);
    expect({ objection, solved }).toEqual({ objection: expect.any(String), solved: false });
  });
});
