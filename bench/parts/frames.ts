import { frameRates } from '../browser/frame-rates';
import { inBrowser, openScenario } from '../browser/session';
import type { Figure } from '../figures';
import { RACED } from '../queries';
import { FIRST_TIME, MILLION, WATERMARK } from '../workload';

/** 1,000 keys, a record each millisecond, and enough disorder for some drops. */
const script = (records: number): string => `CREATE TABLE t (
  k INT, v INT, n BIGINT, behind INT,
  ts AS TO_TIMESTAMP_LTZ(${FIRST_TIME} + n - behind, 3),
  WATERMARK FOR ts AS ${WATERMARK}
) WITH (
  'connector' = 'datagen', 'rows-per-second' = '1000',
  'fields.k.min' = '1', 'fields.k.max' = '1000',
  'fields.v.min' = '0', 'fields.v.max' = '999',
  'fields.behind.min' = '0', 'fields.behind.max' = '1500',
  'fields.n.kind' = 'sequence', 'fields.n.start' = '1', 'fields.n.end' = '${records}'
);
${RACED.tumble};`;

export function frames(): AsyncGenerator<Figure> {
  return inBrowser(async function* (session) {
    for (const records of [MILLION / 10, MILLION]) {
      const count = records.toLocaleString('en-US');
      await openScenario(session, { version: 1, script: script(records) });
      await session.page.getByText(`${count} of ${count} read`).waitFor();
      yield* frameRates(session, count);
    }
  });
}
