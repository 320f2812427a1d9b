/** Turns the metadata columns that Tidemark cannot fill into columns that it can. */
import { connectorOf } from '../plan/catalog/connectors';
import { isForeignMetadata, writtenKey } from '../plan/catalog/metadata';
import { withOptions } from '../plan/catalog/options';
import type { Expression } from '../sql/ast';
import { replacing } from '../sql/edits/text-edit';
import { quoteName } from '../sql/quote';
import type { ColumnDefinition, CreateTable } from '../sql/statements';
import { bareTypeName } from '../values/type-names';
import type { AssumptionList } from './assumption-list';

type Metadata = ColumnDefinition & { kind: 'metadata' };

interface Replacement {
  column: ColumnDefinition;
  /** What follows the column's name. */
  text: string;
  message: string;
}

function computedFrom(
  { name, type, span }: Metadata,
  operand: Expression,
  written: string,
): Omit<Replacement, 'message'> {
  return {
    column: { kind: 'computed', name, span, expression: { kind: 'cast', operand, to: type, safe: false, span } },
    text: `AS CAST(${written} AS ${bareTypeName(type.type)})`,
  };
}

/** An ordinary column gets sample values. One that an INSERT gives no value, being VIRTUAL, can only be NULL. */
function forForeignKey(column: Metadata, isWritten: boolean): Replacement {
  const { name, type, span } = column;
  const cause = `Tidemark does not make the metadata '${writtenKey(column).text}', so ${name.name} is`;
  if (column.virtual && isWritten)
    return { ...computedFrom(column, { kind: 'null', span }, 'NULL'), message: `${cause} NULL.` };
  return {
    column: { kind: 'physical', name, type, span },
    text: bareTypeName(type.type),
    message: `${cause} an ordinary column.`,
  };
}

function forRepeatedKey(column: Metadata, { name: first }: Metadata): Replacement {
  const message = `Flink 2 lets only one column read the metadata '${writtenKey(column).text}', so ${column.name.name} is computed from ${first.name}.`;
  return {
    ...computedFrom(column, { kind: 'name', parts: [first], span: column.span }, quoteName(first.name)),
    message,
  };
}

export function withKnownMetadata(
  statement: CreateTable,
  isWritten: boolean,
  assumptions: AssumptionList,
): CreateTable {
  const { schema } = statement;
  const metadata = schema?.columns.filter((column) => column.kind === 'metadata') ?? [];
  if (!schema || metadata.length === 0) return statement;
  const connector = connectorOf(withOptions(statement.with?.options ?? []));
  const columns = schema.columns.map((column) => {
    if (column.kind !== 'metadata') return column;
    const { text, span } = writtenKey(column);
    const first = metadata.find((other) => writtenKey(other).text === text) ?? column;
    let replacement: Replacement | undefined;
    if (isForeignMetadata(column, connector)) replacement = forForeignKey(column, isWritten);
    else if (first !== column && (column.virtual || !isWritten)) replacement = forRepeatedKey(column, first);
    if (!replacement) return column;
    assumptions.add({
      kind: 'metadata',
      subject: text,
      message: replacement.message,
      span,
      affectsTiming: schema.watermark?.column.name === column.name.name,
      edits: [replacing({ start: column.type.span.start, end: column.span.end }, replacement.text)],
    });
    return replacement.column;
  });
  return { ...statement, schema: { ...schema, columns } };
}
