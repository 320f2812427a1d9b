import type { Option } from '../../sql/ast';
import { nearName } from '../../sql/near-name';
import { quoteString } from '../../sql/quote';
import { type Notice, scriptFault } from '../../values/fault';
import { isZone } from '../../values/zone';
import type { Settings } from '../program';
import { MINI_BATCH } from '../query/mini-batch';
import { BOUNDED_MODES } from './connectors';
import { badValue, choiceOf, durationOf, isOn, type Options, optionTexts, countOf } from './options';

export const WATERMARK_INTERVAL = 'pipeline.auto-watermark-interval';
export const DEFAULT_WATERMARK_INTERVAL = 200;
export const SESSION_BOUNDED_MODE = 'sql.tables.scan.bounded.mode';

// Flink's key, then Confluent Cloud's.
export const IDLE_TIMEOUT_KEYS = ['table.exec.source.idle-timeout', 'sql.tables.scan.idle-timeout'];
const ZONE_KEYS = ['table.local-time-zone', 'sql.local-time-zone'];
const STATE_TTL_KEYS = ['table.exec.state.ttl', 'sql.state-ttl'];

const RUNTIME_MODE = 'execution.runtime-mode';
const EMIT = 'table.exec.emit.';
const DURATION_KEYS = [
  WATERMARK_INTERVAL,
  ...IDLE_TIMEOUT_KEYS,
  ...STATE_TTL_KEYS,
  `${EMIT}early-fire.delay`,
  `${EMIT}late-fire.delay`,
  `${EMIT}allow-lateness`,
  MINI_BATCH.latency,
];
const SWITCH_KEYS = [`${EMIT}early-fire.enabled`, `${EMIT}late-fire.enabled`, MINI_BATCH.enabled];

/** Settings that would change the rows in a way that Tidemark cannot follow, each with the value that it has. */
const LACKING = [
  { key: 'sql.snapshot.mode', refused: /^now$/i, plain: 'off', feature: 'Confluent Cloud’s snapshot queries' },
  {
    key: 'table.exec.legacy-cast-behaviour',
    refused: /^enabled$/i,
    plain: 'disabled',
    feature: 'the legacy CAST behaviour',
  },
  { key: 'table.sql-dialect', refused: /^hive$/i, plain: 'default', feature: "Hive's dialect" },
  { key: 'table.column-expansion-strategy', refused: /\S/, plain: '', feature: 'leaving metadata columns out of *' },
];
/** Switches that give Flink another plan for the same final rows. */
const REPLANNING = /^table\.optimizer\.(join-reorder-|multi-join\.)enabled$/;
/** Zones that Flink's setting refuses: offsets without GMT, abbreviations such as PST, and names in lower case. */
const LOOSE_ZONE = /^((UTC?)?[+-]|(Z|UT|(?!UTC|GMT|UCT|[CEMW]ET|PRC|ROK)[A-Z]{3})$)|\/[a-z]/;

export const SETTING_KEYS = [
  ...DURATION_KEYS,
  ...SWITCH_KEYS,
  ...ZONE_KEYS,
  SESSION_BOUNDED_MODE,
  RUNTIME_MODE,
  MINI_BATCH.size,
  ...LACKING.map(({ key }) => key),
];

/** Throws on a value that Flink refuses or Tidemark lacks. Like Flink, it accepts any key. */
export function checkSetting(option: Option): Notice | undefined {
  const { key, value, keySpan, valueSpan } = option;
  const lacking = LACKING.find((entry) => entry.key === key && entry.refused.test(value));
  if (lacking) {
    const plain = quoteString(lacking.plain);
    const message = `Tidemark does not support ${lacking.feature}. With ${plain} here, the script runs without that.`;
    throw scriptFault('unsupported', message, valueSpan, plain);
  }
  if (DURATION_KEYS.includes(key)) durationOf(option);
  if (SWITCH_KEYS.includes(key)) isOn(option);
  if (key === SESSION_BOUNDED_MODE) choiceOf(option, BOUNDED_MODES);
  if (key === MINI_BATCH.size) countOf(option, -1);
  if (key === RUNTIME_MODE) choiceOf(option, ['streaming', 'batch', 'automatic']);
  if (ZONE_KEYS.includes(key) && value !== 'default' && (!isZone(value) || LOOSE_ZONE.test(value))) {
    throw badValue(option, "a zone such as 'Europe/Berlin', 'UTC' or 'GMT+08:00'");
  }
  if (key === 'parallelism.default' && countOf(option, 1) !== 1) {
    return { message: 'Tidemark runs every job at parallelism 1.', span: valueSpan };
  }
  if (REPLANNING.test(key) && isOn(option)) {
    const message =
      'Tidemark joins two tables at a time, in the order written. With this setting Flink may reach the same rows by other changes.';
    return { message, span: keySpan };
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
  const batch = set.get(RUNTIME_MODE)?.value.toLowerCase() === 'batch';
  const miniBatch = {
    latency: durationOf(set.get(MINI_BATCH.latency)) ?? 0,
    size: countOf(set.get(MINI_BATCH.size), -1) ?? 0,
  };
  return {
    zone: zone === 'default' ? 'UTC' : zone,
    watermarkInterval: durationOf(set.get(WATERMARK_INTERVAL)) ?? DEFAULT_WATERMARK_INTERVAL,
    stateTtl: batch ? 0 : (durationOf(latestOf(set, STATE_TTL_KEYS)) ?? 0),
    ...(batch && { batch }),
    ...(!batch && isOn(set.get(MINI_BATCH.enabled)) && { miniBatch }),
    all: optionTexts(set),
  };
}
