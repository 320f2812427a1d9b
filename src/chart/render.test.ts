import { describe, expect, it } from 'vitest';
import { runScenario } from '../engine/run-scenario';
import { lateData } from '../lessons/late-data';
import type { Scenario } from '../scenario/scenario';
import { computeFates } from '../trace/fates';
import { drawScene } from './draw';
import { legendOf } from './layers/legend';
import { firedLabelsLayer } from './layers/pane-labels';
import { watermarkLayer } from './layers/watermark';
import { modelOf } from './model/model';
import { LabelSpace } from './paint/labels';
import { overlap, type Box } from './paint/painter';
import { svgPainter } from './paint/svg-painter';
import { PALETTES } from './palette';
import { count, minutes, paced, picture, table, TIMES, TUMBLE } from './pictures.test-support';
import { renderChartSvg } from './render';
import { layoutFor } from './scene/layout';
import { sceneOf } from './scene/scene';
import { trailOf } from './scene/trail';

const ALIGNED = `, 'scan.watermark.alignment.group' = 'g', 'scan.watermark.alignment.max-drift' = '2 min',
  'scan.watermark.alignment.update-interval' = '1 s'`;

const CASES: Record<string, { script: string; feeds?: Scenario['feeds']; says: string[] }> = {
  tumble: {
    script: table('t') + count(TUMBLE),
    says: ['watermark 12:15:20', 'fired · n 4', 'open · n 1', '12:00–12:05 had closed', 'raised the watermark'],
  },
  keyed: { script: table('t') + count(TUMBLE, 'k, '), says: ['ann: n 3', 'bob: n 1'] },
  hop: {
    script: table('t') + count(`HOP(TABLE t, DESCRIPTOR(ts), ${minutes(5)}, ${minutes(10)})`),
    says: ['12:00–12:10 · fired · n 8', 'missed some results'],
  },
  session: {
    script:
      table('t', { delay: 9, times: ['00:30', '05:00', '03:00', '20:00'] }) +
      count(`SESSION(TABLE t, DESCRIPTOR(ts), ${minutes(3)})`),
    says: ['2 sessions merge', 'fired · n 3'],
  },
  'sessions of several keys': {
    script: table('t') + count(`SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), ${minutes(3)})`, 'k, '),
    says: ['fired · bob: n 1', 'ann'],
  },
  'early and late firings': {
    script: `SET 'table.exec.emit.early-fire.enabled' = 'true'; SET 'table.exec.emit.early-fire.delay' = '1500 ms';
      SET 'table.exec.emit.late-fire.enabled' = 'true'; SET 'table.exec.emit.late-fire.delay' = '0 s';
      SET 'table.exec.emit.allow-lateness' = '2 min'; ${table('t', { delay: 0 })}
      SELECT COUNT(*) AS n FROM t GROUP BY TUMBLE(ts, ${minutes(5)});`,
    says: ['early · n 2', 'late · n 4', 'still takes late records'],
  },
  sort: { script: `${table('t')} SELECT k, ts FROM t ORDER BY ts;`, says: ['waiting'] },
  'interval join': {
    script: `${table('t')} ${table('u', { delay: 1 })}
      SELECT t.k FROM t JOIN u ON t.k = u.k AND u.ts BETWEEN t.ts AND t.ts + ${minutes(3)};`,
    says: ['t · 12:15:20 · holds the watermark back', 'u · 12:16:20', 'joined'],
  },
  'an empty partition': {
    script: table('t') + count(TUMBLE),
    feeds: { t: { ...paced, partitions: 2, placement: TIMES.map(() => 0) } },
    says: ['no watermark yet', 'partition 1 · none yet · holds the watermark back'],
  },
  'an outlier': {
    script: table('t', { times: [...TIMES.slice(0, 6), '2036-03-02 12:08:00', ...TIMES.slice(6)] }) + count(TUMBLE),
    says: ['10 years left out', '2036-03-02'],
  },
  'processing-time windows': {
    script: table('t') + count(`TUMBLE(TABLE t, DESCRIPTOR(pt), INTERVAL '5' SECOND)`),
    says: ['clock 12:00:00–12:00:05 · fired · n 5', 'timer', 'waits for the watermark.'],
  },
  'a running total': {
    script: `${table('t')} SELECT k, COUNT(*) FROM t GROUP BY k;`,
    says: ['−U +U', 'Nothing in this query', 'waits for the watermark.'],
  },
  'a paused partition': {
    script: table('t') + count(TUMBLE),
    feeds: { t: { ...paced, partitions: 2, pauses: [{ partition: 1, from: 2500 }] } },
    says: ['partition 1 paused for good', 'partition 1 · 12:00:10 · paused, and holds the watermark back'],
  },
  'a paused table': {
    script: table('t') + count(TUMBLE),
    feeds: { t: { ...paced, pauses: [{ partition: 0, from: 2500, until: 6500 }] } },
    says: ['t paused for 4 s'],
  },
  'an idle partition': {
    script: table('t', { options: ", 'scan.watermark.idle-timeout' = '2 s'" }) + count(TUMBLE),
    feeds: { t: { ...paced, partitions: 2, placement: [0, 1, 0, 0, 0, 0, 0, 1, 1, 1, 1] } },
    says: ['partition 1 goes idle', 'partition 1 resumes', 'every partition is idle'],
  },
  alignment: {
    script: table('t', { options: ALIGNED }) + count(TUMBLE),
    feeds: { t: { ...paced, partitions: 2 } },
    says: ['partition 1 paused: too far ahead'],
  },
  cascade: {
    script: `${table('t')} CREATE VIEW small AS SELECT window_time AS ts, COUNT(*) AS n FROM ${TUMBLE}
        GROUP BY window_start, window_end, window_time;
      SELECT SUM(n) AS total FROM TUMBLE(TABLE small, DESCRIPTOR(ts), ${minutes(10)}) GROUP BY window_start, window_end;`,
    says: ['fired · total 7', '12:00–12:05 · n 4'],
  },
  'grouping sets': {
    script: `${table('t')} SELECT k, COUNT(*) AS n FROM ${TUMBLE} GROUP BY window_start, window_end, ROLLUP (k);`,
    says: ['ann', 'bob', 'all: n 4', 'on time, by k'],
  },
  'daylight saving': {
    script: `SET 'table.local-time-zone' = 'Europe/Berlin';
      CREATE TABLE t (s BIGINT, ts AS TO_TIMESTAMP_LTZ(s, 0), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
      INSERT INTO t VALUES (1792887000), (1792890600), (1792894200);
      ${count(`TUMBLE(TABLE t, DESCRIPTOR(ts), ${minutes(60)})`)}`,
    says: ['clocks go back 1 h'],
  },
  'an OVER frame': {
    script: `${table('t')} SELECT COUNT(*) OVER (ORDER BY ts RANGE ${minutes(3)} PRECEDING) AS near FROM t;`,
    says: ['near 3', 'frame: 2 records'],
  },
  'an outer join': {
    script: `${table('t')} ${table('u', { keys: ['ann'] })} SELECT t.k FROM t LEFT JOIN u ON t.k = u.k AND u.ts BETWEEN t.ts AND t.ts + ${minutes(1)};`,
    says: ['bob · no partner'],
  },
  'a lookup': {
    script: `${table('t')} CREATE TABLE u (k STRING) WITH ('connector' = 'jdbc'); INSERT INTO u VALUES ('ann');
      SELECT t.k FROM t JOIN u FOR SYSTEM_TIME AS OF t.pt ON t.k = u.k;`,
    says: ['u (no event time)', 'no match'],
  },
  'a pattern': {
    script: `${table('t')} SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.k AS k PATTERN (A+ B)
      DEFINE A AS k = 'ann', B AS k = 'bob');`,
    says: ['A', 'B', 'matched'],
  },
  'a Top-N': {
    script: `${table('t')} SELECT k FROM t QUALIFY ROW_NUMBER() OVER (ORDER BY k DESC) <= 2;`,
    says: ['k ann', 'k bob', 'outranked, taken back', 'Nothing in this query'],
  },
  'expired state': {
    script: `SET 'table.exec.state.ttl' = '1500 ms'; ${table('t')} SELECT k, COUNT(*) FROM t GROUP BY k;`,
    says: ['ann · TTL of 1 s 500 ms ran out'],
  },
  'timestamps as keys': {
    script: `${table('t')} SELECT COUNT(*) FROM t GROUP BY FLOOR(ts TO MINUTE);`,
    says: ['key 12:03:00', 'key 12:17:00'],
  },
  'tables whose names start alike': {
    script: `${table('all_of_the_shop_orders_east')} ${table('all_of_the_shop_orders_west')}
      SELECT k FROM all_of_the_shop_orders_east UNION ALL SELECT k FROM all_of_the_shop_orders_west;`,
    says: ['…hop_orders_east 0', '…hop_orders_west 0'],
  },
};

