import type { Browser } from '@playwright/test';
import { launchBrowser, newPage } from '../browser/session';
import { slowHost, type SlowHost } from '../browser/slow-host';
import { site } from '../builds';
import { median, ms, type Figure } from '../figures';

const VISITS = 9;

interface Visit {
  millis: number;
  bytes: number;
}

/**
 * The time from asking for the page until its chart is drawn, with an empty cache. `TIDEMARK_BASELINE` names the
 * release's `dist/app`, and `TIDEMARK_SITE` a folder to measure in place of a fresh build.
 */
export async function* firstPicture(): AsyncGenerator<Figure> {
  const { TIDEMARK_BASELINE: baseline, TIDEMARK_SITE: folder } = process.env;
  if (!baseline) return console.log("Skipped: set TIDEMARK_BASELINE to the dist/app folder of the release's build.");
  const hosts = [await slowHost(folder ?? (await site())), await slowHost(baseline)];
  const browser = await launchBrowser();
  try {
    const visits: Visit[][] = [[], []];
    // In turns, so that both builds meet the same load. The first round only warms the browser up.
    for (let round = 0; round <= VISITS; round++) {
      for (const [index, host] of hosts.entries()) visits[index].push(await visit(browser, host));
    }
    const [ours, theirs] = visits.map(([, ...counted]) => ({
      millis: median(counted.map(({ millis }) => millis)),
      bytes: median(counted.map(({ bytes }) => bytes)),
    }));
    const text = ({ millis, bytes }: Visit): string => `${ms(millis)} and ${Math.round(bytes / 1000)} kB gzipped`;
    yield {
      what: 'first picture at 10 Mbit/s, against the release',
      from: `${text(ours)}; the release ${text(theirs)}`,
      value: ours.millis / theirs.millis,
      reach: { most: 1.25 },
    };
  } finally {
    await browser.close();
    for (const host of hosts) host.close();
  }
}

async function visit(browser: Browser, { origin, sent }: SlowHost): Promise<Visit> {
  const page = await newPage(browser);
  await page.addInitScript(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillText } = prototype;
    prototype.fillText = function (...args) {
      document.documentElement.dataset.drawnAt ??= String(Date.now());
      fillText.apply(this, args);
    };
  });
  await page.goto(origin, { waitUntil: 'commit' });
  const drawnAt = Number(await page.locator('html[data-drawn-at]').getAttribute('data-drawn-at'));
  const askedAt = await page.evaluate(() => performance.timeOrigin);
  await page.close();
  const bytes = sent.reduce((sum, { bytes, at }) => sum + (at >= askedAt && at < drawnAt ? bytes : 0), 0);
  return { millis: drawnAt - askedAt, bytes };
}
