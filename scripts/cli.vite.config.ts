import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  // Everything is bundled, so the installed package has no dependencies.
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/tidemark.ts',
    outDir: 'dist/cli',
    emptyOutDir: true,
    target: 'node20',
  },
});
