import { boxOf, expectAccessible, expectOutput, openLesson, openScript, setDelay, tableRows } from './support/app';
import { expect, test } from './support/test';

const SILENT_JOB = `CREATE TABLE clicks (page STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
DISTRIBUTED BY (page) INTO 2 BUCKETS WITH ('connector' = 'kafka');
INSERT INTO clicks VALUES ('home', TIMESTAMP '2026-03-02 12:00:10'), ('home', TIMESTAMP '2026-03-02 12:00:40'),
  ('home', TIMESTAMP '2026-03-02 12:01:20');
SELECT window_end, COUNT(*) AS n FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts), INTERVAL '1' MINUTE)
GROUP BY window_start, window_end;`;

const findings = (page) => page.getByRole('region', { name: 'Findings' });
const inspector = (page) => page.getByRole('region', { name: 'Inspector' });

test('the findings lead from no output to a working job', async ({ page }) => {
  await openScript(page, SILENT_JOB);
  await expect(findings(page)).toContainText('partition 1 has had no record');
  await expectOutput(page, []);
  await expectAccessible(page);

  await findings(page).getByRole('button', { name: 'Add an idle timeout of 1 s' }).click();
  await expectOutput(page, ['+I | 2026-03-02 12:01:00.000 | 2']);
  await expect(findings(page)).toContainText('an event at 2026-03-02 12:01:59.999 or later');

  await findings(page).getByRole('button', { name: 'Send that event' }).click();
  await expectOutput(page, ['+I | 2026-03-02 12:01:00.000 | 2', '+I | 2026-03-02 12:02:00.000 | 2']);
  await expect(findings(page)).toHaveCount(0);
});

test('a dropped record is explained, and the delay that keeps it can be set', async ({ page }) => {
  await openLesson(page, 'sort', 'end');
  await findings(page).getByRole('button', { name: 'Show me' }).click();
  await expect(inspector(page).getByRole('heading')).toHaveText('Offset 8');
  await expect(inspector(page)).toContainText('time 02:10:30 ≤ last emitted 02:50:30');
  await expect(inspector(page)).toContainText('02:50:30, raised by offset 7');
  await expectAccessible(page);

  await inspector(page).getByRole('button', { name: '35 min 1 ms' }).click();
  await expect(page.getByRole('tab', { name: 'Dropped 0' })).toBeVisible();
  await expect(inspector(page)).toContainText('behind the watermark, used');
});

test('an output row leads to its inputs', async ({ page }) => {
  await openLesson(page, 'top-n', 'end');
  await page.getByRole('table', { name: 'Query output' }).getByText('Crime').click();
  await expect(inspector(page)).toContainText('2 records: offset 4, offset 10');
  await expect(inspector(page)).toContainText('watermark 03:37:00, raised by offset 20');
  await inspector(page).getByRole('button', { name: 'offset 10' }).click();
  await expect(inspector(page)).toContainText('The Godfather: Part II');
});

test('State and Plan follow the playhead', async ({ page }) => {
  await openLesson(page, 'car-sort', 3);
  await page.getByRole('tab', { name: 'State' }).click();
  await expect(page.getByRole('table', { name: 'Holds 1' })).toContainText('queue: 3 events');
  await expect(page.getByRole('table', { name: 'Timers 3' })).toContainText('05:36:20');
  await expectAccessible(page);

  await openLesson(page, 'sort', 9);
  await page.getByRole('tab', { name: 'Plan' }).click();
  const plan = page.getByRole('group', { name: 'Operators at the playhead' });
  await expect(plan.getByRole('button', { name: /sort/ })).toContainText('watermark 02:50:309 in · 8 out1 dropped');
  await expectAccessible(page);
});

test('a delay can be chosen on the curve', async ({ page }) => {
  await openLesson(page, 'sort', 'end');
  await page.getByRole('button', { name: 'Delay curve' }).click();
  const curve = page.getByRole('slider', { name: 'Delay on the curve' });
  await expect(curve).toHaveAttribute('aria-valuetext', /0 s loses 1 of 10/);
  await expectAccessible(page);

  const { width, height } = await boxOf(curve);
  await curve.click({ position: { x: width * 0.87, y: height / 2 } });
  await expect(page.getByRole('tab', { name: 'Dropped 0', includeHidden: true })).toBeAttached();
  await curve.press('Home');
  await expect(page.getByRole('tab', { name: 'Dropped 1', includeHidden: true })).toBeAttached();
  await page.getByRole('button', { name: 'Lose nothing: 35 min 1 ms' }).click();
  await expect(curve).toHaveAttribute('aria-valuetext', /35 min 1 ms loses 0 of 10/);
});

test('two runs are compared on one playhead', async ({ page }) => {
  const cells = (name) => page.getByRole('table', { name }).locator('tbody td:first-child');
  await openLesson(page, 'sort', 'end');
  await page.getByRole('button', { name: 'Compare' }).click();
  await page.getByRole('menuitem', { name: 'Pin this run' }).click();
  await expect(page.getByText('Both runs end with the same rows.')).toBeVisible();

  await setDelay(page, '36 min');
  await expect(cells('Only in this run: 1 of 2')).toHaveText(['8']);
  await expect(cells('Only in the pinned run: 8 of 9')).toHaveText(['1', '2', '3', '4', '5', '6', '7', '9']);
  const pinned = page.getByRole('figure').filter({ hasText: 'Pinned run' });
  await expect(pinned).toContainText('delay 0 s · 1 dropped');
  await page.getByRole('slider', { name: 'Playback position' }).fill('8');
  await expect(pinned).toContainText('delay 0 s · 0 dropped');
  await expectAccessible(page);

  await setDelay(page, '0');
  await page.getByRole('button', { name: 'Compare', exact: true }).click();
  await page.getByRole('menuitem', { name: 'With the complete answer' }).click();
  await expect(cells('Only in the complete answer: 1 of 10')).toHaveText(['8']);

  await page.getByRole('button', { name: 'Stop comparing' }).click();
  await expect.poll(() => tableRows(page)).toHaveLength(8);
});
