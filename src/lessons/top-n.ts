import type { Scenario } from '../scenario/scenario';
import { MINUTE } from '../values/calendar';
import { loseNothing, row } from './parts';

const script = `CREATE TABLE plays (
  genre   STRING,
  started TIMESTAMP(3),
  title   STRING,
  WATERMARK FOR started AS started
) WITH (
  'connector' = 'kafka'
);

INSERT INTO plays VALUES
  ('Action', TIMESTAMP '2024-04-23 19:04:00', 'The Dark Knight'),
  ('Action', TIMESTAMP '2024-04-23 22:01:00', 'Avengers: Endgame'),
  ('Sci-Fi', TIMESTAMP '2024-04-23 20:24:00', 'Inception'),
  ('Drama', TIMESTAMP '2024-04-23 22:56:00', 'Joker'),
  ('Crime', TIMESTAMP '2024-04-23 19:13:00', 'The Godfather'),
  ('Romance', TIMESTAMP '2024-04-23 20:26:00', 'Casablanca'),
  ('Drama', TIMESTAMP '2024-04-23 20:20:00', 'The Shawshank Redemption'),
  ('Drama', TIMESTAMP '2024-04-23 21:54:00', 'Forrest Gump'),
  ('Drama', TIMESTAMP '2024-04-23 23:24:00', 'Fight Club'),
  ('Crime', TIMESTAMP '2024-04-23 22:09:00', 'Pulp Fiction'),
  ('Crime', TIMESTAMP '2024-04-23 19:28:00', 'The Godfather: Part II'),
  ('Crime', TIMESTAMP '2024-04-23 23:11:00', 'The Departed'),
  ('Animation', TIMESTAMP '2024-04-23 23:12:00', 'Toy Story 3'),
  ('Animation', TIMESTAMP '2024-04-23 22:17:00', 'Up'),
  ('Animation', TIMESTAMP '2024-04-23 22:28:00', 'The Lion King'),
  ('Sci-Fi', TIMESTAMP '2024-04-23 20:42:00', 'Star Wars: The Force Awakens'),
  ('Sci-Fi', TIMESTAMP '2024-04-23 19:25:00', 'The Matrix'),
  ('Sci-Fi', TIMESTAMP '2024-04-23 20:14:00', 'Interstellar'),
  ('Romance', TIMESTAMP '2024-04-23 20:25:00', 'Titanic'),
  ('Romance', TIMESTAMP '2024-04-23 23:37:00', 'Pride and Prejudice'),
  ('History', TIMESTAMP '2024-04-24 03:37:00', 'The Pride of Archbishop Carroll');

WITH hourly AS (
  SELECT window_start, window_end,
    genre, COUNT(*) AS n
  FROM TUMBLE(TABLE plays,
    DESCRIPTOR(started),
    INTERVAL '1' HOUR)
  GROUP BY window_start, window_end, genre
), ranked AS (
  SELECT *, ROW_NUMBER() OVER (
    PARTITION BY window_start, window_end
    ORDER BY n DESC) AS place
  FROM hourly
)
SELECT window_start, window_end, genre, n
FROM ranked
WHERE place = 1;
`;

export const topN: Scenario = {
  version: 1,
  title: 'The top genre of each hour',
  script,
  lesson: {
    id: 'top-n',
    summary: 'Hourly winners from a shuffled feed, and how much they owe to timing.',
    credit: 'The film views are from Confluent’s Flink SQL tutorial on windowed Top-N.',
    steps: [
      {
        title: 'A winner for each hour',
        text: `The query counts film views by genre and hour, then keeps each hour’s top genre. The views arrive badly shuffled.

Press **Play**. They are all read before the first [[tick]], which then closes {rows} hours at once.`,
        point: { control: 'play' },
      },
      {
        title: 'Was it luck?',
        text: 'Crime won the hour from 19:00, with 2 views. Now the watermark moves after every record, much as it would on live traffic. Who wins that hour?',
        set: { emit: 'on-event' },
        point: { records: [0, 4, 10, 16], control: 'emit' },
        predict: {
          choices: [
            { text: 'Still Crime', if: row({ window_start: '19:00', genre: 'Crime' }) },
            { text: 'Action', if: row({ window_start: '19:00', genre: 'Action' }) },
            { text: 'Sci-Fi', if: row({ window_start: '19:00', genre: 'Sci-Fi' }) },
          ],
          explanation:
            'The second view is from 22:01, and closes the hour with only Action in it. In all, {lost} of the {records} views are dropped, and the output shows no sign of it.',
        },
      },
      {
        title: 'A fair contest',
        text: 'Get the true winners back, without relying on luck.',
        set: { emit: 'on-event' },
        from: 'end',
        point: { control: 'delay' },
        challenge: {
          may: ['watermark'],
          goals: [
            loseNothing('Lose no view'),
            { text: 'At least 4 hours have a winner', if: [{ measure: 'rows', atLeast: 4 }] },
          ],
          hints: ['The hour from 19:00 gets its last view after Flink has seen 23:24. Think in hours.'],
          solution: { delay: 210 * MINUTE },
          explanation:
            'It takes a delay of hours. A ranking is fragile: a few lost records do not just lower a count, they name another winner.',
        },
      },
    ],
  },
};
