-- differs: the first join holds back the last watermark, which overflows in the second, whose rows then never expire.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '9' SECOND) WITH ('connector' = 'filesystem');
INSERT INTO t VALUES (1, TIMESTAMP '2024-01-01 00:00:01.000');
CREATE VIEW pairs AS SELECT l.id, l.ts FROM t l JOIN t r ON l.id = r.id AND l.ts BETWEEN r.ts AND r.ts + INTERVAL '1' SECOND;
SELECT l.id FROM pairs l JOIN t r ON l.id = r.id AND l.ts BETWEEN r.ts - INTERVAL '6' SECOND AND r.ts - INTERVAL '5' SECOND;
