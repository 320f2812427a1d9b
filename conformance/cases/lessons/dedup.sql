-- The lesson dedup, as written out by lessons.test.ts.
-- variant: step 1
-- feed scans: {"arrival":{"mode":"paced","gap":1000}}
CREATE TABLE scans (
  parcel STRING,
  place  STRING,
  ts     TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts - INTERVAL '2' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO scans VALUES
  ('A', 'depot', TIMESTAMP '2026-03-02 12:00:30'),
  ('A', 'van', TIMESTAMP '2026-03-02 12:01:40'),
  ('B', 'van', TIMESTAMP '2026-03-02 12:04:00'),
  ('B', 'depot', TIMESTAMP '2026-03-02 12:03:00'),
  ('C', 'depot', TIMESTAMP '2026-03-02 12:05:30'),
  ('B', 'door', TIMESTAMP '2026-03-02 12:06:40'),
  ('C', 'van', TIMESTAMP '2026-03-02 12:08:30');

SELECT parcel, place, ts
FROM (
  SELECT *, ROW_NUMBER() OVER (
    PARTITION BY parcel
    ORDER BY ts ASC) AS nth
  FROM scans
)
WHERE nth = 1;

-- variant: step 3 solved
-- feed scans: {"arrival":{"mode":"paced","gap":1000}}
CREATE TABLE scans (
  parcel STRING,
  place  STRING,
  ts     TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts - INTERVAL '2' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO scans VALUES
  ('A', 'depot', TIMESTAMP '2026-03-02 12:00:30'),
  ('A', 'van', TIMESTAMP '2026-03-02 12:01:40'),
  ('B', 'van', TIMESTAMP '2026-03-02 12:04:00'),
  ('B', 'depot', TIMESTAMP '2026-03-02 12:03:00'),
  ('C', 'depot', TIMESTAMP '2026-03-02 12:05:30'),
  ('B', 'door', TIMESTAMP '2026-03-02 12:06:40'),
  ('C', 'van', TIMESTAMP '2026-03-02 12:08:30');

SELECT parcel, place, ts
FROM (
  SELECT *, ROW_NUMBER() OVER (
    PARTITION BY parcel
    ORDER BY ts DESC) AS nth
  FROM scans
)
WHERE nth = 1;
