import { describe, expect, it } from 'vitest';
import { outcomeFor } from '../../explain/test-scripts';
import { LESSONS } from '../../lessons/catalog';
import type { Scenario } from '../../scenario/scenario';
import { causeOfDrop } from '../../trace/drop-cause';
import { lastStep } from '../../trace/lookup';
import { modelOf } from '../model/model';
import { count, minutes, paced, table } from '../pictures.test-support';
import type { View } from '../scales/view';
import { layoutFor } from '../scene/layout';
import { markOf } from '../scene/marks';
import { sceneOf, type Scene } from '../scene/scene';
import { carriedView } from './carried-view';
import { viewExplaining } from './reveal';

const START = Date.UTC(2026, 2, 2, 8, 50);
const LATE = 1420;

/** A record every three seconds from 08:50. One comes two minutes late, just after 10:00. */
function orders(windowMinutes: number, { start = START, periodic = false } = {}): Scenario {
  const times = Array.from({ length: 3000 }, (_, row) =>
    new Date(start + (row === LATE ? row - 40 : row) * 3000).toISOString().slice(0, 19).replace('T', ' '),
  );
  const source = table('t', { times, delay: 0 });
  const query = count(`TUMBLE(TABLE t, DESCRIPTOR(ts), ${minutes(windowMinutes)})`);
  const script = (periodic ? source.replace('on-event', 'on-periodic') : source) + query;
  return { version: 1, script, feeds: { t: paced } };
}

async function sceneAtEnd(scenario: Scenario, size = { width: 618, height: 405 }): Promise<Scene> {
  const { trace, fates } = await outcomeFor(scenario);
  return sceneOf(layoutFor(modelOf(trace, fates), size), { theme: 'light', playhead: lastStep(trace) });
}

const through = (scene: Scene, view: View | undefined): Scene =>
  sceneOf(scene, { ...scene, chosen: view && { view, step: scene.step } });
const inSight = ({ marks }: Scene): number[] => marks.filter(({ beyond }) => !beyond).map(({ record }) => record);
const timesOf = ({ timeAt, plot }: Scene): number[] => [plot.left, plot.right].map((x) => Math.round(timeAt(x)));

async function zoomedOnTen(): Promise<Scene> {
  const scene = await sceneAtEnd(orders(60));
  const [left, right] = [68, 72].map((minute) => scene.axis.shareOf(START + minute * 60_000));
  return through(scene, { left, right, top: 1390.7, bottom: 1425.7 });
}

describe('a zoomed view, in the next run', () => {
  it('keeps its times and records when the windows change the axis', async () => {
    const [before, next] = [await zoomedOnTen(), await sceneAtEnd(orders(10))];
    expect(timesOf(through(next, before.view))).not.toEqual(timesOf(before));
    const after = through(next, carriedView(before, next));
    expect([timesOf(after), inSight(after)]).toEqual([timesOf(before), inSight(before)]);
  });

  it('keeps its records when ticks come between their rows', async () => {
    const [before, next] = [await zoomedOnTen(), await sceneAtEnd(orders(60, { periodic: true }))];
    expect(inSight(through(next, before.view))).not.toContain(LATE);
    expect(inSight(through(next, carriedView(before, next)))).toEqual(inSight(before));
  });

  it('is given up when no record is left in it', async () => {
    const next = await sceneAtEnd(orders(60, { start: START + 86_400_000 }));
    expect(carriedView(await zoomedOnTen(), next)).toBeUndefined();
  });

  it('is still the whole run if it was', async () => {
    const [before, next] = [await sceneAtEnd(orders(60)), await sceneAtEnd(orders(10, { periodic: true }))];
    expect(carriedView(through(before, before.camera.whole), next)).toEqual(next.camera.whole);
  });
});

describe('a record picked outside the chart', () => {
  it('is shown with its cause, well apart, where both were specks', async () => {
    const far = await sceneAtEnd(orders(60));
    const near = through(far, viewExplaining(far, LATE));
    const cause = causeOfDrop(far.model.trace, far.model.fates.drop[LATE]);
    expect(inSight(near)).toEqual(expect.arrayContaining([LATE, cause]));
    const [lost, raiser] = [markOf(near, LATE), markOf(near, cause)];
    expect(Math.min(raiser.x - lost.x, lost.y - raiser.y)).toBeGreaterThan(80);
    expect(viewExplaining(near, LATE)).toBeUndefined();
  });

  it('gets a row of its own if it was on time', async () => {
    const far = await sceneAtEnd(orders(60));
    for (const record of [0, 700, 2999]) {
      const near = through(far, viewExplaining(far, record));
      expect(inSight(near)).toContain(record);
      expect(near.rowHeight).toBeCloseTo(14);
    }
  });

  it('is panned to at the same zoom where rows can be read', async () => {
    const before = await zoomedOnTen();
    const after = through(before, viewExplaining(before, 700));
    expect(inSight(after)).toContain(700);
    expect(after.rowHeight).toBeCloseTo(before.rowHeight);
  });

  it.each(LESSONS)('moves nothing in "$title"', async (lesson) => {
    for (const size of [undefined, { width: 360, height: 340 }]) {
      const scene = await sceneAtEnd(lesson, size);
      expect(inSight(scene).filter((record) => viewExplaining(scene, record))).toEqual([]);
    }
  });
});
