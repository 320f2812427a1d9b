-- differs: the join holds back the last watermark, which then overflows in a zoned window. We do not fail.
SET 'table.local-time-zone' = 'America/New_York';
CREATE TABLE t (id INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts) WITH ('connector' = 'filesystem');
INSERT INTO t VALUES (1, 1000);
CREATE VIEW pairs AS SELECT l.id, l.ts FROM t l JOIN t r ON l.id = r.id AND l.ts BETWEEN r.ts - INTERVAL '90' MINUTE AND r.ts;
SELECT COUNT(*) FROM TUMBLE(TABLE pairs, DESCRIPTOR(ts), INTERVAL '90' MINUTE) GROUP BY window_start, window_end;
