import { kcatDump, PER_MINUTE, READINGS } from '../src/explain/profile/dumps.test-support';
import { button, editorText, expectAccessible, expectDropped, openScript, sentence } from './support/app';
import { downloaded, dropFile } from './support/files';
import { expect, test } from './support/test';

test('a dump beside a pasted job gives the delay, its price and the culprit', async ({ page }) => {
  await openScript(page, READINGS + PER_MINUTE);
  await dropFile(page, 'readings.jsonl', kcatDump('slow-clock', { records: 6000 }).replaceAll('d17', '<i>d17'));
  await page.getByRole('dialog').getByRole('button', { name: 'Run', exact: true }).click();
  await expect(button(page, 'Arrival: Recorded')).toBeVisible();
  const drops = page.getByRole('group', { name: 'Drops' });
  await expect(drops).toContainText(/\d+ drops in \d+ clusters/);
  const lost = parseInt(await drops.getByRole('paragraph').innerText());
  await expectDropped(page, lost);

  const profile = page.getByRole('region', { name: 'Profile' });
  await expect(profile).toContainText(new RegExp(`device <i>d17 \\d+ of ${lost}, about 11 min behind. A slow clock`));
  await expectAccessible(page);
  const report = await downloaded(page, () => button(page, 'Download report').click());
  expect(report.text).toContain('device &#60;i&#62;d17');

  await button(page, 'device <i>d17').click();
  await expect(drops).toContainText('Only device <i>d17');
  await button(page, 'Next cluster of drops').click();
  await expect(drops).toContainText('Cluster 1 of');
  await expect(sentence(page)).toContainText(/dropped/i);

  await button(page, 'Arrival: Recorded').click();
  await page.getByRole('radio', { name: /^Backlog/ }).check();
  await page.keyboard.press('Escape');
  await expect(page.getByText(`drops none as a backlog, ${lost} as recorded`)).toBeVisible();
  await button(page, 'Replay as recorded').click();

  await profile
    .getByRole('row', { name: /^100%/ })
    .getByRole('button', { name: /^Set the delay to 11 min/ })
    .click();
  await expect(editorText(page)).not.toContainText("INTERVAL '5' SECOND");
  await expect(profile).toContainText('loses none of 6,000 records');
});
