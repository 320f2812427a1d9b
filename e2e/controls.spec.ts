import {
  button,
  chooseEmit,
  delaySlider,
  dragDelay,
  editor,
  editorText,
  enter,
  expectDropped,
  expectOutput,
  openLesson,
  openScript,
  pasteScript,
  position,
  sentence,
  setDelay,
  settled,
  tableRows,
  problem,
} from './support/app';
import { clickCounts, CLICKS, numbers } from './support/scripts';
import { expect, test } from './support/test';

test('the delay rewrites its clause alone, and a whole drag is undone at once', async ({ page }) => {
  await openScript(page, CLICKS);
  await expectOutput(page, clickCounts(3, 2));
  await dragDelay(page, 1);
  await expect(editorText(page)).toContainText(/INTERVAL\s*'5'\s*MINUTE\s*--\s*stays\s*put/);
  await expectOutput(page, clickCounts(4));
  await button(page, 'Undo').click();
  await expect(delaySlider(page)).toHaveAttribute('aria-valuetext', '1 min');
  await expectOutput(page, clickCounts(3, 2));
  await button(page, 'Redo').click();
  await expectOutput(page, clickCounts(4));
});

test('typing moves the controls, and the editor undoes what a control did', async ({ page }) => {
  await openScript(page, CLICKS.replace("'1' MINUTE", "'90' SECOND").replace('on-event', 'on-periodic'));
  await expect(delaySlider(page)).toHaveValue('90000');
  await expect(page.getByRole('radio', { name: 'Periodic' })).toBeChecked();
  await expect(page.locator('.controlled-clause').first()).toBeVisible();
  await chooseEmit(page, 'On event');
  await editor(page).press('ControlOrMeta+Z');
  await expect(page.getByRole('radio', { name: 'Periodic' })).toBeChecked();
  await expect(editorText(page)).toContainText('on-periodic');
});

test('a script that cannot be read has no tinted clauses, until it is mended', async ({ page }) => {
  const tints = page.locator('.controlled-clause');
  await openScript(page, CLICKS);
  await expect(tints.first()).toBeVisible();
  await pasteScript(page, `SELECT FROM;\n${CLICKS}`);
  await expect(problem(page)).toBeVisible();
  await expect(tints).toHaveCount(0);
  await pasteScript(page, CLICKS);
  await expect(tints.first()).toBeVisible();
});

test('the playhead stays at its record when a control changes the steps', async ({ page }) => {
  await openScript(page, CLICKS);
  await button(page, 'Arrival: Backlog').click();
  await page.getByRole('radio', { name: /^Paced/ }).check();
  await settled(page);
  await page.keyboard.press('Escape');
  await position(page).fill('6');
  await expect(sentence(page)).toContainText('Offset 5 (12:04:00) was dropped.');
  await chooseEmit(page, 'Periodic');
  await expect(position(page)).not.toHaveValue('6');
  await expect(sentence(page)).toContainText('Offset 5 (12:04:00) was dropped.');
  await setDelay(page, '4 min');
  await expect(sentence(page)).toContainText('Offset 5 (12:04:00)');
  await expectDropped(page, 0);
});

test('a delay that cannot be read is refused in place, and changes nothing', async ({ page }) => {
  await openScript(page, CLICKS);
  await setDelay(page, '5');
  await expect(problem(page)).toContainText('with its unit');
  await expect(page.getByRole('textbox', { name: 'Exact delay' })).toHaveValue('5');
  await expect(delaySlider(page)).toHaveValue('60000');
});

test('the playback slider still reaches its end after a shorter run has clamped it', async ({ page }) => {
  await openLesson(page, 'sort');
  await position(page).press('End');
  await openLesson(page, 'lag');
  await openLesson(page, 'sort');
  await position(page).press('End');
  await expectDropped(page, 1);
});

