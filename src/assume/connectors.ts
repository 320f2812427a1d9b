/** Rewrites a CREATE TABLE for an old, a vendor's or an unknown connector into one that Tidemark can plan. */
import { MEANINGFUL_OPTIONS, NAMED_CONNECTORS, STARTUP_MODE } from '../plan/catalog/connectors';
import type { Option } from '../sql/ast';
import { optionText } from '../sql/edits/options';
import { inserting, replacing } from '../sql/edits/text-edit';
import { didYouMean, nearName } from '../sql/near-name';
import { quoteString } from '../sql/quote';
import { ownName } from '../sql/references';
import type { CreateTable } from '../sql/statements';
import type { AssumptionList } from './assumption-list';
import { withKnownMetadata } from './metadata';
import type { ScriptOutline } from './script-outline';

/** Flink 1.x's names for the options that Tidemark reads, and Blink's for the connector. */
const OLD_KEYS: Record<string, string | undefined> = {
  'connector.type': 'connector',
  'connector.topic': 'topic',
  'connector.path': 'path',
  'connector.startup-mode': STARTUP_MODE,
  'format.type': 'format',
  type: 'connector',
};

/** What an unknown connector can be run as. */
const BEHAVIOURS = ['kafka', 'upsert-kafka', 'filesystem', 'jdbc'];
const KNOWN = [...NAMED_CONNECTORS, 'confluent', 'jdbc'];

/** An address that names no place, so that two tables that have it need not hold the same rows. */
const NO_ADDRESS = /^(?:[.…*]*|x{3,}|%s|<.*>|\$?\{+\s*(?:\d*|(?:kafka[._]?)?(?:topic|path)(?:_?name)?)\s*\}+)$/i;

function trustUnknown(option: Option): Option {
  return MEANINGFUL_OPTIONS.includes(option.key) ? option : { ...option, trusted: true };
}

/** A catalog such as Paimon's or Fluss's has options of its own, and its own modes of starting to read. */
export function asCatalogOptions(options: Option[]): Option[] {
  return options.filter(({ key }) => key !== STARTUP_MODE).map(trustUnknown);
}

export function withoutAddress(statement: CreateTable): CreateTable {
  const list = statement.with;
  if (!list) return statement;
  return {
    ...statement,
    with: { ...list, options: list.options.filter(({ key }) => key !== 'topic' && key !== 'path') },
  };
}

export class AssumedConnectors {
  /** By address, the tables that have it. */
  private readonly tablesAt = new Map<string, string[]>();

  constructor(
    private readonly outline: ScriptOutline,
    private readonly assumptions: AssumptionList,
  ) {}

  prepare(written: CreateTable): CreateTable {
    const list = written.with ?? { options: [], span: written.span };
    const renamed = this.withNewKeys(list.options);
    const isCatalogs = this.outline.hasCatalog && !renamed.some(({ key }) => key === 'connector');
    const options = isCatalogs ? this.asCatalogs(written, renamed) : this.withKnownConnector(written, renamed);
    const rewritten = options.length > 0 ? { ...written, with: { ...list, options } } : written;
    const statement = withKnownMetadata(rewritten, this.outline.isWritten(ownName(written.name)), this.assumptions);
    return this.withOwnAddress(
      statement,
      options.find(({ key }) => key === 'topic' || key === 'path'),
    );
  }

  private withOwnAddress(statement: CreateTable, address: Option | undefined): CreateTable {
    if (!address) return statement;
    const { key, value, valueSpan } = address;
    const name = ownName(statement.name);
    const others = (this.tablesAt.get(value) ?? []).filter((other) => other !== name);
    const isBlank = NO_ADDRESS.test(value);
    if (!others.some((other) => isBlank || this.outline.shareJob(name, other))) {
      this.tablesAt.set(value, [...others, name]);
      return statement;
    }
    const cause = isBlank
      ? `'${value}' names no ${key}`
      : `A job writes to the ${key} that it reads, which Tidemark does not run`;
    this.assumptions.add({
      kind: 'options',
      subject: `${key} of ${name}`,
      message: `${cause}, so ${name} is taken to have its own.`,
      span: valueSpan,
      affectsTiming: !isBlank,
      edits: [replacing(valueSpan, quoteString(`${name}-${key}`))],
    });
    return withoutAddress(statement);
  }

