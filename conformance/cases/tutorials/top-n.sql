-- The rows of Confluent's windowed Top-N tutorial.
CREATE TABLE screenings (id INT, title STRING, genre STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO screenings VALUES
  (123, 'The Dark Knight', 'Action', TIMESTAMP '2024-04-23 19:04:00'),
  (456, 'Avengers: Endgame', 'Action', TIMESTAMP '2024-04-23 22:01:00'),
  (789, 'Inception', 'Sci-Fi', TIMESTAMP '2024-04-23 20:24:00'),
  (147, 'Joker', 'Drama', TIMESTAMP '2024-04-23 22:56:00'),
  (258, 'The Godfather', 'Crime', TIMESTAMP '2024-04-23 19:13:00'),
  (369, 'Casablanca', 'Romance', TIMESTAMP '2024-04-23 20:26:00'),
  (321, 'The Shawshank Redemption', 'Drama', TIMESTAMP '2024-04-23 20:20:00'),
  (654, 'Forrest Gump', 'Drama', TIMESTAMP '2024-04-23 21:54:00'),
  (987, 'Fight Club', 'Drama', TIMESTAMP '2024-04-23 23:24:00'),
  (135, 'Pulp Fiction', 'Crime', TIMESTAMP '2024-04-23 22:09:00'),
  (246, 'The Godfather: Part II', 'Crime', TIMESTAMP '2024-04-23 19:28:00'),
  (357, 'The Departed', 'Crime', TIMESTAMP '2024-04-23 23:11:00'),
  (842, 'Toy Story 3', 'Animation', TIMESTAMP '2024-04-23 23:12:00'),
  (931, 'Up', 'Animation', TIMESTAMP '2024-04-23 22:17:00'),
  (624, 'The Lion King', 'Animation', TIMESTAMP '2024-04-23 22:28:00'),
  (512, 'Star Wars: The Force Awakens', 'Sci-Fi', TIMESTAMP '2024-04-23 20:42:00'),
  (678, 'The Matrix', 'Sci-Fi', TIMESTAMP '2024-04-23 19:25:00'),
  (753, 'Interstellar', 'Sci-Fi', TIMESTAMP '2024-04-23 20:14:00'),
  (834, 'Titanic', 'Romance', TIMESTAMP '2024-04-23 20:25:00'),
  (675, 'Pride and Prejudice', 'Romance', TIMESTAMP '2024-04-23 23:37:00'),
  (333, 'The Pride of Archbishop Carroll', 'History', TIMESTAMP '2024-04-24 03:37:00');
-- variant: on-periodic
WITH hourly AS (
  SELECT window_start, window_end, genre, COUNT(*) AS n FROM TUMBLE(TABLE screenings, DESCRIPTOR(ts), INTERVAL '1' HOUR)
  GROUP BY window_start, window_end, genre
), ranked AS (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY n DESC) AS place FROM hourly
)
SELECT window_start, genre, n FROM ranked WHERE place = 1;
-- variant: on-event
ALTER TABLE screenings SET ('scan.watermark.emit.strategy' = 'on-event');
WITH hourly AS (
  SELECT window_start, window_end, genre, COUNT(*) AS n FROM TUMBLE(TABLE screenings, DESCRIPTOR(ts), INTERVAL '1' HOUR)
  GROUP BY window_start, window_end, genre
), ranked AS (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY n DESC) AS place FROM hourly
)
SELECT window_start, genre, n FROM ranked WHERE place = 1;
