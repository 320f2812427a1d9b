import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    /** A project outside the checkout, which has installed the tarball and nothing else. */
    project: string;
  }
}

export default function install({ provide }: TestProject): () => void {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tidemark-package-')));
  const [staged, project] = [join(folder, 'staged'), join(folder, 'project')];
  // Packed from a copy without `prepare`, which npm 10 runs even with --ignore-scripts, and which would build again.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as { scripts: { prepare?: string } };
  delete manifest.scripts.prepare;
  cpSync('dist', join(staged, 'dist'), { recursive: true });
  writeFileSync(join(staged, 'package.json'), JSON.stringify(manifest));
  const tarball = execSync('npm pack --loglevel=error', { cwd: staged, encoding: 'utf8' }).trim();

  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  execSync(`npm install --offline --no-audit --no-fund ../staged/${tarball}`, { cwd: project });
  provide('project', project);
  return () => rmSync(folder, { recursive: true });
}
