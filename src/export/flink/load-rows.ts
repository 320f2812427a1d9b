import { quoteName, quoteString } from '../../sql/quote';
import { formatValue } from '../../values/format';
import { bareTypeName } from '../../values/type-names';
import { isText, type Field } from '../../values/types';
import { rowJson, type StoredRows } from './stored-rows';
import { isUpsertKafka, storageOptions, type FlinkTarget, type Options } from './stores';
import { createTable, primaryKeyClause } from './table-ddl';

export interface DataFile {
  name: string;
  text: string;
}

export interface Load {
  /** A temporary table over the store, which the first statement declares. */
  writer: string;
  statements: string[];
  file?: DataFile;
}

/** Flink compiles VALUES into one Java method, which can hold only so much. */
const MOST_INLINE_CELLS = 2000;
const NULL_MARK = '<NULL>';
const NOT_CAST_FROM_TEXT = ['ARRAY', 'MAP', 'MULTISET', 'ROW', 'BINARY', 'VARBINARY'];

/** Statements that put a table's rows in place, in order, and the file that they read if the rows do not fit inline. */
export function loadRows(stored: StoredRows, target: FlinkTarget): Load {
  const { store, fields, rows } = stored;
  const { table } = store.topic;
  const [writer, reader] = ['write', 'read'].map((verb) => `${verb}_${store.name}`);
  const columns = fields.map(({ name, type }) => `${quoteName(name)} ${bareTypeName(type)}`);
  const isTimestamp = (index: number): boolean => target.connector === 'kafka' && index >= store.topic.fields.length;
  const hasKey = store.keepsConnector || isUpsertKafka(table, target);
  const key = hasKey ? table.primaryKey?.map((index) => table.columns[index].name) : undefined;
  const options: Options = store.keepsConnector ? [...table.options] : storageOptions(store, table, target);
  const parts = [
    ...columns.map((column, index) => (isTimestamp(index) ? `${column} METADATA FROM 'timestamp'` : column)),
    ...(key ? [primaryKeyClause(key)] : []),
  ];
  const declareWriter = createTable(`TEMPORARY TABLE ${writer}`, parts, options);
  const inline = inlineQuery(stored);
  if (inline) return { writer, statements: [declareWriter, `INSERT INTO ${writer}\n${inline}`] };

  const file = { name: `${store.name}.jsonl`, text: rows.map((row) => `${rowJson(row, fields)}\n`).join('') };
  const fileOptions: Options = [
    ['connector', 'filesystem'],
    ['path', `${target.folder}/${file.name}`],
    ['format', 'json'],
  ];
  const declareReader = createTable(`TEMPORARY TABLE ${reader}`, columns, fileOptions);
  return { writer, statements: [declareWriter, declareReader, `INSERT INTO ${writer} SELECT * FROM ${reader}`], file };
}

/** Text literals that are cast afterwards. Flink plans VALUES with casts inside as a union, which keeps no order. */
function inlineQuery({ fields, rows }: StoredRows): string | undefined {
  if (rows.length * fields.length > MOST_INLINE_CELLS) return undefined;
  if (fields.some(({ type }) => NOT_CAST_FROM_TEXT.includes(type.kind))) return undefined;
  const texts = rows.map((row) => fields.map(({ type }, index) => formatValue(row[index], type, 'UTC')));
  if (
    texts.flat().some((text) => text !== null && (text === NULL_MARK || text.length > 1000 || /\p{Cc}/u.test(text)))
  ) {
    return undefined;
  }
  const selected = fields.map((field, index) =>
    castBack(
      field,
      texts.some((row) => row[index] === null),
    ),
  );
  const values = texts.map((row) => `(${row.map((text) => quoteString(text ?? NULL_MARK)).join(', ')})`);
  const names = fields.map(({ name }) => quoteName(name)).join(', ');
  return `SELECT ${selected.join(', ')}\nFROM (VALUES\n  ${values.join(',\n  ')}\n) AS listed (${names})`;
}

function castBack({ name, type }: Field, hasNulls: boolean): string {
  const text = hasNulls ? `NULLIF(${quoteName(name)}, ${quoteString(NULL_MARK)})` : quoteName(name);
  return isText(type) ? text : `CAST(${text} AS ${bareTypeName(type)})`;
}
