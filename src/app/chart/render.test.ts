import { describe, expect, it } from 'vitest';
import { runScenario } from '../../engine/run-scenario';
import type { Scenario } from '../../scenario/scenario';
import { computeFates } from '../../trace/fates';
import { lastStep } from '../../trace/lookup';
import { drawScene } from './draw';
import { legendOf } from './layers/legend';
import { modelOf } from './model/model';
import { overlap, type Box } from './paint/painter';
import { svgPainter } from './paint/svg-painter';
import { PALETTES } from './palette';
import { renderChartSvg } from './render';
import { sceneOf } from './scene/scene';
import { stageFor } from './scene/stage';

const TIMES = ['00:40', '02:10', '01:20', '05:50', '03:05', '07:40', '04:15', '11:20', '09:45', '13:30', '17:20'];
const minutes = (count: number) => `INTERVAL '${count}' MINUTE`;

function table(name: string, { keys = ['ann', 'bob'], delay = 2, times = TIMES } = {}) {
  const stamp = (time: string) => (time.length > 5 ? time : `2026-03-02 12:${time}`);
  const rows = times.map((time, row) => `('${keys[row % keys.length]}', TIMESTAMP '${stamp(time)}')`);
  return `CREATE TABLE ${name} (k STRING, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts - ${minutes(delay)})
    WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
    INSERT INTO ${name} VALUES ${rows.join(', ')};`;
}

const count = (window: string, key = '') =>
  `SELECT ${key}COUNT(*) AS n FROM ${window} GROUP BY ${key}window_start, window_end;`;
const TUMBLE = `TUMBLE(TABLE t, DESCRIPTOR(ts), ${minutes(5)})`;
const paced = { arrival: { mode: 'paced', gap: 1000 } } as const;

async function picture(script: string, feeds: Scenario['feeds'] = { t: paced, u: paced }) {
  const { trace } = (await runScenario({ version: 1, script, feeds })).jobs[0];
  const fates = computeFates(trace, 0);
  const options = { trace, fates, output: 0, step: lastStep(trace), theme: 'light', width: 720, height: 560 } as const;
  const texts = (step = options.step) => renderChartSvg({ ...options, step }).match(/(?<=>)[^<>]+(?=<\/text>)/g);
  return { options, model: modelOf(trace, fates), texts };
}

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
  'timestamps as keys': {
    script: `${table('t')} SELECT COUNT(*) FROM t GROUP BY FLOOR(ts TO MINUTE);`,
    says: ['12:03:00', '12:17:00'],
  },
  'tables whose names start alike': {
    script: `${table('all_orders_east')} ${table('all_orders_west')}
      SELECT k FROM all_orders_east UNION ALL SELECT k FROM all_orders_west;`,
    says: ['…ders_east 0', '…ders_west 0'],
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
    const stage = stageFor(model, { width, height });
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
      drawScene({ ...painter, text }, sceneOf(stage, { theme: 'light', playhead }));
      const colliding = written.filter((box) => written.some((other) => other !== box && overlap(box, other)));
      const cutOff = written.filter(
        (box) => !(box.left >= 0 && box.top >= 0 && box.right <= width && box.bottom <= height),
      );
      expect({ playhead, colliding, cutOff }).toEqual({ playhead, colliding: [], cutOff: [] });
      expect(painter.finish('')).not.toMatch(/NaN|Infinity/);
    }
  });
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
