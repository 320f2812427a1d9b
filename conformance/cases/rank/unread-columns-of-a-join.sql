-- A Top-N straight after a join keeps the join's unread columns, so an update of one still goes through.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '20' MINUTE(3))
  WITH ('connector' = 'kafka');
CREATE TABLE versions (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '40' MINUTE(3), PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'upsert-kafka');
INSERT INTO versions VALUES
  ('x', 4, TIMESTAMP '2024-03-10 08:30:00.000'),
  ('x', 4, TIMESTAMP '2024-03-10 09:20:00.001');
WITH s1 AS (SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts, r.v AS other FROM a l RIGHT JOIN versions r ON l.k = r.k)
SELECT k, v, ts, rn AS place FROM (SELECT *, ROW_NUMBER() OVER (ORDER BY v DESC) AS rn FROM s1) WHERE rn = 1;
