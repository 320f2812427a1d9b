import type { Locator, Page } from '@playwright/test';
import { centreOf, expectAccessible, expectOutput, openScript, setDelay, settled } from './support/app';
import { expect, test } from './support/test';

const at = (clock: string) => `TIMESTAMP '2026-03-02 12:${clock}'`;
const script = (rows: string[], key = '') => `
CREATE TABLE clicks (page STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' MINUTE)
WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO clicks VALUES ${rows.map((clock, row) => `('${'ab'[row % 2]}', ${at(clock)})`).join(', ')};
SELECT ${key}COUNT(*) AS n FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts), INTERVAL '5' MINUTE)
GROUP BY ${key}window_start, window_end;`;
const ROWS = ['01:00', '04:00', '02:00', '07:00', '03:00', '08:00', '12:00'];

const chart = (page: Page) => page.getByRole('region', { name: 'Event-time chart' });
const records = (page: Page) => chart(page).getByRole('listbox', { name: 'Records' }).getByRole('option');
const windows = (page: Page) => chart(page).getByRole('listbox', { name: 'Windows' }).getByRole('option');
const record = (page: Page, offset: number) => chart(page).getByRole('option', { name: `Offset ${offset},` });

async function expectNames(options: Locator, names: string[]) {
  await expect.poll(() => options.evaluateAll((all) => all.map((each) => each.ariaLabel))).toEqual(names);
}

async function drag(page: Page, from: { x: number; y: number }, to: { x: number; y: number }) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 5 });
  await page.mouse.up();
  await settled(page);
}

/** The colour that the canvas has at the middle of an element. */
async function colourAt(page: Page, target: Locator) {
  return chart(page)
    .locator('canvas')
    .first()
    .evaluate(
      (canvas: HTMLCanvasElement, { x, y }) => {
        const { left, top } = canvas.getBoundingClientRect();
        return [
          ...(canvas
            .getContext('2d')
            ?.getImageData(x - left, y - top, 1, 1)
            .data.slice(0, 3) ?? []),
        ];
      },
      await centreOf(target),
    );
}

