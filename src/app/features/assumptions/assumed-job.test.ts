import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { tumble } from '../../../lessons/tumble';
import { fileKind } from '../../../scenario/file-kind';
import { lastStep } from '../../../trace/lookup';
import { ask } from '../../session/answers';
import { standInColumns } from '../../session/assumptions';
import { inBackground } from '../../session/background';
import { changeControls, edit, openScenario, undo } from '../../session/editing';
import { changeFeed, dueTimes } from '../../session/feeds';
import { mainWorker } from '../../session/main-worker';
import { openOwnJob } from '../../session/own-job';
import { runner } from '../../session/runner';
import { useApp } from '../../session/state';
import { WorkerInThread } from '../../session/worker-in-thread.test-support';
import { attempt, choosePreset, isGiven, leadingSamples } from './choices';

const DEPLOYED = readFileSync(new URL('deployed-job.sql', import.meta.url), 'utf8');
const TABLE = `CREATE TABLE t (k STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '5' SECOND)
WITH ('connector' = 'kafka');`;
const COUNTS = `SELECT window_start, COUNT(*) AS n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)
GROUP BY window_start, window_end;`;

const state = useApp.getState;
const drops = () => state().view.fates.dropped.count;
const times = () => [...state().view.trace.records.time];
const assumption = (id) => state().run.assumptions.find((each) => each.id === id);
const rows = async () => (await ask('changelogRows', lastStep(state().view.trace), 0)).rows.map(({ cells }) => cells);
const after = async (act) => {
  act();
  await runner.settled();
  expect(state().fault ?? state().stopped).toBeUndefined();
};

beforeEach(() => {
  vi.stubGlobal('Worker', WorkerInThread);
  vi.stubGlobal('reportError', (error) => expect.unreachable(error.stack));
});

afterEach(() => mainWorker.connect().close());

describe('a deployed job', () => {
  beforeEach(() => after(() => openOwnJob(DEPLOYED)));

  it('opens unedited at the end of its windows, with rows, a drop and its stand-in marked', async () => {
    const { view, step, scenario } = state();
    expect(scenario.script).toBe(DEPLOYED);
    expect([view.name, step, drops()]).toEqual([expect.stringContaining('speed_1m'), lastStep(view.trace), 1]);
    expect((await rows()).length).toBeGreaterThan(0);
    expect([...standInColumns(view).values()]).toEqual([['p95']]);
  });

  it('keeps its rows and its output when a longer delay ends the drop', async () => {
    const [name, before] = [state().view.name, times()];
    await after(() => changeControls('lake.fleet.telemetry', { delay: 600_000 }));
    expect([state().view.name, times(), drops()]).toEqual([name, before, 0]);
  });

  it('takes a value without touching the script, and refuses one that would stop it', async () => {
    const about = assumption('variable:WM_DELAY');
    expect(await attempt({ rewrite: 'assumption', about, value: 'soon' })).toMatch(/soon/);
    expect(isGiven(state().scenario, about)).toBe(false);
    expect(await attempt({ rewrite: 'assumption', about, value: '17' })).toBeUndefined();
    expect(state().controls.tables[0].delay).toBe(17_000);
    expect([state().scenario.script, isGiven(state().scenario, about)]).toEqual([DEPLOYED, true]);
  });

  it('runs a stand-in’s JavaScript', async () => {
    expect(await attempt({ rewrite: 'stand-in', name: 'p95', change: { body: '(a) =>' } })).toMatch(/\w/);
    expect(await attempt({ rewrite: 'stand-in', name: 'p95', change: { body: '() => 95' } })).toBeUndefined();
    expect(new Set((await rows()).map((cells) => Number(cells.at(-1))))).toEqual(new Set([95]));
  });

  it('writes an assumption into the SQL, which one undo takes out', async () => {
    const before = await rows();
    await after(() => edit({ rewrite: 'write-in', id: 'variable:WM_DELAY' }));
    expect([assumption('variable:WM_DELAY'), await rows()]).toEqual([undefined, before]);
    await after(() => undo());
    expect(state().scenario.script).toBe(DEPLOYED);
  });
});

