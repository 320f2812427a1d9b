import { quoteString } from '../../sql/quote';

/** What the page takes for granted. */
export const BASE_SETTINGS = new Map([
  ['sql-client.execution.result-mode', 'tableau'],
  ['parallelism.default', '1'],
  ['table.local-time-zone', 'UTC'],
]);

/** Confluent Cloud's keys that Flink has under another name. */
const FLINK_KEYS = new Map([
  ['sql.state-ttl', 'table.exec.state.ttl'],
  ['sql.local-time-zone', 'table.local-time-zone'],
  ['sql.tables.scan.idle-timeout', 'table.exec.source.idle-timeout'],
]);

/** Flink's settings for those that a script has made. Confluent Cloud's other keys mean nothing there. */
export function flinkSettings(written: Iterable<{ key: string; value: string }>): Map<string, string> {
  const settings = new Map(BASE_SETTINGS);
  for (const { key, value } of written) {
    const flinkKey = FLINK_KEYS.get(key) ?? key;
    if (/^(?:sql|client)\.|^parallelism\.default$/.test(flinkKey)) continue;
    settings.set(flinkKey, flinkKey === 'table.local-time-zone' && value === 'default' ? 'UTC' : value);
  }
  return settings;
}

/** The statements that take a session from one set of settings to the other. */
export function settingChanges(before: ReadonlyMap<string, string>, after: ReadonlyMap<string, string>): string[] {
  return [
    ...[...before.keys()].filter((key) => !after.has(key)).map((key) => `RESET ${quoteString(key)}`),
    ...[...after]
      .filter(([key, value]) => before.get(key) !== value)
      .map(([key, value]) => `SET ${quoteString(key)} = ${quoteString(value)}`),
  ];
}
