import { expect, it } from 'vitest';
import { outcomeFor } from '../explain/test-scripts';
import { lateData } from '../lessons/late-data';
import { modelOf } from './model/model';
import { paneStateAt } from './model/pane-state';
import { count, picture, table, TUMBLE } from './pictures.test-support';
import { besideRecord, rowName } from './wording';

it('never lets a key that is a time stand bare beside a record', async () => {
  const { trace, fates } = await outcomeFor(lateData);
  expect(besideRecord(modelOf(trace, fates), 1, 1)).toEqual([['hour_start 12:00:00'], ['key 12:00:00']]);
  const { model } = await picture(table('t', { keys: ['09:30', '2026-03-01'] }) + count(TUMBLE, 'k, '));
  expect([0, 1].map((record) => besideRecord(model, record, 2)[0])).toEqual([['k 09:30'], ['k 2026-03-01']]);
});

it('gives a table’s whole name in the margin, unless the chart is narrow', async () => {
  const { trace, fates } = await outcomeFor(lateData);
  const names = [false, true].map((narrow) => rowName(modelOf(trace, fates), 0, narrow));
  expect(names).toEqual(['hourly_totals 0', 'hourl… 0']);
});

it('counts records, not rows, in a pane whose result was not kept', async () => {
  const { model, options } = await picture(table('t') + count(TUMBLE));
  expect(paneStateAt({ ...model, paneEvents: new Map() }, 0, options.step).summary).toBe('4 records');
});
