import { defineConfig, esmExternalRequirePlugin } from 'vite';
import { thirdPartyNotices } from './notices.ts';

/** Left as `const`, the engine's constants and classes are compiled into its hot paths rather than looked up. */
export const ENGINE_OPTIONS = { output: { topLevelVar: false } };

/** The command and the library, which share the engine's chunk. */
export default defineConfig({
  publicDir: false,
  plugins: [esmExternalRequirePlugin({ external: [/^node:/] }), thirdPartyNotices().writer],
  // Everything is bundled, so the installed package has no dependencies.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    emptyOutDir: true,
    target: 'node20',
    rolldownOptions: {
      ...ENGINE_OPTIONS,
      input: { tidemark: 'src/cli/tidemark.ts', index: 'src/index.ts' },
      // For `node`, a shared chunk would import `createRequire`, and the library could not be bundled for a browser.
      // So a dependency's `require` of Node's own modules becomes an import, by the plugin above.
      platform: 'neutral',
    },
  },
});
