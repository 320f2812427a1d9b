import { chromium } from '@playwright/test';
import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';

const project = inject('project');
const installed = join(project, 'node_modules/tidemark');
const COMMAND = join(installed, 'dist/cli/tidemark.js');

function write(name: string, text: string) {
  mkdirSync(dirname(join(project, name)), { recursive: true });
  writeFileSync(join(project, name), text);
}

function node(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
  return { status, stdout, stderr };
}

const SQL = `CREATE TABLE clicks (page STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
SELECT page FROM clicks ORDER BY ts;`;
const CSV = 'page,ts\nb,2025-01-01 00:00:05\na,2025-01-01 00:00:01\nc,2025-01-01 00:00:09\n';
const JOB = `${JSON.stringify(SQL)}, { data: { clicks: ${JSON.stringify(CSV)} } }`;

/** Each needs a part that is loaded late: regular expressions, faker's words, and the sandbox. */
const LATE_PARTS = JSON.stringify([
  "SELECT REGEXP_EXTRACT('a12', '([0-9]+)', 1)",
  `CREATE TABLE f (n STRING) WITH ('connector' = 'faker', 'number-of-rows' = '1',
    'fields.n.expression' = '#{Name.firstName}'); SELECT CHAR_LENGTH(n) > 1 FROM f`,
]);

beforeAll(() => {
  write('jobs/sort.sql', SQL);
  write('jobs/sort.clicks.csv', CSV);
});

test('the package has no dependencies', () => {
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['tidemark']);
});

test('the import gives what the command prints', () => {
  write('use.js', `import { run } from 'tidemark'; console.log(JSON.stringify(await run(${JOB})));`);
  const imported = node('use.js');
  expect(imported.stderr).toBe('');
  const command = 'npx --offline tidemark run jobs/sort.sql --data clicks=jobs/sort.clicks.csv --format json';
  expect(JSON.parse(imported.stdout)).toEqual(JSON.parse(execSync(command, { cwd: project, encoding: 'utf8' })));
  expect(JSON.parse(imported.stdout)).toMatchObject({ outputs: [{ rows: [['b'], ['c']] }], dropped: [{ offset: 1 }] });
});

test('the command runs a process function', () => {
  const { status, stdout } = node(COMMAND, 'run', '--lesson', 'car-sort', '--format', 'json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).outputs[0].rows).not.toEqual([]);
});

test.each([
  ['nodenext', 'nodenext'],
  ['esnext', 'bundler'],
])('the types stand alone, for module %s', (module, moduleResolution) => {
  write(
    'typed.ts',
    `import { link, run, TidemarkError, type RunResult, type Scenario } from 'tidemark';
    const scenario: Scenario = { version: 1, script: '', feeds: { t: { arrival: { mode: 'paced', gap: 1 } } } };
    const result: RunResult = await run(scenario, { delay: '5s', data: { t: '' } });
    export const offset: number = result.dropped[0].offset;
    export const address: string = await link('SELECT 1');
    export const line = (error: unknown): number | undefined => (error instanceof TidemarkError ? error.place.line : 0);
    // @ts-expect-error An offset is a number.
    export const text: string = result.dropped[0].offset;
    // @ts-expect-error There is no such mode.
    await run('', { feeds: { t: { arrival: { mode: 'fast' } } } });`,
  );
  const compilerOptions = { module, moduleResolution, target: 'es2022', lib: ['es2022'], types: [], strict: true };
  write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['typed.ts'] }));
  expect(node(resolve('node_modules/typescript/bin/tsc'), '--noEmit')).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('the command and the page carry the notices of what they bundle', () => {
  const [command, page] = ['cli', 'app'].map((part) =>
    readFileSync(join(installed, 'dist', part, 'third-party-notices.txt'), 'utf8'),
  );
  for (const text of ['Fabrice Bellard', '\nre2js ', '\n@faker-js/faker ']) {
    expect([command.includes(text), page.includes(text)], text).toEqual([true, true]);
  }
  const pageOnly = [
    '\nreact ',
    'Inter Project Authors',
    'JetBrains Mono Project',
    'MarkedJS',
    'DOMPurify',
    'workbox-core',
  ];
  for (const text of pageOnly) expect([command.includes(text), page.includes(text)], text).toEqual([false, true]);
  expect([command.includes('\ncommander '), page.includes('\ncommander ')]).toEqual([true, false]);
});

describe('in a browser', () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: process.env.TIDEMARK_BROWSER });
  });
  afterAll(() => browser?.close());

  test('the library works through a bundler', async () => {
    write('web/index.html', '<script type="module" src="main.js"></script>');
    write(
      'web/main.js',
      `import { link, run } from 'tidemark';
      const late = ${LATE_PARTS}.map(async (sql) => (await run(sql)).outputs[0].rows[0][0]);
      window.done = Promise.all([run(${JOB}).then(({ dropped }) => dropped[0].offset), link('SELECT 1'), ...late]);`,
    );
    const warnings = [];
    const config = { root: join(project, 'web'), configFile: false, logLevel: 'silent' } as const;
    const rolldownOptions = { onwarn: ({ message }) => warnings.push(message) };
    await build({ ...config, build: { minify: false, chunkSizeWarningLimit: Infinity, rolldownOptions } });
    expect(warnings).toEqual([]);
    const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
    onTestFinished(() => server.close());
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    expect(await page.evaluate('window.done')).toEqual([1, expect.stringContaining('#scenario='), '12', 'TRUE']);
  });

  test("a failed test's link opens its picture in the installed app", async () => {
    expect(node(COMMAND, 'test', 'jobs', '--update').status).toBe(0);
    expect(node(COMMAND, 'test', 'jobs').status).toBe(0);
    const failed = node(COMMAND, 'test', 'jobs', '--delay', '5s', '--bounded');
    expect(failed).toMatchObject({ status: 1, stdout: expect.stringContaining('+ | a |') });

    const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0']);
    onTestFinished(() => void server.kill());
    const [site] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    await page.goto(site + new URL(/http:\S+/.exec(failed.stdout)[0]).hash);
    // The record that only the longer delay keeps.
    await page.getByRole('cell', { name: 'a', exact: true }).waitFor({ timeout: 120_000 });
  });
});
