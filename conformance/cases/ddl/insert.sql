-- The casts that INSERT makes by itself, and column lists.


-- variant: widening
CREATE TABLE t (a BIGINT, b DOUBLE, c DECIMAL(5, 2), d FLOAT, e STRING) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1, 2, 3, 4.5, 'x');
SELECT * FROM t;

-- variant: decimal-rounds
CREATE TABLE t (a DECIMAL(4, 1)) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1.25);
SELECT * FROM t;

-- variant: decimal-overflows
CREATE TABLE t (a DECIMAL(2, 1)) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (123.4);
SELECT * FROM t;

-- variant: double-to-decimal
CREATE TABLE t (a DECIMAL(5, 2)) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1e0);
SELECT * FROM t;

-- variant: double-to-float
CREATE TABLE t (a FLOAT) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1e0);
SELECT * FROM t;

-- variant: int-to-tinyint
CREATE TABLE t (a TINYINT) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1);
SELECT * FROM t;

-- variant: decimal-to-int
CREATE TABLE t (a INT) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1.5);
SELECT * FROM t;

-- variant: number-to-text
CREATE TABLE t (a STRING) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1);
SELECT * FROM t;

-- variant: text-to-timestamp
CREATE TABLE t (a TIMESTAMP(3)) WITH ('connector' = 'kafka');
INSERT INTO t VALUES ('2024-01-01 00:00:00');
SELECT * FROM t;

-- variant: timestamp-to-others
CREATE TABLE t (a TIMESTAMP_LTZ(3), b DATE, c TIMESTAMP(0)) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (TIMESTAMP '2024-01-01 01:02:03', TIMESTAMP '2024-01-01 01:02:03', TIMESTAMP '2024-01-01 01:02:03.999');
SELECT * FROM t;

-- variant: date-to-timestamp
CREATE TABLE t (a TIMESTAMP(3)) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (DATE '2024-01-01');
SELECT * FROM t;

-- variant: text-lengths
CREATE TABLE t (a VARCHAR(2), b CHAR(3)) WITH ('connector' = 'kafka');
INSERT INTO t VALUES ('abcd', 'a');
SELECT * FROM t;

-- variant: ragged-text
CREATE TABLE t (a STRING) WITH ('connector' = 'kafka');
INSERT INTO t VALUES ('a'), ('abc');
SELECT * FROM t;

-- variant: composites
CREATE TABLE t (a ARRAY<BIGINT>, b MAP<STRING, DOUBLE>, c ROW<x INT, y STRING>) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (ARRAY[1, 2], MAP['k', 1], ROW(1, 'y'));
SELECT * FROM t;

-- variant: bare-null
CREATE TABLE t (a INT, b STRING) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1, NULL);
SELECT * FROM t;

-- variant: bare-null-beside-a-value
CREATE TABLE t (a INT, b STRING) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1, NULL), (2, 'x');
SELECT * FROM t;

-- variant: row-keyword
CREATE TABLE t (a INT, b INT) WITH ('connector' = 'kafka');
INSERT INTO t VALUES ROW(1, 2), ROW(3, 4);
SELECT * FROM t;

-- variant: no-brackets
CREATE TABLE t (a INT) WITH ('connector' = 'kafka');
INSERT INTO t VALUES 1, 2;
SELECT * FROM t;

-- variant: column-list
CREATE TABLE t (a INT, b STRING, c INT) WITH ('connector' = 'kafka');
INSERT INTO t (c, a) VALUES (1, 2);
SELECT * FROM t;

-- variant: column-list-misses-not-null
CREATE TABLE t (a INT NOT NULL, b INT) WITH ('connector' = 'kafka');
INSERT INTO t (b) VALUES (1);
SELECT * FROM t;

-- variant: column-list-repeats
CREATE TABLE t (a INT, b INT) WITH ('connector' = 'kafka');
INSERT INTO t (a, a) VALUES (1, 2);
SELECT * FROM t;

-- variant: too-few
CREATE TABLE t (a INT, b INT) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1);
SELECT * FROM t;

-- variant: computed-is-skipped
CREATE TABLE t (a INT, b AS a * 2, c INT) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1, 3);
SELECT * FROM t;

-- variant: computed-is-listed
CREATE TABLE t (a INT, b AS a * 2) WITH ('connector' = 'kafka');
INSERT INTO t (a, b) VALUES (1, 3);
SELECT * FROM t;

-- variant: timestamp-metadata
CREATE TABLE t (a INT, ts TIMESTAMP_LTZ(3) METADATA FROM 'timestamp') WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1, TO_TIMESTAMP_LTZ(5000, 3));
SELECT * FROM t;

-- variant: coarse-event-time
CREATE TABLE t (a TIMESTAMP(0), WATERMARK FOR a AS a) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (TIMESTAMP '2024-01-01 00:00:01.999');
SELECT * FROM t;

-- variant: read-only-metadata
CREATE TABLE t (a INT, o BIGINT METADATA FROM 'offset') WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1, 2);
SELECT * FROM t;
