import { type FaultError, scriptFault, type Span } from '../../values/fault';
import { STATEMENT_WORDS } from '../keywords';
import type { CreateView, Insert, Registration, Statement } from '../statements';
import { type Cursor, spanOf } from './cursor';
import { acceptHints } from './hints';
import { parseColumnList, parseIdentifier, parseOption, parseQualifiedName, parseString } from './names';
import { parsePrimary } from './primaries';
import { parseQuery, startsQuery } from './queries';
import { acceptComment } from './schema';
import { parseAlterTable, parseCreateTable } from './table-statements';

/** By the word after CREATE, ALTER or DROP. */
const LACKING_OBJECTS = new Map([
  ['MODEL', 'models'],
  ['AGENT', 'agents'],
  ['TOOL', 'tools'],
  ['DATABASE', 'altering or dropping a database'],
  ['MATERIALIZED', 'materialized tables'],
  ['CONNECTION', 'connections'],
]);

/** By first word. */
const LACKING_STATEMENTS = new Map([
  ['UPDATE', 'UPDATE, a statement of batch mode'],
  ['DELETE', 'DELETE, a statement of batch mode'],
  ['TRUNCATE', 'TRUNCATE, a statement of batch mode'],
  ['ANALYZE', 'ANALYZE, a statement of batch mode'],
  ['CALL', 'procedures'],
  ['LOAD', 'modules'],
  ['UNLOAD', 'modules'],
  ['STOP', 'STOP JOB'],
  ['COMPILE', 'compiled plans'],
]);

function ksqlFault(instead: string, span: Span): FaultError {
  return scriptFault('invalid', `This is ksqlDB's dialect, not Flink's. Flink has ${instead}.`, span);
}

function expectTableOrView(cursor: Cursor, start: number): 'table' | 'view' {
  const lacking = LACKING_OBJECTS.get(cursor.token.key);
  if (lacking) throw cursor.unsupported(lacking, start);
  if (cursor.at('STREAM')) throw ksqlFault('CREATE TABLE', spanOf(cursor.token));
  return cursor.expectOneOf('TABLE', 'VIEW') === 'TABLE' ? 'table' : 'view';
}

function parseStaticPartition(cursor: Cursor): Insert['partition'][number] {
  const column = parseIdentifier(cursor, 'a partition column');
  cursor.expect('=');
  return { column, value: parsePrimary(cursor) };
}

function parseInsert(cursor: Cursor): Insert {
  const { start } = cursor.token;
  cursor.expect('INSERT');
  if (cursor.at('OVERWRITE')) throw cursor.unsupported('INSERT OVERWRITE, a statement of batch mode', start);
  cursor.expect('INTO');
  const table = parseQualifiedName(cursor);
  const hints = acceptHints(cursor);
  const partition = cursor.accept('PARTITION') ? cursor.bracketedList(parseStaticPartition) : [];
  const listsColumns = cursor.at('(') && !startsQuery(cursor.peek(1)) && !cursor.at('(', '(');
  const columns = listsColumns ? parseColumnList(cursor) : undefined;
  return { kind: 'insert', table, hints, partition, columns, query: parseQuery(cursor), span: cursor.spanFrom(start) };
}

/** Reads the INSERTs and the END. */
function parseStatementSet(cursor: Cursor, start: number): Statement {
  const inserts = [];
  do {
    if (inserts.length > 0 && !cursor.at('INSERT')) throw cursor.unexpected('INSERT, or the END of the statement set');
    inserts.push(parseInsert(cursor));
    expectSemicolon(cursor);
  } while (!cursor.accept('END'));
  if (cursor.at('STATEMENT')) {
    const span = { start: cursor.previous.start, end: cursor.peek(cursor.at('STATEMENT', 'SET') ? 1 : 0).end };
    throw scriptFault(
      'invalid',
      'A statement set ends with END alone. Write END; in place of END STATEMENT SET.',
      span,
      'END',
    );
  }
  return { kind: 'statement-set', inserts, span: cursor.spanFrom(start) };
}

function parseView(cursor: Cursor, start: number, temporary: boolean): CreateView {
  const ifNotExists = cursor.accept('IF', 'NOT', 'EXISTS');
  const name = parseQualifiedName(cursor, 'a view name');
  const columns = cursor.at('(') ? parseColumnList(cursor) : undefined;
  acceptComment(cursor);
  cursor.expect('AS');
  const query = parseQuery(cursor);
  return {
    kind: 'create-view',
    name,
    temporary,
    ifNotExists,
    alters: false,
    columns,
    query,
    span: cursor.spanFrom(start),
  };
}

