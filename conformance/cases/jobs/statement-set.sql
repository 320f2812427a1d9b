-- One reader feeds a late-row table and a window.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000'),
  (4, TIMESTAMP '2024-01-01 00:00:05.000'),
  (5, TIMESTAMP '2024-01-01 00:00:04.500'),
  (6, TIMESTAMP '2024-01-01 00:00:09.000');
CREATE TABLE stragglers (id INT, mark TIMESTAMP(3)) WITH ('connector' = 'kafka');
CREATE TABLE counts (closed TIMESTAMP(3), n BIGINT) WITH ('connector' = 'kafka');
EXECUTE STATEMENT SET BEGIN
  INSERT INTO stragglers SELECT id, CURRENT_WATERMARK(ts) FROM t WHERE ts <= CURRENT_WATERMARK(ts);
  INSERT INTO counts SELECT window_end, COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '4' SECOND)
    WHERE ts > CURRENT_WATERMARK(ts) GROUP BY window_start, window_end;
END;
