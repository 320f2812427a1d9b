import type { Page } from '@playwright/test';
import {
  allSaved,
  editor,
  editorText,
  savedWork,
  expectAccessible,
  expectOutput,
  openLesson,
  reload,
  setDelay,
  settled,
} from './support/app';
import { expectStep, lessonButton, startLesson } from './support/course';
import { WITHOUT_A, WITH_A, downloaded, fixture, openScenarioFile, seekToEnd, sortScenario } from './support/files';
import { expect, test } from './support/test';

const dropped = (page: Page, count: number) =>
  expect(page.getByRole('tab', { name: `Dropped ${count}` })).toBeVisible();
const saved = (page: Page) => page.getByRole('list', { name: 'Saved scenarios' }).getByRole('listitem');
const showWork = (page: Page) => page.getByRole('button', { name: 'My work' }).click();

async function typeAtStart(page: Page, line: string) {
  await editor(page).press('ControlOrMeta+Home');
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.type(line);
}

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

test('the next step of a lesson leaves the saved edit of the last as it is', async ({ page }) => {
  await startLesson(page, 'cumulate');
  await typeAtStart(page, '-- mine');
  await lessonButton(page, /^(Next|Skip)$/).click();
  await expectStep(page, 2);
  await expect(editorText(page)).not.toContainText('mine');
  await allSaved(page);
  expect(Object.values(await savedWork(page))).toMatchObject([{ script: expect.stringContaining('-- mine') }]);
  await reload(page);
  await expectStep(page, 2);
  await showWork(page);
  await saved(page).getByRole('button').first().click();
  await expectStep(page, 1);
  await expect(editorText(page)).toContainText('mine');
});

test('the last key survives a tab that closes before the database has it', async ({ page, context }) => {
  await openMine(page);
  await allSaved(page);
  // A slow disk: an earlier transaction keeps the page's own waiting.
  await page.evaluate(async () => {
    const request = indexedDB.open('tidemark');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const records = request.result.transaction('work', 'readwrite').objectStore('work');
    const hold = () => (records.get('').onsuccess = hold);
    hold();
  });
  await typeAtStart(page, '-- last');
  await page.close();
  const next = await context.newPage();
  await next.goto('./');
  await seekToEnd(next);
  await expectOutput(next, WITHOUT_A);
  await expect(editorText(next)).toContainText(/--\slast/);
});

test('a full disk is told, and My work offers the download until there is room', async ({ page, context, baseURL }) => {
  const session = await context.newCDPSession(page);
  const { origin } = new URL(baseURL);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await openMine(page);
  await expect(page.getByRole('alert').filter({ hasText: 'storage is full' })).toBeVisible();
  await showWork(page);
  const { text } = await downloaded(page, () => page.getByRole('button', { name: 'Download Mine' }).click());
  expect(JSON.parse(text)).toMatchObject(sortScenario());
  await page.keyboard.press('Escape');
  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await showWork(page);
  await expect(saved(page)).toHaveCount(1);
  await expect(saved(page)).not.toContainText('Not saved');
});

test('a double click on the bin deletes no work', async ({ page }) => {
  await openMine(page);
  await showWork(page);
  await page.getByRole('button', { name: 'Delete Mine' }).dblclick({ delay: 50 });
  await expect(saved(page)).toContainText('for good?');
  expect(Object.keys(await savedWork(page))).toHaveLength(1);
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
