import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { editor, expectOutput, reload, setDelay, tableRows } from './support/app';
import { WITH_A, openScenarioFile, seekToEnd, sortScenario } from './support/files';
import { SITE, publish } from './support/site';
import { expect, test } from './support/test';

test.use({ serviceWorkers: 'allow' });

async function visitOnce(page: Page, address: string) {
  await page.goto(address);
  await expect(editor(page)).toBeAttached();
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
}

test('after one visit, the whole app works with its server gone', async ({ page, origins }) => {
  const { address, stop } = await publish(origins);
  await visitOnce(page, address);
  stop();
  await reload(page);
  await expect(editor(page)).toBeAttached();
  await openScenarioFile(page, sortScenario());
  await setDelay(page, '5 s');
  await expectOutput(page, WITH_A);
  await page.goto(`${address}#lesson=car-sort&step=end`);
  await expect.poll(async () => (await tableRows(page)).length).toBeGreaterThan(7);
});

test('a new version is offered, and taking it keeps the work', async ({ page, origins }) => {
  const replaced: Record<string, string> = {};
  const { address, stop } = await publish(origins, replaced);
  await visitOnce(page, address);
  await openScenarioFile(page, sortScenario());
  await setDelay(page, '5 s');

  const built = (name: string) => readFileSync(`${SITE}/${name}`, 'utf8');
  replaced['/index.html'] = built('index.html').replace('<html', '<html data-build="newer"');
  replaced['/sw.js'] = built('sw.js').replace(/(url:"index\.html",revision:")/, '$1newer');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await page.getByRole('button', { name: 'Reload' }).click();
  await expect(page.locator('html')).toHaveAttribute('data-build', 'newer');
  await seekToEnd(page);
  await expectOutput(page, WITH_A);
  stop();
});
