import type { Page } from '@playwright/test';
import { boxOf, button, centreOf, openScript, pasteScript, position, settled } from './support/app';
import { expect, test } from './support/test';

/** A record a second. The one at offset 3,630 comes a minute late, after its hour has closed. */
const script = (window: string) => `
CREATE TABLE numbers (n INT) WITH ('connector' = 'datagen', 'rows-per-second' = '1000',
  'fields.n.kind' = 'sequence', 'fields.n.start' = '0', 'fields.n.end' = '9999');
CREATE TABLE orders (WATERMARK FOR ts AS ts) WITH ('scan.watermark.emit.strategy' = 'on-event') AS
SELECT TIMESTAMPADD(SECOND, IF(n = 3630, n - 60, n), TIMESTAMP '2026-03-02 09:00:00.000') AS ts FROM numbers;
SELECT COUNT(*) AS n FROM TUMBLE(TABLE orders, DESCRIPTOR(ts), INTERVAL ${window})
GROUP BY window_start, window_end;`;

const record = (page: Page, offset: number) =>
  page.getByRole('listbox', { name: 'Records' }).getByRole('option', { name: `Offset ${offset},` });

test.beforeEach(async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openScript(page, script("'1' HOUR"));
  await expect(page.getByText('10,000 of 10,000 read')).toBeVisible();
});

test('goes to a drop picked in its tab, and stays there when the windows change', async ({ page }) => {
  await page.getByRole('tab', { name: /^Dropped/ }).click();
  await page.getByRole('tabpanel').getByText('Offset 3630').first().click();
  await expect(record(page, 3600)).toBeVisible();
  const before = await centreOf(record(page, 3600));
  await pasteScript(page, script("'2' HOUR"));
  await settled(page);
  await expect(record(page, 3630)).toHaveAccessibleName(/dropped/);
  await expect(page.getByRole('option', { name: /^Window 10:00–12:00/ })).toBeVisible();
  const after = await centreOf(record(page, 3600));
  expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(1);
});

test('does not zoom to a record picked in the chart itself', async ({ page }) => {
  await record(page, 9999).press('Enter');
  await expect(record(page, 9999)).toHaveAttribute('aria-selected', 'true');
  // One step in and out again comes back to the whole run only if nothing else has zoomed.
  await button(page, 'Zoom in').click();
  await expect(button(page, 'Reset zoom')).toBeVisible();
  await button(page, 'Zoom out').click();
  await expect(button(page, 'Reset zoom')).toBeHidden();
});

test('leaves the position slider its room beside a long count', async ({ page }) => {
  expect((await boxOf(position(page))).width).toBeGreaterThan(200);
});
