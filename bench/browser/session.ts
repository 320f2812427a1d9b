import { chromium, type Browser, type Page } from '@playwright/test';
import type { AddressInfo } from 'node:net';
import { PassThrough } from 'node:stream';
import { findBrowser } from '../../scripts/browser.js';
import { serve } from '../../src/cli/serve';
import { packScenario } from '../../src/scenario/link';
import type { Scenario } from '../../src/scenario/scenario';
import { site } from '../builds';
import type { Figure } from '../figures';

export interface Session {
  browser: Browser;
  page: Page;
  origin: string;
}

const SPELL = 500;
/** One could be the pause before an analysis starts. */
const QUIET_SPELLS = 2;
/** The share of one core below which the browser counts as resting. */
const RESTING = 0.1;

export async function launchBrowser(): Promise<Browser> {
  const env = { ...process.env, ...(await findBrowser()) } as Record<string, string>;
  return chromium.launch({ executablePath: env.TIDEMARK_BROWSER, env });
}

/** With a cache and storage of its own. */
export async function newPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
  page.setDefaultTimeout(120_000);
  // tsx wraps named functions in this helper, and so it turns up in those that are sent to the page.
  await page.addInitScript('globalThis.__name = (named) => named');
  return page;
}

/** Takes measurements in a fresh browser, on the production build as `tidemark serve` serves it. */
export async function* inBrowser(measure: (session: Session) => AsyncGenerator<Figure>): AsyncGenerator<Figure> {
  const unheard = new PassThrough();
  const terminal = { site: await site(), stdin: () => unheard, stdout: unheard, stderr: unheard };
  const browser = await launchBrowser();
  const server = await serve({ port: 0, host: '127.0.0.1' }, terminal);
  try {
    const page = await newPage(browser);
    yield* measure({ browser, page, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` });
  } finally {
    await browser.close();
    server.close();
  }
}

/** Opens an address's fragment, and waits for the picture and the editor. */
export async function open({ page, origin }: Session, fragment: string): Promise<void> {
  await page.goto('about:blank');
  await page.goto(`${origin}/#${fragment}`);
  await page.locator('main[aria-busy="false"] .chart-plot canvas').waitFor();
  await page.locator('.view-line').first().waitFor();
}

export async function openScenario(session: Session, scenario: Scenario): Promise<void> {
  await open(session, `scenario=${await packScenario(scenario)}&step=end`);
}

/** Waits until the findings and the delay curve, which are worked out in the background, are done. */
export async function untilResting({ browser, page }: Session): Promise<void> {
  const protocol = await browser.newBrowserCDPSession();
  const cpuSeconds = async (): Promise<number> =>
    (await protocol.send('SystemInfo.getProcessInfo')).processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  for (let waited = 0, quiet = 0; waited < 120_000; waited += SPELL) {
    const before = await cpuSeconds();
    await page.waitForTimeout(SPELL);
    quiet = (await cpuSeconds()) - before < (RESTING * SPELL) / 1000 ? quiet + 1 : 0;
    if (quiet === QUIET_SPELLS) return protocol.detach();
  }
  throw new Error('The page never came to rest.');
}

/** The output table's rows in sight, without the changelog's sign. */
export function shownRows(page: Page): Promise<string[][]> {
  return page
    .getByRole('table', { name: 'Query output' })
    .locator('tbody tr[aria-rowindex]')
    .evaluateAll((rows) => rows.map((row) => [...row.children].slice(1).map((cell) => cell.textContent)));
}
