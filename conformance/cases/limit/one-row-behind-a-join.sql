-- Flink drops a join whose columns are not read. After a written LEFT JOIN it still keeps the DISTINCT that LIMIT 1 makes needless.
CREATE TABLE a (k STRING, v INT) WITH ('connector' = 'filesystem');
CREATE TABLE b (k STRING, v INT) WITH ('connector' = 'filesystem');
INSERT INTO a VALUES ('x', 7), ('x', 8);
CREATE VIEW best AS SELECT k, v FROM a ORDER BY v DESC LIMIT 1;
-- variant: no join
SELECT DISTINCT k, v FROM best;
-- variant: left join
SELECT DISTINCT l.k, l.v FROM best l LEFT JOIN b ON b.k = l.k;
-- variant: right join
SELECT DISTINCT l.k, l.v FROM b RIGHT JOIN best l ON b.k = l.k;
-- variant: left join of groups
SELECT DISTINCT l.k, l.v FROM best l LEFT JOIN (SELECT k, MAX(v) AS v FROM b GROUP BY k) r ON r.k = l.k;
-- variant: lateral aggregate
SELECT DISTINCT l.k, l.v FROM best l LEFT JOIN LATERAL (SELECT MAX(v) AS v FROM b WHERE b.k = l.k) r ON TRUE;
-- variant: left join, one column
SELECT DISTINCT l.v FROM best l LEFT JOIN b ON b.k = l.k;
-- variant: left join, computed
SELECT DISTINCT l.v + 1 AS v FROM best l LEFT JOIN b ON b.k = l.k;
-- variant: left join of groups in a subquery
SELECT DISTINCT k, v FROM (SELECT l.k, l.v, r.v AS other FROM best l LEFT JOIN (SELECT k, MAX(v) AS v FROM b GROUP BY k) r ON r.k = l.k);
-- variant: scalar subquery
SELECT DISTINCT k, v FROM (SELECT k, v, (SELECT MAX(v) FROM b WHERE b.k = l.k) AS other FROM best l);
-- variant: two left joins
SELECT DISTINCT l.k, l.v FROM best l LEFT JOIN b ON b.k = l.k LEFT JOIN b c ON c.v = l.v;
-- variant: left join and a filter
SELECT DISTINCT l.k, l.v FROM best l LEFT JOIN b ON b.k = l.k WHERE l.v > 0;
-- variant: EXISTS as a value
SELECT DISTINCT k, v FROM (SELECT k, v, EXISTS (SELECT 1 FROM b WHERE b.k = l.k) AS other FROM best l);
