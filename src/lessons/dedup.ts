import type { Scenario } from '../scenario/scenario';
import { at, insert, KAFKA_ON_EVENT, ONE_A_SECOND, row, watermark } from './parts';

const scans = [
  ['A', 'depot', '12:00:30'],
  ['A', 'van', '12:01:40'],
  ['B', 'van', '12:04:00'],
  ['B', 'depot', '12:03:00'],
  ['C', 'depot', '12:05:30'],
  ['B', 'door', '12:06:40'],
  ['C', 'van', '12:08:30'],
];

const script = `CREATE TABLE scans (
  parcel STRING,
  place  STRING,
  ts     TIMESTAMP(3),
  ${watermark(2)}
) ${KAFKA_ON_EVENT};

${insert(
  'scans',
  scans.map(([parcel, place, time]) => `'${parcel}', '${place}', ${at(time)}`),
)}

SELECT parcel, place, ts
FROM (
  SELECT *, ROW_NUMBER() OVER (
    PARTITION BY parcel
    ORDER BY ts ASC) AS nth
  FROM scans
)
WHERE nth = 1;
`;

export const dedup: Scenario = {
  version: 1,
  title: 'One row for each parcel',
  script,
  feeds: { scans: ONE_A_SECOND },
  lesson: {
    id: 'dedup',
    summary: 'Keeping the first row means waiting. Keeping the last means correcting.',
    steps: [
      {
        title: 'Keep the first scan',
        text: `Parcels are scanned wherever they go. This query deduplicates them: for each parcel, its [[key]], it keeps only the first scan.

Press **Play**. Parcel A’s first scan waits for the watermark, and its second is thrown away.`,
        to: 3,
        point: { control: 'play', code: 'ORDER BY ts ASC' },
      },
      {
        title: 'Which is first?',
        text: 'Parcel B’s scan in the van, at 12:04:00, is in. Its scan at the depot, from 12:03:00, arrives next. Which does the output get?',
        from: 3,
        point: { records: [2, 3] },
        predict: {
          choices: [
            { text: 'Both', if: [{ measure: 'rows', atLeast: 4 }] },
            { text: 'The van, which arrived first', if: row({ parcel: 'B', place: 'van' }) },
            { text: 'The depot, which happened first', if: row({ parcel: 'B', place: 'depot' }) },
          ],
          explanation:
            'That is why a scan waits: until the watermark passes it, an earlier one may still turn up and take its place.',
        },
      },
      {
        title: 'Where is it now?',
        text: 'Change the query to keep each parcel’s latest scan.',
        from: 'end',
        point: { code: 'ORDER BY ts ASC' },
        challenge: {
          may: ['query'],
          goals: [
            {
              text: 'A and C are in the van, and B is at the door',
              if: [
                {
                  rows: [
                    { parcel: 'A', place: 'van' },
                    { parcel: 'B', place: 'door' },
                    { parcel: 'C', place: 'van' },
                  ],
                },
              ],
            },
            { text: 'Each parcel has just one row', if: [{ standing: 3 }] },
          ],
          hints: ['The query keeps whichever row its order puts first.', 'The opposite of `ASC` is `DESC`.'],
          solution: { replace: [{ find: 'ts ASC', with: 'ts DESC' }] },
          explanation:
            'No watermark can promise that a scan is the last, so Flink answers at once and corrects itself in a [[changelog]]. Switch the output to **Table** to see what stands.',
        },
      },
    ],
  },
};
