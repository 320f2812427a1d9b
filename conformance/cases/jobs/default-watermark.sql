-- A table without a connector has `$rowtime`, and a watermark 180 ms behind it.
-- feed t: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE t (id INT);
INSERT INTO t VALUES (1), (2), (3);
SELECT * FROM t;
SELECT id, `$rowtime`, CURRENT_WATERMARK(`$rowtime`) AS mark FROM t;
