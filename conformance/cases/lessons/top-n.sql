-- The lesson top-n, as written out by lessons.test.ts.
-- variant: step 1
CREATE TABLE plays (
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

-- variant: step 2
CREATE TABLE plays (
  genre   STRING,
  started TIMESTAMP(3),
  title   STRING,
  WATERMARK FOR started AS started
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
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

-- variant: step 3 solved
CREATE TABLE plays (
  genre   STRING,
  started TIMESTAMP(3),
  title   STRING,
  WATERMARK FOR started AS started - INTERVAL '3:30' HOUR TO MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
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
