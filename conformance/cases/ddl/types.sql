-- Every way to write a type, with its defaults and limits.


-- variant: numbers
CREATE TABLE t (a TINYINT, b SMALLINT, c INTEGER, d BIGINT NOT NULL, e FLOAT, f DOUBLE PRECISION, g DECIMAL, h DEC(5), i NUMERIC(38, 18), j INT NULL) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: text
CREATE TABLE t (a CHAR, b CHAR(3), c VARCHAR, d VARCHAR(7), e STRING, f BINARY, g VARBINARY(4), h BYTES, i CHARACTER VARYING(2)) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: bare-varbinary
CREATE TABLE t (a VARBINARY) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: times
CREATE TABLE t (a DATE, b TIME, d TIMESTAMP, e TIMESTAMP(0) WITHOUT TIME ZONE, f TIMESTAMP(9) WITH LOCAL TIME ZONE, g TIMESTAMP_LTZ) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: time-precision
CREATE TABLE t (a TIME(3)) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: composites
CREATE TABLE t (a ARRAY<INT NOT NULL>, b INT ARRAY ARRAY, c MAP<STRING, ARRAY<INT>>, d ROW<x INT 'note', y ROW(z STRING)>, e MULTISET<INT>) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: row-not-null
CREATE TABLE t (d ROW<x INT NOT NULL, y INT> NOT NULL, e ROW<x INT NOT NULL>) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: decimal-too-wide
CREATE TABLE t (a DECIMAL(39, 2)) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: scale-above-precision
CREATE TABLE t (a DECIMAL(3, 4)) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: timestamp-too-fine
CREATE TABLE t (a TIMESTAMP(10)) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: with-time-zone
CREATE TABLE t (a TIMESTAMP WITH TIME ZONE) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: text-type
CREATE TABLE t (a TEXT) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: real
CREATE TABLE t (a REAL) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: empty-varchar
CREATE TABLE t (a VARCHAR(0)) WITH ('connector' = 'kafka');
SELECT * FROM t;
