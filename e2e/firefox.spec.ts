/** Playwright drives only its own build of Firefox, so an installed one is driven by Puppeteer. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';

const FIREFOX = [
  ...(process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['firefox-esr', 'firefox'].map((name) => join(folder, name))),
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
].find(existsSync);

test(`Firefox plays a lesson and runs the sandbox${FIREFOX ? '' : ' (skipped: Firefox is not installed)'}`, async ({
  baseURL,
}) => {
  test.skip(!FIREFOX, 'Firefox is not installed.');
  const browser = await launch({ browser: 'firefox', executablePath: FIREFOX, timeout: 120_000 });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const expectText = (text: string) =>
      expect.poll(() => page.evaluate(() => document.body.textContent)).toContain(text);
    const press = (name: string) => page.locator(`::-p-xpath(//button[normalize-space()="${name}"])`).click();

    await page.setViewport({ width: 1440, height: 900 });
    await page.goto(baseURL);
    await expectText('Step 1 of');
    await page.waitForSelector('main[aria-busy=false]');
    await page.select('select[aria-label=Speed]', '16');
    await press('Play');
    await expectText('Dropped 1');
    await press('4');
    await expectText('1 lost');
    await page.focus('input[aria-label="Watermark delay"]');
    for (let presses = 0; presses < 3; presses++) await page.keyboard.press('PageUp');
    await expectText('Solved.');
    await expectText('Dropped 0');
    await page.waitForSelector('.view-line');

    await page.evaluate(() => location.assign('#lesson=car-sort&step=end'));
    await expectText('Output 23');
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
