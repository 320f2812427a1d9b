import {
  chooseEmit,
  dragDelay,
  editorText,
  expectDropped,
  expectOutput,
  openLesson,
  playToEnd,
  sentence,
  setDelay,
  tableRows,
} from './support/app';
import { expect, test } from './support/test';

test('the first visit shows a lesson ready to play, before the editor has loaded', async ({ page }) => {
  await page.route(/CodeEditor.*\.js/, () => undefined);
  await page.goto('./');
  await expect(page.getByRole('listbox', { name: 'Records' })).toBeAttached();
  await expect(page.locator('.plain-code .keyword').first()).toHaveText('CREATE');
  await expectOutput(page, []);
  await playToEnd(page);
  await expect.poll(() => tableRows(page)).not.toEqual([]);
});

test('sort: the oldest reading is dropped, and comes back as the delay is dragged', async ({ page }) => {
  const readings = [
    '15:30.000 | 55',
    '20:30.000 | 50',
    '25:30.000 | 45',
    '30:30.000 | 40',
    '35:30.000 | 45',
    '40:30.000 | 50',
    '45:30.000 | 55',
    '50:30.000 | 60',
    '10:30.000 | 55',
    '53:30.000 | 60',
  ];
  const rows = (...offsets: number[]) =>
    offsets.map((offset) => `+I | ${offset} | 2024-11-01 02:${readings[offset]}.0`);
  await openLesson(page, 'sort');
  await playToEnd(page);
  await expectOutput(page, rows(0, 1, 2, 3, 4, 5, 6, 7, 9));
  await expectDropped(page, 1);

  await dragDelay(page, 0.9);
  await expectDropped(page, 0);
  await expectOutput(page, rows(8));

  await setDelay(page, '35 min');
  await expectDropped(page, 1);
  await setDelay(page, '35 min 1 ms');
  await expectOutput(page, rows(8, 0));

  await setDelay(page, '0');
  await chooseEmit(page, 'Periodic');
  await expectOutput(page, rows(8, 0, 1, 2, 3, 4, 5, 6, 7, 9));
  await expect(editorText(page)).not.toContainText('on-event');
});

test('sort: an address opens a paused step, with its sentence and its dropped record', async ({ page }) => {
  await openLesson(page, 'sort', 9);
  await expect(sentence(page)).toContainText('Offset 8 (02:10:30) was dropped.');
  await expect.poll(() => tableRows(page)).toHaveLength(8);
  await page.getByRole('tab', { name: 'Dropped 1' }).click();
  await expect(page.getByRole('table', { name: 'Dropped records' })).toContainText('Offset 8 · 02:10:30');
});

test('late-data: each of the script’s tables can be shown, and stays shown through a rerun', async ({ page }) => {
  const lastColumn = page.getByRole('table', { name: 'Query output' }).getByRole('columnheader').last();
  await openLesson(page, 'late-data', 'end');
  for (const [output, column] of [
    ['orders', 'ts'],
    ['hourly_totals', 'total'],
    ['late_queue', 'price'],
  ]) {
    await page.getByRole('combobox', { name: 'Showing' }).selectOption(output);
    await expect(lastColumn).toHaveText(column);
  }
  await chooseEmit(page, 'On event');
  await expect(lastColumn).toHaveText('price');
});

test('car-sort: the function prints the readings in order, and a longer lag keeps the straggler', async ({ page }) => {
  const printed = [
    '52 | 1484890575000 | 6.4438906 | 51.203373 | 35.612183 | 21.904049 | 54.137703',
    '54 | 1484890580000 | 6.4433055 | 51.203625 | 35.0 | 21.0 | 48.557564',
    '55 | 1484890585000 | 6.4427238 | 51.20389 | 34.04297 | 21.0 | 45.882355',
    '56 | 1484890590000 | 6.4421225 | 51.20411 | 34.0 | 19.036055 | 37.517406',
    '57 | 1484890595000 | 6.441643 | 51.204296 | 25.07743 | 18.0 | 28.994923',
    '58 | 1484890600000 | 6.4414926 | 51.204365 | 10.274597 | 18.875597 | 36.805405',
    '59 | 1484890605000 | 6.4412575 | 51.204334 | 19.384306 | 24.046944 | 54.948994',
  ].map((row) => `+I | 588e31efe4b04a0d732d36${row}`);
  const drive = Array.from({ length: 17 }, (_, index) => `generated-${String(index + 1).padStart(2, '0')}`);
  const expectSorted = (generated: string[]) =>
    expect
      .poll(async () =>
        (await tableRows(page)).map((cells, row) => (row < printed.length ? cells.join(' | ') : cells[1])),
      )
      .toEqual([...printed, ...generated]);

  await openLesson(page, 'car-sort');
  await expect(editorText(page)).toContainText('processElement');
  await playToEnd(page);
  await expectSorted(drive.toSpliced(7, 1));
  await expectDropped(page, 1);

  await chooseEmit(page, 'Periodic');
  await expectSorted(drive);
  await chooseEmit(page, 'On event');
  await expectDropped(page, 1);
  await dragDelay(page, 0.95);
  await expectSorted(drive);
});
