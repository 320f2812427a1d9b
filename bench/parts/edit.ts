import { runScenario } from '../../src/engine/run-scenario';
import type { Scenario } from '../../src/scenario/scenario';
import { frameRate, timeNextEdit } from '../browser/in-page';
import { inBrowser, openScenario, shownRows, untilResting } from '../browser/session';
import { median, ms, quantile, requireEqual, type Figure } from '../figures';
import { tumblingTotals } from '../queries';
import { digestOf, events, insertOf, TABLE } from '../workload';

const WARM_UPS = 30;
const TIMED = 20;
const RECORDS = events(20, { keys: 2, gap: 1000 });
/** The edit types a last 0, and then takes it away again. */
const QUERY = `${tumblingTotals(5)} HAVING SUM(v) > 100`;

const scenarioWith = (query: string): Scenario => ({
  version: 1,
  script: [TABLE, insertOf(RECORDS), query].join('\n'),
});

export function edit(): AsyncGenerator<Figure> {
  return inBrowser(async function* (session) {
    const { page } = session;
    await openScenario(session, scenarioWith(QUERY));
    await page.getByRole('textbox', { name: 'SQL editor' }).press('ControlOrMeta+End');
    await untilResting(session);
    const frame = 1000 / (await page.evaluate(frameRate, { activity: 'idle' as const, millis: 1000 }));
    const runs = [await runScenario(scenarioWith(`${QUERY}0`)), await runScenario(scenarioWith(QUERY))];
    const digests = runs.map(({ jobs }) => digestOf([...jobs[0].outputRows[0]]));
    const waits: number[] = [];
    for (let turn = 0; turn < WARM_UPS + TIMED; turn++) {
      const timer = await page.evaluateHandle(timeNextEdit);
      await page.keyboard.press(turn % 2 === 0 ? '0' : 'Backspace');
      waits.push(await timer.evaluate(({ millis }) => millis));
      await page.waitForTimeout(100);
      const rows = (await shownRows(page)).map(([k, start, ...rest]) => [k, Date.parse(`${start}Z`), ...rest]);
      requireEqual("The page's rows and the engine's", digestOf(rows), digests[turn % 2]);
    }
    const timed = waits.slice(WARM_UPS);
    yield {
      what: 'edit to result',
      from: `median ${ms(median(timed))}, 95th percentile ${ms(quantile(timed, 0.95))}, a frame ${ms(frame)}`,
      value: median(timed) / frame,
      unit: ' frames',
      reach: { most: 2 },
    };
  });
}
