import type { Option } from '../../sql/ast';
import { nearName } from '../../sql/near-name';
import { type Notice, scriptFault } from '../../values/fault';
import { isZone } from '../../values/zone';
import type { Settings } from '../program';
import { BOUNDED_MODES } from './connectors';
import { badValue, choiceOf, durationOf, isOn, type Options, optionTexts, wholeNumberOf } from './options';

export const WATERMARK_INTERVAL = 'pipeline.auto-watermark-interval';
export const DEFAULT_WATERMARK_INTERVAL = 200;
export const SESSION_BOUNDED_MODE = 'sql.tables.scan.bounded.mode';

// Flink's key, then Confluent Cloud's.
export const IDLE_TIMEOUT_KEYS = ['table.exec.source.idle-timeout', 'sql.tables.scan.idle-timeout'];
const ZONE_KEYS = ['table.local-time-zone', 'sql.local-time-zone'];
const STATE_TTL_KEYS = ['table.exec.state.ttl', 'sql.state-ttl'];

const EMIT = 'table.exec.emit.';
const DURATION_KEYS = [
  WATERMARK_INTERVAL,
  ...IDLE_TIMEOUT_KEYS,
  ...STATE_TTL_KEYS,
  `${EMIT}early-fire.delay`,
  `${EMIT}late-fire.delay`,
  `${EMIT}allow-lateness`,
];
const SWITCH_KEYS = [`${EMIT}early-fire.enabled`, `${EMIT}late-fire.enabled`];

/** Settings that would change the rows in a way that Tidemark cannot follow. */
const LACKING = [
  { key: 'execution.runtime-mode', value: 'batch', feature: 'batch mode' },
  { key: 'sql.snapshot.mode', value: 'now', feature: 'snapshot queries, which run in batch mode' },
  { key: 'table.exec.mini-batch.enabled', value: 'true', feature: 'mini-batch, which makes updates depend on timing' },
  { key: 'table.exec.legacy-cast-behaviour', value: 'enabled', feature: 'the legacy CAST behaviour' },
];

export const SETTING_KEYS = [
  ...DURATION_KEYS,
  ...SWITCH_KEYS,
  ...ZONE_KEYS,
  SESSION_BOUNDED_MODE,
  ...LACKING.map(({ key }) => key),
];

/** Throws on a value that Flink refuses or Tidemark lacks. Like Flink, it accepts any key. */
export function checkSetting(option: Option): Notice | undefined {
  const { key, value, keySpan, valueSpan } = option;
  const lacking = LACKING.find((entry) => entry.key === key && entry.value === value.toLowerCase());
  if (lacking) {
    throw scriptFault(
      'unsupported',
      `Tidemark does not support ${lacking.feature}. Remove this setting to run the script as a plain stream.`,
      valueSpan,
    );
  }
  if (DURATION_KEYS.includes(key)) durationOf(option);
  if (SWITCH_KEYS.includes(key)) isOn(option);
  if (key === SESSION_BOUNDED_MODE) choiceOf(option, BOUNDED_MODES);
  if (key === 'execution.runtime-mode') choiceOf(option, ['streaming', 'batch', 'automatic']);
  if (ZONE_KEYS.includes(key) && value !== 'default' && !isZone(value)) {
    throw badValue(option, "a zone such as 'Europe/Berlin', 'UTC' or 'GMT+08:00'");
  }
  if (key === 'parallelism.default' && wholeNumberOf(option, 1) !== 1) {
    return { message: 'Tidemark runs every job at parallelism 1.', span: valueSpan };
  }
  const near = SETTING_KEYS.includes(key) ? undefined : nearName(key, SETTING_KEYS);
  return near
    ? { message: `'${key}' has no effect, here or in Flink. Did you mean '${near}'?`, span: keySpan }
    : undefined;
}

/** Of several keys for one thing, the one that was set last. */
export function latestOf(set: Options, keys: string[]): Option | undefined {
  return [...set.values()].findLast(({ key }) => keys.includes(key));
}

export function settingsFrom(set: Options): Settings {
  const zone = latestOf(set, ZONE_KEYS)?.value ?? 'default';
  return {
    zone: zone === 'default' ? 'UTC' : zone,
    watermarkInterval: durationOf(set.get(WATERMARK_INTERVAL)) ?? DEFAULT_WATERMARK_INTERVAL,
    stateTtl: durationOf(latestOf(set, STATE_TTL_KEYS)) ?? 0,
    all: optionTexts(set),
  };
}
