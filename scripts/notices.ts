/**
 * Third-party notices, from the modules that a build really bundles. Vite's own `build.license` would leave out the
 * workers, the service worker, and the notices that a package carries for what it has bundled itself.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const NOTICES_FILE = 'third-party-notices.txt';
const NOTICE = /^(?:licen[cs]e|copying|notice|third-?party-?notices)(?:[.-]|$)/i;
/** How a package marks the code of others inside its own files, as Monaco does DOMPurify. Minifying removes it. */
const LEGAL_COMMENT = /^\/\*![^]*?\*\//gm;
const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** Workbox writes the service worker after the build, from these. */
export const SERVICE_WORKER_PACKAGES = ['workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies'];

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

/** `writer` goes among a build's plugins, and `collector()` among those of its workers. */
export function thirdPartyNotices(alsoBundled: string[] = []): { writer: Plugin; collector: () => Plugin } {
  const installed = fileURLToPath(new URL('../node_modules', import.meta.url));
  const modulesByPackage = new Map(alsoBundled.map((name) => [join(installed, name), new Set<string>()]));
  const collector = (): Plugin => ({
    name: 'third-party-notices',
    apply: 'build',
    // A font is here too, as the style sheet of its package.
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const file = id.replace(/^\0|\?.*/g, '').replaceAll('\\', '/');
        const folder = PACKAGE_FOLDER.exec(file)?.[0];
        if (folder) modulesByPackage.set(folder, (modulesByPackage.get(folder) ?? new Set<string>()).add(file));
      }
    },
  });
  const writer: Plugin = {
    ...collector(),
    generateBundle() {
      const entries = [...new Set([...modulesByPackage].map(([folder, files]) => entryFor(folder, [...files])))].sort();
      const source = ['Tidemark includes the following software and fonts, under these terms.\n', ...entries].join(
        '\n',
      );
      // The mark tells a browser the encoding where a static host does not.
      this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: `\ufeff${source}` });
    },
  };
  return { writer, collector };
}

function entryFor(folder: string, modules: string[]): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').replace(/\r\n?/g, '\n').trim();
  if (!existsSync(join(folder, 'package.json'))) throw new Error(`${folder} is bundled, but is no package.`);
  const { name, version, license, author } = JSON.parse(read('package.json')) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE.test(entry.name))
    .map((entry) => entry.name)
    .sort()
    .map(read);
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} is bundled, but states no licence.`);
    const by = typeof author === 'object' ? author.name : author;
    texts.push(`${by ? `By ${by}. ` : ''}The package names its licence, ${license}, and carries no text of it.`);
  }
  const comments = modules.filter(existsSync).flatMap((file) => readFileSync(file, 'utf8').match(LEGAL_COMMENT) ?? []);
  texts.push(...new Set(comments.sort()));
  const rule = '='.repeat(80);
  return `${rule}\n${name} ${version}${license ? ` (${license})` : ''}\n${rule}\n\n${texts.join('\n\n')}\n`;
}
