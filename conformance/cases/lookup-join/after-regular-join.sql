-- A regular join makes processing time an ordinary timestamp, and a lookup join takes it all the same.
-- feed b: {"arrival":{"mode":"explicit","times":[500]}}
CREATE TABLE a (k STRING, pt AS PROCTIME()) WITH ('connector' = 'kafka');
CREATE TABLE b (k STRING, v INT) WITH ('connector' = 'kafka');
CREATE TABLE d (k STRING, name STRING) WITH ('connector' = 'jdbc');
INSERT INTO a VALUES ('x'), ('y');
INSERT INTO b VALUES ('x', 2);
INSERT INTO d VALUES ('x', 'ex');
SELECT a.k, b.v, d.name FROM a JOIN b ON a.k = b.k JOIN d FOR SYSTEM_TIME AS OF a.pt ON a.k = d.k;
SELECT a.k, b.v, d.name FROM a LEFT JOIN b ON a.k = b.k LEFT JOIN d FOR SYSTEM_TIME AS OF a.pt ON a.k = d.k;
