import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { listEvents } from '../../../controls/list-events';
import { countUpTo, lastStep } from '../../../trace/lookup';
import { edit, openScenario } from '../../session/editing';
import { mainWorker } from '../../session/main-worker';
import { seek } from '../../session/playback';
import { runner } from '../../session/runner';
import { select } from '../../session/selection';
import { useApp } from '../../session/state';
import { pickTable } from '../../session/targets';
import { WorkerInThread } from '../../session/worker-in-thread.test-support';
import { useToasts } from '../../ui/toast';
import { copyRow, deleteRow, editCell, moveRow, sendEvent } from './event-edits';

const table = (name, ...keys) => `
CREATE TABLE ${name} (k STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
INSERT INTO ${name} VALUES ${keys.map((key, at) => `('${key}', TIMESTAMP '2026-01-01 12:00:0${at}')`).join(', ')};`;
const TWO_TABLES = `${table('a', 'p', 'q', 'r')} ${table('b', 'x', 'y')}
SELECT k FROM (SELECT * FROM a UNION ALL SELECT * FROM b) ORDER BY ts;`;

const state = useApp.getState;
const keysOf = (name) =>
  listEvents(state().scenario, name)
    .rows.map(({ cells }) => cells[0])
    .join('');
const seen = (row) => ({ scenario: state().scenario, table: 'a', row });
const rowsShown = () => countUpTo(state().view.trace.outputs[0], state().step);

async function open(script) {
  openScenario({ version: 1, script }, { step: 'end' });
  await runner.settled();
}

beforeEach(async () => {
  vi.stubGlobal('Worker', WorkerInThread);
  vi.stubGlobal('reportError', (error) => expect.unreachable(error.stack));
  useToasts.setState([], true);
  await open(TWO_TABLES);
});

afterEach(() => mainWorker.connect().close());

describe('edits that are asked for faster than they are made', () => {
  it('delete a row once', async () => {
    await Promise.all([deleteRow(seen(0)), deleteRow(seen(0))]);
    expect(keysOf('a')).toBe('qr');
  });

  it('follow their row', async () => {
    await Promise.all([moveRow(seen(2), -1), moveRow(seen(2), -1), moveRow(seen(2), -1)]);
    expect(keysOf('a')).toBe('rpq');
    await Promise.all([copyRow(seen(0)), deleteRow(seen(1)), editCell(seen(2), 'k', 'Q')]);
    expect([keysOf('a'), keysOf('b')]).toEqual(['rrQ', 'xy']);
  });

  it('are refused when typing may have shifted the rows', async () => {
    const place = seen(0);
    edit({ version: 1, script: TWO_TABLES.replace("('p'", "('new', TIMESTAMP '2026-01-01 11:00:00'), ('p'") });
    expect(await editCell(place, 'k', 'P')).toMatch(/Nothing was changed/);
    expect(keysOf('a')).toBe('newpqr');
  });
});

describe('one more event', () => {
  it('goes to the table that is picked, by its name or by one of its records', async () => {
    pickTable('b');
    await sendEvent();
    expect([keysOf('a'), keysOf('b')]).toEqual(['pqr', 'xyy']);
    const { sources, records } = state().view.trace;
    select({ kind: 'record', record: records.source.findIndex((source) => sources[source].table === 'a') });
    await sendEvent();
    expect([keysOf('a'), keysOf('b')]).toEqual(['pqrr', 'xyy']);
  });

  it('goes to no other table when that one cannot take it', async () => {
    await open(`${table('a', 'p')} ${table('b', 'x')} SELECT k FROM a;`);
    const before = state().scenario;
    pickTable('b');
    await sendEvent();
    expect(state().scenario).toBe(before);
    expect(useToasts.getState()).toMatchObject([{ message: expect.stringContaining('does not read b') }]);
  });

  it('at the end of a backlog shows what it did', async () => {
    await open(`${table('a', 'p', 'q', 'r')} SELECT k FROM a ORDER BY ts;`);
    expect(rowsShown()).toBe(3);
    await sendEvent();
    expect(rowsShown()).toBe(4);
  });

  it.each(['a', 'b'])('for %s leaves the playhead at the end, whichever table is read last', async (name) => {
    await sendEvent(name);
    expect(state().step).toBe(lastStep(state().view.trace));
  });

  it('in the middle of a run reads no record but itself', async () => {
    await open(`${table('a', 'p', 'q', 'r')} SELECT k FROM a;`);
    seek(1);
    await sendEvent();
    expect([keysOf('a'), rowsShown()]).toEqual(['ppqr', 2]);
  });
});