/** Of what follows the name, only a catalog's type and default database, and a function's class, mean anything here. */
function acceptRegistration(cursor: Cursor, start: number, verb: Registration['verb']): Registration | undefined {
  const openings = [
    ['CATALOG'],
    ['FUNCTION'],
    ['SYSTEM', 'FUNCTION'],
    ['TEMPORARY', 'FUNCTION'],
    ['TEMPORARY', 'SYSTEM', 'FUNCTION'],
  ];
  const opening = openings.find((words) => cursor.accept(...words));
  if (!opening) return undefined;
  const what = opening[0] === 'CATALOG' ? 'catalog' : 'function';
  if (!cursor.accept('IF', 'EXISTS')) cursor.accept('IF', 'NOT', 'EXISTS');
  const name = parseQualifiedName(cursor, `a ${what} name`);
  const from = cursor.position;
  skipRest(cursor);
  const rest = cursor.tokensFrom(from);
  const option = (key: string): string | undefined => rest.find((_, at) => rest[at - 2]?.text === key)?.text;
  const implementation = what === 'catalog' ? option('type') : rest.find((_, at) => rest[at - 1]?.key === 'AS')?.text;
  const defaultDatabase = option('default-database');
  const system = opening.includes('SYSTEM');
  return {
    kind: 'registration',
    verb,
    what,
    name,
    implementation,
    defaultDatabase,
    system,
    span: cursor.spanFrom(start),
  };
}

function parseCreate(cursor: Cursor, start: number): Statement {
  if (cursor.accept('DATABASE')) {
    const ifNotExists = cursor.accept('IF', 'NOT', 'EXISTS');
    const name = parseQualifiedName(cursor, 'a database name');
    acceptComment(cursor);
    if (cursor.accept('WITH')) cursor.bracketedList(parseOption, true);
    return { kind: 'create-database', name, ifNotExists, span: cursor.spanFrom(start) };
  }
  const replace = cursor.accept('OR', 'REPLACE') ? 'if-exists' : undefined;
  const temporary = cursor.accept('TEMPORARY');
  if (expectTableOrView(cursor, start) === 'view') return parseView(cursor, start, temporary);
  return parseCreateTable(cursor, start, { temporary, replace });
}

function parseAlter(cursor: Cursor, start: number): Statement {
  cursor.accept('TEMPORARY');
  if (expectTableOrView(cursor, start) === 'table') return parseAlterTable(cursor, start);
  const name = parseQualifiedName(cursor, 'a view name');
  if (cursor.accept('RENAME', 'TO')) {
    return { kind: 'rename-view', name, to: parseQualifiedName(cursor, 'a view name'), span: cursor.spanFrom(start) };
  }
  cursor.expect('AS');
  const query = parseQuery(cursor);
  return {
    kind: 'create-view',
    name,
    temporary: false,
    ifNotExists: false,
    alters: true,
    query,
    span: cursor.spanFrom(start),
  };
}

function parseDrop(cursor: Cursor, start: number): Statement {
  const temporary = cursor.accept('TEMPORARY');
  const what = expectTableOrView(cursor, start);
  const ifExists = cursor.accept('IF', 'EXISTS');
  return { kind: 'drop', what, temporary, ifExists, name: parseQualifiedName(cursor), span: cursor.spanFrom(start) };
}

function atStatementEnd(cursor: Cursor): boolean {
  return cursor.at(';') || cursor.token.kind === 'end';
}

/** The SQL client also takes `SET key = value` without quotes. */
function parseSet(cursor: Cursor, start: number): Statement {
  if (atStatementEnd(cursor)) return { kind: 'inspect', keyword: 'SET', span: cursor.spanFrom(start) };
  if (cursor.token.kind === 'string') return { kind: 'set', option: parseOption(cursor), span: cursor.spanFrom(start) };
  const readBare = (what: string): ReturnType<typeof parseString> => {
    if (cursor.token.kind === 'string' || cursor.at('=') || atStatementEnd(cursor)) return parseString(cursor, what);
    const first = cursor.position;
    const from = cursor.take().start;
    while (cursor.token.start <= cursor.previous.end && !cursor.at('=') && !atStatementEnd(cursor)) cursor.take();
    return {
      text: cursor
        .tokensFrom(first)
        .map((token) =>
          token.kind === 'word' || token.kind === 'number' ? token.text : cursor.script.slice(token.start, token.end),
        )
        .join(''),
      span: cursor.spanFrom(from),
    };
  };
  const key = readBare("a setting, as in SET 'key' = 'value'");
  cursor.expect('=');
  const value = readBare("the setting's value");
  const option = { key: key.text, value: value.text, keySpan: key.span, valueSpan: value.span };
  return { kind: 'set', option, span: cursor.spanFrom(start) };
}

function parseUse(cursor: Cursor, start: number): Statement {
  if (cursor.at('MODULES')) throw cursor.unsupported('modules', start);
  const what = cursor.accept('CATALOG') ? 'catalog' : 'database';
  return { kind: 'use', what, name: parseQualifiedName(cursor, `a ${what} name`), span: cursor.spanFrom(start) };
}

