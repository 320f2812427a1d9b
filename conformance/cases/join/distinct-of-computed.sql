-- Flink drops an outer join under a DISTINCT of plain columns, but not under one of computed values.
CREATE TABLE a (k STRING, v INT) WITH ('connector' = 'kafka');
CREATE TABLE b (k STRING, v INT) WITH ('connector' = 'kafka');
INSERT INTO a VALUES ('x', 7), ('y', 8);
INSERT INTO b VALUES ('x', 1);
-- variant: plain
SELECT DISTINCT a.v FROM a LEFT JOIN b ON b.k = a.k;
-- variant: computed
SELECT DISTINCT a.v + 1 AS v FROM a LEFT JOIN b ON b.k = a.k;
-- variant: cast
SELECT DISTINCT CAST(a.v AS BIGINT) AS v FROM a LEFT JOIN b ON b.k = a.k;
-- variant: with a constant
SELECT DISTINCT a.v, 1 AS n FROM a LEFT JOIN b ON b.k = a.k;
-- variant: computed key
SELECT a.v + 1 AS v FROM a LEFT JOIN b ON b.k = a.k GROUP BY a.v + 1;
-- variant: computed argument
SELECT a.k, COUNT(DISTINCT a.v + 1) AS n FROM a LEFT JOIN b ON b.k = a.k GROUP BY a.k;
-- variant: computed and unread
SELECT DISTINCT v FROM (SELECT a.v, a.v + 1 AS w FROM a LEFT JOIN b ON b.k = a.k);
