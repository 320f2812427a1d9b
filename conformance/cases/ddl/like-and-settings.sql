-- What LIKE and ALTER carry over, and values that settings refuse.
CREATE TABLE base (ms BIGINT, made AS TO_TIMESTAMP_LTZ(ms, 3), sent TIMESTAMP(3) METADATA FROM 'timestamp')
  WITH ('connector' = 'kafka');

-- variant: a watermark on a computed column
CREATE TABLE t (WATERMARK FOR made AS made) LIKE base;

-- variant: a column from metadata
CREATE TABLE t (h AS HOUR(sent)) LIKE base;

-- variant: declared again
CREATE TABLE t (made AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR made AS made) LIKE base (OVERWRITING GENERATED);
SELECT * FROM t;

-- variant: connector.type
CREATE TABLE t (id INT) WITH ('connector.type' = 'kafka');
SELECT * FROM t;

-- variant: zones
SET 'table.local-time-zone' = 'GMT+8';
SELECT CAST(TO_TIMESTAMP_LTZ(0, 3) AS STRING);
SET 'table.local-time-zone' = 'CET';
SELECT CAST(TO_TIMESTAMP_LTZ(0, 3) AS STRING);

-- variant: zone UTC+8
SET 'table.local-time-zone' = 'UTC+8';
SELECT 1;

-- variant: zone +08:00
SET 'table.local-time-zone' = '+08:00';
SELECT 1;

-- variant: zone PST
SET 'table.local-time-zone' = 'PST';
SELECT 1;

-- variant: zone Asia/shanghai
SET 'table.local-time-zone' = 'Asia/shanghai';
SELECT 1;

-- variant: column expansion
-- unsupported: it changes what * means
SET 'table.column-expansion-strategy' = 'EXCLUDE_DEFAULT_VIRTUAL_METADATA_COLUMNS';
SELECT * FROM base;

-- variant: mini-batch
SET 'table.exec.mini-batch.enabled' = 'true';
SET 'table.exec.mini-batch.allow-latency' = '1 s';
SET 'table.exec.mini-batch.size' = '10';
SELECT * FROM base;

-- variant: a key's columns stay NOT NULL
CREATE TABLE keyed (k STRING, n INT, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'jdbc');
CREATE TABLE copied WITH ('connector' = 'kafka') LIKE keyed (EXCLUDING ALL);
SELECT * FROM copied;
ALTER TABLE keyed MODIFY PRIMARY KEY (n) NOT ENFORCED;
ALTER TABLE keyed DROP PRIMARY KEY;
SELECT * FROM keyed;
