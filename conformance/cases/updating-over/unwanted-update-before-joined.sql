-- A join passes on the -U that its sink did not ask for.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v BIGINT) WITH ('connector' = 'kafka');
INSERT INTO t VALUES ('a', 5), ('a', 3), ('b', 4), ('a', 1);
CREATE TABLE u (k STRING, w INT) WITH ('connector' = 'kafka');
INSERT INTO u VALUES ('a', 10), ('b', 20);
CREATE TABLE names (k STRING, w INT) WITH ('connector' = 'jdbc');
INSERT INTO names VALUES ('a', 10), ('b', 20);
CREATE VIEW sums AS SELECT k, SUM(v) OVER (PARTITION BY k ORDER BY v) AS n FROM t;
CREATE TABLE keyless (k STRING, n BIGINT) WITH ('connector' = 'blackhole');
INSERT INTO keyless SELECT s.k, n + w FROM sums s JOIN u ON s.k = u.k;
INSERT INTO keyless SELECT s.k, n + w FROM (SELECT *, PROCTIME() AS seen FROM sums) s
  JOIN names FOR SYSTEM_TIME AS OF s.seen AS d ON s.k = d.k;