describe.each(Object.entries(CASES))('%s', (_, { script, feeds, says }) => {
  it('says what happened', async () => {
    expect((await picture(script, feeds)).texts()).toEqual(expect.arrayContaining(says));
  });

  it.each([
    [720, 560],
    [350, 380],
  ])('has no text that collides or is cut off at %i by %i, at any step', async (width, height) => {
    const { model, options } = await picture(script, feeds);
    const layout = layoutFor(model, { width, height });
    for (let playhead = 0; playhead <= options.step; playhead += 0.5) {
      const painter = svgPainter(width, height);
      const written: (Box & { text: string })[] = [];
      const text: typeof painter.text = (text, x, y, style) => {
        const length = painter.measure(text, style);
        const before = length * { left: 0, center: 0.5, right: 1 }[style.align ?? 'left'];
        const half = style.size * 0.45;
        written.push(
          style.upright
            ? { text, left: x - half, right: x + half, top: y + before - length, bottom: y + before }
            : { text, left: x - before, right: x - before + length, top: y - half, bottom: y + half },
        );
      };
      drawScene({ ...painter, text }, sceneOf(layout, { theme: 'light', playhead }));
      const colliding = written.filter((box) => written.some((other) => other !== box && overlap(box, other)));
      const cutOff = written.filter(
        (box) => !(box.left >= 0 && box.top >= 0 && box.right <= width && box.bottom <= height),
      );
      expect({ playhead, colliding, cutOff }).toEqual({ playhead, colliding: [], cutOff: [] });
      expect(painter.finish('')).not.toMatch(/NaN|Infinity/);
    }
  });
});

