import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { settled } from './app';
import { expect } from './test';

export const fixture = (name: string) => readFileSync(`src/scenario/fixtures/${name}`, 'utf8');

export async function dropFile(page: Page, name: string, content: string | Buffer) {
  await page.locator('main').evaluate(
    (main, [name, base64]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      main.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, Buffer.from(content).toString('base64')],
  );
}

export async function seekToEnd(page: Page) {
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await settled(page);
  await page.getByRole('slider', { name: 'Playback position' }).press('End');
}

/** Drops a scenario file on the page, and waits until it has become the user's work and stands at its end. */
export async function openScenarioFile(page: Page, scenario: object) {
  const before = page.url();
  await dropFile(page, 'a.tidemark.json', JSON.stringify({ version: 1, ...scenario }));
  await expect(page).toHaveURL((url) => url.hash.startsWith('#work=') && !before.includes(url.hash.split('&')[0]));
  await seekToEnd(page);
}

export async function downloaded(page: Page, act: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

export async function chooseExport(page: Page, item: string) {
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

/** A sort that keeps `b` and `c`, and loses `a` unless it has a delay. */
export function sortScenario(title = 'Mine', [b, a, c] = ['b', 'a', 'c']) {
  const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
  const script = `CREATE TABLE t (k STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
SELECT k FROM t ORDER BY ts;`;
  const text = `k,ts\n${quoted(b)},2025-01-01 00:00:05\n${quoted(a)},2025-01-01 00:00:01\n${quoted(c)},2025-01-01 00:00:09\n`;
  return { title, script, data: { t: { text } } };
}

export const WITHOUT_A = ['+I | b', '+I | c'];
export const WITH_A = ['+I | a', ...WITHOUT_A];
