import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import {
  allSaved,
  button,
  editor,
  expectAccessible,
  expectOutput,
  openLesson,
  reload,
  setDelay,
  settled,
} from './support/app';
import { WITHOUT_A, WITH_A, chooseExport, downloaded, fixture, openScenarioFile, sortScenario } from './support/files';
import { SITE, startServer } from './support/site';
import { expect, test, watchForTrouble } from './support/test';

async function share(page: Page, scenario: object) {
  await openLesson(page, 'sort');
  await openScenarioFile(page, scenario);
  await page.getByRole('button', { name: 'Share' }).click();
}

test('a link opens the scenario, its data and its playhead in a clean profile', async ({ page, browser, origins }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await openLesson(page, 'sort');
  await openScenarioFile(page, sortScenario());
  await page.getByRole('slider', { name: 'Playback position' }).fill('2');
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
  await expectAccessible(page);
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const clean = await browser.newContext({ serviceWorkers: 'block' });
  const trouble = await watchForTrouble(clean, origins);
  const other = await clean.newPage();
  await other.goto(link);
  await settled(other);
  await expect(other.getByRole('slider', { name: 'Playback position' })).toHaveValue('2');
  await expectOutput(other, ['+I | b']);
  await expect(other.getByRole('tab', { name: 'Dropped 1' })).toBeVisible();
  expect(trouble).toEqual([]);
  await clean.close();
});

test('a link of version 1 opens', async ({ page }) => {
  await page.goto(`./${fixture('version-1.link.txt').trim()}`);
  await expectOutput(page, ['+I | a', '+I | b']);
});

test('a scenario too long for a link is offered as a file', async ({ page }) => {
  const scenario = sortScenario('Long', ['b', createHash('shake256', { outputLength: 80_000 }).digest('hex'), 'c']);
  await share(page, scenario);
  await expect(page.getByRole('dialog')).toContainText('too long for a link');
  const { name, text } = await downloaded(page, () => page.getByRole('button', { name: 'Download as a file' }).click());
  expect(name).toBe('long.tidemark.json');
  expect(JSON.parse(text)).toEqual({ version: 1, ...scenario });
});

test('a link that cannot be opened says why, and harms nothing', async ({ page }) => {
  await openLesson(page, 'sort');
  await openScenarioFile(page, sortScenario());
  const packed = (json: string) => `#scenario=${deflateSync(json).toString('base64url')}`;
  for (const [fragment, message] of [
    [fixture('version-1.link.txt').slice(0, 150), 'cut off or damaged'],
    [packed('{"version":99}'), 'newer Tidemark'],
    [packed(' '.repeat(2 ** 26)), 'limit of 8 MB'],
    ['#work=elsewhere', 'not in this browser'],
    ['#lesson=nonesuch', 'no lesson'],
  ]) {
    await page.goto(`./${fragment}`);
    await expect(page.getByRole('alert').filter({ hasText: message })).toBeVisible();
    await expectOutput(page, WITHOUT_A);
  }
  await reload(page);
  await expect(page).toHaveTitle('Mine · Tidemark');
});

test('the embed code works in a page of another origin, and saves nothing', async ({ page, origins }) => {
  await share(page, sortScenario('"><img src=x onerror=alert(1)>'));
  const snippet = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();
  const blog = await startServer(origins, (_, response) => {
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(`<!doctype html><title>Blog</title>${snippet}`);
  });
  await allSaved(page);
  await page.goto(blog.origin);
  await expect(page.locator('img')).toHaveCount(0);
  await expect(page.locator('iframe')).toHaveAttribute('title', '"><img src=x onerror=alert(1)>');
  const frame = page.frames()[1] as unknown as Page;
  await settled(frame);
  await expectOutput(frame, WITHOUT_A);
  await expect(editor(frame)).toHaveCount(0);
  await setDelay(frame, '5 s');
  await expectOutput(frame, WITH_A);

  await page.goto((await frame.getByRole('link', { name: 'Open in Tidemark' }).getAttribute('href')) ?? '');
  await expectOutput(page, WITHOUT_A);
  await page.getByRole('button', { name: 'My work' }).click();
  await expect(page.getByRole('list', { name: 'Saved scenarios' }).getByRole('listitem')).toHaveCount(1);
  blog.stop();
});

test("the page's policy stops inline script", async ({ page, trouble }) => {
  await openLesson(page, 'sort');
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' })),
  );
  // Chromium reports it once for the meta tag, and again if the server sent the header.
  await expect.poll(() => trouble.length).toBeGreaterThan(0);
  await expect(page).not.toHaveTitle('ran');
  expect(trouble.splice(0).filter((entry) => !entry.includes('Executing inline script violates'))).toEqual([]);
});

test('Copy works on a page that is served over plain HTTP', async ({ page, origins }) => {
  // A browser trusts the loopback address, so the built files are given a name that it does not.
  const origin = 'http://classroom.test';
  origins.push(origin);
  await page.context().route(`${origin}/**`, (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill({ path: SITE + (pathname === '/' ? '/index.html' : pathname) });
  });
  await page.goto(`${origin}/#lesson=sort`);
  await settled(page);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  const pasted = async () => {
    await page.keyboard.press('Escape');
    const box = await page.evaluateHandle(() => document.body.appendChild(document.createElement('textarea')));
    await box.focus();
    await page.keyboard.press('ControlOrMeta+V');
    return box.inputValue();
  };

  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await button(page, 'Copy link').click();
  await expect(button(page, 'Copied')).toBeFocused();
  expect(await pasted()).toBe(link);

  await chooseExport(page, 'Take it to Flink');
  await button(page, 'Copy').click();
  await expect(button(page, 'Copied')).toBeVisible();
  expect(await pasted()).toContain('CREATE TABLE readings');
});

test('an embed has no button that needs the editor', async ({ page }) => {
  await share(page, sortScenario());
  const snippet = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();
  await page.keyboard.press('Escape');
  const needEditor = page.getByRole('button', { name: /Show the clause|Change how|^Remove/ });
  const inspectDrop = () => page.getByRole('option', { name: /^Offset 1,/ }).press('Enter');
  await inspectDrop();
  await expect(needEditor).toHaveCount(3);

  await page.goto(/src="(.*?)"/.exec(snippet)[1].replaceAll('&#38;', '&'));
  await expect(page.getByRole('link', { name: 'Open in Tidemark' })).toBeVisible();
  // A narrow embed stacks its panels, as the page does.
  for (const width of [900, 500]) {
    await page.setViewportSize({ width, height: 640 });
    await settled(page);
    if (width === 900) await inspectDrop();
    await expect(page.getByRole('region', { name: 'Inspector' })).toBeVisible();
    await expect(needEditor).toHaveCount(0);
  }
});
