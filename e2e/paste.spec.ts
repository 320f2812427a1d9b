import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import {
  button,
  chooseEmit,
  editorText,
  enter,
  expectAccessible,
  expectDropped,
  openLesson,
  pasteScript,
  problem,
  reload,
  setDelay,
  settled,
  tableRows,
} from './support/app';
import { chooseExport, dropFile, seekToEnd } from './support/files';
import { expect, test } from './support/test';

const DEPLOYED = readFileSync('src/app/features/assumptions/deployed-job.sql', 'utf8');
const COUNTS = `CREATE TABLE taps (card STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '\${LAG}' SECOND)
WITH ('connector' = 'kafka', 'topic' = 'taps');
SELECT window_start, COUNT(*) AS n FROM TUMBLE(TABLE taps, DESCRIPTOR(ts), INTERVAL '10' SECOND)
GROUP BY window_start, window_end;`;

const presets = (page: Page) => page.getByRole('combobox', { name: 'Sample rows' });
const lastCells = async (page: Page) => [...new Set((await tableRows(page)).map((cells) => cells.at(-1)))];

test('a deployed job runs as it is pasted, and its assumptions can be changed', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openLesson(page, 'sort');
  await expect(page.getByRole('region', { name: 'Assumptions' })).toBeHidden();
  await page.evaluate((text) => navigator.clipboard.writeText(text), DEPLOYED);
  await button(page, 'Paste your own job').click();
  await expect(page.getByRole('textbox', { name: 'Your job' })).toBeFocused();
  await page.keyboard.press('ControlOrMeta+V');
  await expect(presets(page)).toHaveValue('typical');
  await expectDropped(page, 1);

  await button(page, 'a stand-in for p95').click();
  const standIn = page.locator('[data-assumption="function:p95"]');
  await standIn.getByText('JavaScript body').click();
  await standIn.getByRole('textbox', { name: 'JavaScript body of p95' }).fill('() => 95');
  await standIn.getByRole('button', { name: 'Apply' }).click();
  await expect.poll(() => lastCells(page)).toEqual(['95']);

  const delay = page.getByRole('list', { name: 'Can affect timing' }).locator('[data-assumption="variable:WM_DELAY"]');
  await enter(page, 'Value of WM_DELAY', 'soon');
  await expect(delay.getByRole('alert')).toContainText('soon');
  await enter(page, 'Value of WM_DELAY', '17');
  await expect(page.getByRole('textbox', { name: 'Exact delay' })).toHaveValue('17 s');
  await expectAccessible(page);
  await delay.getByRole('button', { name: /^line/ }).click();
  await delay.getByRole('button', { name: 'Write into the SQL' }).click();
  await expect(editorText(page)).toContainText("'17'");
  await button(page, 'Undo').click();
  await expect(editorText(page)).toContainText('WM_DELAY');

  await reload(page);
  await page.getByRole('button', { name: 'Share' }).click();
  await button(page, 'Copy link').click();
  await expect(button(page, 'Copied')).toBeVisible();
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await page.reload();
  await seekToEnd(page);
  await expect.poll(() => lastCells(page)).toEqual(['95']);
});

test('a dropped document gets samples, which the controls, edits and a file work on', async ({ page }) => {
  await openLesson(page, 'sort');
  await dropFile(page, 'README.md', `# Taps\n\nRun:\n\n\`\`\`sql\n${COUNTS}\n\`\`\`\n`);
  await expect(presets(page)).toHaveValue('typical');
  await expectDropped(page, 1);
  await chooseEmit(page, 'On event');
  await setDelay(page, '1 min');
  await expectDropped(page, 0);
  await presets(page).selectOption('A late straggler');
  await expectDropped(page, 1);

  await chooseExport(page, 'Take it to Flink');
  await expect(page.getByRole('dialog')).toContainText('window_start');
  await page.keyboard.press('Escape');

  const events = page.getByRole('tab', { name: /^Events/ });
  const count = Number((await events.innerText()).replace(/\D/g, ''));
  await events.click();
  await expect(page.getByText('Sample rows, made for this query')).toBeVisible();
  await button(page, 'Send one more event').click();
  await expect(events).toHaveText(`Events ${count + 1}`);
  await expect(presets(page)).toBeHidden();
  await button(page, 'Undo').click();
  await expect(presets(page)).toBeVisible();

  await dropFile(page, 'taps.csv', 'card,ts\na,2025-01-01 00:00:01\nb,2025-01-01 00:09:00\n');
  await button(page, 'Run').click();
  await expect(events).toHaveText('Events 2');
  await expect(presets(page)).toBeHidden();
});

test('a job pasted over an edited lesson leaves that work, and shows all its mistakes', async ({ page }) => {
  await openLesson(page, 'tumble');
  await setDelay(page, '77 s');
  const edited = page.url();
  await pasteScript(page, `${COUNTS}\nSELECT crad FROM taps;\nSELECT tss FROM taps;`);
  await expect(problem(page)).toHaveText([/crad/, /tss/]);
  await reload(page);
  await page.goto(edited);
  await settled(page);
  await expect(page.getByRole('textbox', { name: 'Exact delay' })).toHaveValue('1 min 17 s');
});
