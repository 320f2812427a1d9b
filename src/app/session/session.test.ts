import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ask } from './answers';
import { edit, openScenario, redo, undo } from './editing';
import { mainWorker } from './main-worker';
import { seek } from './playback';
import { runner } from './runner';
import { useApp } from './state';
import { WorkerInThread } from './worker-in-thread.test-support';

const script = `CREATE TABLE t (ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (TIMESTAMP '2026-01-01 12:00:00'), (TIMESTAMP '2026-01-01 12:00:10');
SELECT ts FROM t ORDER BY ts;`;
const scenario = { version: 1, script };

const state = useApp.getState;
const delay = (millis) => edit({ rewrite: 'controls', table: 't', change: { delay: millis } }, { merge: 'delay' });
const newestWorker = () => WorkerInThread.all.at(-1);
const runsSent = () => newestWorker().posted.filter(({ path }) => path[0] === 'run');

function loseWorker() {
  WorkerInThread.deaf = true;
  mainWorker.connect().close();
}

beforeEach(async () => {
  vi.stubGlobal('Worker', WorkerInThread);
  WorkerInThread.deaf = false;
  openScenario(scenario, { step: 'end' });
  await runner.settled();
});

afterEach(() => {
  vi.useRealTimers();
  mainWorker.connect().close();
});

describe('editing', () => {
  it('opens a script that mixes line ends with one kind, and leaves any other alone', async () => {
    openScenario({ version: 1, script: script.replace('\n', '\r\n') });
    expect(state().scenario.script).toBe(script);
    const windows = { version: 1, script: script.replaceAll('\n', '\r\n') };
    openScenario(windows);
    expect(state().scenario).toBe(windows);
    await runner.settled();
  });

  it('runs only the last of a burst of control moves, and undoes them as one', async () => {
    const before = runsSent().length;
    for (const millis of [1000, 2000, 3000]) delay(millis);
    await runner.settled();
    expect(runsSent()).toHaveLength(before + 1);
    delay(4000);
    await runner.settled();
    expect(state().view.trace.sources[0].delay).toBe(4000);
    undo();
    expect(state().scenario).toBe(scenario);
    redo();
    await runner.settled();
    expect(state().controls.tables[0].delay).toBe(4000);
  });

  it('loses neither a control move nor the text typed while the worker makes it', async () => {
    delay(5000);
    await Promise.resolve();
    edit({ ...scenario, script: `-- typed\n${script}` });
    await runner.settled();
    expect(state().scenario.script).toMatch(/^-- typed\n.*ts - INTERVAL '5' SECOND/);
    expect(state().view.scenario).toBe(state().scenario);
  });

  it('undoes a control move that the worker is still making, and not the edit before it', async () => {
    const typed = { ...scenario, script: `-- typed\n${script}` };
    edit(typed);
    delay(5000);
    undo();
    await runner.settled();
    expect(state().view.scenario).toBe(typed);
    redo();
    await runner.settled();
    expect(state().controls.tables[0].delay).toBe(5000);
  });

  it('keeps a pending control move out of a scenario opened after it', async () => {
    delay(5000);
    await Promise.resolve();
    openScenario(scenario);
    await runner.settled();
    expect(state().scenario).toBe(scenario);
    expect(state().view.trace.sources[0].delay).toBe(0);
  });

  it.each(['SELEC', "SELECT 'open"])('keeps the last good picture, and its rows, through %j', async (faulty) => {
    const { view } = state();
    edit({ ...scenario, script: faulty });
    await runner.settled();
    expect(state()).toMatchObject({ busy: false, fault: { kind: 'invalid' } });
    expect(state().view).toBe(view);
    expect(await ask('recordValues', 1)).toEqual(['2026-01-01 12:00:10.000']);
  });

  it('sends attached data once, however often the script changes', async () => {
    const data = { t: { text: 'ts\n2026-01-01 08:00:00\n' } };
    edit({ ...scenario, data });
    await runner.settled();
    delay(1000);
    await runner.settled();
    expect(runsSent().filter((message) => JSON.stringify(message).includes('08:00:00'))).toHaveLength(1);
    expect(state().scenario.data.t).toBe(data.t);
    expect(await ask('recordValues', 0)).toEqual(['2026-01-01 08:00:00.000']);
  });

  it('brings the panels’ answers along with a run, for the playhead’s place in that run', async () => {
    runner.playheadQuestions.add({ name: 'changelogRows', args: [999, 'tail'] }).add({ name: 'sentence', args: [999] });
    delay(5000);
    await runner.settled();
    runner.playheadQuestions.clear();
    const { view, step } = state();
    const [rows, sentence] = view.prepared;
    expect(rows.args).toEqual([view.trace.outputs[0].step[0], 'tail']);
    expect(rows.answer.rows.map(({ cells }) => cells)).toEqual([['2026-01-01 12:00:00.000']]);
    expect(sentence).toEqual({ name: 'sentence', args: [step], answer: await ask('sentence', step) });
  });

  it('shows the run although an answer that was to come with it fails', async () => {
    runner.playheadQuestions.add({ name: 'recordValues', args: [0] });
    delay(5000);
    await runner.settled();
    runner.playheadQuestions.clear();
    expect(state().view.trace.sources[0].delay).toBe(5000);
    expect(state().view.prepared).toEqual([]);
  });

  it('applies a step asked for during a run to its result', async () => {
    openScenario(scenario);
    seek(2);
    await runner.settled();
    expect(state().step).toBe(2);
  });
});

describe('a worker that does not answer', () => {
  const typed = { ...scenario, script: `${script} ` };

  it('is given up after a minute, with the text untouched and the picture’s rows still to be had', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] });
    loseWorker();
    edit(typed);
    await vi.advanceTimersByTimeAsync(59_000);
    expect(state().busy).toBe(true);
    await vi.advanceTimersByTimeAsync(2000);
    expect(state()).toMatchObject({ busy: false, scenario: typed, stopped: expect.stringContaining('no progress') });
    WorkerInThread.deaf = false;
    expect(await ask('recordValues', 0)).toEqual(['2026-01-01 12:00:00.000']);
  });

  it('is replaced for a newer edit', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] });
    loseWorker();
    edit(typed);
    await Promise.resolve();
    WorkerInThread.deaf = false;
    delay(2000);
    await vi.advanceTimersByTimeAsync(6000);
    await runner.settled();
    expect(state().view.trace.sources[0].delay).toBe(2000);
  });

  it('can be cancelled', async () => {
    loseWorker();
    edit(typed);
    await Promise.resolve();
    runner.cancel();
    await runner.settled();
    expect(state()).toMatchObject({ busy: false, scenario: typed, stopped: 'The run was cancelled.' });
  });

  it('gets one successor when it crashes, and no more', async () => {
    loseWorker();
    const started = WorkerInThread.all.length;
    edit(typed);
    for (const count of [1, 2]) {
      await vi.waitFor(() => expect(WorkerInThread.all).toHaveLength(started + count), { timeout: 30_000 });
      newestWorker().dispatchEvent(Object.assign(new Event('error'), { message: 'out of memory' }));
    }
    await runner.settled();
    expect(WorkerInThread.all).toHaveLength(started + 2);
    expect(state().stopped).toContain('out of memory');
  });
});
