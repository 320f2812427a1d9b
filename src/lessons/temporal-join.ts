import type { Scenario } from '../scenario/scenario';
import { MINUTE, SECOND } from '../values/calendar';
import { at, insert, KAFKA_ON_EVENT, row } from './parts';

const script = `CREATE TABLE prices (
  item  STRING,
  price DECIMAL(4, 2),
  ts    TIMESTAMP(3),
  PRIMARY KEY (item) NOT ENFORCED,
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'upsert-kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

${insert('prices', [
  `'tea', 2.00, ${at('12:00:00')}`,
  `'tea', 3.00, ${at('12:05:00')}`,
  `'pie', 6.00, ${at('12:11:00')}`,
  `'tea', 4.00, ${at('12:08:00')}`,
  `'pie', 7.00, ${at('12:15:00')}`,
])}

CREATE TABLE orders (
  item STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts AS ts
) ${KAFKA_ON_EVENT};

${insert('orders', [
  `'tea', ${at('12:02:00')}`,
  `'tea', ${at('12:04:00')}`,
  `'tea', ${at('12:09:30')}`,
  `'pie', ${at('12:14:00')}`,
])}

SELECT o.ts, o.item, p.price
FROM orders o
JOIN prices FOR SYSTEM_TIME AS OF o.ts AS p
  ON o.item = p.item;
`;

const seconds = (...times: number[]): number[] => times.map((time) => time * SECOND);

export const temporalJoin: Scenario = {
  version: 1,
  title: 'The price at the time',
  script,
  feeds: {
    prices: { arrival: { mode: 'explicit', times: seconds(0, 2, 5, 6, 8) } },
    orders: { arrival: { mode: 'explicit', times: seconds(1, 3, 4, 7) } },
  },
  lesson: {
    id: 'temporal-join',
    summary: 'A temporal join, with a table whose rows change over time.',
    steps: [
      {
        title: 'Prices change',
        text: `Tea costs 2.00 from 12:00, and 3.00 from 12:05. A temporal join gives each order the price that held at its [[event time]].

Press **Play**. The first order waits until the watermark of \`prices\` has passed it: only then is its price certain.`,
        to: 3,
        point: { control: 'play', code: 'FOR SYSTEM_TIME AS OF o.ts' },
      },
      {
        title: 'Which price?',
        text: 'The ringed order was placed at 12:04:00, but arrives after the price has gone up. What is it charged?',
        from: 3,
        to: 4,
        point: { records: [3] },
        predict: {
          choices: [
            { text: '2.00, the old price', if: row({ ts: '12:04', price: '2.00' }) },
            { text: '3.00, the newest price', if: row({ ts: '12:04', price: '3.00' }) },
            { text: 'Nothing: it is dropped' },
          ],
          explanation:
            'Flink keeps old prices for as long as an order might need them, so arrival makes no difference.',
        },
      },
      {
        title: 'A price comes late',
        text: 'Tea went up to 4.00 at 12:08, but that news arrived after the ringed order had been charged. Nothing is dropped, and the bill is wrong. Make the join wait for it.',
        from: 'end',
        point: { records: [4, 6], control: 'delay' },
        challenge: {
          may: ['watermark'],
          goals: [{ text: 'The order at 12:09:30 is charged 4.00', if: row({ ts: '12:09:30', price: '4.00' }) }],
          hints: [
            'The price of pie at 12:11 moved the watermark past the order too soon.',
            'Give `prices` enough delay to keep its watermark short of the order.',
          ],
          solution: { delay: 2 * MINUTE },
          explanation:
            'A join goes by the slower of its two watermarks, so a delay on either table holds the order back.',
        },
      },
    ],
  },
};
