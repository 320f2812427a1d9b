import { isFreeCast } from '../../values/cast';
import { scriptFault } from '../../values/fault';
import { limitError, LIMITS } from '../../values/limits';
import { bareTypeName } from '../../values/type-names';
import { type Field, nullable, sameType } from '../../values/types';
import type { Table, TableColumn, Topic } from '../table';
import type { TableShape } from './build-table';
import { isGenerated, isKafka } from './connectors';
import type { TableDefinition } from './definition';
import { NUMBER_OF_ROWS, ROWS_PER_SECOND } from './generator-options';
import { badValue } from './options';

/** Tables with one address hold the same rows. */
function addressOf({ connector, options }: TableShape): string | undefined {
  if (isKafka(connector) && options.has('topic')) return `topic ${options.get('topic')}`;
  return connector === 'filesystem' && options.has('path') ? `path ${options.get('path')}` : undefined;
}

function keyNames({ columns, primaryKey }: TableShape, { distribution, options }: TableDefinition): string[] {
  const option = options.get('key.fields');
  const listed = option?.value.split(';').map((name) => name.trim()) ?? [];
  if (option && listed.some((name) => !columns.some((column) => column.kind === 'physical' && column.name === name))) {
    throw badValue(option, 'names of physical columns, with ; between them');
  }
  if (distribution?.columns.length) return distribution.columns.map(({ name }) => name);
  return option ? listed : (primaryKey?.map((index) => columns[index].name) ?? []);
}

/** A settled topic has rows or other tables that rely on its fields, so those can only be added to. */
function fieldFor(column: TableColumn, fields: Field[], isSettled: boolean): number {
  const { name, span, storedType: type = column.type } = column;
  const index = fields.findIndex((field) => field.name === name);
  if (index < 0) return fields.push({ name, type: isSettled ? nullable(type) : type }) - 1;
  if (!isSettled) fields[index] = { name, type };
  const stored = fields[index].type;
  if (sameType(stored, type) || isFreeCast(stored, type)) return index;
  const types = `${bareTypeName(stored)} and as ${bareTypeName(type)}`;
  throw scriptFault(
    'unsupported',
    `Tidemark does not support two types for the same rows: ${name} is declared as ${types}.`,
    span,
  );
}

/** All that decides a generator's rows. */
function recipeOf({ name, span, columns, options }: Table): string {
  const own = [...options].filter(
    ([key]) => key === ROWS_PER_SECOND || key === NUMBER_OF_ROWS || key.startsWith('fields.'),
  );
  const stored = columns
    .filter(({ kind }) => kind === 'physical')
    .map((column) => [column.name, bareTypeName(column.type)]);
  return JSON.stringify([name, span.start, own.sort(), stored]);
}

/** Gives each table the topic that holds its rows. A column finds its field by name, as it does in JSON or Avro. */
export class Topics {
  readonly all: Topic[] = [];
  private readonly byAddress = new Map<string, number>();
  /** Those that a statement has read or written. */
  private readonly used = new Set<number>();

  markUsed(table: Table): void {
    this.used.add(table.topic);
  }

  /** A generator that a hint or an ALTER has changed makes other rows, so it is read from a topic of its own. */
  forReading(table: Table): Table {
    if (!isGenerated(table.connector)) return table;
    this.markUsed(table);
    const recipe = recipeOf(table);
    const known = this.all.findIndex((topic) => isGenerated(topic.table.connector) && recipeOf(topic.table) === recipe);
    if (known === table.topic) return table;
    const fields: Field[] = [];
    const columns = table.columns.map((column) =>
      column.kind === 'physical' ? { ...column, field: fieldFor(column, fields, false) } : column,
    );
    const own = { ...table, columns, topic: known < 0 ? this.all.length : known };
    const { name, partitions } = this.all[table.topic];
    this.all[own.topic] ??= { name, fields, partitions, partitionKey: [], table: own };
    return own;
  }

  /** `previous` is the table before an ALTER. `complete` adds what a table needs beyond its shape and topic. */
  attach(
    shape: TableShape,
    definition: TableDefinition,
    previous: Table | undefined,
    complete: (table: Omit<Table, 'read'>) => Table,
  ): Table {
    const address = addressOf(shape);
    const isSameStore = previous && addressOf(previous) === address && previous.connector === shape.connector;
    const index = (isSameStore ? previous.topic : this.byAddress.get(address ?? '')) ?? this.all.length;
    if (address) this.byAddress.set(address, index);
    const known = this.all.at(index);
    const fields = known?.fields ?? [];
    const isSettled = known !== undefined && (this.used.has(index) || known.table !== previous);
    const columns = shape.columns.map((column) =>
      column.kind === 'physical' ? { ...column, field: fieldFor(column, fields, isSettled) } : column,
    );
    const table = complete({ ...shape, columns, topic: index });
    const topic = (this.all[index] = known ?? { name: table.name, fields, partitions: 1, partitionKey: [], table });
    if (!isSettled || (table.watermark && !topic.table.watermark && !isGenerated(table.connector))) topic.table = table;
    const key = keyNames(shape, definition).map((name) => fields.findIndex((field) => field.name === name));
    if (!isSettled || topic.partitionKey.length === 0) topic.partitionKey = key;
    const buckets = definition.distribution?.buckets;
    if (buckets && buckets.count > LIMITS.partitions.most)
      throw scriptFault('limit', limitError('partitions').message, buckets.span);
    if (buckets) topic.partitions = buckets.count;
    return table;
  }
}