  /** Without a connector a table is Confluent Cloud's topic, which cannot be looked up as a lake's tables can. */
  private asCatalogs({ name, slots, with: list }: CreateTable, options: Option[]): Option[] {
    const own = asCatalogOptions(options);
    if (!this.outline.isLookedUp(ownName(name))) return own;
    const { span } = name;
    const text = optionText('connector', 'jdbc');
    this.assumptions.add({
      kind: 'connector',
      subject: `of ${ownName(name)}`,
      message: `${ownName(name)} is its catalog's own table, and is taken to answer look-ups as a jdbc table does.`,
      span,
      affectsTiming: false,
      edits: [
        list
          ? inserting(list.span.start + 1, list.options.length > 0 ? `${text}, ` : text)
          : inserting(slots.with, ` WITH (${text})`),
      ],
    });
    return [...own, { key: 'connector', value: 'jdbc', keySpan: span, valueSpan: span }];
  }

  private withNewKeys(options: Option[]): Option[] {
    const has = (key: string): boolean => options.some((option) => option.key === key);
    if (has('connector') || !(has('connector.type') || has('type'))) return options;
    return options.map((option) => {
      const key = Object.hasOwn(OLD_KEYS, option.key) ? OLD_KEYS[option.key] : undefined;
      if (!key || has(key) || (option.key === 'type' && has('connector.type'))) return option;
      this.assumptions.add({
        kind: 'options',
        subject: 'Flink 1.x',
        message: `Options with their Flink 1.x names, such as '${option.key}', are read by their names in Flink 2, such as '${key}'.`,
        span: option.keySpan,
        affectsTiming: false,
        edits: [replacing(option.keySpan, quoteString(key))],
      });
      return { ...option, key };
    });
  }

  private withKnownConnector({ name, schema }: CreateTable, options: Option[]): Option[] {
    const connector = options.findLast(({ key }) => key === 'connector');
    if (!connector || KNOWN.includes(connector.value)) return options;
    const { value: own, valueSpan } = connector;
    // `kafak` is a slip, and `kafka-x` a vendor's.
    const slip = nearName(own, NAMED_CONNECTORS, 1);
    if (slip && !own.toLowerCase().includes(slip)) return options;
    const about = { kind: 'connector', subject: own } as const;
    const likely =
      own.toLowerCase() === slip ? slip : own.includes('upsert') && schema?.primaryKey ? 'upsert-kafka' : own;
    const value = this.assumptions.chosen(about) ?? likely;
    const near = nearName(own, NAMED_CONNECTORS);
    const isRead = this.outline.isRead(ownName(name)) || !this.outline.isWritten(ownName(name));
    let taken = isRead
      ? 'It assumes that watermarks are made after the source, once for all partitions'
      : 'It assumes that it takes any rows';
    if (value !== own) taken = `It is run as '${value}'`;
    this.assumptions.add({
      ...about,
      message: `Tidemark does not know the connector '${own}'. ${taken}.${didYouMean(value === own && near ? quoteString(near) : undefined)}`,
      span: valueSpan,
      affectsTiming: isRead && schema?.watermark !== undefined,
      value,
      choices: [...new Set([own, likely, ...BEHAVIOURS])],
      edits: value === own ? [] : [replacing(valueSpan, quoteString(value))],
    });
    // Its other options are the vendor's too, however near they come to Flink's.
    return options.map((option) => (option === connector ? { ...option, value, trusted: true } : trustUnknown(option)));
  }
}
