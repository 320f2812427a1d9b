-- Columns, keys and watermarks in CREATE TABLE.


-- variant: comments
CREATE TABLE t (a INT COMMENT 'x', b AS a + 1 COMMENT 'y') WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: computed-first
CREATE TABLE t (b AS a + 1, a INT) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: computed-from-computed
CREATE TABLE t (a INT, b AS a + 1, c AS b + 1) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: computed-from-metadata
CREATE TABLE t (a INT, o BIGINT METADATA FROM 'offset' VIRTUAL, b AS o + a) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: computed-from-field
CREATE TABLE t (r ROW<at_time TIMESTAMP(3)>, ts AS r.at_time, WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: computed-aggregate
CREATE TABLE t (a INT, b AS SUM(a)) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: repeated-column
CREATE TABLE t (a INT, a STRING) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: repeated-metadata
CREATE TABLE t (a INT, b BIGINT METADATA FROM 'offset' VIRTUAL, c BIGINT METADATA FROM 'offset' VIRTUAL) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: unknown-metadata
CREATE TABLE t (a INT, b BIGINT METADATA FROM 'ofset' VIRTUAL) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: metadata-of-wrong-type
CREATE TABLE t (a INT, b DATE METADATA FROM 'offset' VIRTUAL) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: reserved-name
CREATE TABLE t (timestamp TIMESTAMP(3)) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: key-makes-not-null
CREATE TABLE t (a INT, b STRING, CONSTRAINT pk PRIMARY KEY (a, b) NOT ENFORCED) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: key-on-column
CREATE TABLE t (a INT PRIMARY KEY NOT ENFORCED, b STRING) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: key-enforced
CREATE TABLE t (a INT, PRIMARY KEY (a)) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: key-computed
CREATE TABLE t (a INT, b AS a + 1, PRIMARY KEY (b) NOT ENFORCED) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: two-keys
CREATE TABLE t (a INT PRIMARY KEY NOT ENFORCED, b INT PRIMARY KEY NOT ENFORCED) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: unique
CREATE TABLE t (a INT, UNIQUE (a) NOT ENFORCED) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: watermark-first
CREATE TABLE t (WATERMARK FOR ts AS ts, ts TIMESTAMP(3)) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: watermark-seconds
CREATE TABLE t (ts TIMESTAMP(0), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: watermark-micros
CREATE TABLE t (ts TIMESTAMP, WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: watermark-number
CREATE TABLE t (ts BIGINT, WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: watermark-other-kind
CREATE TABLE t (ts TIMESTAMP(3), z TIMESTAMP_LTZ(3), WATERMARK FOR ts AS z) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: watermark-other-column
CREATE TABLE t (ts TIMESTAMP(3), z TIMESTAMP(3), WATERMARK FOR ts AS z) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: watermark-proctime
CREATE TABLE t (a INT, p AS PROCTIME(), WATERMARK FOR p AS p) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: watermark-nested
CREATE TABLE t (r ROW<ts TIMESTAMP(3)>, WATERMARK FOR r.ts AS r.ts) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: watermark-unknown
CREATE TABLE t (ts TIMESTAMP(3), WATERMARK FOR tz AS tz) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: watermark-wide-interval
CREATE TABLE t (ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '120' SECOND) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: watermark-widest-delay
CREATE TABLE t (ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '365 01:00:00.001' DAY(3) TO SECOND) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: watermark-delay-of-years
CREATE TABLE t (ts TIMESTAMP(3), WATERMARK FOR ts AS ts - (INTERVAL '1' DAY * 12345 + INTERVAL '0.001' SECOND)) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: two-watermarks
CREATE TABLE t (ts TIMESTAMP(3), WATERMARK FOR ts AS ts, WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
SELECT * FROM t;
