-- Views, DROP, LIKE, ALTER and CREATE TABLE AS.
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka', 'topic' = 't');
INSERT INTO t VALUES ('a', 1, TIMESTAMP '2024-01-01 00:00:01'), ('b', 2, TIMESTAMP '2024-01-01 00:00:03'), ('a', 3, TIMESTAMP '2024-01-01 00:00:02');

-- variant: exists
CREATE TABLE t (a INT) WITH ('connector' = 'kafka');

-- variant: if-not-exists
CREATE TABLE IF NOT EXISTS t (a INT) WITH ('connector' = 'kafka');
SELECT * FROM t;

-- variant: temporary-hides
CREATE TEMPORARY TABLE t (a INT) WITH ('connector' = 'kafka');
SELECT * FROM t;
DROP TEMPORARY TABLE t;
DROP TABLE t;

-- variant: drop-hidden
CREATE TEMPORARY TABLE t (a INT) WITH ('connector' = 'kafka');
DROP TABLE t;

-- variant: dropped
DROP TABLE t;
SELECT * FROM t;

-- variant: drop-if-exists
DROP TABLE IF EXISTS u;
DROP VIEW IF EXISTS u;
SELECT k FROM t;

-- variant: drop-view-as-table
CREATE VIEW w AS SELECT k FROM t;
DROP TABLE w;

-- variant: view-columns
CREATE VIEW w (x, y) COMMENT 'note' AS SELECT k, ts FROM t;
SELECT * FROM w ORDER BY y;

-- variant: view-column-count
CREATE VIEW w (x) AS SELECT k, ts FROM t;

-- variant: view-of-dropped-table
CREATE VIEW w AS SELECT k FROM t;
DROP TABLE t;
SELECT * FROM w;

-- variant: view-keeps-its-columns
CREATE VIEW w AS SELECT * FROM t;
ALTER TABLE t ADD d AS v * 2;
SELECT * FROM w;

-- variant: view-keeps-its-database
CREATE VIEW w AS SELECT k FROM t;
CREATE DATABASE other;
USE other;
SELECT * FROM default_database.w;

-- variant: alter-view
CREATE VIEW w AS SELECT k FROM t;
ALTER VIEW w AS SELECT v FROM t;
ALTER VIEW w RENAME TO x;
SELECT * FROM x;

-- variant: hint-on-view
CREATE VIEW w AS SELECT k FROM t;
SELECT * FROM w /*+ OPTIONS('scan.bounded.mode' = 'latest-offset') */;

-- variant: insert-into-view
CREATE VIEW w AS SELECT k FROM t;
INSERT INTO w VALUES ('a');

-- variant: unknown-database
CREATE TABLE other.u (a INT) WITH ('connector' = 'kafka');

-- variant: like
CREATE TABLE u (d AS v * 2) WITH ('scan.bounded.mode' = 'latest-offset') LIKE t;
SELECT * FROM u ORDER BY ts;

-- variant: like-second-watermark
CREATE TABLE u (WATERMARK FOR ts AS ts - INTERVAL '1' SECOND) LIKE t;

-- variant: like-overwriting
CREATE TABLE u (WATERMARK FOR ts AS ts - INTERVAL '1' SECOND) LIKE t (OVERWRITING WATERMARKS);
SELECT * FROM u ORDER BY ts;

-- variant: like-excluding
CREATE TABLE u WITH ('connector' = 'kafka') LIKE t (EXCLUDING ALL);
SELECT * FROM u ORDER BY ts;

-- variant: like-including-options
CREATE TABLE u WITH ('connector' = 'kafka') LIKE t (INCLUDING OPTIONS);

-- variant: like-repeats-column
CREATE TABLE u (k STRING) LIKE t;

-- variant: alter-add
ALTER TABLE t ADD (d AS v * 2 FIRST, o BIGINT METADATA FROM 'offset' VIRTUAL AFTER k);
SELECT * FROM t;

