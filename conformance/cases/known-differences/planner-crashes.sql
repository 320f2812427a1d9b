-- differs: Flink's planner crashes on these valid queries, and we run them.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:09.000');
-- variant: a window over a window function whose bounds are not selected
CREATE VIEW slots AS SELECT id, window_time AS ts FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' SECOND);
SELECT COUNT(*) FROM TUMBLE(TABLE slots, DESCRIPTOR(ts), INTERVAL '4' SECOND) GROUP BY window_start, window_end;
-- variant: EXISTS over a view with UNNEST
CREATE VIEW pairs AS SELECT id, n FROM (SELECT *, ARRAY[id, id + 1] AS pair FROM t) CROSS JOIN UNNEST(pair) AS u (n);
SELECT id FROM pairs p WHERE EXISTS (SELECT * FROM t WHERE t.id = p.n);
-- variant: VALUES joined to a view with LATERAL
CREATE VIEW tops AS SELECT l.id, r.top FROM t l LEFT JOIN LATERAL (SELECT MAX(ts) AS top FROM t WHERE t.id = l.id) r ON TRUE;
SELECT l.id, l.top FROM tops l JOIN (VALUES (1), (2)) AS r (id) ON l.id = r.id;
-- variant: a legacy window over a cast of another's time attribute
CREATE VIEW sums AS SELECT SUM(id) AS total, HOP_ROWTIME(ts, INTERVAL '2' SECOND, INTERVAL '3' SECOND) AS ts FROM t GROUP BY HOP(ts, INTERVAL '2' SECOND, INTERVAL '3' SECOND);
SELECT SUM(total), MAX(ts) FROM (SELECT total, CAST(ts AS TIMESTAMP(3)) AS ts, PROCTIME() AS pt FROM sums) GROUP BY SESSION(pt, INTERVAL '1' SECOND);
