-- Aggregates that take rows out again as a frame slides.
CREATE TABLE t (i INT, k INT NOT NULL, d DOUBLE, m DECIMAL(6, 2), s STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  (7, 1, 0.1, 1.25, 'x', TIMESTAMP '2024-01-01 00:00:01'),
  (-2, 2, 0.2, -0.10, 'Y', TIMESTAMP '2024-01-01 00:00:02'),
  (CAST(NULL AS INT), 3, CAST(NULL AS DOUBLE), CAST(NULL AS DECIMAL(6, 2)), CAST(NULL AS STRING), TIMESTAMP '2024-01-01 00:00:03'),
  (7, 4, 0.7, 1.25, 'x', TIMESTAMP '2024-01-01 00:00:04'),
  (5, 5, 1.5, 9999.99, 'é', TIMESTAMP '2024-01-01 00:00:06'),
  (1, 9, 100.25, 3.00, '', TIMESTAMP '2024-01-01 00:00:07');
SELECT SUM(i) OVER w, SUM(k) OVER w, SUM(d) OVER w, AVG(m) OVER w, MIN(i) OVER w, MAX(k) OVER w, COUNT(s) OVER w, LISTAGG(s) OVER w, FIRST_VALUE(k) OVER w, LAST_VALUE(i) OVER w FROM t WINDOW w AS (ORDER BY ts ROWS 2 PRECEDING);
