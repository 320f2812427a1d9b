import type { Option } from '../../sql/ast';
import { nearName } from '../../sql/near-name';
import type { Notice } from '../../values/fault';
import type { Connector, Table } from '../table';
import { badValue, choiceOf, type Options, unknownOption } from './options';

export const EMIT_STRATEGY = 'scan.watermark.emit.strategy';
export const IDLE_TIMEOUT = 'scan.watermark.idle-timeout';
export const ALIGNMENT = {
  group: 'scan.watermark.alignment.group',
  maxDrift: 'scan.watermark.alignment.max-drift',
  updateInterval: 'scan.watermark.alignment.update-interval',
};
export const BOUNDED_MODE = 'scan.bounded.mode';
export const BOUNDED_MODES = ['unbounded', 'latest-offset', 'group-offsets', 'timestamp', 'specific-offsets'] as const;
export const MONITOR_INTERVAL = 'source.monitor-interval';
export const STARTUP_MODE = 'scan.startup.mode';
const STARTUP_MODES = ['earliest-offset', 'latest-offset', 'group-offsets', 'timestamp', 'specific-offsets'] as const;

export const WATERMARK_OPTIONS = [EMIT_STRATEGY, IDLE_TIMEOUT, ...Object.values(ALIGNMENT)];
/** The options that can change a result. Any other is ignored, unless it looks like a slip for one of these. */
export const MEANINGFUL_OPTIONS = [
  'connector',
  BOUNDED_MODE,
  STARTUP_MODE,
  'changelog.mode',
  'key.fields',
  'topic',
  ...WATERMARK_OPTIONS,
];

export const NAMED_CONNECTORS = [
  'kafka',
  'upsert-kafka',
  'datagen',
  'faker',
  'filesystem',
  'print',
  'blackhole',
] as const;
const CHANGELOG_FORMAT = /^(debezium|canal|maxwell|ogg)-|-debezium-/;

export function connectorOf(options: Options): Connector {
  const option = options.get('connector');
  if (!option || option.value === 'confluent') return 'cloud';
  const named = NAMED_CONNECTORS.find((name) => name === option.value);
  const near = named || option.trusted ? undefined : nearName(option.value, NAMED_CONNECTORS);
  if (near) throw badValue(option, "a connector's name", near);
  return named ?? 'other';
}

export function isKafka(connector: Connector): boolean {
  return connector === 'kafka' || connector === 'upsert-kafka';
}

/** Whether the source runs the watermark generator itself. */
export function takesPushDown(connector: Connector): boolean {
  return isKafka(connector) || connector === 'cloud' || connector === 'example';
}

export function isGenerated(connector: Connector): connector is 'datagen' | 'faker' {
  return connector === 'datagen' || connector === 'faker';
}

export function formatOf(options: Options): Option | undefined {
  return options.get('value.format') ?? options.get('format');
}

export function changelogOf(connector: Connector, options: Options, hasKey: boolean): Table['changelog'] {
  if (connector === 'upsert-kafka') return 'upsert';
  const isCaptured =
    CHANGELOG_FORMAT.test(formatOf(options)?.value ?? '') || options.get('connector')?.value.endsWith('-cdc');
  if (isCaptured) return 'retract';
  if (connector === 'faker') return hasKey && options.get('changelog.mode')?.value === 'upsert' ? 'upsert' : 'append';
  if (connector !== 'cloud' && connector !== 'example') return 'append';
  return choiceOf(options.get('changelog.mode'), ['append', 'upsert', 'retract']) ?? (hasKey ? 'upsert' : 'append');
}

export function checkOptionKeys(options: Options): void {
  for (const option of options.values()) {
    if (option.trusted || MEANINGFUL_OPTIONS.includes(option.key)) continue;
    const isSlip =
      nearName(option.key, MEANINGFUL_OPTIONS) !== undefined && !/^(topics|sink\..*|.*\.type)$/.test(option.key);
    if (isSlip || option.key.startsWith('scan.watermark.')) throw unknownOption(option, 'Flink', MEANINGFUL_OPTIONS);
  }
}

/** Where reading the table here differs from what its options lead one to expect. */
export function readingNotices(connector: Connector, options: Options): Notice[] {
  const notices: Notice[] = [];
  const note = (key: string, message: string): void => {
    const option = options.get(key);
    if (option) notices.push({ message, span: { start: option.keySpan.start, end: option.valueSpan.end } });
  };
  if (!takesPushDown(connector)) {
    const name = options.get('connector')?.value;
    const isKnown = connector !== 'other' || name === 'jdbc';
    for (const key of WATERMARK_OPTIONS) {
      const known = `'${key}' has no effect: the ${name} source does not make its own watermarks.`;
      const unknown = `Tidemark does not know the ${name} connector. It assumes that watermarks are made after the source, and so does not apply '${key}'.`;
      note(key, isKnown ? known : unknown);
    }
    return notices;
  }
  const isPartial = (mode?: string): boolean => mode === 'timestamp' || mode === 'specific-offsets';
  if (isPartial(choiceOf(options.get(STARTUP_MODE), STARTUP_MODES)))
    note(STARTUP_MODE, 'Tidemark reads the table from its first row.');
  if (isPartial(choiceOf(options.get(BOUNDED_MODE), BOUNDED_MODES)))
    note(BOUNDED_MODE, 'Tidemark ends the table after its last row.');
  return notices;
}
