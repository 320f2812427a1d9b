-- A constant UNNEST that names its columns is a regular join, with that join's order and loss of event time.
-- feed t: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE t (id INT, k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, 'a', 5, TIMESTAMP '2024-01-01 00:00:01'), (2, 'b', 7, TIMESTAMP '2024-01-01 00:00:03'),
  (3, 'a', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:03'), (4, 'a', 7, TIMESTAMP '2024-01-01 00:00:03'),
  (5, 'a', 2, TIMESTAMP '2024-01-01 00:00:12'), (6, 'b', 9, TIMESTAMP '2024-01-01 00:00:25');

-- variant: with a column list
SELECT id, x FROM t LEFT JOIN UNNEST(ARRAY[1, 2]) AS z (x) ON TRUE;
SELECT id, x FROM t LEFT JOIN UNNEST(ARRAY[1, 2]) AS z (x) ON x = id;
SELECT id, x, n FROM t, UNNEST(SPLIT('a,b,c', ',')) WITH ORDINALITY AS z (x, n);
SELECT id, x FROM t RIGHT JOIN UNNEST(ARRAY[1, 9]) AS z (x) ON x = id;

-- variant: without one
SELECT id, z FROM t, UNNEST(ARRAY[1, 2]) AS z ORDER BY ts;

-- variant: event time is lost
SELECT id, x FROM t, UNNEST(ARRAY[1, 2]) AS z (x) ORDER BY ts;
