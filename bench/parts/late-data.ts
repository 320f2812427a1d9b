import { lateData as lesson } from '../../src/lessons/late-data';
import { frameRates } from '../browser/frame-rates';
import { inBrowser, openScenario } from '../browser/session';
import { scratchFile } from '../builds';
import { ms, type Figure } from '../figures';

const TWO_HOURS = 2 * 3_600_000;

/** The late-data lesson's three jobs, with its example table at the full 50 orders a second. */
export function lateData(): AsyncGenerator<Figure> {
  return inBrowser(async function* (session) {
    const { page } = session;
    const start = performance.now();
    await openScenario(session, { version: 1, script: lesson.script, runFor: TWO_HOURS });
    const opening = performance.now() - start;
    await page.getByRole('combobox', { name: 'Showing' }).selectOption('hourly_totals');
    await page.getByText('of 360,000 read').waitFor();
    await page.getByRole('slider', { name: 'Playback position' }).press('End');
    await page.getByText('360,000 of 360,000 read').waitFor();
    const path = scratchFile('late-data.png', '');
    await page.screenshot({ path });
    console.log(`      opened in ${ms(opening)}; the picture is in ${path}`);
    yield* frameRates(session, '360,000 orders');
  });
}
