import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import {
  editorText,
  expectAccessible,
  expectOutput,
  expectPlayedToEnd,
  openLesson,
  pasteScript,
  reload,
  settled,
  tableRows,
} from './support/app';
import { WITHOUT_A, dropFile, fixture, openScenarioFile, seekToEnd, sortScenario } from './support/files';
import { expect, test } from './support/test';

const run = (page: Page) => page.getByRole('dialog').getByRole('button', { name: 'Run', exact: true });
const previewRow = (page: Page, row: number) =>
  page.getByRole('table', { name: 'Preview' }).locator('tbody tr').nth(row).getByRole('cell');

/** Run alone sets it playing. */
async function runToEnd(page: Page) {
  await run(page).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await settled(page);
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('16');
  await expectPlayedToEnd(page);
}

const counts = async (page: Page) => (await tableRows(page)).map((cells) => cells.at(-1));

test('a picked file is previewed, and one click plays it', async ({ page }) => {
  await openLesson(page, 'sort');
  await page.getByRole('button', { name: 'Open data' }).click();
  await expect(page.getByRole('dialog', { name: 'Open data' })).toBeVisible();
  await expectAccessible(page);
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose a file' }).click();
  const text =
    '\ufeffBericht\r\n\r\nOrt;Preis;Event Time\r\nKöln;1,50;14.03.2025 10:00:01\r\nBonn;2,25;14.03.2025 10:00:01\r\nUlm;3;14.03.2025 10:00:04\r\n';
  await (await chooser).setFiles({ name: 'Sales.csv', mimeType: 'text/csv', buffer: Buffer.from(text, 'utf16le') });

  await expect(previewRow(page, 0)).toHaveText(['Köln', '1.50', '2025-03-14 10:00:01.000']);
  await expect(page.getByRole('combobox', { name: 'Event time' })).toHaveValue('event_time');
  await expect(page.getByRole('list', { name: 'How the file was read' })).toContainText('Skipped 1 line');
  await expectAccessible(page);
  await runToEnd(page);
  await expect.poll(() => counts(page)).toEqual(['2', '1']);
  await expect(editorText(page)).toContainText('CREATE TABLE sales');
});

test('ambiguous dates are asked about, and the answer is kept', async ({ page }) => {
  await openLesson(page, 'sort');
  await dropFile(page, 'a.csv', 'k,ts\na,03/04/2025 10:00\nb,03/04/2025 10:01');
  await expect(page.getByRole('alert').filter({ hasText: 'Line 2, column 3' })).toBeVisible();
  await expect(run(page)).toBeDisabled();
  await page.getByRole('radio', { name: 'Month first' }).check();
  await expect(previewRow(page, 0)).toHaveText(['a', '2025-03-04 10:00:00.000']);
  await runToEnd(page);
  await reload(page);
  await seekToEnd(page);
  await expect.poll(() => counts(page)).toEqual(['1', '1']);
});

test('pasted JSON Lines can take their arrival from a column', async ({ page }) => {
  await openLesson(page, 'sort');
  const text = '{"ts":1741946401000,"arrived":900}\n{"ts":1741946409000,"arrived":0}';
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  await page.getByRole('combobox', { name: 'Arrival time' }).selectOption('arrived');
  await runToEnd(page);
  await expect(page.getByRole('tab', { name: 'Dropped 1' })).toBeVisible();
});

test("a file of the car exercise's 23 fields goes into its lesson", async ({ page }) => {
  await openLesson(page, 'car-sort');
  const line = (id: string, time: string) => ['car', id, ...Array(20).fill('1.5'), `2017-01-20T05:${time}Z`].join(',');
  await dropFile(
    page,
    'cars.csv',
    [line('second', '36:35'), line('first', '36:20'), line('third', '39:00'), line('late', '36:40')].join('\n'),
  );
  await expect(page.getByRole('combobox', { name: 'Put the rows in' })).toHaveValue('car_events');
  await runToEnd(page);
  await expect.poll(async () => (await tableRows(page)).map((cells) => cells[1])).toEqual(['first', 'second', 'third']);
});

test('an attached file can follow its table to a new name, or be removed', async ({ page }) => {
  const scenario = sortScenario();
  await openLesson(page, 'sort');
  await openScenarioFile(page, scenario);
  await pasteScript(page, scenario.script.replace(/\bt\b/g, 'renamed'));
  await page.getByRole('button', { name: 'Change how' }).click();
  await expect(page.getByRole('combobox', { name: 'Put the rows in' })).toHaveValue('renamed');
  await runToEnd(page);
  await expect(page.getByRole('list', { name: 'Attached data' })).toHaveText('Attached data fills renamed');
  await expectOutput(page, WITHOUT_A);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Remove Attached data' }).click();
  await expectOutput(page, []);
});

