-- Nothing is late, and any timestamp will do for a window.
-- order: final, because a batch promises no order without ORDER BY
SET 'execution.runtime-mode' = 'batch';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
CREATE TABLE u (k STRING, w INT, seen TIMESTAMP(3)) WITH ('connector' = 'filesystem');
INSERT INTO t VALUES
  ('a', 3, TIMESTAMP '2024-01-01 00:00:01'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:25'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:02'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:14'),
  ('b', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:03'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:06');
INSERT INTO u VALUES
  ('a', 10, TIMESTAMP '2024-01-01 00:00:13'),
  ('c', 20, TIMESTAMP '2024-01-01 00:00:04'),
  ('a', 30, TIMESTAMP '2024-01-01 00:00:03');

-- variant: TUMBLE
SELECT k, window_start, window_end, COUNT(*) AS n
FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY k, window_start, window_end;

-- variant: plain timestamp
SELECT k, window_start, window_end, COUNT(*) AS n
FROM TUMBLE(TABLE u, DESCRIPTOR(seen), INTERVAL '10' SECOND) GROUP BY k, window_start, window_end;

-- variant: HOP
SELECT k, window_start, window_end, COUNT(*) AS n
FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND) GROUP BY k, window_start, window_end;

-- variant: HOP of no whole slides
SELECT k, window_start, window_end, COUNT(*) AS n
FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '4' SECOND, INTERVAL '10' SECOND) GROUP BY k, window_start, window_end;

-- variant: HOP with aggregates that cannot merge
SELECT window_start, SUM(DISTINCT v) AS total, FIRST_VALUE(k) AS first_key
FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND) WHERE k = 'a' GROUP BY window_start, window_end;

-- variant: CUMULATE
SELECT k, window_start, window_end, COUNT(*) AS n
FROM CUMULATE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND, INTERVAL '20' SECOND) GROUP BY k, window_start, window_end;

-- variant: SESSION
SELECT k, window_start, window_end, COUNT(*) AS n
FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '5' SECOND) GROUP BY k, window_start, window_end;

-- variant: no aggregate
SELECT * FROM TUMBLE(TABLE u, DESCRIPTOR(seen), INTERVAL '10' SECOND);

-- variant: legacy TUMBLE
SELECT k, TUMBLE_START(seen, INTERVAL '10' SECOND) AS since, TUMBLE_ROWTIME(seen, INTERVAL '10' SECOND) AS stamp, SUM(w) AS total
FROM u GROUP BY k, TUMBLE(seen, INTERVAL '10' SECOND);

-- variant: legacy HOP
SELECT HOP_END(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND) AS due, COUNT(*) AS n
FROM t GROUP BY HOP(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND);

-- variant: legacy SESSION
SELECT k, COUNT(*) AS n FROM t GROUP BY k, SESSION(ts, INTERVAL '5' SECOND);

-- variant: after an aggregate
CREATE VIEW newest AS SELECT k, MAX(ts) AS latest FROM t GROUP BY k;
SELECT window_start, window_end, COUNT(*) AS n
FROM TUMBLE(TABLE newest, DESCRIPTOR(latest), INTERVAL '10' SECOND) GROUP BY window_start, window_end;

-- variant: microseconds
CREATE VIEW fine AS SELECT k, CAST(ts AS TIMESTAMP(6)) AS ts FROM t;
SELECT k, window_start, window_end, COUNT(*) AS n
FROM TUMBLE(TABLE fine, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY k, window_start, window_end;

-- variant: NULL time
INSERT INTO u VALUES ('a', 1, CAST(NULL AS TIMESTAMP(3)));
SELECT k, window_start, window_end, COUNT(*) AS n
FROM TUMBLE(TABLE u, DESCRIPTOR(seen), INTERVAL '10' SECOND) GROUP BY k, window_start, window_end;

-- variant: processing time
CREATE VIEW clocked AS SELECT k, PROCTIME() AS pt FROM t;
SELECT k, window_start, window_end, COUNT(*) AS n
FROM TUMBLE(TABLE clocked, DESCRIPTOR(pt), INTERVAL '10' SECOND) GROUP BY k, window_start, window_end;

-- variant: window Top-N
SELECT k, v, window_start FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY v DESC) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)) WHERE place = 1;

-- variant: window_time of microseconds
CREATE VIEW fine AS SELECT k, CAST(ts AS TIMESTAMP(6)) AS ts FROM t;
SELECT k, window_time FROM TUMBLE(TABLE fine, DESCRIPTOR(ts), INTERVAL '10' SECOND);

-- variant: legacy window of microseconds
CREATE VIEW fine AS SELECT k, CAST(ts AS TIMESTAMP(6)) AS ts FROM t;
SELECT TUMBLE_END(ts, INTERVAL '10' SECOND) AS due, COUNT(*) AS n FROM fine GROUP BY TUMBLE(ts, INTERVAL '10' SECOND);

-- variant: legacy window of a NULL time
INSERT INTO u VALUES ('a', 1, CAST(NULL AS TIMESTAMP(3)));
SELECT TUMBLE_END(seen, INTERVAL '10' SECOND) AS due, COUNT(*) AS n FROM u GROUP BY TUMBLE(seen, INTERVAL '10' SECOND);

-- variant: legacy window of an expression
SELECT COUNT(*) AS n FROM u GROUP BY TUMBLE(seen + INTERVAL '7' SECOND, INTERVAL '10' SECOND);