-- variant: alter-add-physical
ALTER TABLE t ADD z INT;
SELECT * FROM t;

-- variant: alter-add-column-word
ALTER TABLE t ADD COLUMN z INT;

-- variant: alter-add-existing
ALTER TABLE t ADD v INT;

-- variant: alter-add-second-watermark
ALTER TABLE t ADD WATERMARK FOR ts AS ts;

-- variant: alter-modify-watermark
SELECT * FROM t ORDER BY ts;
ALTER TABLE t MODIFY WATERMARK FOR ts AS ts - INTERVAL '1' SECOND;
SELECT * FROM t ORDER BY ts;

-- variant: alter-modify-position
ALTER TABLE t MODIFY v INT FIRST;
SELECT * FROM t;

-- variant: alter-modify-unknown
ALTER TABLE t MODIFY z INT;

-- variant: alter-drop-watermark
ALTER TABLE t DROP WATERMARK;
SELECT * FROM t ORDER BY ts;

-- variant: alter-drop-column
ALTER TABLE t DROP v;
SELECT * FROM t;

-- variant: alter-drop-time-column
ALTER TABLE t DROP ts;

-- variant: alter-rename-time-column
ALTER TABLE t RENAME ts TO tz;

-- variant: alter-rename
ALTER TABLE t RENAME TO u;
SELECT k FROM u;

-- variant: alter-set-and-reset
ALTER TABLE t SET ('scan.watermark.emit.strategy' = 'on-event');
SELECT * FROM t ORDER BY ts;
ALTER TABLE t RESET ('scan.watermark.emit.strategy');
SELECT * FROM t ORDER BY ts;

-- variant: alter-temporary
CREATE TEMPORARY TABLE u (a INT) WITH ('connector' = 'kafka');
ALTER TABLE u SET ('scan.bounded.mode' = 'latest-offset');

-- variant: alter-if-exists
ALTER TABLE IF EXISTS u DROP WATERMARK;
SELECT k FROM t;

-- variant: create-as
CREATE TABLE u WITH ('connector' = 'kafka') AS SELECT k, v + 1 AS w, 'x' AS c FROM t;

-- variant: create-as-with-schema
CREATE TABLE u (n STRING, v BIGINT, WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka') AS SELECT * FROM t;
SELECT * FROM u ORDER BY ts;

-- variant: create-as-reordered
CREATE TABLE u (v, k) WITH ('connector' = 'kafka') AS SELECT k, v FROM t;

-- variant: create-as-nullable-key
CREATE TABLE u (PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'upsert-kafka') AS SELECT k, COUNT(*) AS n FROM t GROUP BY k;

-- variant: create-as-declared-key
CREATE TABLE u (k STRING, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'upsert-kafka') AS SELECT k, COUNT(*) AS n FROM t GROUP BY k;

-- variant: create-as-temporary
CREATE TEMPORARY TABLE u WITH ('connector' = 'kafka') AS SELECT k FROM t;

-- variant: create-as-updating
CREATE TABLE u WITH ('connector' = 'kafka') AS SELECT k, COUNT(*) AS n FROM t GROUP BY k;

-- variant: bad-emit-strategy
SELECT * FROM t /*+ OPTIONS('scan.watermark.emit.strategy' = 'on-evnt') */;

-- variant: alignment-without-drift
SELECT * FROM t /*+ OPTIONS('scan.watermark.alignment.group' = 'g') */;

-- variant: bad-zone
SET 'table.local-time-zone' = 'Europe/Berln';
SELECT k FROM t;

-- variant: reset-setting
SET 'table.local-time-zone' = 'Asia/Tokyo';
SELECT TO_TIMESTAMP_LTZ(v, 0) AS z FROM t WHERE v = 1;
RESET 'table.local-time-zone';
SELECT TO_TIMESTAMP_LTZ(v, 0) AS z FROM t WHERE v = 1;
