-- Raw JSON split into a clean table and a table of rejects.
CREATE TABLE raw_events (payload STRING, `offset` BIGINT METADATA VIRTUAL) WITH (
  'connector' = 'kafka',
  'topic' = 'raw-events',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'raw'
);
CREATE TABLE clean_events (kind STRING, score INT, summary STRING) WITH (
  'connector' = 'kafka',
  'topic' = 'clean-events',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
CREATE TABLE rejects (`position` BIGINT, payload STRING) WITH (
  'connector' = 'kafka',
  'topic' = 'rejects',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
INSERT INTO raw_events VALUES ('{"kind": "goal", "data": {"score": 3}}'), ('not json'), ('{"kind": "foul"}');
EXECUTE STATEMENT SET
BEGIN
  INSERT INTO clean_events
  SELECT JSON_VALUE(payload, '$.kind'), JSON_VALUE(payload, '$.data.score' RETURNING INTEGER DEFAULT 0 ON EMPTY),
    JSON_OBJECT('offset' VALUE `offset`, 'hasData' VALUE JSON_EXISTS(payload, '$.data'))
  FROM raw_events WHERE payload IS JSON;
  INSERT INTO rejects SELECT `offset`, payload FROM raw_events WHERE payload IS NOT JSON;
END;
