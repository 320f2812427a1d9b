import { test as base, expect, type BrowserContext } from '@playwright/test';

const LOCAL_SCHEMES = /^(data|blob|about):/;

/** Collects a context's console errors, uncaught exceptions and requests to other origins, which it also blocks. */
export async function watchForTrouble(context: BrowserContext, origins: string[]) {
  const trouble: string[] = [];
  const isForeign = (url: URL) => !LOCAL_SCHEMES.test(url.href) && !origins.includes(url.origin);
  context.on('console', (message) => {
    if (message.type() === 'error') trouble.push(`console error: ${message.text()}`);
  });
  context.on('weberror', (error) => trouble.push(`uncaught: ${error.error().stack}`));
  context.on('request', (request) => {
    if (isForeign(new URL(request.url()))) trouble.push(`request left the origin: ${request.url()}`);
  });
  await context.route(isForeign, (route) => route.abort());
  return trouble;
}

interface Fixtures {
  /** The origins that count as the page's own. A test that starts a server adds it here. */
  origins: string[];
  /** Must be empty when the test ends. A test that expects an entry asserts it and takes it out. */
  trouble: string[];
}

export const test = base.extend<Fixtures>({
  origins: ({ baseURL }, use) => use(baseURL ? [new URL(baseURL).origin] : []),
  trouble: [
    async ({ context, origins }, use) => {
      const trouble = await watchForTrouble(context, origins);
      await use(trouble);
      expect(trouble).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
