-- Expressions that are refused before any row is read.
CREATE TABLE t (ts TIMESTAMP(3), t2 TIMESTAMP(3) NOT NULL, t0 TIMESTAMP(0), lt TIMESTAMP_LTZ(3), dt DATE, tm TIME(0), n INT, s STRING);
-- variant: DATE '2023-02-29'
SELECT DATE '2023-02-29' FROM t;
-- variant: TIMESTAMP '2024-02-30 10:00:00'
SELECT TIMESTAMP '2024-02-30 10:00:00' FROM t;
-- variant: TIMESTAMP '2024-01-01T10:00:00'
SELECT TIMESTAMP '2024-01-01T10:00:00' FROM t;
-- variant: TIMESTAMP '2024-01-01 10:00'
SELECT TIMESTAMP '2024-01-01 10:00' FROM t;
-- variant: TIME '10:11'
SELECT TIME '10:11' FROM t;
-- variant: EXTRACT(DAY FROM tm)
SELECT EXTRACT(DAY FROM tm) FROM t;
-- variant: EXTRACT(YEAR FROM s)
SELECT EXTRACT(YEAR FROM s) FROM t;
-- variant: YEAR(s)
SELECT YEAR(s) FROM t;
-- variant: DAY(ts)
SELECT DAY(ts) FROM t;
-- variant: ts - t2
SELECT ts - t2 FROM t;
-- variant: ts + 1
SELECT ts + 1 FROM t;
-- variant: ts + ts
SELECT ts + ts FROM t;
-- variant: dt - dt
SELECT dt - dt FROM t;
-- variant: INTERVAL '1' HOUR / 4
SELECT INTERVAL '1' HOUR / 4 FROM t;
-- variant: INTERVAL '1' HOUR * 1.5
SELECT INTERVAL '1' HOUR * 1.5 FROM t;
-- variant: ABS(n * INTERVAL '1' DAY)
SELECT ABS(n * INTERVAL '1' DAY) FROM t;
-- variant: INTERVAL '1' DAY + INTERVAL '1' MONTH
SELECT INTERVAL '1' DAY + INTERVAL '1' MONTH FROM t;
-- variant: CAST(INTERVAL '2' HOUR AS BIGINT)
SELECT CAST(INTERVAL '2' HOUR AS BIGINT) FROM t;
-- variant: TIMESTAMPADD(MICROSECOND, 1500, ts)
SELECT TIMESTAMPADD(MICROSECOND, 1500, ts) FROM t;
-- variant: TIMESTAMPADD(DAY, 1.5, ts)
SELECT TIMESTAMPADD(DAY, 1.5, ts) FROM t;
-- variant: TIMESTAMPADD(DAY, 1, s)
SELECT TIMESTAMPADD(DAY, 1, s) FROM t;
-- variant: TIMESTAMPDIFF(HOUR, lt, ts)
SELECT TIMESTAMPDIFF(HOUR, lt, ts) FROM t;
-- variant: TIMESTAMPDIFF(MINUTE, tm, TIME '12:00:00')
SELECT TIMESTAMPDIFF(MINUTE, tm, TIME '12:00:00') FROM t;
-- variant: dt < ts
SELECT dt < ts FROM t;
-- variant: dt = t0
SELECT dt = t0 FROM t;
-- variant: dt < lt
SELECT dt < lt FROM t;
-- variant: ts > 0
SELECT ts > 0 FROM t;
-- variant: tm = ts
SELECT tm = ts FROM t;
-- variant: CASE WHEN n > 0 THEN dt ELSE ts END
SELECT CASE WHEN n > 0 THEN dt ELSE ts END FROM t;
-- variant: CASE WHEN n > 0 THEN ts ELSE s END
SELECT CASE WHEN n > 0 THEN ts ELSE s END FROM t;
-- variant: CAST(ts AS BIGINT)
SELECT CAST(ts AS BIGINT) FROM t;
-- variant: CAST(dt AS TIME)
SELECT CAST(dt AS TIME) FROM t;
-- variant: CAST(tm AS DATE)
SELECT CAST(tm AS DATE) FROM t;
-- variant: CAST(dt AS INT)
SELECT CAST(dt AS INT) FROM t;
-- variant: DATE_FORMAT(dt, 'yyyy')
SELECT DATE_FORMAT(dt, 'yyyy') FROM t;
-- variant: TO_TIMESTAMP_LTZ(ts, 3)
SELECT TO_TIMESTAMP_LTZ(ts, 3) FROM t;
-- variant: UNIX_TIMESTAMP(ts)
SELECT UNIX_TIMESTAMP(ts) FROM t;
-- variant: FROM_UNIXTIME(1.5)
SELECT FROM_UNIXTIME(1.5) FROM t;
-- variant: CURRENT_WATERMARK(ts)
SELECT CURRENT_WATERMARK(ts) FROM t;
-- variant: CURRENT_TIMESTAMP(3) IS NULL
SELECT CURRENT_TIMESTAMP(3) IS NULL FROM t;
-- variant: CURRENT_DATABASE()
-- unsupported: see the known differences of the function reference
SELECT CURRENT_DATABASE() FROM t;
