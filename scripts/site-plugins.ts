import type { Plugin, PluginOption } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { CONTENT_SECURITY_POLICY } from '../src/cli/content-security-policy.ts';

/** Not for the development server, whose hot reloading needs an inline script. */
function contentSecurityPolicy(): Plugin {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`;
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml(html) {
      const charset = /<meta charset[^>]*>/i.exec(html)?.[0];
      if (!charset) throw new Error('index.html needs a charset tag, for the policy to follow.');
      return html.replace(charset, `${charset}\n    ${tag}`);
    },
  };
}

/** Without the hint, the engine's script would be asked for only once the page's had arrived and run. */
function preloadWorker(): Plugin {
  return {
    name: 'preload-worker',
    apply: 'build',
    transformIndexHtml(_, { bundle = {} }) {
      const script = Object.keys(bundle).find((name) => /^assets\/main-.*\.js$/.test(name));
      if (!script) throw new Error("The build has no script for the worker's main.ts to preload.");
      return [{ tag: 'link', attrs: { rel: 'modulepreload', href: `./${script}` }, injectTo: 'head' }];
    },
  };
}

/** What the built site has beyond the app itself: its security policy, and a service worker that keeps it offline. */
export function sitePlugins(): PluginOption[] {
  return [
    contentSecurityPolicy(),
    preloadWorker(),
    VitePWA({
      // The page registers the worker itself, and takes a new version only once the work is saved.
      injectRegister: false,
      registerType: 'prompt',
      manifest: false,
      workbox: {
        globPatterns: ['**/*'],
        maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
        // The app has one page; other addresses on the same host are not ours to answer.
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
      },
    }),
  ];
}
