import type { Download } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { openLesson } from './support/app';
import { chooseExport, openScenarioFile, sortScenario } from './support/files';
import { expect, test } from './support/test';

test('Export → Test saves a pair that the command passes', async ({ page }, testInfo) => {
  await openLesson(page, 'sort');
  await openScenarioFile(page, sortScenario('My sort', ['a | b', 'late', 'é']));
  const downloads: Download[] = [];
  page.on('download', (download) => downloads.push(download));
  await chooseExport(page, 'Test');
  await expect(page.getByText('tidemark test my-sort.tidemark.json')).toBeVisible();
  await expect
    .poll(() => downloads.map((download) => download.suggestedFilename()).sort())
    .toEqual(['my-sort.tidemark.json', 'my-sort.tidemark.json.snapshot']);
  for (const download of downloads) await download.saveAs(testInfo.outputPath(download.suggestedFilename()));
  expect(readFileSync(testInfo.outputPath('my-sort.tidemark.json.snapshot'), 'utf8')).toContain('| "a | b" |');

  const ran = spawnSync(process.execPath, ['dist/cli/tidemark.js', 'test', testInfo.outputDir], { encoding: 'utf8' });
  expect(ran).toMatchObject({ status: 0, stdout: expect.stringContaining('2 rows, 1 drop') });
});

test('the lessons lead to the third-party notices', async ({ page, context }) => {
  await openLesson(page, 'sort');
  await page.getByRole('button', { name: 'Lessons' }).click();
  const opened = context.waitForEvent('page');
  await page.getByRole('link', { name: 'Third-party notices' }).click();
  await expect((await opened).locator('body')).toContainText('Fabrice Bellard');
});