function parseExecute(cursor: Cursor, start: number): Statement {
  if (cursor.at('PLAN')) throw cursor.unsupported('compiled plans', start);
  if (cursor.at('INSERT')) return parseInsert(cursor);
  if (startsQuery(cursor.token)) return { kind: 'query', query: parseQuery(cursor), span: cursor.spanFrom(start) };
  cursor.expect('STATEMENT', 'SET', 'BEGIN');
  return parseStatementSet(cursor, start);
}

function atNextStatement(cursor: Cursor): boolean {
  return STATEMENT_WORDS.has(cursor.token.key) && !cursor.at('WITH') && !cursor.at('VALUES');
}

function skipRest(cursor: Cursor): void {
  while (!atStatementEnd(cursor) && !(atNextStatement(cursor) && cursor.startsLine())) {
    if (cursor.token.kind === 'error') throw cursor.unexpected('a semicolon');
    cursor.take();
  }
}

function skipInspection(cursor: Cursor, start: number, keyword: string): Statement {
  // Only EXPLAIN holds another statement.
  if (keyword !== 'EXPLAIN') skipRest(cursor);
  while (keyword === 'EXPLAIN' && !atStatementEnd(cursor)) {
    if (cursor.token.kind === 'error') throw cursor.unexpected('a semicolon');
    if (cursor.accept('STATEMENT', 'SET', 'BEGIN')) parseStatementSet(cursor, start);
    else cursor.take();
  }
  return { kind: 'inspect', keyword, span: cursor.spanFrom(start) };
}

export function parseStatement(cursor: Cursor): Statement {
  const { key, start } = cursor.token;
  if (startsQuery(cursor.token) || key === '(')
    return { kind: 'query', query: parseQuery(cursor), span: cursor.spanFrom(start) };
  if (key === 'INSERT') return parseInsert(cursor);
  if (cursor.accept('CREATE')) return acceptRegistration(cursor, start, 'create') ?? parseCreate(cursor, start);
  if (cursor.accept('REPLACE', 'TABLE'))
    return parseCreateTable(cursor, start, { temporary: false, replace: 'must-exist' });
  if (cursor.accept('ALTER')) return acceptRegistration(cursor, start, 'alter') ?? parseAlter(cursor, start);
  if (cursor.accept('DROP')) return acceptRegistration(cursor, start, 'drop') ?? parseDrop(cursor, start);
  if (cursor.accept('SET')) return parseSet(cursor, start);
  if (cursor.accept('USE')) return parseUse(cursor, start);
  if (cursor.accept('EXECUTE')) return parseExecute(cursor, start);
  if (cursor.accept('BEGIN', 'STATEMENT', 'SET', ';')) return parseStatementSet(cursor, start);
  // A JAR brings connectors, which are simulated, or functions, which are met where they are created.
  if (cursor.accept('ADD', 'JAR') || cursor.accept('REMOVE', 'JAR')) return skipInspection(cursor, start, `${key} JAR`);
  if (cursor.acceptOneOf('SHOW', 'DESCRIBE', 'DESC', 'EXPLAIN', 'HELP', 'CLEAR', 'QUIT', 'EXIT'))
    return skipInspection(cursor, start, key);
  if (cursor.accept('RESET')) {
    return {
      kind: 'reset',
      key: atStatementEnd(cursor) ? undefined : parseString(cursor).text,
      span: cursor.spanFrom(start),
    };
  }
  const lacking = LACKING_STATEMENTS.get(key);
  if (lacking) throw cursor.unsupported(lacking);
  throw cursor.unexpected('a statement, such as CREATE TABLE, INSERT or SELECT', STATEMENT_WORDS);
}

export function expectSemicolon(cursor: Cursor): void {
  if (cursor.accept(';') || cursor.token.kind === 'end') return;
  if (atNextStatement(cursor) || ((cursor.at('END') || cursor.at('ADD', 'JAR')) && cursor.startsLine())) {
    const { previous, token, script } = cursor;
    const message = `A semicolon is missing here, before the next ${token.key}.`;
    const error = scriptFault('invalid', message, spanOf(previous), `${script.slice(previous.start, previous.end)};`);
    // Within a line, it is as likely that a word such as AS or UNION is missing.
    if (!cursor.startsLine()) throw error;
    return void cursor.missingSemicolons.push(error.fault);
  }
  if (cursor.at('EMIT') || cursor.previous.key === 'EMIT')
    throw ksqlFault('no EMIT clause: every query emits its changes', spanOf(cursor.token));
  if (cursor.at(')')) throw scriptFault('invalid', 'This ) closes nothing.', spanOf(cursor.token));
  throw cursor.unexpected('the end of the statement');
}
