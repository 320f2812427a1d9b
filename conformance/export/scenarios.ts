import { applyControls } from '../../src/controls/controls';
import type { FlinkTarget } from '../../src/export/flink/stores';
import { LESSONS } from '../../src/lessons/catalog';
import type { Scenario } from '../../src/scenario/scenario';

export interface ExportCase {
  name: string;
  scenario: Scenario;
  connectors: FlinkTarget['connector'][];
}

const BOTH: ExportCase['connectors'] = ['kafka', 'filesystem'];
/** The tutorials that rest on periodic ticks are exported again with a watermark after each event. */
const ALSO_ON_EVENT = ['lag', 'top-n'];

const CLOUD = `
SET 'sql.local-time-zone' = 'Asia/Tokyo';
SET 'client.statement-name' = 'demo';
CREATE TABLE clicks (page STRING, n INT) DISTRIBUTED INTO 1 BUCKETS;
INSERT INTO clicks VALUES ('a', 1), ('b', 2), ('a', 3), ('a', 4);
SET 'sql.tables.scan.bounded.mode' = 'latest-offset';
SELECT window_start, page, SUM(n) AS total
FROM TUMBLE(TABLE clicks, DESCRIPTOR(\`$rowtime\`), INTERVAL '2' SECOND) GROUP BY window_start, window_end, page;
SELECT \`offset\`, \`$rowtime\`, page FROM clicks;`;

const CLOUD_STAR = `
CREATE TABLE clicks (page STRING) WITH ('scan.bounded.mode' = 'latest-offset');
INSERT INTO clicks VALUES ('a'), ('b');
SELECT * FROM clicks ORDER BY \`$rowtime\`;
SELECT * FROM TUMBLE(TABLE clicks, DESCRIPTOR(\`$rowtime\`), INTERVAL '2' SECOND);`;

const EXAMPLE = `
SET 'sql.tables.scan.bounded.mode' = 'latest-offset';
CREATE TABLE dear AS SELECT order_id, price FROM examples.marketplace.orders WHERE price > 80;
CREATE TABLE counts AS SELECT FLOOR(price / 5) AS band, COUNT(*) AS n FROM dear GROUP BY FLOOR(price / 5);
SELECT * FROM dear;
SELECT * FROM counts;`;

const ALTERED = `
CREATE TABLE t (k STRING, ts TIMESTAMP(3), late AS ts - INTERVAL '1' HOUR, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'topic' = 'theirs', 'format' = 'avro', 'scan.bounded.mode' = 'latest-offset',
        'scan.watermark.emit.strategy' = 'on-event');
CREATE VIEW v AS SELECT k, ts, late FROM t;
SELECT * FROM v ORDER BY ts;
INSERT INTO t VALUES ('a', TIMESTAMP '2025-01-01 00:00:05'), ('b', TIMESTAMP '2025-01-01 00:00:01');
ALTER TABLE t MODIFY WATERMARK FOR ts AS ts - INTERVAL '10' SECOND;
SELECT k FROM t /*+ OPTIONS('properties.group.id' = 'g') */ ORDER BY ts;`;

const AWKWARD_VALUES = `
CREATE TABLE \`odd table\` (\`select\` STRING, big BIGINT, d DECIMAL(30, 10), f FLOAT, x DOUBLE, b BOOLEAN, \`day\` DATE,
  fine TIMESTAMP(9), instant TIMESTAMP_LTZ(3)) WITH ('connector' = 'filesystem');
SET 'table.local-time-zone' = 'America/New_York';
SELECT * FROM \`odd table\`;`;
const AWKWARD_ROWS = `select,big,d,f,x,b,day,fine,instant
"it's'); DROP TABLE t; --",9223372036854775807,12345678901234567890.0123456789,0.1,1e-7,true,1969-12-31,2025-01-01 00:00:00.123456789,2025-11-02T06:30:00Z
" é怀 \\n ",-1,-0.5,,,false,,,
,,,,,,2025-01-01,,`;

const NESTED = `
CREATE TABLE t (who ROW<name STRING, seen TIMESTAMP(3)>, tags ARRAY<STRING>, counts MAP<STRING, INT>, raw_bytes BYTES, note STRING)
  WITH ('connector' = 'filesystem');
SELECT who.name, who.seen, tags, counts['a'] AS a, raw_bytes, note FROM t;`;
const NESTED_ROWS =
  '{"who":{"name":"Ann","seen":"2025-01-01T10:00:00"},"tags":["x",null],"counts":{"a":1},"raw_bytes":"AQI=","note":"two\\nlines"}';

const LARGE = `
CREATE TABLE t (k INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
SELECT window_start, k, COUNT(*) AS n
FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' MINUTE) GROUP BY window_start, window_end, k;`;
const LARGE_ROWS = Array.from({ length: 20_000 }, (_, row) => `${row % 3},${1_700_000_000 + row - ((row * 7) % 11)}`);

const UPSERTS = `
CREATE TABLE rates (currency STRING, rate DECIMAL(6, 2), PRIMARY KEY (currency) NOT ENFORCED);
INSERT INTO rates VALUES ('EUR', 1.10), ('GBP', 1.25), ('EUR', 1.12);
SELECT * FROM rates;`;

/** Each is one of the translations that the exporter makes. */
const TRANSLATIONS: [name: string, scenario: Omit<Scenario, 'version'>, connectors?: ExportCase['connectors']][] = [
  ['cloud columns and settings', { script: CLOUD, feeds: { clicks: { arrival: { mode: 'paced', gap: 900 } } } }],
  ['cloud columns left out of *', { script: CLOUD_STAR }, ['kafka']],
  ['example table and chained jobs', { script: EXAMPLE, runFor: 1000 }],
  ['altered table, view and hint', { script: ALTERED }],
  ['awkward values', { script: AWKWARD_VALUES, data: { 'odd table': { text: AWKWARD_ROWS } } }],
  ['nested values', { script: NESTED, data: { t: { text: NESTED_ROWS } } }],
  ['rows in a file of their own', { script: LARGE, data: { t: { text: LARGE_ROWS.join('\n') } } }],
  ['upserts', { script: UPSERTS }, ['kafka']],
];

export function exportCases(): ExportCase[] {
  const lessons = LESSONS.flatMap((scenario): ExportCase[] => {
    const name = scenario.lesson?.id ?? '';
    if (scenario.process) return [];
    const lesson = { name, scenario, connectors: BOTH };
    if (!ALSO_ON_EVENT.includes(name)) return [lesson];
    return [lesson, { ...lesson, name: `${name} on-event`, scenario: applyControls(scenario, { emit: 'on-event' }) }];
  });
  const translations = TRANSLATIONS.map(([name, scenario, connectors = BOTH]): ExportCase => {
    return { name, scenario: { version: 1, ...scenario }, connectors };
  });
  return [...lessons, ...translations];
}
