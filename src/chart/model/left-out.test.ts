import { expect, it } from 'vitest';
import { Fate } from '../../trace/vocabulary';
import { picture, table, TUMBLE } from '../pictures.test-support';
import { layoutFor } from '../scene/layout';
import { sceneOf } from '../scene/scene';
import { describeRecord, fateName } from '../wording';

const T = table('t', { delay: 0, times: ['00:40', '02:10', '01:20', '05:50', '07:40'] });
const ranked = (from, over, most = 1) => `SELECT k, ts FROM ${from} QUALIFY ROW_NUMBER() OVER (${over}) <= ${most};`;
const BY_WINDOW = 'PARTITION BY window_start, window_end';

async function greyAt(query, step) {
  const { model, options } = await picture(T + query);
  const { marks } = sceneOf(layoutFor(model, options), { theme: 'light', playhead: step });
  return marks.filter(({ fate }) => fate === Fate.filtered).map(({ record }) => record);
}

it.each([
  ['a window deduplication', ranked(TUMBLE, `${BY_WINDOW} ORDER BY ts DESC`), [0, 2]],
  ['a window Top-N', ranked(TUMBLE, `${BY_WINDOW} ORDER BY k DESC`, 2), [2]],
])('%s greys its losers when the window fires, and not before', async (_, query, losers) => {
  expect(await greyAt(query, 3)).toEqual([]);
  expect(await greyAt(query, 4)).toEqual(losers);
});

it('a first row so far is grey once an earlier one has taken its place', async () => {
  const script = table('t', { keys: ['ann'], times: ['01:00', '00:30'] }) + ranked('t', 'PARTITION BY k ORDER BY ts');
  const { model } = await picture(script);
  expect([1, 2].map((step) => fateName(model, 0, step))).toEqual(['on time', 'replaced']);
});

it('a record is grey once its row has been replaced', async () => {
  const query = ranked('t', 'PARTITION BY k ORDER BY ts DESC');
  expect(await greyAt(query, 2)).toEqual([]);
  expect(await greyAt(query, 5)).toEqual([0, 1, 2]);
  expect(describeRecord((await picture(T + query)).model, 0, 5)).toBe('Offset 0, 12:00:40, replaced');
});

it.each([
  ['a running count', 'SELECT k, COUNT(*) FROM t GROUP BY k;'],
  [
    'a Top-N of counts',
    `SELECT * FROM (SELECT k, window_start, window_end, COUNT(*) AS n FROM ${TUMBLE} GROUP BY k, window_start, window_end)
      QUALIFY ROW_NUMBER() OVER (${BY_WINDOW} ORDER BY n DESC) <= 1;`,
  ],
])('%s has used every record', async (_, query) => {
  expect(await greyAt(query, 5)).toEqual([]);
});
