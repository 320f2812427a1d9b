-- ROLLUP, CUBE and GROUPING SETS, whose order shows in the changelog.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 400, 500, 600, 700, 800, 900]}}
CREATE TABLE t (k STRING, g STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 'x', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 'y', 4, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 'y', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:07.000'),
  ('c', 'x', 1, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('a', 'y', 9, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 'x', 2, TIMESTAMP '2024-01-01 00:00:13.000'),
  ('a', 'x', 7, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('c', 'y', 6, TIMESTAMP '2024-01-01 00:00:31.000');
-- feed n: {"arrival": {"mode": "explicit", "times": [25, 225, 425, 625]}}
CREATE TABLE n (k STRING NOT NULL, w INT NOT NULL, ts TIMESTAMP(3) NOT NULL, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO n VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:40.000');

-- variant: rollup
SELECT k, g, SUM(v), GROUPING(g), GROUPING_ID(k, g) FROM t GROUP BY ROLLUP (k, g);
-- variant: cube
SELECT k, g, COUNT(*) FROM t GROUP BY CUBE (k, g);
-- variant: cube-reversed
SELECT k, g, COUNT(*) FROM t GROUP BY CUBE (g, k);
-- variant: sets
SELECT k, g, COUNT(*) FROM t GROUP BY GROUPING SETS ((), (g), (k));
-- variant: computed
SELECT UPPER(g), k, COUNT(k) FROM t GROUP BY GROUPING SETS ((UPPER(g)), (k));
-- variant: repeated-set
SELECT k, COUNT(*) FROM n GROUP BY GROUPING SETS ((k), (k), ());
-- variant: not-null
SELECT k, w, SUM(w), k || '!' FROM n GROUP BY k, ROLLUP (w);
-- variant: not-null-total
SELECT k, SUM(w) FROM n GROUP BY ROLLUP (k);
-- variant: in-window
SELECT window_end, k, SUM(v) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end, ROLLUP (k);
-- variant: in-hop
SELECT window_end, k, g, COUNT(*) FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND) GROUP BY window_start, window_end, CUBE (k, g);
-- variant: window-in-some-sets
SELECT window_end, COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY GROUPING SETS ((window_start, window_end), ());
