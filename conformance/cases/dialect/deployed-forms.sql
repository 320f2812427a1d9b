-- Forms that deployed jobs use and other SQL would refuse.
CREATE TABLE t (`user` BIGINT, gate VARCHAR(40) CHARACTER SET `UTF-16LE`) WITH ('connector' = 'kafka');
INSERT INTO t VALUES (1, 'north'), (2, 'south');

-- variant: user without backticks
SELECT user, COUNT(*) AS n FROM t WHERE user > 0 GROUP BY user;

-- variant: user after a table's name
SELECT t.user FROM t;

-- variant: user as an alias
SELECT gate AS user FROM t;

-- variant: a character set in a cast
SELECT CAST(gate AS VARCHAR(3) CHARACTER SET `UTF-16LE`) AS g FROM t;

-- variant: other character sets in a table
CREATE TABLE u (a VARCHAR(5) CHARACTER SET UTF8, b CHAR(2) CHARACTER SET LATIN1) WITH ('connector' = 'kafka');
INSERT INTO u VALUES ('a', 'bc');
SELECT * FROM u;

-- variant: a character set on STRING
SELECT CAST(gate AS STRING CHARACTER SET `UTF-16LE`) AS g FROM t;

-- variant: OR REPLACE without a query
CREATE OR REPLACE TABLE u (a INT) WITH ('connector' = 'kafka');
INSERT INTO u VALUES (1);
SELECT * FROM u;

-- variant: OR REPLACE without a query replaces nothing
CREATE OR REPLACE TABLE t (a INT) WITH ('connector' = 'kafka');

-- variant: OR REPLACE on a view
CREATE OR REPLACE VIEW v AS SELECT gate FROM t;
CREATE OR REPLACE VIEW v AS SELECT user FROM t;
SELECT * FROM v;
