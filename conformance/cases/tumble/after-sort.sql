-- An ORDER BY inside a view is left out, so it saves no row from a later window.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:15.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:30.000');
CREATE VIEW sorted AS SELECT * FROM t ORDER BY ts;
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE sorted, DESCRIPTOR(ts), INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
