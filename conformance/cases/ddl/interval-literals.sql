-- INTERVAL literals, and the digits that each unit allows.
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka', 'topic' = 't');
INSERT INTO t VALUES ('a', 1, TIMESTAMP '2024-01-01 00:00:01'), ('b', 2, TIMESTAMP '2024-01-01 00:00:03'), ('a', 3, TIMESTAMP '2024-01-01 00:00:02');

-- variant: two-digits
SELECT ts - INTERVAL '99' SECOND AS x FROM t WHERE v = 1;

-- variant: three-digits
SELECT ts - INTERVAL '100' SECOND AS x FROM t WHERE v = 1;

-- variant: three-digits-declared
SELECT ts - INTERVAL '100' SECOND(3) AS x FROM t WHERE v = 1;

-- variant: four-digits-declared
SELECT ts - INTERVAL '1000' SECOND(4) AS x FROM t WHERE v = 1;

-- variant: four-digit-days
SELECT ts - INTERVAL '1000' DAY(4) AS x FROM t WHERE v = 1;

-- variant: leading-zeros
SELECT ts - INTERVAL '007' MINUTE AS x FROM t WHERE v = 1;

-- variant: fraction
SELECT ts - INTERVAL '0.001' SECOND AS x FROM t WHERE v = 1;

-- variant: long-fraction
SELECT ts - INTERVAL '1.2349' SECOND AS x FROM t WHERE v = 1;

-- variant: fraction-of-a-minute
SELECT ts - INTERVAL '1.5' MINUTE AS x FROM t WHERE v = 1;

-- variant: plural
SELECT ts - INTERVAL '5' MINUTES AS x FROM t WHERE v = 1;

-- variant: week
-- unsupported: Flink gives a week the wrong length
SELECT ts - INTERVAL '1' WEEK AS x FROM t WHERE v = 1;

-- variant: quarter
-- unsupported: Flink gives a quarter the wrong length
SELECT ts - INTERVAL '1' QUARTER AS x FROM t WHERE v = 1;

-- variant: millisecond
SELECT ts - INTERVAL '5' MILLISECOND AS x FROM t WHERE v = 1;

-- variant: negative-inside
SELECT ts - INTERVAL '-5' HOUR AS x FROM t WHERE v = 1;

-- variant: negative-outside
SELECT ts - INTERVAL -'5' HOUR AS x FROM t WHERE v = 1;

-- variant: unquoted
SELECT ts - INTERVAL 500 SECOND AS x FROM t WHERE v = 1;

-- variant: column-amount
SELECT ts - INTERVAL v MINUTE AS x FROM t WHERE v = 1;

-- variant: expression-amount
SELECT ts - INTERVAL (v + 1) MINUTE AS x FROM t WHERE v = 1;

-- variant: unquoted-fraction
SELECT ts - INTERVAL 1.5 SECOND AS x FROM t WHERE v = 1;

-- variant: unit-inside
SELECT ts - INTERVAL '5 seconds' AS x FROM t WHERE v = 1;

-- variant: minute-to-second
SELECT ts - INTERVAL '2:05.250' MINUTE TO SECOND AS x FROM t WHERE v = 1;

-- variant: hour-to-second
SELECT ts - INTERVAL '1:40:01' HOUR TO SECOND AS x FROM t WHERE v = 1;

-- variant: day-to-second
SELECT ts - INTERVAL '4 04:00:00.001' DAY TO SECOND AS x FROM t WHERE v = 1;

-- variant: wide-day-to-minute
SELECT ts - INTERVAL '100 04:01' DAY(3) TO MINUTE AS x FROM t WHERE v = 1;

-- variant: sixty-seconds
SELECT ts - INTERVAL '2:60' MINUTE TO SECOND AS x FROM t WHERE v = 1;

-- variant: year-to-month
SELECT ts - INTERVAL '1-06' YEAR TO MONTH AS x FROM t WHERE v = 1;

-- variant: wrong-shape
SELECT ts - INTERVAL '5' MINUTE TO SECOND AS x FROM t WHERE v = 1;
