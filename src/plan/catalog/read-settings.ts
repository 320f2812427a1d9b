import { scriptFault } from '../../values/fault';
import type { ReadSettings, Table } from '../table';
import {
  ALIGNMENT,
  BOUNDED_MODE,
  BOUNDED_MODES,
  EMIT_STRATEGY,
  IDLE_TIMEOUT,
  isGenerated,
  MONITOR_INTERVAL,
  takesPushDown,
} from './connectors';
import { generatorRate } from './generator-options';
import { badValue, choiceOf, durationOf, type Options } from './options';
import { IDLE_TIMEOUT_KEYS, latestOf, SESSION_BOUNDED_MODE } from './settings';

const DEFAULT_ALIGNMENT_INTERVAL = 1000;

function alignmentOf(options: Options): ReadSettings['alignment'] {
  const group = options.get(ALIGNMENT.group);
  const maxDrift = durationOf(options.get(ALIGNMENT.maxDrift));
  const interval = options.get(ALIGNMENT.updateInterval);
  const updateInterval = durationOf(interval) ?? DEFAULT_ALIGNMENT_INTERVAL;
  if (interval && updateInterval === 0) throw badValue(interval, 'a duration above 0');
  const given = group ?? options.get(ALIGNMENT.maxDrift);
  if (!given) return undefined;
  if (!group || maxDrift === undefined) {
    throw scriptFault(
      'invalid',
      `Watermark alignment needs both '${ALIGNMENT.group}' and '${ALIGNMENT.maxDrift}'.`,
      given.keySpan,
    );
  }
  return maxDrift > 0 ? { group: group.value, maxDrift, updateInterval } : undefined;
}

function isBounded(table: Omit<Table, 'read'>, options: Options, set: Options): boolean {
  const { connector } = table;
  if (isGenerated(connector)) return generatorRate(table).rowCount !== undefined;
  const mode = options.get(BOUNDED_MODE) ?? (takesPushDown(connector) ? set.get(SESSION_BOUNDED_MODE) : undefined);
  if (mode) return choiceOf(mode, BOUNDED_MODES) !== 'unbounded';
  if (connector === 'filesystem') return durationOf(options.get(MONITOR_INTERVAL)) === undefined;
  return options.get('connector')?.value === 'jdbc';
}

/** `options` are the table's, with any hint applied; `set` are the session's settings. */
export function readSettingsOf(table: Omit<Table, 'read'>, options: Options, set: Options): ReadSettings {
  const emit = choiceOf(options.get(EMIT_STRATEGY), ['on-periodic', 'on-event']) ?? 'on-periodic';
  const sessionTimeout = durationOf(latestOf(set, IDLE_TIMEOUT_KEYS)) ?? 0;
  const idleTimeout = durationOf(options.get(IDLE_TIMEOUT)) ?? sessionTimeout;
  const alignment = alignmentOf(options);
  const bounded = isBounded(table, options, set);
  return takesPushDown(table.connector)
    ? { pushedDown: true, emit, idleTimeout, alignment, bounded }
    : { pushedDown: false, emit: 'on-periodic', idleTimeout: sessionTimeout, bounded };
}
