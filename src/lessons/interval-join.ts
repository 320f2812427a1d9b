import type { Feed, Scenario } from '../scenario/scenario';
import { at, insert, KAFKA_ON_EVENT, row } from './parts';

const orders = { A: '12:01:00', B: '12:02:30', C: '12:07:30', D: '12:14:00' };
const payments = { A: '12:04:00', B: '12:09:30', C: '12:11:00', D: '12:16:00' };

function table(name: string, times: Record<string, string>): string {
  return `CREATE TABLE ${name} (
  id STRING,
  ts TIMESTAMP(3),
  WATERMARK FOR ts AS ts
) ${KAFKA_ON_EVENT};

${insert(
  name,
  Object.entries(times).map(([id, time]) => `'${id}', ${at(time)}`),
)}`;
}

const script = `${table('orders', orders)}

${table('payments', payments)}

SELECT o.id, o.ts AS ordered,
  CAST(p.ts AS TIMESTAMP(3)) AS paid
FROM orders o JOIN payments p
  ON o.id = p.id
  AND p.ts BETWEEN o.ts
    AND o.ts + INTERVAL '5' MINUTE;
`;

/** Each arrives as it happens. */
function live(times: Record<string, string>): Feed {
  const sinceNoon = (time: string): number => Date.parse(`1970-01-01T${time}Z`) - Date.UTC(1970, 0, 1, 12);
  return { arrival: { mode: 'explicit', times: Object.values(times).map(sinceNoon) } };
}

export const intervalJoin: Scenario = {
  version: 1,
  title: 'Paid within 5 minutes',
  script,
  feeds: { orders: live(orders), payments: live(payments) },
  lesson: {
    id: 'interval-join',
    summary: 'An interval join keeps a row only while a partner could still come.',
    steps: [
      {
        title: 'Two streams meet',
        text: `This interval join pairs each order with a payment made within 5 minutes of it. The order waits in [[state]], drawn as a tail, and a pair goes out as soon as both are in.

Press **Play** to see order A paid.`,
        to: 3,
        point: { control: 'play', code: "o.ts + INTERVAL '5' MINUTE" },
      },
      {
        title: 'Left alone',
        text: 'The three payments still to come are for B, C and D, in that order. Which order never finds its payment?',
        from: 3,
        predict: {
          pick: 'unused',
          explanation:
            'Order B is paid after 7 minutes. Once the watermarks of both tables have passed its last chance, Flink forgets it. That keeps the state small.',
        },
      },
      {
        title: 'Give them longer',
        text: 'Change the query so that the slow payer counts too. Then see how the tails grow.',
        from: 'end',
        point: { code: "o.ts + INTERVAL '5' MINUTE" },
        challenge: {
          may: ['query'],
          goals: [
            { text: 'Order B is paired with its payment', if: row({ id: 'B', paid: '12:09:30' }) },
            {
              text: 'There are 4 pairs',
              if: [{ standing: 4, rows: Object.entries(payments).map(([id, paid]) => ({ id, paid })) }],
            },
          ],
          hints: ['Order B is from 12:02:30, and its payment from 12:09:30.'],
          solution: { replace: [{ find: "'5' MINUTE", with: "'8' MINUTE" }] },
          explanation:
            'A wider interval finds more pairs, and keeps every order for longer. With no interval at all, a join keeps every row for ever.',
        },
      },
    ],
  },
};
