-- Spellings that look right and are not: a plural unit outside INTERVAL, and a parameter's name in lower case.
CREATE TABLE t (ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
-- variant: plural-difference
SELECT TIMESTAMPDIFF(SECONDS, ts, ts) FROM t;
-- variant: plural-extract
SELECT EXTRACT(HOURS FROM ts) FROM t;
-- variant: plural-floor
SELECT FLOOR(ts TO MINUTES) FROM t;
-- variant: lower-case-parameter
SELECT * FROM TUMBLE(data => TABLE t, timecol => DESCRIPTOR(ts), size => INTERVAL '1' MINUTE);
