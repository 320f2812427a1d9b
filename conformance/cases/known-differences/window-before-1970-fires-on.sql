-- differs: Flink never cleans up a legacy window whose lateness ends before 1970, so it fires again once its slices are gone.
-- order: burst, because windows that fire in the same millisecond have no promised order.
SET 'table.exec.emit.early-fire.enabled' = 'true';
SET 'table.exec.emit.early-fire.delay' = '250 ms';
SET 'table.exec.emit.late-fire.enabled' = 'true';
SET 'table.exec.emit.late-fire.delay' = '0 ms';
SET 'table.exec.emit.allow-lateness' = '60000 ms';
CREATE TABLE a (k STRING, v DECIMAL(6, 2), ts TIMESTAMP(3), WATERMARK FOR ts AS SOURCE_WATERMARK());
INSERT INTO a VALUES
  ('x', 9.75, TIMESTAMP '1969-12-31 23:57:59.999'),
  ('x', 6.15, TIMESTAMP '1970-01-01 00:05:00.000');
SELECT k, MAX(v) AS v, COUNT(DISTINCT v) AS extra, HOP_END(ts, INTERVAL '1' MINUTE(3), INTERVAL '5' MINUTE(3)) AS ts, HOP_START(ts, INTERVAL '1' MINUTE(3), INTERVAL '5' MINUTE(3)) AS opened FROM a GROUP BY HOP(ts, INTERVAL '1' MINUTE(3), INTERVAL '5' MINUTE(3)), k;
