-- CONVERT_TZ takes an unknown zone for UTC.
CREATE TABLE t (s STRING);
INSERT INTO t VALUES
  ('2024-01-31 13:45:56'),
  ('2024-03-31 02:30:00'),
  ('2024-10-27 02:30:00'),
  ('1969-12-31 22:30:15.25'),
  ('2024-02-30 25:61:00'),
  (CAST(NULL AS STRING));
SELECT
  CONVERT_TZ(s, 'UTC', 'America/Los_Angeles'),
  CONVERT_TZ(s, 'Europe/Berlin', 'UTC'),
  CONVERT_TZ(s, 'GMT+08:00', 'GMT-3'),
  CONVERT_TZ(s, 'UTC', 'Mars/Base'),
  CONVERT_TZ(s, 'UTC', '+08:00'),
  CONVERT_TZ(s, 'UTC', 'PST'),
  CONVERT_TZ('never', 'UTC', 'UTC')
FROM t;
