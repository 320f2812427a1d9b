import { defineConfig } from 'vite';

/** Left as `const`, the engine's constants and classes are compiled into its hot paths rather than looked up. */
export const ENGINE_OPTIONS = { output: { topLevelVar: false } };

export default defineConfig({
  publicDir: false,
  // Everything is bundled, so the installed package has no dependencies.
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/tidemark.ts',
    outDir: 'dist/cli',
    emptyOutDir: true,
    target: 'node20',
    rolldownOptions: ENGINE_OPTIONS,
  },
});
