-- The lesson time-zones, as written out by lessons.test.ts.
-- variant: step 1
-- feed sales: {"arrival":{"mode":"paced","gap":1000}}
SET 'table.local-time-zone' = 'UTC';

CREATE TABLE sales (
  shop_clock STRING,
  millis     BIGINT,
  ts AS TO_TIMESTAMP_LTZ(millis, 3),
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO sales VALUES
  ('Mon 09:00', 1772460000000),
  ('Mon 13:00', 1772474400000),
  ('Mon 17:00', 1772488800000),
  ('Mon 20:00', 1772499600000),
  ('Mon 22:00', 1772506800000),
  ('Tue 10:00', 1772550000000),
  ('Tue 15:00', 1772568000000),
  ('Tue 21:00', 1772589600000),
  ('Wed 09:00', 1772632800000);

SELECT CAST(window_start AS DATE) AS sold_on,
  COUNT(*) AS n
FROM TUMBLE(TABLE sales, DESCRIPTOR(ts),
            INTERVAL '1' DAY)
GROUP BY window_start, window_end;

-- variant: step 3 solved
-- feed sales: {"arrival":{"mode":"paced","gap":1000}}
SET 'table.local-time-zone' = 'America/New_York';

CREATE TABLE sales (
  shop_clock STRING,
  millis     BIGINT,
  ts AS TO_TIMESTAMP_LTZ(millis, 3),
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO sales VALUES
  ('Mon 09:00', 1772460000000),
  ('Mon 13:00', 1772474400000),
  ('Mon 17:00', 1772488800000),
  ('Mon 20:00', 1772499600000),
  ('Mon 22:00', 1772506800000),
  ('Tue 10:00', 1772550000000),
  ('Tue 15:00', 1772568000000),
  ('Tue 21:00', 1772589600000),
  ('Wed 09:00', 1772632800000);

SELECT CAST(window_start AS DATE) AS sold_on,
  COUNT(*) AS n
FROM TUMBLE(TABLE sales, DESCRIPTOR(ts),
            INTERVAL '1' DAY)
GROUP BY window_start, window_end;
