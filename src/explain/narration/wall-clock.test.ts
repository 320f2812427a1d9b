import { expect, test } from 'vitest';
import { inspectRecord } from '../inspection/inspect-record';
import { inspectPane } from '../inspection/inspect-result';
import { plainText } from '../phrases';
import { delayCurve } from '../profile/delay-curve';
import { BOUNDED, ON_EVENT, outcomeFor, table } from '../test-scripts';

const TIMES = ['2020-01-01T12:00:10', '2020-01-01T12:00:30', '2020-01-01T12:00:20'];
const clocked = (name: string): string =>
  table(name, TIMES, ON_EVENT + BOUNDED).replace('v INT,', 'v INT, pt AS PROCTIME(),');
const WINDOW = `${clocked('t')}
  SELECT COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(pt), INTERVAL '1' MINUTE) GROUP BY window_start, window_end;`;
const JOIN = `${clocked('t')} ${clocked('u')}
  SELECT t.v FROM t JOIN u ON t.k = u.k AND t.pt BETWEEN u.pt - INTERVAL '1' MINUTE AND u.pt;`;

const factOf = ({ facts }, wanted: string): string => plainText(facts.find(({ label }) => label === wanted).text);

test('a window on processing time waits for the wall clock', async () => {
  const { trace } = await outcomeFor(WINDOW);
  expect(factOf(inspectPane(trace, { kind: 'pane', pane: 0 }, 1), 'Fires')).toMatch(
    /^when the wall clock reaches .*:01:00, which it never does in this run$/,
  );
});

test.each([
  ['window', WINDOW],
  ['join', JOIN],
])('a %s on processing time compares nothing with the watermark', async (_, script) => {
  const { job, fates, trace } = await outcomeFor(script);
  expect(factOf(inspectRecord(job, fates, 2, trace.records.step[2]), 'Comparison')).toBe(
    'it goes by the wall clock, so nothing is late',
  );
});

test('the delay curve does not take a time on the wall clock for a wait in event time', async () => {
  const { points } = await delayCurve(await outcomeFor(WINDOW), 't', 60_000);
  expect([...new Set(points.map(({ latency }) => latency))]).toEqual([NaN]);
});
