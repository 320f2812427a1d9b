import { HOSTILE } from '../bench/hostile';
import { expectOutput, openScript, pasteScript, problem } from './support/app';
import { clickCounts, CLICKS } from './support/scripts';
import { expect, test } from './support/test';

const IN_THE_PAGE = [
  'a 1 ms HOP over 30 days',
  '50,000 nested brackets',
  'a pattern with exponential matches',
  'an array that grows with each row',
];

for (const name of IN_THE_PAGE) {
  test(`${name} is refused by its limit, and the last picture stays`, async ({ page }) => {
    const { scenario, refusal } = HOSTILE.find((hostile) => hostile.name === name);
    await openScript(page, CLICKS);
    await pasteScript(page, scenario.script);
    await expect(problem(page)).toContainText(refusal, { timeout: 180_000 });
    await expectOutput(page, clickCounts(3, 2));
    // The controls speak of the new script alone.
    await expect(page.getByRole('group', { name: 'Controls' })).not.toContainText(/drops|Table/);
  });
}
