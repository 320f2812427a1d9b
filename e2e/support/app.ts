import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect } from './test';

export async function settled(page: Page) {
  await expect(page.locator('main')).toHaveAttribute('aria-busy', 'false');
}

/** Waits until the page would let the user leave without asking, and its journal has no edit that the database lacks. */
export async function allSaved(page: Page) {
  await page.waitForFunction(
    () =>
      dispatchEvent(new Event('beforeunload', { cancelable: true })) &&
      !Object.keys(localStorage).some((key) => key.startsWith('tidemark:unsaved/')),
    undefined,
    { polling: 20 },
  );
}

/** The scenarios in the browser's database, by id, without their data. */
export function savedWork(page: Page) {
  return page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('tidemark'));
    const range = IDBKeyRange.bound('work/', 'work/\uffff');
    const records = await done(database.transaction('work').objectStore('work').getAll(range));
    database.close();
    return JSON.parse(JSON.stringify(Object.fromEntries(records.map(({ id, scenario }) => [id, scenario]))));
  });
}

export async function reload(page: Page) {
  await allSaved(page);
  await page.reload();
  await settled(page);
}

/** Where an element is, once the fonts are in and it has stopped moving. */
export async function boxOf(target: Locator) {
  await target.page().evaluate(() => document.fonts.ready);
  await target.scrollIntoViewIfNeeded();
  return target.boundingBox();
}

export async function centreOf(target: Locator) {
  const { x, y, width, height } = await boxOf(target);
  return { x: x + width / 2, y: y + height / 2 };
}

export async function openLesson(page: Page, id: string, step: number | 'end' = 0) {
  await page.goto(`./#lesson=${id}&step=${step}`);
  await settled(page);
}

export const editor = (page: Page, name = 'SQL editor') => page.getByRole('textbox', { name });

/** The editor's lines that are in sight. */
export const editorText = (page: Page) => page.locator('.view-lines:visible');

/** Replaces the editor's text in one go, as pasting does. */
export async function pasteScript(page: Page, text: string, name?: string) {
  await editor(page, name).focus();
  await page.keyboard.press('ControlOrMeta+A');
  await paste(page, text, name);
}

/** Pastes over whatever is selected in the editor. */
export async function paste(page: Page, text: string, name?: string) {
  await editor(page, name).evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

/** Opens the page on a script of the test's own, played to its end. */
export async function openScript(page: Page, script: string) {
  await openLesson(page, 'sort', 'end');
  await pasteScript(page, script);
  await settled(page);
}

/** The rows that a table holds, each as its cells' texts. */
export function tableRows(page: Page, name = 'Query output') {
  return page
    .getByRole('table', { name })
    .locator('tbody tr[aria-rowindex]')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
}

/** Each row is its cells joined by ` | `, the changelog's op first. */
export async function expectOutput(page: Page, rows: string[]) {
  await expect.poll(async () => (await tableRows(page)).map((cells) => cells.join(' | '))).toEqual(rows);
}

export const setDelay = (page: Page, text: string) => enter(page, 'Exact delay', text);

export async function expectAccessible(page: Page) {
  await settled(page);
  await expect(button(page, 'Pause')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const delaySlider = (page: Page) => page.getByRole('slider', { name: 'Watermark delay' });
export const position = (page: Page) => page.getByRole('slider', { name: 'Playback position' });
/** The editor keeps empty alerts of its own outside `main`. */
export const problem = (page: Page) => page.getByRole('main').getByRole('alert');
export const sentence = (page: Page) => page.getByRole('region', { name: 'This step' });

export async function expectDropped(page: Page, count: number) {
  await expect(page.getByRole('tab', { name: /^Dropped/ })).toHaveText(`Dropped ${count}`);
}

export async function chooseEmit(page: Page, name: 'Periodic' | 'On event') {
  await page.getByRole('radio', { name }).check();
  await settled(page);
}

/** Drags the delay with the mouse to a share of its track. */
export async function dragDelay(page: Page, share: number) {
  const box = await boxOf(delaySlider(page));
  const y = box.y + box.height - 8;
  await page.mouse.move(box.x + box.width / 2, y);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width * share, y, { steps: 8 });
  await page.mouse.up();
  await settled(page);
}

export async function playToEnd(page: Page) {
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('16');
  await button(page, 'Play').click();
  await expectPlayedToEnd(page);
}

export async function expectPlayedToEnd(page: Page) {
  await expect(position(page)).toHaveValue(await position(page).getAttribute('max'));
  await expect(button(page, 'Play')).toBeVisible();
}

export async function enter(page: Page, name: string, text: string) {
  const field = page.getByRole('textbox', { name, exact: true });
  await field.fill(text);
  await field.press('Enter');
  await settled(page);
}

/** Holds back the page's calls, questions and tasks of this name to its workers, until the handle is called. */
export const holdCalls = (page: Page, name: string) =>
  page.evaluateHandle((name) => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (message, options) {
      const send = () => postMessage.call(this, message, options);
      if (message.path?.[0] === name || message.argumentList?.some(({ value }) => value === name)) held.push(send);
      else send();
    };
    const release = () => {
      Worker.prototype.postMessage = postMessage;
      held.forEach((send) => send());
    };
    return Object.assign(release, { held });
  }, name);
