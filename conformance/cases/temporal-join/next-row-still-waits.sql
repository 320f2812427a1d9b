-- When a key's timer fires, its row one millisecond past the watermark goes on waiting.
CREATE TABLE probes (k STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '0.001' SECOND)
  WITH ('connector' = 'kafka');
CREATE TABLE versions (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts, PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'upsert-kafka');
INSERT INTO versions VALUES ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'), ('a', 2, TIMESTAMP '2024-01-01 00:00:09.000');
INSERT INTO probes VALUES ('a', TIMESTAMP '2024-01-01 00:00:05.000'), ('a', TIMESTAMP '2024-01-01 00:00:05.001');
SELECT p.ts, v.v FROM probes p JOIN versions FOR SYSTEM_TIME AS OF p.ts AS v ON p.k = v.k;
