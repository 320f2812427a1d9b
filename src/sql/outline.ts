/** The names that a script declares, guessed from its tokens alone, so that a broken script still has them. */
import { TYPE_WORDS } from './keywords';
import type { Token } from './lexer';
import { nearName } from './near-name';
import { isName } from './parser/names';

export interface Outline {
  name: string;
  columns: { name: string; type?: string }[];
}

/** Each with its semicolon, if it has one. */
export function statementsOf(tokens: Token[]): Token[][] {
  const statements: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind !== 'end') statements[statements.length - 1].push(token);
    if (token.key === ';') statements.push([]);
  }
  return statements;
}

/** A query's aliases, and the columns that a window function adds. */
export function namesGivenIn(tokens: Token[]): Outline['columns'] {
  const aliases = tokens.filter(
    (token, index) => tokens[index - 1]?.key === 'AS' && isName(token) && tokens[index + 1]?.key !== '(',
  );
  const hasWindow = tokens.some(({ key }) => key === 'DESCRIPTOR');
  return [...aliases.map(({ text }) => text), ...(hasWindow ? ['window_start', 'window_end', 'window_time'] : [])].map(
    (name) => ({ name }),
  );
}

function declaredColumns(tokens: Token[]): Outline['columns'] {
  return tokens.flatMap((token, index) => {
    const next = tokens[index + 1]?.key;
    const startsElement = ['(', ',', 'ADD'].includes(tokens[index - 1]?.key);
    const isColumn = startsElement && isName(token) && (TYPE_WORDS.has(next) || next === 'AS');
    return isColumn ? [{ name: token.text, type: next === 'AS' ? undefined : next }] : [];
  });
}

/** Where the name of the table or view stands in a CREATE, even a misspelt one, or an ALTER; -1 in any other statement. */
function nameIndex(tokens: Token[]): number {
  const kindAt = tokens.slice(0, 5).findIndex(({ key }) => key === 'TABLE' || key === 'VIEW');
  if (kindAt < 1 || !(['CREATE', 'ALTER'].includes(tokens[0].key) || nearName(tokens[0].key, ['CREATE']))) return -1;
  return tokens.findIndex(
    (token, index) => index > kindAt && isName(token) && token.key !== 'IF' && tokens[index + 1]?.key !== '.',
  );
}

/** The table or view that one statement creates or alters. */
export function createdName(tokens: Token[]): string | undefined {
  return tokens[nameIndex(tokens)]?.text;
}

function tableOf(tokens: Token[], earlier: Outline[]): Outline[] {
  const nameAt = nameIndex(tokens);
  if (nameAt < 0) return [];
  const body = tokens.slice(nameAt + 1);
  const queryAt = body.findIndex(({ key }) => key === 'SELECT');
  const query = queryAt < 0 ? [] : body.slice(queryAt);
  const words = new Set(body.filter(isName).map(({ text }) => text));
  const takesAll = body.some(({ key }) => key === '*' || key === 'LIKE');
  const taken = earlier
    .filter(({ name }) => words.has(name))
    .flatMap(({ columns }) => columns.filter(({ name }) => takesAll || words.has(name)));
  const columns = [...declaredColumns(queryAt < 0 ? body : body.slice(0, queryAt)), ...taken, ...namesGivenIn(query)];
  return [
    { name: tokens[nameAt].text, columns: [...new Map(columns.map((column) => [column.name, column])).values()] },
  ];
}

/** Tables and views in script order. An ALTER TABLE adds a second outline under the same name. */
export function outlineOf(statements: Token[][]): Outline[] {
  const tables: Outline[] = [];
  for (const tokens of statements) tables.push(...tableOf(tokens, tables));
  return tables;
}