describe('sample rows', () => {
  beforeEach(() => after(() => openOwnJob(`${TABLE} ${COUNTS} SELECT * FROM t;`)));

  it('are shown through the windows, not the closing look at the table', () => {
    expect(state().view.name).toBe('query 1');
  });

  it('are listed, and an edit of one keeps the others', async () => {
    const listed = await ask('eventRows', 0, 0);
    await after(() => edit({ rewrite: 'events', table: 't', change: { kind: 'delete', row: 0 } }));
    const cellsOf = ({ rows }) => rows.map(({ cells }) => cells);
    expect(cellsOf(await ask('eventRows', 0, 0))).toEqual(cellsOf(listed).slice(1));
    expect(leadingSamples(state())).toBeUndefined();
  });

  it('have their arrivals, which a new preset does not inherit', async () => {
    const due = await dueTimes(0);
    expect(new Set(due).size).toBeGreaterThan(10);
    await after(() => changeFeed('t', { arrival: { mode: 'explicit', times: due } }));
    await after(() => choosePreset('in-order'));
    expect([state().scenario.feeds, drops(), leadingSamples(state()).preset]).toEqual([{ t: {} }, 0, 'in-order']);
  });

  it('stay through a fix that removes one of them', async () => {
    await after(() => choosePreset('future-clock'));
    const { view, scenario } = state();
    const found = await inBackground(new AbortController().signal, 'findings', scenario, view.name);
    const { fix } = found.find(({ fix }) => fix?.label.startsWith('Remove'));
    await after(() => edit({ ...scenario, ...fix.patch }));
    expect(times().length).toBe(view.trace.records.count - 1);
  });
});

it('edits no other table’s row in place of a sample, where a document creates the table twice', async () => {
  const insert = "INSERT INTO t VALUES ('a', TIMESTAMP '2026-01-01 12:00:00');";
  const blocks = [TABLE, COUNTS, TABLE.replace('k STRING', 'name STRING'), insert, 'SELECT * FROM t;'];
  const text = blocks.map((sql) => `Next:\n\n\`\`\`sql\n${sql}\n\`\`\`\n`).join('\n');
  await after(() => openOwnJob(text));
  expect(await attempt({ rewrite: 'events', table: 't', change: { kind: 'delete', row: 0 } })).toMatch(
    /more than once/,
  );
  expect(state().scenario.script).toBe(text);
});

describe('what the page assumes by default', () => {
  const script = `${TABLE.replace("'kafka'", "'kafka', 'topic' = '${TOPIC}'")} ${COUNTS}`;

  it('gives released work no rows until it asks for them', async () => {
    await after(() => openScenario({ version: 1, script }));
    expect([times(), leadingSamples(state()).preset]).toEqual([[], 'empty']);
    await after(() => choosePreset('typical'));
    expect(drops()).toBe(1);
  });

  it('gives a lesson no rows, and no control for them', async () => {
    await after(() => openScenario({ version: 2, script, lesson: { id: 'x', summary: '', steps: [] } }));
    expect([times(), leadingSamples(state())]).toEqual([[], undefined]);
  });

  it('stays out of the scenario that a control changes', async () => {
    await after(() => openScenario(tumble));
    await after(() => changeControls(undefined, { delay: 77_000 }));
    expect(state().scenario.script).not.toBe(tumble.script);
    expect({ ...state().scenario, script: tumble.script }).toEqual(tumble);
  });
});

it.each([
  ['script', `# Counts\n\nRun this:\n\n\`\`\`sql\n${COUNTS}\n\`\`\``],
  ['script', `$ ./sql-client.sh\nFlink SQL> ${TABLE}\n[INFO] Execute statement succeeded.`],
  ['script', 'package a;\nclass Job { void run() { env.executeSql("SELECT 1"); } }'],
  ['script', `import pyflink\nddl = """\n    ${TABLE}\n"""`],
  ['script', 'package io.jobs;\nclass Queries { String ddl = "CREATE TABLE t (a INT)"; }'],
  ['data', 'ts,statement\n1,"CREATE TABLE t (a INT)"\n2,INSERT INTO t VALUES (1)'],
  ['data', 'Flink SQL> SELECT * FROM t;\n+----+\n| a |\n+----+'],
])('pasted text is %s: %j', (kind, text) => {
  expect(fileKind('pasted', text)).toBe(kind);
});
