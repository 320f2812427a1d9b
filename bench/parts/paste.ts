import type { Browser } from '@playwright/test';
import { launchBrowser, newPage, untilResting } from '../browser/session';
import { slowHost } from '../browser/slow-host';
import { site } from '../builds';
import { median, ms, requireEqual, type Figure } from '../figures';

const VISITS = 9;
const LINES = 500;
const AREAS = ['orders', 'payments', 'refunds', 'clicks', 'searches', 'logins', 'shipments', 'reviews'];

/** One area of a deployed job. It has no rows, and lacks its variables, its function's code and its sinks. */
const areaOf = (name: string): string => `
CREATE TEMPORARY TABLE ${name} (
  id BIGINT,
  user_id STRING,
  country STRING,
  status STRING,
  amount DECIMAL(10, 2),
  currency STRING,
  created BIGINT,
  ts AS TO_TIMESTAMP_LTZ(created, 3),
  WATERMARK FOR ts AS ts - INTERVAL '\${DELAY}' SECOND
) WITH (
  'connector' = 'kafka',
  'topic' = '\${ENV}.${name}',
  'properties.bootstrap.servers' = '\${BROKERS}',
  'format' = 'json'
);

CREATE TEMPORARY TABLE ${name}_rates (
  currency STRING,
  rate DOUBLE,
  updated TIMESTAMP_LTZ(3),
  PRIMARY KEY (currency) NOT ENFORCED,
  WATERMARK FOR updated AS updated
) WITH (
  'connector' = 'upsert-kafka',
  'topic' = '\${ENV}.${name}.rates',
  'key.format' = 'json',
  'value.format' = 'json'
);

CREATE TEMPORARY VIEW ${name}_priced AS
SELECT e.id, e.user_id, region_of(e.country) AS region, e.amount * r.rate AS worth, e.ts
FROM ${name} e
JOIN ${name}_rates FOR SYSTEM_TIME AS OF e.ts r ON e.currency = r.currency
WHERE e.status <> 'test';

INSERT INTO lake.marts.${name}_by_minute
SELECT window_start, region, COUNT(*) AS n, SUM(worth) AS worth
FROM TABLE(TUMBLE(TABLE ${name}_priced, DESCRIPTOR(ts), INTERVAL '1' MINUTE))
GROUP BY window_start, window_end, region;

INSERT INTO lake.marts.${name}_users
SELECT window_end, COUNT(DISTINCT user_id) AS users
FROM TABLE(HOP(TABLE ${name}, DESCRIPTOR(ts), INTERVAL '1' MINUTE, INTERVAL '5' MINUTE))
GROUP BY window_start, window_end;

INSERT INTO lake.marts.${name}_first
SELECT id, user_id, ts
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY user_id ORDER BY ts) AS place
  FROM ${name}
)
WHERE place = 1;

INSERT INTO lake.marts.${name}_running
SELECT user_id, ts, SUM(amount) OVER (
  PARTITION BY user_id
  ORDER BY ts
  RANGE BETWEEN INTERVAL '1' MINUTE PRECEDING AND CURRENT ROW
) AS recent
FROM ${name};`;

const SCRIPT = `SET 'pipeline.name' = 'marts';
ADD JAR '/opt/flink/usrlib/udfs.jar';
CREATE TEMPORARY SYSTEM FUNCTION region_of AS 'com.example.RegionOf';
CREATE CATALOG lake WITH ('type' = 'iceberg');
${AREAS.map(areaOf).join('\n')}`;

/** A first visit's load, and then that visitor's first paste, which meets a worker that has yet to assume anything. */
export async function* paste(): AsyncGenerator<Figure> {
  requireEqual('The lines wanted and those pasted', LINES, SCRIPT.split('\n').length);
  const host = await slowHost(process.env.TIDEMARK_SITE ?? (await site()));
  const browser = await launchBrowser();
  try {
    const visits: { load: number; paste: number }[] = [];
    // The first only warms the browser up.
    for (let round = 0; round <= VISITS; round++) visits.push(await visit(browser, host.origin));
    const [load, pasted] = (['load', 'paste'] as const).map((part) => median(visits.slice(1).map((one) => one[part])));
    yield {
      what: `${LINES} lines from paste to picture, against the load`,
      from: `${ms(pasted)}; the page loads in ${ms(load)} at 10 Mbit/s`,
      value: pasted / load,
      reach: { most: 1 },
    };
  } finally {
    await browser.close();
    host.close();
  }
}

async function visit(browser: Browser, origin: string): Promise<{ load: number; paste: number }> {
  const page = await newPage(browser);
  await page.addInitScript(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillText } = prototype;
    prototype.fillText = function (...args) {
      const { dataset } = document.documentElement;
      dataset.drawnAt ??= String(performance.now());
      if (document.querySelector('[aria-label="Assumptions"]')) dataset.jobDrawnAt ??= String(performance.now());
      fillText.apply(this, args);
    };
  });
  await page.goto(origin, { waitUntil: 'commit' });
  const load = Number(await page.locator('html[data-drawn-at]').getAttribute('data-drawn-at'));
  await page.locator('.view-line').first().waitFor();
  await untilResting({ browser, page, origin });
  const pastedAt = await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    const now = performance.now();
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    return now;
  }, SCRIPT);
  const drawnAt = Number(await page.locator('html[data-job-drawn-at]').getAttribute('data-job-drawn-at'));
  await page.getByRole('table', { name: 'Query output' }).locator('tbody tr[aria-rowindex]').first().waitFor();
  await page.close();
  return { load, paste: drawnAt - pastedAt };
}
