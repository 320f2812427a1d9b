import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';

const site = process.env.TIDEMARK_SITE ?? 'dist/app';
const port = process.env.TIDEMARK_PORT ?? '4317';
const baseURL = `http://127.0.0.1:${port}/`;

/** The tests drive the production build, which `npm test` makes first. */
export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  // The default of half the cores would leave a machine with two waiting on one page.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Far above what any test needs, so that a slow or busy machine fails none.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    launchOptions: { executablePath: process.env.TIDEMARK_BROWSER },
  },
  webServer: {
    command: `node --import tsx e2e/support/serve-site.ts "${site}" ${port}`,
    url: baseURL,
  },
});
