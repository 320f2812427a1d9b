import { expect, test } from 'vitest';
import { csvOf, events, tableOf, WATERMARK } from '../../bench/workload';
import { recordsOf } from '../trace/lineage';
import { NEVER } from '../trace/trace';
import { runScenario } from './run-scenario';

// Too many for notes, so a window tells the trace of its rows in batches. Some are late, and the input stays open.
const RECORDS = 21_000;
const data = { t: { text: csvOf(events(RECORDS, { keys: 40, disorder: 4000 })) } };

const windows = (call: string, total = 'SUM(v)') =>
  `SELECT COUNT(*), ${total} FROM ${call} GROUP BY k, window_start, window_end`;
const stepped = (kind: string) => `${kind}(TABLE t, DESCRIPTOR(ts), INTERVAL '1' SECOND, INTERVAL '3' SECOND)`;
const TUMBLE = "TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '2' SECOND)";

test.each([
  ['TUMBLE', windows(TUMBLE)],
  ['TUMBLE in one phase', windows(TUMBLE, 'LAST_VALUE(v)')],
  ['HOP', windows(stepped('HOP'))],
  ['CUMULATE', windows(stepped('CUMULATE'))],
])('in a long %s, each pane has just the records that came for it while it was open', async (_, query) => {
  const script = `${tableOf(WATERMARK, "'connector' = 'kafka'")}; ${query}`;
  const feeds = { t: { arrival: { mode: 'paced', gap: 1 } } };
  const [job] = (await runScenario({ version: 1, script, data, feeds })).jobs;
  const { trace } = job;
  const { panes, records, operators, outputs } = trace;
  const byKey = new Map();
  for (let record = 0; record < RECORDS; record++) {
    const [key] = job.recordRow(record);
    (byKey.get(key) ?? byKey.set(key, []).get(key)).push(record);
  }
  expect([trace.notes, trace.drops.count > 0, panes.closedStep.includes(NEVER)]).toEqual([[], true, true]);

  for (let pane = 0; pane < panes.count; pane++) {
    const own = byKey
      .get(operators[panes.operator[pane]].keyLabels[panes.key[pane]])
      .filter((record) => records.time[record] >= panes.start[pane] && records.time[record] < panes.end[pane])
      .filter((record) => records.step[record] <= panes.closedStep[pane]);
    expect([recordsOf(trace, panes.origin[pane]), panes.rows[pane]]).toEqual([own, own.length]);
  }
  expect([...outputs[0].origin].map((origin) => recordsOf(trace, origin).length)).toEqual(
    [...job.outputRows[0]].map(([count]) => count),
  );
});
