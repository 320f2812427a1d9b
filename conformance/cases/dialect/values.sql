-- VALUES as a table, and SELECT without FROM.

-- variant: common-types
SELECT * FROM (VALUES (1, 'a', 1.5), (20000000000, 'abc', 22.25)) AS v (id, name, price);
-- variant: bare
VALUES (1, 'x'), (2, CAST(NULL AS STRING));
-- variant: no-from
SELECT 1 + 1, 'a' AS letter;
-- variant: grouped
SELECT name, COUNT(*) FROM (VALUES ('a'), ('b'), ('a')) AS v (name) GROUP BY name;
-- variant: union
SELECT 1 AS n, 'a' AS s UNION ALL SELECT 2.5, 'bcd';
