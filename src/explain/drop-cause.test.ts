import { expect, test } from 'vitest';
import { causeOfDrop } from '../trace/drop-cause';
import { NONE } from '../trace/trace';
import { ON_EVENT, outcomeFor, QUERIES, table } from './test-scripts';

const LATENESS = `SET 'table.exec.emit.late-fire.enabled' = 'true'; SET 'table.exec.emit.late-fire.delay' = '0 s';
  SET 'table.exec.emit.allow-lateness' = '1 min';`;
const TIMES = ['12:00:10', '12:01:10', '12:02:10', '12:00:20'];
const OFFSET_WINDOWS = QUERIES.tumble.replace("'1' MINUTE", "'5' MINUTE, INTERVAL '2' MINUTE");

test.each([
  ['closed its window', table('t', TIMES, ON_EVENT) + QUERIES.tumble, 1],
  ['closed its window under a delay', table('t', TIMES, ON_EVENT, 30) + QUERIES.tumble, 2],
  [
    'ended its allowed lateness',
    `${LATENESS} ${table('t', TIMES, ON_EVENT)} SELECT COUNT(*) FROM t GROUP BY TUMBLE(ts, INTERVAL '1' MINUTE);`,
    2,
  ],
  ['first passed its time', table('t', TIMES, ON_EVENT, 30) + QUERIES.lag, 1],
  ['made a sort emit a later row', table('t', TIMES, ON_EVENT, 30) + QUERIES.sort, 2],
  ['is none, when Flink left it in a buffer', table('t', TIMES, ON_EVENT) + OFFSET_WINDOWS, NONE],
])('the cause of a drop is the record that %s', async (_, script, cause) => {
  const { trace } = await outcomeFor(script);
  expect(trace.drops.count).toBeGreaterThan(0);
  expect(causeOfDrop(trace, 0)).toBe(cause);
});
