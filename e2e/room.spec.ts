import {
  boxOf,
  button,
  delaySlider,
  editor,
  expectAccessible,
  expectDropped,
  expectOutput,
  openLesson,
  openScript,
  pasteScript,
  playToEnd,
  position,
  problem,
  sentence,
  setDelay,
  settled,
  tableRows,
} from './support/app';
import { clickCounts, CLICKS } from './support/scripts';
import { publish } from './support/site';
import { expect, test } from './support/test';

test('the keyboard plays, steps, jumps and sets the delay', async ({ page }) => {
  await openScript(page, CLICKS);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(editor(page)).not.toBeFocused();
  await sentence(page).focus();
  const stepsAfter = { Home: 0, ArrowRight: 1, PageDown: 2, ArrowLeft: 1, l: 5, End: 7, j: 6 };
  for (const [key, step] of Object.entries(stepsAfter)) {
    await page.keyboard.press(key);
    await expect(position(page), key).toHaveValue(String(step));
  }
  await expect(sentence(page).locator('[aria-live=polite]')).toContainText('was dropped');
  for (const key of ['Home', '<', '<', '<']) await page.keyboard.press(key);
  await expect(page.getByRole('combobox', { name: 'Speed' })).toHaveValue('0.1');
  await page.keyboard.press('Space');
  await expect(button(page, 'Pause')).toBeVisible();
  await page.keyboard.press('Space');
  await expect(button(page, 'Play')).toBeVisible();

  await page.keyboard.press('End');
  await delaySlider(page).press('ArrowRight');
  await expect(delaySlider(page)).toHaveAttribute('aria-valuetext', '1 min 5 s');
  await delaySlider(page).press('End');
  await expectOutput(page, clickCounts(4));
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Play or pause');
  await page.keyboard.press('Escape');
  await expect(delaySlider(page)).toBeFocused();
});

test('an output row picked by keyboard lights its clause in the SQL', async ({ page }) => {
  await openScript(page, CLICKS);
  const rows = page.getByRole('table', { name: 'Query output' }).locator('tbody tr');
  await rows.last().press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(rows.first()).toHaveAttribute('aria-current', 'true');
  await expect(page.locator('.lit-clause').first()).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('.lit-clause')).toHaveCount(0);
});

test('presenting shows chart and output alone, driven by a clicker', async ({ page }) => {
  await openLesson(page, 'sort');
  await button(page, 'Present').click();
  await expect(page.getByRole('tab', { name: 'SQL' })).toBeHidden();
  await expect(delaySlider(page)).toBeHidden();
  for (const key of ['PageDown', 'PageDown', 'PageDown', 'PageUp']) await page.keyboard.press(key);
  await expect.poll(() => tableRows(page)).toHaveLength(2);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(editor(page)).toBeAttached();
  await expect(position(page)).toHaveValue('2');
});

test('the columns are resized by keyboard and mouse', async ({ page }) => {
  await openLesson(page, 'sort');
  const edge = page.getByRole('separator', { name: 'Resize the editor' });
  const left = async () => (await boxOf(edge)).x;
  const atFirst = await left();
  await edge.press('ArrowRight');
  await expect.poll(left).toBeGreaterThan(atFirst);
  await edge.hover();
  await page.mouse.down();
  await page.mouse.move(600, 300);
  await page.mouse.up();
  await expect.poll(async () => Math.abs((await left()) - 600)).toBeLessThan(2);
  await expect(position(page)).toHaveValue('0');
});

