-- Flink checks the column after AS OF before it follows time attributes, so it takes most that are lost on the way.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'filesystem');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'filesystem');
CREATE TABLE r (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts) WITH ('connector' = 'upsert-kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO a VALUES ('x', 1, TIMESTAMP '2024-01-01 00:00:02.000');
INSERT INTO b VALUES ('x', 2, TIMESTAMP '2024-01-01 00:00:02.000');
INSERT INTO r VALUES ('x', 3, TIMESTAMP '2024-01-01 00:00:01.000');
-- variant: after a regular join
SELECT a.k, r.v FROM a JOIN b ON a.k = b.k JOIN r FOR SYSTEM_TIME AS OF a.ts ON a.k = r.k;
-- variant: after an outer join
SELECT a.k, a.ts, r.v FROM a LEFT JOIN b ON a.k = b.k JOIN r FOR SYSTEM_TIME AS OF a.ts ON a.k = r.k;
-- variant: after GROUP BY
SELECT l.k, r.v FROM (SELECT k, MAX(ts) AS ts FROM a GROUP BY k) l JOIN r FOR SYSTEM_TIME AS OF l.ts ON l.k = r.k;
-- variant: a padded time
SELECT a.k, r.v FROM a LEFT JOIN b ON a.v = b.v LEFT JOIN r FOR SYSTEM_TIME AS OF b.ts ON a.k = r.k;
-- variant: after date arithmetic
SELECT l.k, r.v FROM (SELECT k, ts + INTERVAL '1' SECOND AS ts FROM a) l JOIN r FOR SYSTEM_TIME AS OF l.ts ON l.k = r.k;
-- variant: another version's time
SELECT a.k, q.v FROM a JOIN r FOR SYSTEM_TIME AS OF a.ts ON a.k = r.k JOIN r FOR SYSTEM_TIME AS OF r.ts AS q ON a.k = q.k;
-- variant: a measure
SELECT l.k, r.v FROM (SELECT * FROM a MATCH_RECOGNIZE (ORDER BY ts MEASURES P.k AS k, P.ts AS t PATTERN (P) DEFINE P AS v > 0)) l JOIN r FOR SYSTEM_TIME AS OF l.t ON l.k = r.k;
-- variant: not after a CAST
SELECT l.k, r.v FROM (SELECT k, CAST(ts AS TIMESTAMP(3)) AS ts FROM a) l JOIN r FOR SYSTEM_TIME AS OF l.ts ON l.k = r.k;
-- variant: not an ordinary timestamp
SELECT l.k, r.v FROM (SELECT k, TIMESTAMP '2024-01-01 00:00:02.000' AS ts FROM a) l JOIN r FOR SYSTEM_TIME AS OF l.ts ON l.k = r.k;
-- variant: it stays lost
CREATE VIEW j AS SELECT a.k, a.ts FROM a JOIN b ON a.k = b.k JOIN r FOR SYSTEM_TIME AS OF a.ts ON a.k = r.k;
SELECT COUNT(*) FROM TUMBLE(TABLE j, DESCRIPTOR(ts), INTERVAL '1' SECOND) GROUP BY window_start, window_end;
