-- Reading times without a pattern, and the fallback when a pattern does not fit.
CREATE TABLE t (w STRING);
INSERT INTO t VALUES
  ('2024-02-29'),
  ('2024-2-3 4:5:6'),
  ('2024-02-30 10:00:00'),
  ('2024-01-01T10:00:00'),
  ('2024-01-01 10:00'),
  ('2024-01-01 10:00:00.123456789'),
  ('2024'),
  ('10:11:12.9876'),
  ('10:11'),
  ('25:00:00'),
  (' 2024-01-01 10:00:00 '),
  ('2024-01-01 24:00:00'),
  ('1969-12-31 23:59:59.999'),
  ('2024-13-01'),
  ('2024-01-01 10:00:00Z'),
  ('2024-05'),
  (CAST(NULL AS STRING));
SELECT
  TO_TIMESTAMP(w),
  TO_DATE(w),
  TO_TIMESTAMP(w, 'yyyy-MM-dd HH:mm'),
  TO_TIMESTAMP(w, 'yyyy-MM-dd''T''HH:mm:ss'),
  UNIX_TIMESTAMP(w),
  DATE_FORMAT(w, 'yyyy/MM/dd HH:mm:ss.SSS'),
  UNIX_TIMESTAMP(w, 'yyyy-MM-dd')
FROM t;
-- Each of these fails its job.
SELECT TO_TIMESTAMP_LTZ(w) FROM t;
