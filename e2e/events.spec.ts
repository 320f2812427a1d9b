import {
  button,
  centreOf,
  enter,
  expectDropped,
  expectOutput,
  holdCalls,
  openScript,
  pasteScript,
  position,
  problem,
  sentence,
  settled,
} from './support/app';
import { clickCounts, CLICKS, RIDES } from './support/scripts';
import { expect, test } from './support/test';

test.beforeEach(async ({ page }) => {
  await openScript(page, CLICKS);
  await page.getByRole('tab', { name: 'Events 7' }).click();
});

test('editing a time in the grid changes the result, and is undone', async ({ page }) => {
  await enter(page, 'ts of row 5', '2026-03-02 12:09:00');
  await expectOutput(page, clickCounts(3, 3));
  await expectDropped(page, 0);
  await page.keyboard.press('ControlOrMeta+Z');
  await expectOutput(page, clickCounts(3, 2));
  await expect(page.getByLabel('ts of row 5')).toHaveValue('2026-03-02 12:04:00');
});

test('a quote in a value stays a value, and a bad time is refused with its text kept', async ({ page }) => {
  await enter(page, 'page of row 0', "it's'); --");
  await expect(page.getByLabel('page of row 0')).toHaveValue("it's'); --");
  await enter(page, 'ts of row 0', 'noon');
  await expect(problem(page)).toContainText('noon');
  await expect(page.getByLabel('ts of row 0')).toHaveValue('noon');
  await expectOutput(page, clickCounts(3, 2));
});

test('the keyboard moves an event ahead of the watermark that dropped it', async ({ page }) => {
  await page.getByLabel('page of row 4').focus();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('option', { name: /^Offset 5,/ })).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Alt+ArrowUp');
  await expectOutput(page, clickCounts(4, 2));
  await expect(page.getByLabel('page of row 4')).toBeFocused();
  await expect(page.getByLabel('page of row 4')).toHaveValue('cart');
});

test('events are copied and deleted', async ({ page }) => {
  await page.getByLabel('page of row 1').click();
  await button(page, 'Copy event').click();
  await expectOutput(page, clickCounts(4, 2));
  await page.getByLabel('page of row 0').click();
  await button(page, 'Delete event').click();
  await expectOutput(page, clickCounts(3, 2));
  await expect(page.getByLabel('page of row 0')).toHaveValue('cart');
});

test('a double click on Delete takes one event', async ({ page }) => {
  await page.getByLabel('page of row 1').click();
  await button(page, 'Delete event').dblclick();
  await settled(page);
  await expect(page.getByRole('tab', { name: /^Events/ })).toHaveText('Events 6');
  await expect(button(page, 'Delete event')).toBeDisabled();
});

test('a cell that is left for another tab is entered, or its refusal is told', async ({ page }) => {
  await page.getByLabel('ts of row 5').fill('2026-03-02 12:09:00');
  await page.getByRole('tab', { name: 'SQL' }).click();
  await expectOutput(page, clickCounts(3, 3));
  await page.getByRole('tab', { name: 'Events 7' }).click();
  await page.getByLabel('ts of row 5').fill('noon');
  const release = await holdCalls(page, 'run');
  await page.getByRole('tab', { name: 'SQL' }).click();
  await release.evaluate((release) => release());
  await expect(page.getByRole('alert').filter({ hasText: 'noon' })).toBeVisible();
});

test('30 February is refused', async ({ page }) => {
  await enter(page, 'ts of row 0', '2026-02-30 12:00:00');
  await expect(page.getByLabel('ts of row 0')).toHaveValue('2026-02-30 12:00:00');
  await expect(problem(page)).toContainText('It would become 2026-02-28');
});

test('N adds to the table that is picked, and shows what that did to a backlog', async ({ page }) => {
  await page.getByRole('tab', { name: 'SQL' }).click();
  await pasteScript(page, RIDES);
  await page.getByRole('combobox', { name: 'Table', exact: true }).selectOption('fares');
  await button(page, 'Go to the start').click();
  await button(page, 'Go to the end').click();
  await expect(page.getByRole('tab', { name: /^Output/ })).toHaveText('Output 1');
  await page.keyboard.press('n');
  await settled(page);
  await expect.soft(page.getByRole('option', { name: /^fares offset/ })).toHaveCount(5);
  await expect(page.getByRole('tab', { name: /^Output/ })).toHaveText('Output 2');
});

test('the buttons act on the row just picked, before the worker has heard of it', async ({ page }) => {
  await page.getByLabel('page of row 3').click();
  await settled(page);
  await page.getByLabel('page of row 0').evaluate(async (cell) => {
    cell.focus();
    await Promise.resolve();
    document.querySelector('[aria-label="Delete event"]').click();
  });
  await expect(page.getByRole('tab', { name: 'Events 6' })).toBeVisible();
  await expect(page.getByLabel('page of row 0')).toHaveValue('cart');
});

test('one more event arrives at the playhead', async ({ page }) => {
  await position(page).fill('2');
  await button(page, 'Send one more event').click();
  await expect(sentence(page)).toContainText('Offset 2 (12:04:00)');
  await button(page, 'Go to the end').click();
  await page.keyboard.press('n');
  await expect(sentence(page)).toContainText('Offset 8 (12:16:00)');
  await expectOutput(page, clickCounts(4, 2, 1));
});

test('a row can be given its own arrival time and partition', async ({ page }) => {
  await enter(page, 'Arrival of row 0', '2 s');
  await expectOutput(page, clickCounts(2, 2));
  await expect(button(page, 'Arrival: By row')).toBeVisible();
  await button(page, 'Undo').click();
  await button(page, 'More settings').click();
  await enter(page, 'Partitions', '2');
  await page.keyboard.press('Escape');
  await expectOutput(page, []);
  await enter(page, 'Partition of row 4', '1');
  // Partition 0 holds the watermark back until its last row, so row 5 is now in time.
  await expectOutput(page, clickCounts(4));
});

test('an event dragged in the chart into a closed window is dropped', async ({ page }) => {
  const record = (offset: number) => page.getByRole('option', { name: new RegExp(`^Offset ${offset},`) });
  const [from, early] = [await centreOf(record(6)), await centreOf(record(1))];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(early.x, from.y, { steps: 10 });
  await page.mouse.up();
  await expectDropped(page, 2);
  await settled(page);
  await expect(page.getByLabel('ts of row 6')).toHaveValue(/^2026-03-02 12:0[12]/);
  await button(page, 'Undo').click();
  await expectDropped(page, 1);
});
