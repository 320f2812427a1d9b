import { applyControls } from '../../src/controls/controls';
import { runScenario } from '../../src/engine/run-scenario';
import { tumble } from '../../src/lessons/tumble';
import { toAndFro } from '../browser/delay-moves';
import { frameRate, moveDelay } from '../browser/in-page';
import { inBrowser, open, shownRows, untilResting } from '../browser/session';
import { median, ms, quantile, requireEqual, type Figure } from '../figures';

const MOVES = 120;

export function drag(): AsyncGenerator<Figure> {
  return inBrowser(async function* (session) {
    const { page } = session;
    await open(session, 'lesson=tumble&step=end');
    await untilResting(session);
    const frame = 1000 / (await page.evaluate(frameRate, { activity: 'idle' as const, millis: 1000 }));
    const waits = await page.evaluate(moveDelay, toAndFro(MOVES));

    await untilResting(session);
    const delay = Number(await page.getByRole('slider', { name: 'Watermark delay' }).inputValue());
    const [expected] = (await runScenario(applyControls(tumble, { delay }))).jobs[0].outputRows;
    const counts = (rows: (readonly unknown[])[]): number[] => rows.map((row) => Number(row.at(-1)));
    requireEqual("The page's counts and the engine's", counts(await shownRows(page)), counts([...expected]));
    yield {
      what: 'dragging the delay, 95th percentile',
      from: `median ${ms(median(waits))}, slowest ${ms(Math.max(...waits))}, a frame ${ms(frame)}`,
      value: Math.round(quantile(waits, 0.95) / frame),
      unit: ' frames',
      reach: { most: 3 },
    };
  });
}
