/** What the editor offers at the cursor. It reads tokens, not the syntax tree, since a script being typed seldom parses. */
import { aggregates } from '../expressions/aggregates/registry';
import { functions } from '../expressions/registry';
import { signatureTexts } from '../expressions/signature';
import { BOUNDED_MODE, EMIT_STRATEGY, MEANINGFUL_OPTIONS, NAMED_CONNECTORS } from '../plan/catalog/connectors';
import { EXAMPLE_TABLES } from '../plan/catalog/examples';
import { NUMBER_OF_ROWS, ROWS_PER_SECOND } from '../plan/catalog/generator-options';
import { SETTING_KEYS } from '../plan/catalog/settings';
import { COMMON_KEYWORDS, STATEMENT_WORDS, TYPE_WORDS } from '../sql/keywords';
import { type Token, tokenize } from '../sql/lexer';
import { namesGivenIn, type Outline, outlineOf, statementsOf } from '../sql/outline';
import { isName } from '../sql/parser/names';
import { quoteName } from '../sql/quote';
import type { Span } from '../values/fault';

interface Completion {
  label: string;
  insert: string;
  kind: 'table' | 'column' | 'keyword' | 'function' | 'type' | 'option';
  detail?: string;
}

export interface Completions {
  /** The text that a chosen item replaces. */
  replace: Span;
  /** The likeliest first. */
  items: Completion[];
}

const BEFORE_TABLE = ['FROM', 'JOIN', 'INTO', 'TABLE', 'VIEW'];
const WINDOW_FUNCTIONS = ['TUMBLE', 'HOP', 'CUMULATE', 'SESSION'];
const OPTION_VALUES = new Map<string, readonly string[]>([
  ['connector', NAMED_CONNECTORS],
  [EMIT_STRATEGY, ['on-periodic', 'on-event']],
  [BOUNDED_MODE, ['latest-offset', 'unbounded']],
]);

function plain(kind: Completion['kind'], labels: Iterable<string>): Completion[] {
  return [...labels].map((label) => ({ label, insert: label, kind }));
}

function functionCompletions(): Completion[] {
  return [...functions.all(), ...aggregates.all()]
    .filter(({ name }) => /^[A-Z][A-Z0-9_]*$/.test(name) && !COMMON_KEYWORDS.has(name))
    .map((definition) => ({
      label: definition.name,
      insert: definition.name,
      kind: 'function',
      detail: signatureTexts(definition)[0],
    }));
}

function columnsOf(tables: Outline[]): Completion[] {
  return tables.flatMap(({ name: table, columns }) =>
    columns.map(({ name, type }): Completion => ({
      label: name,
      insert: quoteName(name),
      kind: 'column',
      detail: type ? `${type}, ${table}` : table,
    })),
  );
}

/** Inside quotes: the keys and values of options. `before` ends just before the string. */
function optionItems(before: Token[]): Completion[] {
  const [key, mark] = [before.at(-2), before.at(-1)];
  if (mark?.key === '=') return plain('option', (key?.kind === 'string' && OPTION_VALUES.get(key.text)) || []);
  if (before.length === 1 && (mark?.key === 'SET' || mark?.key === 'RESET')) return plain('option', SETTING_KEYS);
  const opening = before.findLastIndex((token) => token.key === '(' || token.key === ')');
  const isList = before[opening]?.key === '(' && ['WITH', 'OPTIONS', 'SET', 'RESET'].includes(before[opening - 1]?.key);
  return isList ? plain('option', [...MEANINGFUL_OPTIONS, ROWS_PER_SECOND, NUMBER_OF_ROWS]) : [];
}

/** The table that a name or alias stands for in the statement. */
function tablesCalled(name: string, statement: Token[], tables: Outline[]): Outline[] {
  const aliased = statement.flatMap((token, index) =>
    isName(token) && token.text === name
      ? (statement[index - (statement[index - 1]?.key === 'AS' ? 2 : 1)]?.text ?? [])
      : [],
  );
  return tables.filter((table) => table.name === name || aliased.includes(table.name));
}

function wordItems(before: Token[], statement: Token[], tables: Outline[]): Completion[] {
  const previous = before.at(-1);
  if (!previous) return plain('keyword', STATEMENT_WORDS);
  const tableItems = tables.map(({ name }): Completion => ({ label: name, insert: quoteName(name), kind: 'table' }));
  if (BEFORE_TABLE.includes(previous.key))
    return [...tableItems, ...plain('table', EXAMPLE_TABLES), ...plain('keyword', WINDOW_FUNCTIONS)];
  const named = tables.filter(({ name }) => statement.some((token) => isName(token) && token.text === name));
  const inSight = named.length > 0 ? named : tables;
  if (previous.key === '.') {
    const called = tablesCalled(before.at(-2)?.text ?? '', statement, tables);
    return columnsOf(called.length > 0 ? called : inSight);
  }
  const isDeclaring = ['CREATE', 'ALTER'].includes(before[0].key) && !before.some(({ key }) => key === 'SELECT');
  const followsColumnName = isDeclaring && isName(previous) && ['(', ','].includes(before.at(-2)?.key ?? '');
  if (followsColumnName) return [...plain('type', TYPE_WORDS), ...plain('keyword', ['AS'])];
  const own = { name: 'this query', columns: namesGivenIn(statement) };
  return [
    ...columnsOf([...inSight, own]),
    ...tableItems,
    ...plain('keyword', COMMON_KEYWORDS),
    ...functionCompletions(),
    ...plain('type', TYPE_WORDS),
  ];
}

function isInComment(script: string, from: number, offset: number): boolean {
  return /(--|\/\/)[^\r\n]*$|\/\*(?![^]*\*\/)/.test(script.slice(Math.max(from, offset - 2000), offset));
}

export function completionsAt(script: string, offset: number): Completions {
  const statements = statementsOf(tokenize(script));
  const current =
    statements.find((tokens) => tokens.at(-1)?.key !== ';' || tokens[tokens.length - 1].end > offset) ?? [];
  const typed = current.find(({ kind, start, end }) => kind !== 'symbol' && start < offset && offset <= end);
  const before = current.filter((token) => token.end <= offset && token !== typed);
  const replace = { start: typed?.start ?? offset, end: typed?.end ?? offset };
  if (typed && script[typed.start] === "'") {
    const end = typed.kind === 'string' ? typed.end - 1 : offset;
    return { replace: { start: typed.start + 1, end }, items: offset > end ? [] : optionItems(before) };
  }
  const lastEnd = before.at(-1)?.end ?? statements[statements.indexOf(current) - 1]?.at(-1)?.end ?? 0;
  if (typed ? typed.kind === 'number' : isInComment(script, lastEnd, offset)) return { replace, items: [] };
  const others = current.filter((token) => token !== typed);
  const tables = outlineOf(statements.map((tokens) => (tokens === current ? others : tokens)));
  const items = wordItems(before, others, tables);
  const seen = new Set<string>();
  return {
    replace: typed?.kind === 'error' ? { ...replace, end: offset } : replace,
    items: items.filter(({ label }) => !seen.has(label) && seen.add(label)),
  };
}
