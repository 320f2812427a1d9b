-- Each statement of a set narrows an upsert table for itself, so an update of a column that it does not read is no change.
CREATE TABLE u (k STRING, v INT, w INT, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
CREATE TABLE one (k STRING, v INT) WITH ('connector' = 'print');
CREATE TABLE two (k STRING, w INT) WITH ('connector' = 'print');
INSERT INTO u VALUES ('x', 1, 1), ('x', 1, 2), ('x', 2, 2);
-- variant: other columns
EXECUTE STATEMENT SET BEGIN
INSERT INTO one SELECT k, v FROM u;
INSERT INTO two SELECT k, w FROM u;
END;
-- variant: one view
CREATE VIEW narrow AS SELECT k, v FROM u;
EXECUTE STATEMENT SET BEGIN
INSERT INTO one SELECT k, v FROM narrow;
INSERT INTO two SELECT k, v + 1 FROM narrow;
END;
