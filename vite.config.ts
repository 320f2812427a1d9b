import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { ENGINE_OPTIONS } from './scripts/cli.vite.config.ts';
import { SERVICE_WORKER_PACKAGES, thirdPartyNotices } from './scripts/notices.ts';
import { sitePlugins } from './scripts/site-plugins.ts';

const notices = thirdPartyNotices(SERVICE_WORKER_PACKAGES);

export default defineConfig({
  // Relative, so that the site works under any sub-path.
  base: './',
  plugins: [react(), notices.writer, ...sitePlugins()],
  // Modules, so that the worker too loads heavy libraries only when a scenario needs them.
  worker: { format: 'es', plugins: () => [notices.collector()], rolldownOptions: ENGINE_OPTIONS },
  build: {
    outDir: 'dist/app',
    emptyOutDir: true,
    target: 'es2023',
    // The editor is one large chunk, loaded after the first picture.
    chunkSizeWarningLimit: 4000,
    modulePreload: { polyfill: false },
    assetsInlineLimit: 0,
  },
  test: {
    include: ['src/**/*.test.ts', 'conformance/**/*.test.ts'],
    maxWorkers: '100%',
    // Far above what any test needs, so that a slow or busy machine fails none.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
