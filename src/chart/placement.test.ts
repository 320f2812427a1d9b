import { describe, expect, it } from 'vitest';
import { runScenario } from '../engine/run-scenario';
import { intervalJoin } from '../lessons/interval-join';
import { topN } from '../lessons/top-n';
import { tumble } from '../lessons/tumble';
import { computeFates } from '../trace/fates';
import { lastStep } from '../trace/lookup';
import { drawScene } from './draw';
import { pickAt } from './interaction/pick';
import { spotsOutside } from './layers/pane-spots';
import { modelOf, withKey } from './model/model';
import { overlap } from './paint/painter';
import { svgPainter } from './paint/svg-painter';
import { minutes, picture, table } from './pictures.test-support';
import { layoutFor } from './scene/layout';
import { sceneOf } from './scene/scene';
import { headOf } from './scene/trail';

/** The chart's size on screens of 1280 by 720 and 1440 by 900. */
const PROJECTOR = { width: 618, height: 405 };
const LAPTOP = { width: 694, height: 575 };

async function modelOfLesson(lesson) {
  const [{ trace }] = (await runScenario(lesson)).jobs;
  return modelOf(trace, computeFates(trace, 0));
}

function drawn(model, size, playhead, highlights, asking = false) {
  const scene = sceneOf(layoutFor(model, size), { theme: 'light', playhead, highlights, asking });
  const painter = svgPainter(size.width, size.height);
  const [texts, blanks] = [[], []];
  const text = (text, left, y, style) =>
    style.halo && texts.push({ text, left, right: left + painter.measure(text, style), top: y - 4, bottom: y + 4 });
  const rect = (box, style) => style.fill === scene.palette.surface && style.opacity < 1 && blanks.push(box);
  drawScene({ ...painter, text, rect }, scene);
  return { scene, texts, blanks };
}

it.each([PROJECTOR, LAPTOP])('names every film view within its own hour at $width by $height', async (size) => {
  const model = await modelOfLesson(topN);
  for (let step = 1; step <= lastStep(model.trace); step++) {
    const { scene, texts } = drawn(model, size, step);
    const unnamed = scene.marks.filter(({ record, x, y, fate }) => {
      if (fate === undefined) return false;
      const genre = model.keys.labels[model.recordKeys[record]];
      const { box } = scene.shapes.find(({ box }) => x >= box.left - 2 && x <= box.right + 1);
      const near = { left: x - 18, right: x + 18, top: y - 15, bottom: y + 15 };
      const names = texts.filter((each) => genre.startsWith(each.text.replace('…', '')) && overlap(each, near));
      return !names.some(({ left, right }) => left >= box.left && right <= box.right);
    });
    expect({ step, unnamed }).toEqual({ step, unnamed: [] });
  }
});

it('lets no film’s name cross its hour’s side on a phone', async () => {
  const model = await modelOfLesson(topN);
  const { scene, texts } = drawn(model, { width: 364, height: 455 }, lastStep(model.trace));
  const names = texts.filter(({ text }) => model.keys.labels.some((genre) => genre.startsWith(text.replace('…', ''))));
  expect(names.length).toBeGreaterThanOrEqual(20);
  const isInside = ({ left, right }) => scene.shapes.some(({ box }) => left >= box.left && right <= box.right);
  expect(names.filter((name) => !isInside(name))).toEqual([]);
});

it('labels no pane from outside while the edge where it fired is out of sight', async () => {
  const model = await modelOfLesson(tumble);
  const { scene } = drawn(model, PROJECTOR, lastStep(model.trace));
  const shape = scene.shapes.find(({ fired }) => fired > 0);
  const cutOff = { ...scene, shapes: [shape], plot: { ...scene.plot, bottom: shape.box.bottom - 20 } };
  expect(spotsOutside({ ...cutOff, plot: scene.plot }, shape, 60, 16)).not.toEqual([]);
  expect(spotsOutside(cutOff, shape, 60, 16)).toEqual([]);
});

it('names the records that a lesson asks about before they are read, and no others', async () => {
  const { texts } = drawn(await modelOfLesson(topN), PROJECTOR, 0, { records: [0, 4, 16] });
  expect(texts.map(({ text }) => text).sort()).toEqual(['Action', 'Crime', 'Sci-Fi', 'now']);
});

it('names every unread record while a question that rings none is open', async () => {
  const model = await modelOfLesson(intervalJoin);
  const letters = (highlights, asking) =>
    drawn(model, PROJECTOR, 3, highlights, asking)
      .texts.map(({ text }) => text)
      .filter((text) => text.length === 1)
      .sort()
      .join('');
  expect(letters(undefined, true)).toBe('AABBCCDD');
  expect(letters({ records: [3] }, true)).toBe('AABC');
  expect(letters(undefined, false)).toBe('AAB');
});

it('lets no pane’s side and no dotted watermark run through a label', async () => {
  const model = await modelOfLesson(tumble);
  let crossings = 0;
  for (let step = 3; step <= lastStep(model.trace); step++) {
    const { scene, texts, blanks } = drawn(model, PROJECTOR, step);
    const upright = (x, { top, bottom }) => ({ left: x, right: x, top, bottom });
    const lines = scene.shapes.flatMap(({ box }) => [upright(box.left, box), upright(box.right, box)]);
    lines.push(upright(headOf(scene, model.watermarks.main).x, scene.plot));
    const crossed = texts.filter((text) => lines.some((line) => overlap(text, line)));
    crossings += crossed.length;
    expect(crossed.filter((text) => !blanks.some((blank) => overlap(text, blank)))).toEqual([]);
  }
  expect(crossings).toBeGreaterThan(0);
});

describe('sessions of several keys', () => {
  const script = `${table('t', { keys: ['ann', 'bob', 'cy'], times: ['00:30', '01:10', '02:00', '02:40', '03:30', '06:20', '12:00'] })}
    SELECT k, COUNT(*) AS n FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), ${minutes(3)})
    GROUP BY k, window_start, window_end;`;

  it('never lie over each other, and each says its result', async () => {
    const { model, options } = await picture(script);
    for (let step = 1; step <= options.step; step++) {
      const { shapes } = drawn(model, PROJECTOR, step).scene;
      expect(shapes.filter((a) => shapes.some((b) => a !== b && overlap(a.box, b.box)))).toEqual([]);
    }
    const said = drawn(model, PROJECTOR, options.step).texts.map(({ text }) => text);
    expect(said.filter((text) => text.includes(': n')).sort()).toEqual([
      'fired · ann: n 2',
      'fired · bob: n 2',
      'fired · cy: n 1',
      'fired · cy: n 1',
      'open · ann: n 1',
    ]);
  });

  it('are picked by their bars', async () => {
    const { model, options } = await picture(script);
    const { scene } = drawn(model, PROJECTOR, options.step);
    expect(scene.shapes.map(({ box }) => pickAt(scene, box.right - 3, box.top + 3))).toEqual(
      scene.shapes.map(({ pane }) => ({ kind: 'pane', pane })),
    );
  });

  it('are shapes that widen again once a key is chosen', async () => {
    const { model, options } = await picture(script);
    const { shapes } = drawn(withKey(model, 'ann'), PROJECTOR, options.step).scene;
    expect(shapes.map(({ bar, merged }) => [bar, merged]).sort()).toEqual([
      [false, false],
      [false, false],
      [false, true],
    ]);
  });
});
