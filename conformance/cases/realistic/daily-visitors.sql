-- Visitors so far today, every six hours, in the local time zone.
-- feed visits: {"arrival": {"mode": "paced", "gap": 300}}
SET 'table.local-time-zone' = 'Europe/Berlin';
CREATE TABLE visits (
  visitor STRING, epoch_ms BIGINT,
  seen_at AS TO_TIMESTAMP_LTZ(epoch_ms, 3),
  WATERMARK FOR seen_at AS seen_at - INTERVAL '1' MINUTE
) WITH (
  'connector' = 'kafka',
  'topic' = 'visits',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
INSERT INTO visits VALUES
  ('u1', 1743289200000), ('u2', 1743300000000), ('u1', 1743310800000), ('u3', 1743336000000), ('u2', 1743361200000), ('u4', 1743400000000);
SELECT DATE_FORMAT(window_start, 'yyyy-MM-dd') AS `day`, DATE_FORMAT(window_end, 'HH:mm') AS up_to,
  COUNT(DISTINCT visitor) AS visitors, COUNT(*) AS page_views
FROM TABLE(CUMULATE(TABLE visits, DESCRIPTOR(seen_at), INTERVAL '6' HOURS, INTERVAL '1' DAY))
GROUP BY window_start, window_end;