test.describe('a short run', () => {
  test.beforeEach(async ({ page }) => {
    await openScript(page, script(ROWS));
    await expectOutput(page, ['+I | 3', '+I | 2']);
  });

  test('names every record and window, and paints the drop red', async ({ page }) => {
    await expectNames(records(page), [
      'Offset 0, 12:01:00, on time',
      'Offset 1, 12:04:00, on time',
      'Offset 2, 12:02:00, behind the watermark, used',
      'Offset 3, 12:07:00, on time',
      'Offset 4, 12:03:00, dropped',
      'Offset 5, 12:08:00, on time',
      'Offset 6, 12:12:00, on time',
    ]);
    await expectNames(windows(page), [
      'Window 12:00–12:05, fired, n 3',
      'Window 12:05–12:10, fired, n 2',
      'Window 12:10–12:15, open, n 1',
    ]);
    await expect.poll(() => colourAt(page, record(page, 4))).toEqual([0xd1, 0x27, 0x3b]);
    await expectAccessible(page);
  });

  test('keeps its scales, and drops "dropped" from the legend, when the delay saves the record', async ({ page }) => {
    const legend = chart(page).getByRole('list', { name: 'Legend' });
    await expect(legend).toContainText('dropped');
    const before = await centreOf(record(page, 4));
    await setDelay(page, '3 min');
    await expect(record(page, 4)).toHaveAccessibleName(/behind the watermark/);
    await expect(legend).not.toContainText('dropped');
    await expect.poll(() => centreOf(record(page, 4))).toEqual(before);
  });

  test('explains on hover, and selects by click and by keyboard', async ({ page }) => {
    await record(page, 4).hover();
    await expect(page.getByRole('tooltip')).toContainText('12:00–12:05 had closed');
    await record(page, 4).click();
    await expect(record(page, 4)).toHaveAttribute('aria-selected', 'true');
    await page.keyboard.press('ArrowUp');
    await expect(record(page, 3)).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(record(page, 3)).toHaveAttribute('aria-selected', 'true');
    await windows(page).first().press('Enter');
    await expect(windows(page).first()).toHaveAttribute('aria-selected', 'true');
    await page.keyboard.press('Escape');
    await expect(chart(page).getByRole('option', { selected: true })).toHaveCount(0);
  });

  test('drags a record into lateness, and another out of it by arrival', async ({ page }) => {
    const from = await centreOf(record(page, 5));
    await drag(page, from, { x: (await centreOf(record(page, 2))).x, y: from.y });
    await expect(record(page, 5)).toHaveAccessibleName('Offset 5, 12:02:00, dropped');
    await expectOutput(page, ['+I | 3', '+I | 1']);
    const lost = await centreOf(record(page, 4));
    await drag(page, lost, { x: lost.x, y: (await centreOf(record(page, 3))).y });
    await expectOutput(page, ['+I | 4', '+I | 1']);
  });

  test('adds a record by double click, and moves, adds and deletes by keyboard', async ({ page }) => {
    const [first, third] = [await centreOf(record(page, 0)), await centreOf(record(page, 2))];
    await page.mouse.dblclick(first.x, third.y + 8);
    await expect(record(page, 3)).toHaveAccessibleName(/^Offset 3, 12:01:00/);
    await expectOutput(page, ['+I | 4', '+I | 2']);
    await settled(page);
    await record(page, 5).press('Shift+ArrowUp');
    await expectOutput(page, ['+I | 5', '+I | 2']);
    await settled(page);
    await expect(record(page, 4)).toBeFocused();
    await page.keyboard.press('Shift+ArrowRight');
    await expect(record(page, 4)).toHaveAccessibleName(/^Offset 4, 12:03:15/);
    await settled(page);
    await page.keyboard.press('n');
    await expectOutput(page, ['+I | 6', '+I | 2']);
    await settled(page);
    await page.keyboard.press('Delete');
    await expectOutput(page, ['+I | 5', '+I | 2']);
  });

  test('zooms by wheel and keys, pans by drag, and resets', async ({ page }) => {
    const home = await centreOf(record(page, 3));
    const distance = async () => (await centreOf(record(page, 3))).x - (await centreOf(record(page, 4))).x;
    const atFirst = await distance();
    const reset = chart(page).getByRole('button', { name: 'Reset zoom' });
    await page.mouse.move(home.x + 30, home.y);
    await page.mouse.wheel(0, -200);
    await expect.poll(distance).toBeGreaterThan(atFirst * 1.2);
    const zoomed = await centreOf(record(page, 3));
    await drag(page, { x: home.x + 150, y: home.y }, { x: home.x + 120, y: home.y });
    await expect.poll(async () => (await centreOf(record(page, 3))).x).toBeCloseTo(zoomed.x - 30, 0);
    await reset.click();
    await expect.poll(() => centreOf(record(page, 3))).toEqual(home);
    await record(page, 3).press('+');
    await expect(reset).toBeVisible();
    await page.keyboard.press('0');
    await expect(reset).toBeHidden();
  });

  test('has a table that says the same', async ({ page }) => {
    await chart(page).getByRole('button', { name: 'Show the chart as a table' }).click();
    const rows = chart(page).getByRole('table', { name: 'Steps' }).getByRole('row');
    await expect(rows.nth(4).getByRole('cell')).toHaveText([
      'Offset 3',
      '12:07:00',
      'on time',
      '12:06:00',
      '12:00–12:05 fired; 1 row out',
    ]);
    await expect(rows.nth(5)).toContainText('dropped: 12:00–12:05 had closed');
    await expectAccessible(page);
  });
});

test('filters the panes by key', async ({ page }) => {
  await openScript(page, script(ROWS, 'page, '));
  await expect(windows(page).first()).toHaveAccessibleName('Window 12:00–12:05, fired, a: n 2; b: n 1');
  await chart(page).getByRole('combobox', { name: 'Key to show' }).selectOption('b');
  await expectNames(windows(page), ['Window 12:00–12:05, fired, b: n 1', 'Window 12:05–12:10, fired, b: n 2']);
});

test('follows the playhead through a long run, and can show all of it', async ({ page }) => {
  const rows = Array.from({ length: 200 }, (_, row) => new Date(row * 17_000).toISOString().slice(14, 19));
  await openScript(page, script(rows).replace("INTERVAL '5' MINUTE", "INTERVAL '1' MINUTE"));
  await expect(record(page, 199)).toBeVisible();
  await expect(record(page, 0)).toHaveCount(0);
  await page.getByRole('slider', { name: 'Playback position' }).press('Home');
  await expect(record(page, 0)).toHaveAccessibleName(/not read yet/);
  await expect(record(page, 199)).toHaveCount(0);
  await chart(page).getByRole('button', { name: 'Show the whole run' }).click();
  await expect(chart(page).getByRole('button', { name: 'Follow the playhead' })).toBeVisible();
});

test('names the records where a racing playhead comes to rest', async ({ page }) => {
  const rows = Array.from({ length: 500 }, (_, row) => new Date(row * 7000).toISOString().slice(14, 19));
  await openScript(page, script(rows).replace("INTERVAL '5' MINUTE", "INTERVAL '10' SECOND"));
  await page.getByRole('slider', { name: 'Playback position' }).evaluate((slider) => {
    for (const step of [400, 300, 200, 100]) {
      // React ignores a value that is set through the element itself.
      Reflect.set(HTMLInputElement.prototype, 'value', step, slider);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    }
  });
  await expect(record(page, 99)).toHaveAccessibleName(/on time/);
  await expect(record(page, 100)).toHaveAccessibleName(/not read yet/);
});
