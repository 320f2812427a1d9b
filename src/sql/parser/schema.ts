import { scriptFault } from '../../values/fault';
import type { Identifier } from '../ast';
import { nearName } from '../near-name';
import type { ColumnDefinition, ColumnPosition, Schema } from '../statements';
import { type Cursor, spanOf } from './cursor';
import { parseColumnList, parseIdentifier, parseString, reservedWordFault, isName } from './names';
import { parseExpression } from './operators';
import { parseType } from './types';

export function acceptComment(cursor: Cursor): void {
  if (cursor.accept('COMMENT')) parseString(cursor);
}

function atConstraint(cursor: Cursor): boolean {
  return cursor.at('CONSTRAINT') || cursor.at('PRIMARY') || cursor.at('UNIQUE');
}

/** `column` is set when the constraint follows a column's type. */
function parsePrimaryKey(cursor: Cursor, schema: Schema, column?: Identifier): void {
  const { start } = cursor.token;
  if (cursor.accept('CONSTRAINT')) parseIdentifier(cursor, 'a name for the constraint');
  if (cursor.at('UNIQUE')) throw scriptFault('invalid', 'Flink has no UNIQUE constraint.', spanOf(cursor.token));
  cursor.expect('PRIMARY', 'KEY');
  const columns = column ? [column] : parseColumnList(cursor);
  if (!cursor.accept('NOT', 'ENFORCED')) {
    const span = cursor.spanFrom(start);
    const message = 'Flink does not check keys, so a PRIMARY KEY must say NOT ENFORCED.';
    const suggestion = cursor.at('ENFORCED') ? undefined : `${cursor.script.slice(start, span.end)} NOT ENFORCED`;
    throw scriptFault('invalid', message, span, suggestion);
  }
  const span = cursor.spanFrom(start);
  if (schema.primaryKey) throw scriptFault('invalid', 'A table can have only one PRIMARY KEY.', span);
  schema.primaryKey = { columns, span };
}

function parseWatermark(cursor: Cursor, schema: Schema): void {
  const { start } = cursor.token;
  cursor.expect('WATERMARK', 'FOR');
  const column = parseIdentifier(cursor, 'the time column');
  if (cursor.at('.')) {
    const message = 'A WATERMARK needs a top-level column. Add a computed column for this field, and name that.';
    throw scriptFault('invalid', message, { start: column.span.start, end: cursor.peek(1).end });
  }
  cursor.expect('AS');
  const expression = parseExpression(cursor);
  const span = cursor.spanFrom(start);
  if (schema.watermark) throw scriptFault('invalid', 'A table can have only one WATERMARK.', span);
  schema.watermark = { column, expression, span };
}

function parseColumn(cursor: Cursor, schema: Schema): ColumnDefinition {
  if (cursor.token.kind === 'word' && !isName(cursor.token)) throw reservedWordFault(cursor.token);
  const name = parseIdentifier(cursor, 'a column name');
  const { start } = name.span;
  if (cursor.accept('AS'))
    return { kind: 'computed', name, expression: parseExpression(cursor), span: cursor.spanFrom(start) };
  const type = parseType(cursor);
  if (cursor.accept('METADATA')) {
    const key = cursor.accept('FROM') ? parseString(cursor, "a metadata key, such as 'timestamp'") : undefined;
    return { kind: 'metadata', name, type, key, virtual: cursor.accept('VIRTUAL'), span: cursor.spanFrom(start) };
  }
  if (atConstraint(cursor)) parsePrimaryKey(cursor, schema, name);
  return { kind: 'physical', name, type, span: cursor.spanFrom(start) };
}

function acceptPosition(cursor: Cursor): ColumnPosition | undefined {
  if (cursor.accept('FIRST')) return { kind: 'first' };
  return cursor.accept('AFTER') ? { kind: 'after', column: parseIdentifier(cursor, 'a column name') } : undefined;
}

function atWatermark(cursor: Cursor): boolean {
  if (cursor.peek(1).key === 'FOR')
    return cursor.at('WATERMARK') || nearName(cursor.token.key, ['WATERMARK']) !== undefined;
  return cursor.at('WATERMARK') && cursor.peek(2).key === 'AS';
}

/** ALTER TABLE may leave out the brackets around one element, and may place columns. */
export function parseSchema(cursor: Cursor, statement: 'create' | 'alter'): Schema {
  const { start } = cursor.token;
  const schema: Schema = { columns: [], span: { start, end: start } };
  const readElement = (): void => {
    if (atWatermark(cursor)) return parseWatermark(cursor, schema);
    if (atConstraint(cursor)) return parsePrimaryKey(cursor, schema);
    const column = parseColumn(cursor, schema);
    acceptComment(cursor);
    schema.columns.push({ ...column, position: statement === 'alter' ? acceptPosition(cursor) : undefined });
  };
  if (cursor.at('(')) cursor.bracketedList(readElement);
  else readElement();
  return { ...schema, span: cursor.spanFrom(start) };
}
