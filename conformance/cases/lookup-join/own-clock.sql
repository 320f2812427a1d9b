-- AS OF may name the looked-up table's own processing time. A LOOKUP hint names that table by its alias.
-- feed u: {"arrival": {"mode": "paced", "gap": 410}}
CREATE TABLE u (id INT, k STRING, w INT) WITH ('connector' = 'kafka');
INSERT INTO u VALUES (1, 'a', 5), (2, 'b', 8), (7, 'a', CAST(NULL AS INT)), (4, 'c', 1);
CREATE TABLE names (id INT, name STRING, pt AS PROCTIME()) WITH ('connector' = 'jdbc');
INSERT INTO names VALUES (1, 'one'), (4, 'four');

-- variant: runs
SELECT u.*, name FROM u JOIN names FOR SYSTEM_TIME AS OF pt AS n ON u.id = n.id;
SELECT /*+ LOOKUP('table' = 'n', 'async' = 'false') */ u.id, name FROM u LEFT JOIN names FOR SYSTEM_TIME AS OF n.pt AS n ON u.id = n.id;

-- variant: the hint names the table
SELECT /*+ LOOKUP('table' = 'names') */ name FROM u JOIN names FOR SYSTEM_TIME AS OF pt AS n ON u.id = n.id;