test('a file goes into a script that alters its table', async ({ page }) => {
  const { script, data } = sortScenario();
  await openLesson(page, 'sort');
  await openScenarioFile(page, { script: script.replace('SELECT', "ALTER TABLE t SET ('format' = 'json');\nSELECT") });
  await dropFile(page, 'rows.csv', data.t.text);
  await expect(page.getByRole('combobox', { name: 'Put the rows in' })).toHaveValue('t');
  await runToEnd(page);
  await expectOutput(page, WITHOUT_A);
});

test('a script and a scenario open at once', async ({ page }) => {
  await openLesson(page, 'sort');
  await dropFile(page, 'job.sql', Buffer.from("\ufeffSELECT 'é' AS k;\r\n", 'utf16le'));
  await expect(page).toHaveTitle('job · Tidemark');
  await seekToEnd(page);
  await expectOutput(page, ['+I | é']);
  await dropFile(page, 'clicks.json', fixture('version-1.json'));
  await expect(page).toHaveTitle(/^Clicks, format 1/);
  await seekToEnd(page);
  await expectOutput(page, ['+I | a', '+I | b']);
});

test('a file that cannot be opened says why, and changes nothing', async ({ page }) => {
  await openLesson(page, 'sort', 'end');
  const before = await tableRows(page);
  for (const [name, content, message] of [
    ['book.xlsx', 'PK\x03\x04', 'Excel workbook'],
    ['cut.tidemark.json', fixture('version-1.json').slice(0, 200), 'cut off'],
    ['new.json', '{"version": 99, "script": ""}', 'newer Tidemark'],
    ['ragged.csv', 'a,b\n1,2\n3,4\n5', 'Line 4, column 1. This row has 1 cell'],
  ]) {
    await dropFile(page, name, content);
    await expect(page.getByRole('alert').filter({ hasText: message })).toBeVisible();
  }
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect(await tableRows(page)).toEqual(before);
  await expect(page).toHaveURL(/#lesson=sort/);
});

test('a long import shows its progress, and cancelling stops its worker', async ({ page }) => {
  await openLesson(page, 'sort');
  await page.locator('main').evaluate((main) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['k,ts\n', 'a,14 March 2025 10:00\n'.repeat(3_000_000)], 'long.csv'));
    main.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect(page.getByRole('progressbar', { name: 'Reading the file' })).toHaveAttribute('value', /^0\.\d/);
  const readers = () => page.workers().filter((worker) => worker.url().includes('importer')).length;
  await expect.poll(readers).toBe(1);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(readers).toBe(0);
  await expect(page).toHaveURL(/#lesson=sort/);
});

test('a sheet shows what is skipped, and its guesses can be overruled', async ({ page }) => {
  await openLesson(page, 'sort');
  const rows = '14.03.2025;10:00;7;950\n14.03.2025;10:01;8;12.500\n';
  await dropFile(page, 'visits.csv', `Bericht;Nord;;\nDatum;Uhrzeit;Tor;Besucher\n${rows}Summe;;;13.450\n`);
  const table = page.getByRole('table', { name: 'Preview' });
  await expect(previewRow(page, 1)).toHaveText(['2025-03-14 10:01:00.000', '8', '12500']);
  await expect(table.locator('s')).toHaveText(['Bericht;Nord', 'Summe;;;13.450']);
  await expectAccessible(page);

  await page.getByRole('combobox', { name: 'Type of tor' }).selectOption('STRING');
  await expect(page.getByRole('region', { name: 'Generated SQL' })).toContainText(/tor +STRING/);
  await page.getByRole('spinbutton', { name: 'Starts on line' }).fill('9');
  await expect(page.getByRole('alert').filter({ hasText: 'no table from line 9' })).toBeVisible();
  await page.getByRole('spinbutton', { name: 'Starts on line' }).fill('2');
  await expect(previewRow(page, 1)).toHaveText(['2025-03-14 10:01:00.000', '8', '12500']);
  await runToEnd(page);
  await expect.poll(() => counts(page)).toEqual(['1', '1']);
});

test('a compressed dump is recognised, and replayed as it was recorded', async ({ page }) => {
  await openLesson(page, 'sort');
  const line = (time: number, partition: number, n: number) =>
    `LogAppendTime:${time}\tPartition:${partition}\t{"id":${n}}\t{"id":${n}}\n`;
  const text = line(1000, 0, 1) + line(3000, 0, 3) + line(2000, 1, 2) + 'Partition:0\t{"id":1}\tnull\n';
  await dropFile(page, 'orders.txt.gz', gzipSync(text));
  await expect(page.getByRole('dialog')).toContainText('kafka-console-consumer output, in gzip');
  await expect(page.getByRole('combobox', { name: 'Arrival time' })).toHaveValue('(recorded)');
  await runToEnd(page);
  await expect
    .poll(async () => (await tableRows(page)).map((cells) => cells.slice(0, 2).join(' ')))
    .toEqual(['+I 1', '+I 2', '+I 3', '-D 1']);
});
