-- differs: on heap state Flink alters rows that it has stored, and gives wrong rows.
CREATE TABLE a (k STRING, v INT) WITH ('connector' = 'kafka');
CREATE TABLE b (k STRING) WITH ('connector' = 'kafka');
INSERT INTO a VALUES ('x', 1), ('x', -1), ('x', -2);
INSERT INTO b VALUES ('x');
SELECT k, v FROM (
  SELECT *, ROW_NUMBER() OVER (ORDER BY v DESC) AS place FROM (SELECT a.k, v FROM a LEFT JOIN b ON a.k = b.k)
) WHERE place BETWEEN 2 AND 3;
