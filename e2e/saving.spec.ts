import type { Page } from '@playwright/test';
import { allSaved, expectAccessible, expectOutput, openLesson, reload, setDelay, settled } from './support/app';
import { WITHOUT_A, WITH_A, downloaded, fixture, openScenarioFile, seekToEnd, sortScenario } from './support/files';
import { expect, test } from './support/test';

const dropped = (page: Page, count: number) =>
  expect(page.getByRole('tab', { name: `Dropped ${count}` })).toBeVisible();
const saved = (page: Page) => page.getByRole('list', { name: 'Saved scenarios' }).getByRole('listitem');
const showWork = (page: Page) => page.getByRole('button', { name: 'My work' }).click();

async function openMine(page: Page) {
  await openLesson(page, 'sort');
  await openScenarioFile(page, sortScenario());
  await expectOutput(page, WITHOUT_A);
}

test('an edited lesson survives a reload, and Back and Forward go between it and the original', async ({ page }) => {
  await openLesson(page, 'sort', 'end');
  await setDelay(page, '1 h');
  await expect(page).toHaveURL(/#work=/);
  await reload(page);
  await seekToEnd(page);
  await expect(page.getByRole('textbox', { name: 'Exact delay' })).toHaveValue('1 h');
  await page.goBack();
  await dropped(page, 1);
  await page.goForward();
  await expect(page.getByRole('textbox', { name: 'Exact delay' })).toHaveValue('1 h');
});

test('a reload keeps the playhead', async ({ page }) => {
  await openLesson(page, 'sort', 3);
  await page.getByRole('slider', { name: 'Playback position' }).press('ArrowRight');
  await expect(page).toHaveURL(/#lesson=sort&step=4/);
  await reload(page);
  await expect(page.getByRole('slider', { name: 'Playback position' })).toHaveValue('4');
});

test('work and its data survive a crash, and a new tab picks them up', async ({ page, context }) => {
  await openMine(page);
  await setDelay(page, '5 s');
  await expectOutput(page, WITH_A);
  await allSaved(page);
  const session = await context.newCDPSession(page);
  await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => undefined)]);
  const next = await context.newPage();
  await next.goto('./');
  await seekToEnd(next);
  await expectOutput(next, WITH_A);
});

test('two tabs that change the same work lose neither change', async ({ page, context }) => {
  await openMine(page);
  await allSaved(page);
  const second = await context.newPage();
  await second.goto(page.url());
  await settled(second);
  await setDelay(second, '5 s');
  await allSaved(second);
  await setDelay(page, '2 s');
  await expect(page.getByText('changed in another tab')).toBeVisible();
  for (const [tab, delay] of [
    [page, '2 s'],
    [second, '5 s'],
  ] as const) {
    await reload(tab);
    await expect(tab.getByRole('textbox', { name: 'Exact delay' })).toHaveValue(delay);
  }
  await showWork(page);
  await expect(saved(page)).toHaveCount(2);
});

test('opening a lesson leaves work alone, and the list renames, duplicates and deletes it', async ({ page }) => {
  await openMine(page);
  await openLesson(page, 'lag');
  await showWork(page);
  await page.getByRole('button', { name: 'Rename Mine' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('<b>Ours</b>');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Duplicate <b>Ours</b>' }).click();
  await expect(saved(page)).toContainText(['<b>Ours</b> (copy)', '<b>Ours</b>']);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Delete <b>Ours</b>', exact: true }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(saved(page)).toHaveCount(1);

  await reload(page);
  await showWork(page);
  await expect(saved(page)).toHaveCount(1);
  await saved(page).getByRole('button').first().click();
  await expect(page).toHaveTitle('<b>Ours</b> (copy) · Tidemark');
  await seekToEnd(page);
  await expectOutput(page, WITHOUT_A);
});

for (const [problem, sabotage] of Object.entries({
  'storage is full': () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  },
  'blocks storage': () => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('', 'SecurityError');
        },
      });
    }
  },
})) {
  test(`the user is told, and keeps their work, when the browser says: ${problem}`, async ({ page }) => {
    await page.addInitScript(sabotage);
    await openMine(page);
    await expect(page.getByRole('alert').filter({ hasText: problem })).toBeVisible();
    await openLesson(page, 'lag');
    await page.goBack();
    await seekToEnd(page);
    await expectOutput(page, WITHOUT_A);
    const { text } = await downloaded(page, () => page.getByRole('button', { name: 'Download it' }).click());
    expect(JSON.parse(text)).toMatchObject(sortScenario());
  });
}

test('a stored record of version 1 opens', async ({ page }) => {
  await openLesson(page, 'sort');
  await page.evaluate(
    async (records) => {
      const request = indexedDB.open('tidemark');
      await new Promise((resolve) => (request.onsuccess = resolve));
      const transaction = request.result.transaction('work', 'readwrite');
      for (const [key, value] of Object.entries(records)) transaction.objectStore('work').put(value, key);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    },
    JSON.parse(fixture('version-1.stored.json')),
  );
  await page.goto('./#work=fixture1&step=end');
  await expectOutput(page, ['+I | a', '+I | b']);
});