it('explains alignment once, however often it pauses a partition', async () => {
  const { texts, model } = await picture(CASES.alignment.script, CASES.alignment.feeds);
  expect(model.trace.idleness.count).toBeGreaterThan(4);
  expect(texts()?.filter((text) => /^partition \d (paused|resumes)/.test(text))).toHaveLength(1);
});

it('draws a cascade’s large window round the small ones that feed it, and tags it alone', async () => {
  const { model, options, texts } = await picture(CASES.cascade.script);
  const { shapes } = sceneOf(layoutFor(model, options), { theme: 'light', playhead: options.step });
  const [{ box: large }] = shapes.filter(({ outer }) => outer);
  const within = ({ box }) =>
    box.left > large.left && box.right < large.right && box.top > large.top && box.bottom <= large.bottom;
  expect(shapes.filter(within)).toHaveLength(2);
  expect(texts()?.filter((text) => text.startsWith('fired'))).toEqual(['fired · total 7']);
});

it('keeps the late-data lesson’s results off the watermark on a 1280 by 720 screen', async () => {
  const { trace } = (await runScenario(lateData)).jobs.find((job) => job.trace.outputs.length === 2);
  const layout = layoutFor(modelOf(trace, computeFates(trace, 0)), { width: 615, height: 405 });
  const scene = sceneOf(layout, { theme: 'light', playhead: Infinity });
  const painter = svgPainter(layout.width, layout.height);
  const pills: Box[] = [];
  const labels = new LabelSpace(layout.plot);
  watermarkLayer(painter, scene, labels);
  firedLabelsLayer({ ...painter, rect: (box, style) => void (style.opacity === 1 && pills.push(box)) }, scene, labels);
  const trail = new LabelSpace(layout.plot);
  trail.avoid(trailOf(scene, scene.model.watermarks.main));
  expect(pills.map((box) => trail.crossesLine(box))).toEqual([false, false, false]);
});

