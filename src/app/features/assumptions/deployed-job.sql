-- fleet-metrics job, deployed by CI with envsubst
SET 'pipeline.name' = 'fleet-metrics-${ENV}';
SET 'parallelism.default' = '4';
SET 'execution.checkpointing.interval' = '60s';
SET 'state.backend.type' = 'rocksdb';
SET 'table.exec.mini-batch.enabled' = 'true';
SET 'table.exec.mini-batch.allow-latency' = '2s';
SET 'table.exec.mini-batch.size' = '5000';
SET 'table.exec.source.idle-timeout' = '${IDLE_TIMEOUT}';
ADD JAR '/opt/flink/usrlib/udfs.jar';
CREATE CATALOG lake WITH ('type'='iceberg','catalog-type'='hive','uri'='${HMS_URI}');
CREATE TEMPORARY FUNCTION geohash AS 'com.acme.udf.GeoHash' LANGUAGE JAVA;
CREATE TEMPORARY SYSTEM FUNCTION p95 AS 'com.acme.udf.P95';
USE CATALOG lake;
CREATE DATABASE IF NOT EXISTS fleet;
USE fleet;
CREATE TEMPORARY TABLE telemetry (
  device_id STRING,
  payload ROW<speed DOUBLE, loc ROW<lat DOUBLE, lon DOUBLE>, ts BIGINT>,
  kafka_ts TIMESTAMP_LTZ(3) METADATA FROM 'timestamp' VIRTUAL,
  event_time AS TO_TIMESTAMP_LTZ(payload.ts, 3),
  WATERMARK FOR event_time AS event_time - INTERVAL '${WM_DELAY}' SECOND
) WITH ('connector'='kafka','topic'='${ENV}.telemetry','properties.bootstrap.servers'='${BROKERS}','format'='json','json.ignore-parse-errors'='true','scan.startup.mode'='group-offsets');
CREATE TEMPORARY TABLE devices (
  device_id STRING, fleet STRING,
  op_ts TIMESTAMP_LTZ(3) METADATA FROM 'value.source.timestamp' VIRTUAL,
  src_table STRING METADATA FROM 'value.source.table' VIRTUAL,
  PRIMARY KEY (device_id) NOT ENFORCED,
  WATERMARK FOR op_ts AS op_ts
) WITH ('connector'='kafka','topic'='pg.public.devices','value.format'='debezium-json');
CREATE TEMPORARY VIEW enriched AS
SELECT t.device_id, d.fleet, geohash(t.payload.loc.lat, t.payload.loc.lon, 5) AS cell, t.payload.speed AS speed, t.event_time
FROM telemetry t LEFT JOIN devices FOR SYSTEM_TIME AS OF t.event_time d ON t.device_id = d.device_id;
EXECUTE STATEMENT SET BEGIN
INSERT INTO lake.fleet.speed_1m SELECT window_start, fleet, COUNT(*), p95(speed) FROM TABLE(TUMBLE(TABLE enriched, DESCRIPTOR(event_time), INTERVAL '1' MINUTE)) GROUP BY window_start, window_end, fleet;
INSERT INTO lake.fleet.raw_enriched SELECT * FROM enriched;
END;
