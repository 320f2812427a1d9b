-- A key's rows expire one by one while the list of them lives on, and the job fails when it needs one.
-- feed t: {"arrival": {"mode": "paced", "gap": 600}}
SET 'table.exec.state.ttl' = '1 s';
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:04.000');
SELECT id, SUM(id) OVER (ORDER BY id) AS total FROM (SELECT 10 - id AS id FROM t);