test('a menu is worked by keyboard, and its dialog gives the focus back to its button', async ({ page }) => {
  await openLesson(page, 'sort');
  await button(page, 'Export').press('Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await page.keyboard.press('End');
  await expect(page.getByRole('menuitem', { name: 'Take it to Flink' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Export')).toBeFocused();
  await expect(position(page)).toHaveValue('0');
});

test('on a tab, the arrow keys switch tabs and a clicker still steps', async ({ page }) => {
  await openLesson(page, 'sort');
  await page.getByRole('tab', { name: /^Output/ }).press('ArrowRight');
  const dropped = page.getByRole('tab', { name: /^Dropped/, selected: true });
  await expect(dropped).toBeFocused();
  await page.keyboard.press('PageDown');
  await expect(position(page)).toHaveValue('1');
  await expect(dropped).toBeFocused();
});

test('the chosen theme outlasts a reload', async ({ page }) => {
  await openLesson(page, 'sort');
  await button(page, 'Dark theme').click();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await openLesson(page, 'sort', 9);
    await expect(editor(page)).toBeAttached();
    await expectAccessible(page);

    await pasteScript(page, CLICKS.replace('COUNT(*)', 'COUNT(paeg)'));
    await expect(problem(page)).toBeVisible();
    await expectAccessible(page);

    await pasteScript(page, CLICKS);
    await settled(page);
    await page.getByRole('tab', { name: /^Events/ }).click();
    await page.getByLabel('page of row 5').click();
    await page.getByRole('tab', { name: /^Dropped/ }).click();
    await button(page, 'More settings').click();
    await expect(page.getByRole('textbox', { name: 'Seed' })).toBeVisible();
    await expectAccessible(page);

    await page.keyboard.press('Escape');
    await button(page, 'Keyboard shortcuts').click();
    await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
    await expectAccessible(page);
  });
}

test('everything fits a 1280×720 projector', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openLesson(page, 'late-data', 'end');
  for (const part of [delaySlider(page), sentence(page), position(page), page.getByRole('group', { name: 'Ledger' })]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  expect(await page.evaluate(() => [document.body.scrollWidth, document.body.scrollHeight])).toEqual([1280, 720]);
});

test('on a projector no value of a wide output is out of sight, and its newest row shows', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openLesson(page, 'car-sort', 'end');
  const table = page.getByRole('table', { name: 'Query output' });
  await expect(table.getByRole('cell', { name: '37.0', exact: true })).toBeInViewport({ ratio: 0.9 });
  await expect(table.getByRole('columnheader', { name: /^engine/ })).toBeInViewport({ ratio: 0.9 });
  await expect.poll(() => table.locator('..').evaluate((list) => list.scrollWidth - list.clientWidth)).toBe(0);
});

test('on a projector the result tabs stand apart, and the losses keep off the slider’s thumb', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openLesson(page, 'hop', 'end');
  const tabs = page.getByRole('tablist', { name: 'Results' }).getByRole('tab');
  await expect(tabs).toHaveCount(4);
  const gaps = () =>
    tabs.evaluateAll((all) => {
      const boxes = all.map((tab) => tab.getBoundingClientRect());
      return Math.min(...boxes.slice(1).map((box, index) => box.left - boxes[index].right));
    });
  await expect.poll(gaps).toBeGreaterThan(15);
  const losses = page.getByText('loses some in part');
  await expect(losses).toBeVisible();
  const clearance = async () => {
    const [words, slider] = [await boxOf(losses), await boxOf(delaySlider(page))];
    return slider.y + slider.height - (words.y + words.height);
  };
  // The thumb is 1.2 rem high, at 14 px a rem.
  await expect.poll(clearance).toBeGreaterThan(1.2 * 14);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the panels stack, and touch plays and moves the controls', async ({ page }) => {
    await openLesson(page, 'sort');
    await button(page, 'Step forward').tap();
    await expect(position(page)).toHaveValue('1');
    await button(page, 'Go to the end').tap();
    await expectDropped(page, 1);
    const [chart, bar] = [page.locator('.chart-card'), page.getByRole('region', { name: 'Playback' })];
    const { y, height: chartHeight } = await chart.boundingBox();
    expect(y + chartHeight).toBeLessThan((await bar.boundingBox()).y);
    const { width, height } = await boxOf(delaySlider(page));
    await delaySlider(page).tap({ position: { x: width * 0.9, y: height - 8 } });
    await expectDropped(page, 0);
    await button(page, 'More settings').tap();
    await expect(page.getByRole('textbox', { name: 'Seed' })).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  });
});

test('the site works under a sub-path', async ({ page, origins }) => {
  const { address, stop } = await publish(origins);
  try {
    await page.goto(`${address}#lesson=car-sort`);
    await settled(page);
    await playToEnd(page);
    await expectDropped(page, 1);
    await expect(editor(page, 'Function editor')).toBeAttached();
  } finally {
    await page.close();
    stop();
  }
});

test('on a projector the delay is shown whole, and the inspector takes the room that the rows leave', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openLesson(page, 'tumble', 'end');
  await page.getByRole('option', { name: /^Offset 7,/ }).press('Enter');
  const below = page.locator('.below-output');
  await expect(below).toContainText('would keep it');
  const gap = async () => {
    const [box, ledger] = [await below.boundingBox(), await page.locator('.ledger').boundingBox()];
    const hidden = await below.evaluate((element) => element.scrollHeight - element.clientHeight);
    return Math.min(hidden, ledger.y - box.y - box.height);
  };
  await expect.poll(gap).toBeLessThan(2);

  await setDelay(page, '3 min 20 s');
  for (const part of await page.locator('.delay-head :is(.field-label, input)').all()) {
    expect(await part.evaluate((element) => element.scrollWidth - element.clientWidth)).toBeLessThan(2);
  }
});
