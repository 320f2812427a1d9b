import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { inBrowser } from '../browser/session';
import { site } from '../builds';
import type { Figure } from '../figures';

/** Counts every script that the server was asked for, by the page or a worker, until the chart was first drawn. */
export function firstPicture(): AsyncGenerator<Figure> {
  return inBrowser(async function* ({ page, server, origin }) {
    const requests: { path: string; at: number }[] = [];
    server.prependListener('request', ({ url = '' }) => requests.push({ path: url, at: Date.now() }));
    await page.addInitScript(() => {
      const { prototype } = CanvasRenderingContext2D;
      const { fillText } = prototype;
      prototype.fillText = function (...args) {
        document.documentElement.dataset.drawnAt ??= String(Date.now());
        fillText.apply(this, args);
      };
    });
    await page.goto(origin);
    const drawnAt = Number(await page.locator('html[data-drawn-at]').getAttribute('data-drawn-at'));
    const scripts = new Set(
      requests.filter(({ path, at }) => path.endsWith('.js') && at < drawnAt).map(({ path }) => path),
    );
    const folder = await site();
    const sizes = [...scripts]
      .map((path) => ({ path, kilobytes: gzipSync(readFileSync(join(folder, path))).length / 1000 }))
      .sort((a, b) => b.kilobytes - a.kilobytes);
    const largest = sizes
      .slice(0, 3)
      .map(({ path, kilobytes }) => `${/(\w+)-/.exec(path)?.[1]} ${kilobytes.toFixed(0)}`);
    yield {
      what: 'gzipped script before the first picture',
      from: `${sizes.length} files, the largest ${largest.join(', ')}`,
      value: sizes.reduce((sum, { kilobytes }) => sum + kilobytes, 0),
      unit: ' kB',
      reach: { most: 250 },
    };
  });
}
