import { defineConfig } from 'vitest/config';

/** These tests use the package as it is installed. They need a build, which `npm test` makes first. */
export default defineConfig({
  test: {
    include: ['package-tests/*.test.ts'],
    globalSetup: 'package-tests/install.ts',
    // Far above what any test needs, so that a slow or busy machine fails none.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
