import type { Page } from '@playwright/test';
import {
  button,
  editorText,
  expectOutput,
  holdCalls,
  openLesson,
  openScript,
  pasteScript,
  position,
  setDelay,
  settled,
} from './support/app';
import { clickCounts, CLICKS, numbers } from './support/scripts';
import { expect, test } from './support/test';

const hashing = (rounds: number) =>
  numbers(
    600_000,
    `SELECT n FROM numbers WHERE n = 7 OR ${'SHA256('.repeat(rounds)}CAST(n AS STRING)${')'.repeat(rounds)} = ''`,
  );
const LONG = hashing(1);
/** It would take minutes, so it is still running whenever a test looks. */
const ENDLESS = hashing(80);

const progress = (page: Page) => page.getByRole('progressbar', { name: 'Run progress' });
/** Ends every worker without a word to the page, as the browser does when memory runs out. */
const killWorkers = (page: Page) =>
  page.evaluate(() => window.workers.splice(0).forEach((worker) => worker.terminate()));

test.beforeEach(async ({ page }) => {
  await page.addInitScript(() => {
    window.workers = [];
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(url, options);
        if (/\/main-/.test(String(url))) window.workers.push(this);
      }
    };
  });
  await openScript(page, CLICKS);
});

test('a worker killed mid-run is replaced, and the run finishes', async ({ page }) => {
  // The page does it at the run's first word of progress, since the run could be over before a test got there.
  const killed = await page.evaluateHandle(() => {
    const killed = [];
    const [worker] = window.workers;
    worker.addEventListener('message', ({ data }) => {
      if (data.news?.kind !== 'progress') return;
      worker.terminate();
      killed.push(data.news.share);
    });
    return killed;
  });
  await pasteScript(page, LONG);
  await expect(page.locator('main')).toHaveAttribute('aria-busy', 'false', { timeout: 180_000 });
  expect(await killed.jsonValue()).toEqual([expect.any(Number)]);
  await expectOutput(page, ['+I | 7']);
  await expect(editorText(page)).toContainText('600000');
});

test('a worker killed at rest gives the rows of the picture again', async ({ page }) => {
  await killWorkers(page);
  await position(page).fill('5');
  await expectOutput(page, clickCounts(3));
});

test('a long run can be cancelled, and the last picture still plays', async ({ page }) => {
  await pasteScript(page, ENDLESS);
  await expect(page.locator('main')).toHaveAttribute('aria-busy', 'true');
  await button(page, 'Cancel').click();
  await expect(page.getByText('The run was cancelled.')).toBeVisible();
  await settled(page);
  await expect(editorText(page)).toContainText('600000');
  await position(page).fill('5');
  await expectOutput(page, clickCounts(3));
});

test('typing goes on during a long run, and the newer run takes its place', async ({ page }) => {
  await pasteScript(page, ENDLESS);
  await expect(progress(page)).toBeVisible();
  await page.keyboard.type('-- still typing');
  await expect(editorText(page)).toContainText(/still\styping/);
  await expect(page.locator('main')).toHaveAttribute('aria-busy', 'true');
  await pasteScript(page, numbers(2, 'SELECT n FROM numbers'));
  await expectOutput(page, ['+I | 1', '+I | 2']);
});

test('a finding gives way when the next is slow to come', async ({ page }) => {
  const findings = page.getByRole('region', { name: 'Findings' });
  await expect(findings).toContainText('With a delay of 1 min');
  const release = await holdCalls(page, 'findings');
  await setDelay(page, '30 s');
  await expect(page.getByText('Looking this run over…')).toBeVisible();
  await expect(findings).toHaveCount(0);
  await release.evaluate((release) => release());
  await expect(findings).toContainText('With a delay of 30 s');
});

test('so does the state of another step', async ({ page }) => {
  const state = page.getByRole('group', { name: 'State at the playhead' });
  await page.getByRole('tab', { name: 'State' }).click();
  await position(page).fill('1');
  await expect(state).toContainText('from 1 row');
  const release = await holdCalls(page, 'snapshot');
  await position(page).fill('2');
  await expect(page.getByText('Running the job up to this step…')).toBeVisible();
  await expect(state).toHaveCount(0);
  await release.evaluate((release) => release());
  await expect(state).toContainText('from 2 rows');
});

test('a change brings its rows and its sentence in the same trip as its run', async ({ page }) => {
  await openLesson(page, 'tumble', 'end');
  const sent = await page.evaluateHandle(() => {
    const calls: string[] = [];
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, options) {
      calls.push(message.path?.[0]);
      postMessage.call(this, message, options);
    };
    return calls;
  });
  await setDelay(page, '4 min');
  await expectOutput(page, [
    '+I | 2026-03-02 12:00:00.000 | 2026-03-02 12:05:00.000 | 5',
    '+I | 2026-03-02 12:05:00.000 | 2026-03-02 12:10:00.000 | 4',
  ]);
  await expect(page.getByRole('region', { name: 'This step' })).toContainText('12:12:20');
  expect((await sent.jsonValue()).filter((call) => call === 'run' || call === 'ask')).toEqual(['run']);
});