it('shows remarks and a join’s reach from the step that they belong to', async () => {
  const over = await picture(CASES['an OVER frame'].script);
  expect(over.texts(3)?.join()).not.toMatch(/near|frame/);
  const join = await picture(CASES['interval join'].script);
  expect(join.texts(1)).toContain('kept until watermark 12:03:40.001');
});

it('gives nothing away before it happens', async () => {
  const { texts } = await picture(CASES.tumble.script);
  expect(texts(0)).toContain('no watermark yet');
  expect(texts(5)).toContain('open · n 4');
  expect(texts(5)?.join()).not.toMatch(/fired|had closed/);
});

it.each([
  'SELECT LAG(k) OVER (PARTITION BY k ORDER BY ts) FROM t',
  'SELECT k FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS r FROM t) WHERE r = 1',
  'SELECT * FROM t MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES a.ts AS t0 PATTERN (a) DEFINE a AS TRUE)',
])('names the key of a record that was dropped before any state took it: %s', async (query) => {
  const { model } = await picture(`${table('t', { delay: 0, times: ['01:00', '00:30', '09:00'] })} ${query};`);
  expect(model.fates.dropped.count).toBe(1);
  expect([...(model.recordKeys ?? [])]).toEqual([0, 1, 0]);
});

it('does not call the watermark beside the point where something waits for it', async () => {
  for (const name of ['tumble', 'keyed', 'session', 'sort', 'interval join']) {
    expect((await picture(CASES[name].script)).texts()).not.toContain('Nothing in this query');
  }
});

it('lists the keys of a window in order, whichever came first', async () => {
  const { texts } = await picture(table('t', { keys: ['10', '9'] }) + count(TUMBLE, 'k, '));
  expect(texts()?.join()).toContain('fired,9: n 1,10: n 3');
});

it('lists only what occurs in its legend, and keeps its axis, as the delay changes', async () => {
  const [short, long] = await Promise.all([0, 9].map((delay) => picture(table('t', { delay }) + count(TUMBLE))));
  const names = ({ model }: typeof short) => legendOf(model, PALETTES.light).map((entry) => entry.name);
  expect(names(short)).toEqual(['on time', 'behind the watermark, used', 'dropped', 'not read yet']);
  expect(names(long)).toEqual(['on time', 'not read yet']);
  expect(legendOf(long.model, PALETTES.light, true).map((entry) => entry.name)).toEqual(names(short));
  expect(long.model.domain).toEqual(short.model.domain);
});

it('does not suggest lateness in the legend of a job with no watermark', async () => {
  const { model } = await picture(`CREATE TABLE t (k STRING) WITH ('connector' = 'kafka');
    INSERT INTO t VALUES ('ann'); SELECT k FROM t;`);
  expect(legendOf(model, PALETTES.light, true).map((entry) => entry.name)).toEqual(['read', 'not read yet']);
});

it('does not put the rank of a window’s result beside the one record that made it', async () => {
  const { texts } = await picture(`${table('t', { delay: 0, times: ['00:40', '02:10', '07:40'] })}
    SELECT k FROM (SELECT k, window_start, window_end, COUNT(*) AS n FROM ${TUMBLE} GROUP BY k, window_start, window_end)
    QUALIFY ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY n DESC) = 1;`);
  expect(texts().filter((text) => /^(ann|bob)(?!:)/.test(text))).toEqual(['ann', 'bob', 'ann']);
});

it('has its grid lines on the windows’ bounds at the width of an export', async () => {
  const { options } = await picture(table('t') + count(TUMBLE));
  const ticks = renderChartSvg({ ...options, width: 960 }).match(/(?<=>)12:\d\d(?=<)/g);
  expect(ticks).toEqual(['12:00', '12:05', '12:10', '12:15', '12:20']);
});

it('keeps markup in keys and names as text', async () => {
  const { options } = await picture(table('t', { keys: ['<b>', '&"'] }) + count(TUMBLE, 'k, '));
  const svg = renderChartSvg(options);
  expect(svg).toContain('&#60;b&#62;: n 3');
  expect(svg).not.toContain('<b>');
});

it('draws a thumbnail without text', async () => {
  const { options } = await picture(CASES.hop.script);
  const svg = renderChartSvg({ ...options, size: 'thumbnail', width: 240, height: 140 });
  expect(svg).toContain('<rect');
  expect(svg).not.toContain('<text');
});
