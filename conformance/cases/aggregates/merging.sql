-- Aggregates merged from the slices of a hopping window.
CREATE TABLE t (i INT, k INT NOT NULL, d DOUBLE, m DECIMAL(6, 2), s STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  (7, 1, 0.1, 1.25, 'x', TIMESTAMP '2024-01-01 00:00:01'),
  (-2, 2, 0.2, -0.10, 'Y', TIMESTAMP '2024-01-01 00:00:02'),
  (CAST(NULL AS INT), 3, CAST(NULL AS DOUBLE), CAST(NULL AS DECIMAL(6, 2)), CAST(NULL AS STRING), TIMESTAMP '2024-01-01 00:00:03'),
  (7, 4, 0.7, 1.25, 'x', TIMESTAMP '2024-01-01 00:00:04'),
  (5, 5, 1.5, 9999.99, 'é', TIMESTAMP '2024-01-01 00:00:06'),
  (1, 9, 100.25, 3.00, '', TIMESTAMP '2024-01-01 00:00:07');
SELECT window_end, COUNT(*), SUM(i), AVG(m), MIN(s), MAX(d), COUNT(DISTINCT i), VAR_SAMP(k)
FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '3' SECOND, INTERVAL '6' SECOND) GROUP BY window_start, window_end;
SELECT window_end, LISTAGG(s), ARRAY_AGG(k)
FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '3' SECOND, INTERVAL '6' SECOND) GROUP BY window_start, window_end;
