// These scripts run in a fresh clone, before anything is installed, so they import only what Node brings.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

/** Runs a script with this Node, and says whether it succeeded. Its output goes to `stdout`, a file descriptor. */
function runNode(script, args, { env, stdout = 1 } = {}) {
  const options = { cwd: ROOT, stdio: [0, stdout, 2], env: { ...process.env, ...env } };
  return spawnSync(process.execPath, [script, ...args], options).status === 0;
}

/** Runs an installed package's command. */
export function runTool(packageName, args, options) {
  const { bin } = readJson('node_modules', packageName, 'package.json');
  const script = typeof bin === 'string' ? bin : Object.values(bin)[0];
  return runNode(join(ROOT, 'node_modules', packageName, script), args, options);
}

export function runNpm(args) {
  // The npm that started us hands down its own mode, such as a global install or a dry run of `npm pack`.
  const all = [...args, '--global=false', '--dry-run=false', '--no-audit', '--no-fund'];
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) return runNode(npm, all, { stdout: 2 });
  return spawnSync('npm', all, { cwd: ROOT, stdio: [0, 2, 2], shell: process.platform === 'win32' }).status === 0;
}

export function orExit(succeeded, message) {
  if (succeeded) return;
  if (message) console.error(message);
  process.exit(1);
}

export function installDependencies() {
  const { packages } = readJson('package-lock.json');
  const isInstalled = (name) =>
    existsSync(join(ROOT, 'node_modules', name, 'package.json')) &&
    readJson('node_modules', name, 'package.json').version === packages[`node_modules/${name}`]?.version;
  if (Object.keys(readJson('package.json').devDependencies).every(isInstalled)) return;
  console.error('Installing dependencies…');
  orExit(runNpm(['ci', '--include=dev', '--ignore-scripts']), 'The dependencies could not be installed.');
}

/** Standard output stays clean, because `npm pack` prints the tarball's name there. */
export function build() {
  console.error('Building…');
  const options = { stdout: 2 };
  orExit(runTool('vite', ['build', '--logLevel', 'warn'], options));
  orExit(runTool('vite', ['build', '--logLevel', 'warn', '--config', 'scripts/cli.vite.config.ts'], options));
  orExit(runNode('scripts/declarations.js', [], options));
}
