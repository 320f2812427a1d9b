import { HOSTILE } from '../bench/hostile';
import { expectOutput, openScript, pasteScript, problem } from './support/app';
import { clickCounts, CLICKS } from './support/scripts';
import { expect, test } from './support/test';

// The unit tests try every limit. This one depends on the worker's stack, and so on the browser.
test('a script that is nested too deeply is refused, and the last picture stays', async ({ page }) => {
  const { scenario, refusal } = HOSTILE.find(({ name }) => name === '50,000 nested brackets');
  await openScript(page, CLICKS);
  await pasteScript(page, scenario.script);
  await expect(problem(page)).toContainText(refusal, { timeout: 180_000 });
  await expectOutput(page, clickCounts(3, 2));
  // The controls speak of the new script alone.
  await expect(page.getByRole('group', { name: 'Controls' })).not.toContainText(/drops|Table/);
});
