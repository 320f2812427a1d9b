-- differs: Flink compares only the selected columns, or skips a constant one, and so gives wrong rows. We compare whole rows.
CREATE TABLE a (k STRING, v INT) WITH ('connector' = 'kafka');
CREATE TABLE b (k STRING, v INT) WITH ('connector' = 'kafka');
INSERT INTO a VALUES ('x', 1), ('y', 2), ('y', 2);
INSERT INTO b VALUES ('x', 3), ('z', 2), ('y', 2);
-- variant: one column
SELECT k FROM (SELECT * FROM a INTERSECT ALL SELECT * FROM b);
-- variant: except
SELECT k FROM (SELECT * FROM a EXCEPT ALL SELECT * FROM b);
-- variant: computed
SELECT k, v * 0 AS z FROM (SELECT * FROM a INTERSECT ALL SELECT * FROM b);
-- variant: constant
SELECT k, v FROM (SELECT 'all' AS k, v FROM a INTERSECT ALL SELECT * FROM b);
-- variant: constant in except
SELECT k, v, 0 AS n FROM (SELECT 'all' AS k, v FROM a EXCEPT ALL SELECT * FROM b);
