-- In a table without a connector, SOURCE_WATERMARK() is 180 ms behind.
-- feed t: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS SOURCE_WATERMARK());
INSERT INTO t VALUES (1, TIMESTAMP '2024-01-01 00:00:01.000'), (2, TIMESTAMP '2024-01-01 00:00:02.000');
SELECT id, CURRENT_WATERMARK(ts) AS mark FROM t;
