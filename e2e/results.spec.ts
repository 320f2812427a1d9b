import {
  expectAccessible,
  expectDropped,
  expectOutput,
  openLesson,
  pasteScript,
  position,
  problem,
} from './support/app';
import { WITHOUT_A, openScenarioFile, sortScenario } from './support/files';
import { expect, test } from './support/test';

const ONE_MISSED = '1 record was not dropped, but missed some results, such as a window or a join partner.';
const droppedPanel = (page) => page.getByRole('tabpanel', { name: /^Dropped/ });

for (const lesson of ['hop', 'temporal-join']) {
  test(`the Dropped tab tells of the record that missed some results in the lesson ${lesson}`, async ({ page }) => {
    await openLesson(page, lesson, 'end');
    await page.getByRole('tab', { name: /^Dropped/ }).click();
    await expect(droppedPanel(page)).toContainText(ONE_MISSED);
    await expect(droppedPanel(page)).not.toContainText('drops nothing');
    await expectDropped(page, 0);
    await position(page).fill('1');
    await expect(droppedPanel(page)).toContainText('Nothing has been dropped yet.');
  });
}

test('the Dropped tab tells of such a record beside those that it lists', async ({ page }) => {
  const { script } = sortScenario();
  const hop = `SELECT window_end, COUNT(*) FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '1' MINUTE, INTERVAL '2' MINUTE)
GROUP BY window_start, window_end;`;
  const text = 'k,ts\na,2025-01-01 00:05:30\nb,2025-01-01 00:04:30\nc,2025-01-01 00:01:00';
  await openLesson(page, 'sort');
  await openScenarioFile(page, { script: script.replace(/SELECT.*/, hop), data: { t: { text } } });
  await page.getByRole('tab', { name: /^Dropped/ }).click();
  await expect(page.getByRole('table', { name: 'Dropped records' })).toContainText('Offset 2');
  await expect(droppedPanel(page)).toContainText(ONE_MISSED);
  await expectDropped(page, 1);
  await expectAccessible(page);
});

test('the result tabs stay whole and apart with long counts', async ({ page }) => {
  const { script } = sortScenario();
  const pairs = Array.from({ length: 20_000 }, (_, at) => `kept,${1741946401000 + at}\nlate,1741946400000`);
  const text = `k,ts\n${pairs.join('\n')}`;
  await openLesson(page, 'sort');
  await openScenarioFile(page, { script, data: { t: { text } } });
  const list = page.getByRole('tablist', { name: 'Results' });
  await expect(list.getByRole('tab')).toHaveText(['Output 20,000', 'Dropped 20,000', 'Profile', 'State', 'Plan']);
  for (const width of [1920, 1440, 1280, 1100]) {
    await page.setViewportSize({ width, height: 800 });
    const narrowestGap = () =>
      list.getByRole('tab').evaluateAll((all) => {
        const boxes = all.map((tab) => tab.getBoundingClientRect());
        return Math.min(...boxes.slice(1).map((box, index) => box.left - boxes[index].right));
      });
    await expect.poll(narrowestGap).toBeGreaterThan(12);
    await expect.poll(() => list.evaluate((row) => row.scrollWidth - row.clientWidth)).toBe(0);
  }
});

test('a script without the file’s table is told what to do, and the file stays', async ({ page }) => {
  const { script, data } = sortScenario();
  const renamed = script.replace(/\bt\b/g, 'clicks');
  await openLesson(page, 'sort');
  await openScenarioFile(page, { script, data: { t: { ...data.t, name: 'orders.csv' } } });
  await pasteScript(page, renamed);
  await expect(problem(page)).toContainText(
    'orders.csv is attached to t, but the script has no such table. Name a table t, or remove the file.',
  );
  await pasteScript(page, script);
  await expect(problem(page)).toHaveCount(0);
  await expectOutput(page, WITHOUT_A);

  await pasteScript(page, renamed);
  await expect(problem(page)).toBeVisible();
  await page.getByRole('button', { name: 'Remove orders.csv' }).click();
  await expect(problem(page)).toHaveCount(0);
});