test('ending the input fires the last window', async ({ page }) => {
  await openScript(page, CLICKS);
  await page.getByRole('combobox', { name: 'Input' }).selectOption('Ends');
  await expectOutput(page, clickCounts(3, 2, 1));
  await expect(editorText(page)).toContainText('scan.bounded.mode');
});

test('a paused partition holds everything back, until an idle timeout lets it go', async ({ page }) => {
  await openScript(page, CLICKS);
  await button(page, 'More settings').click();
  await enter(page, 'Partitions', '2');
  await button(page, 'Pause a partition').click();
  await expectOutput(page, []);
  await enter(page, 'Idle timeout', '1 s');
  await enter(page, 'Watermark interval', '500 ms');
  await expect(editorText(page)).toContainText('pipeline.auto-watermark-interval');
  // Partition 0 has rows 0, 2, 4 and 6.
  await expectOutput(page, clickCounts(1, 2));
});

test('with two watermarked tables, the controls work on the one picked', async ({ page }) => {
  await openScript(page, `CREATE TABLE other (ts TIMESTAMP(3), WATERMARK FOR ts AS ts);\n${CLICKS}`);
  const picker = page.getByRole('combobox', { name: 'Table', exact: true });
  await expect(picker).toHaveValue('clicks');
  await picker.selectOption('other');
  await setDelay(page, '7 min');
  await expectOutput(page, clickCounts(3, 2));
  await picker.selectOption('clicks');
  await expect(delaySlider(page)).toHaveValue('60000');
});

test('an endless generator shows its horizon, which can be moved', async ({ page }) => {
  await openScript(
    page,
    `CREATE TABLE g (n INT) WITH ('connector' = 'datagen', 'rows-per-second' = '2');\nSELECT n FROM g;`,
  );
  await enter(page, 'Run generators for', '3 s');
  await expect(page.getByRole('tab', { name: /^Output/ })).toHaveText('Output 6');
  await expect.poll(() => tableRows(page)).toHaveLength(6);
  const before = await tableRows(page);
  await button(page, 'More settings').click();
  await enter(page, 'Seed', '7');
  await expect.poll(() => tableRows(page)).not.toEqual(before);
});

test('the output is a changelog or the table that it makes', async ({ page }) => {
  await openScript(page, numbers(3, 'SELECT MOD(n, 2) AS odd, COUNT(*) AS c FROM numbers GROUP BY MOD(n, 2)'));
  await expectOutput(page, ['+I | 1 | 1', '+I | 0 | 1', '-U | 1 | 1', '+U | 1 | 2']);
  await page.getByRole('radio', { name: 'Table' }).check();
  await expectOutput(page, ['1 | 2', '0 | 1']);
});

test('an output too tall for a browser scrolls from its first row to its last', async ({ page }) => {
  await openScript(page, numbers(400_000, 'SELECT n FROM numbers'));
  const table = page.getByRole('table', { name: 'Query output' });
  const cell = (name: string) => table.getByRole('cell', { name, exact: true });
  const scrollTo = (share: number) =>
    table.locator('..').evaluate((box, share) => box.scrollTo(0, box.scrollHeight * share), share);
  await expect(cell('400000')).toBeInViewport();
  expect((await tableRows(page)).length).toBeLessThan(200);
  await scrollTo(0);
  await expect(cell('1')).toBeInViewport();
  await scrollTo(0.5);
  await expect(cell('200035')).toBeInViewport();
  await scrollTo(1);
  await expect(cell('400000')).toBeInViewport();
});

test('a script of one’s own, pasted over a lesson, leaves the lesson’s function behind', async ({ page }) => {
  await openLesson(page, 'car-sort', 'end');
  await page.getByRole('tab', { name: 'SQL' }).click();
  await pasteScript(page, CLICKS);
  await expectOutput(page, clickCounts(3, 2));
  await expect(page.getByRole('tab', { name: 'Function' })).toBeHidden();
  await button(page, 'Undo').click();
  await expect(page.getByRole('tab', { name: 'Function' })).toBeVisible();
});
