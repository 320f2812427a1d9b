/** Rewrites tokens that Flink's parser would refuse, where their author's meaning is plain. */
import { replacing } from '../../sql/edits/text-edit';
import type { Token } from '../../sql/lexer';
import { quoteString } from '../../sql/quote';
import type { AssumptionList } from '../assumption-list';

const UNQUOTED = {
  kind: 'options',
  subject: 'quotes',
  message: "Options without quotes are taken for an older Flink's or a vendor's, and read as if they had them.",
  affectsTiming: false,
} as const;

function isDots({ kind, start, end }: Token, script: string): boolean {
  return kind === 'error' && /^(?:\.{3,}|…)$/.test(script.slice(start, end));
}

/** Dots that stand for elements of a list go, with the comma that they would leave over. */
export function withoutDots(tokens: Token[], script: string, assumptions: AssumptionList): Token[] {
  const kept: Token[] = [];
  let [isCreate, hasOptions] = [false, false];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (/^(?:CREATE|SELECT|INSERT|;)$/.test(token.key)) [isCreate, hasOptions] = [token.key === 'CREATE', false];
    hasOptions ||= token.key === 'WITH' && tokens[at + 1].key === '(';
    const [before, after] = [kept.at(-1), tokens[at + 1]];
    const isElement = before && (/^[(,]$/.test(before.key) || (hasOptions && before.kind === 'string'));
    if (!isCreate || !isElement || !isDots(token, script)) {
      kept.push(token);
      continue;
    }
    const span = { start: token.start, end: token.end };
    if (after.key === ',' && before.kind === 'symbol') span.end = tokens[++at].end;
    else if (after.key === ')' && before.key === ',') span.start = kept.pop()?.start ?? span.start;
    const needsComma = before.kind === 'string' && after.kind === 'string';
    if (needsComma) kept.push({ ...token, kind: 'symbol', text: ',', key: ',' });
    assumptions.add({
      kind: 'options',
      subject: 'dots',
      message: 'The dots are taken to stand for nothing that matters here.',
      span: { start: token.start, end: token.end },
      affectsTiming: false,
      edits: [replacing(span, needsComma ? ',' : '')],
    });
  }
  return kept;
}

/** Flink 1.9 and some vendors take `connector.type = 'kafka'` and `'parallelism' = 4`. */
export function withQuotedOptions(tokens: Token[], assumptions: AssumptionList): Token[] {
  const kept: Token[] = [];
  const isBare = (token: Token): boolean =>
    token.kind === 'word' || token.kind === 'number' || /^[-._]$/.test(token.key);
  let inOptions = false;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.key === '(') inOptions = tokens[at - 1]?.key === 'WITH';
    if (token.key === ')' || token.key === ';') inOptions = false;
    const before = tokens[at - 1]?.key;
    let end = at;
    if (inOptions && /^[(,=]$/.test(before))
      while (isBare(tokens[end]) && (end === at || tokens[end].start <= tokens[end - 1].end)) end++;
    if (end === at || !(before === '=' ? /^[,)]$/ : /^=$/).test(tokens[end].key)) {
      kept.push(token);
      continue;
    }
    const text = tokens
      .slice(at, end)
      .map((part) => part.text)
      .join('');
    const span = { start: token.start, end: tokens[end - 1].end };
    kept.push({ ...span, kind: 'string', text, key: '' });
    at = end - 1;
    assumptions.add({ ...UNQUOTED, span, edits: [replacing(span, quoteString(text))] });
  }
  return kept;
}

/** Older clients took all that follows the `=` of a SET for its value, as in `SET timeout = 3 s`. */
export function withQuotedSettings(tokens: Token[], script: string, assumptions: AssumptionList): Token[] {
  const kept: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    kept.push(tokens[at]);
    if (tokens[at].key !== '=') continue;
    let first = at;
    while (
      first > 0 &&
      (tokens[first - 1].kind === 'word' || /^[-.]$/.test(tokens[first - 1].key)) &&
      tokens[first].key !== 'SET'
    )
      first--;
    if (tokens[first].key !== 'SET' || tokens[at + 1].kind === 'string') continue;
    const { start } = tokens[at + 1];
    const text = /^[^;\r\n]*?(?=\s*(?:[;\r\n]|--|$))/.exec(script.slice(start, start + 1000))?.[0] ?? '';
    if (!/ |:\/\//.test(text) || /[${<]/.test(text)) continue;
    const span = { start, end: start + text.length };
    const value = text.replace(/^"(.*)"$/, '$1');
    while (tokens[at + 1].kind !== 'end' && tokens[at + 1].start < span.end) at++;
    kept.push({ ...span, kind: 'string', text: value, key: '' });
    // The lexer took the // of an address for a comment, and the semicolon with it.
    if (text.includes('//') && tokens[at + 1].key !== ';')
      kept.push({ start: span.end, end: span.end, kind: 'symbol', text: ';', key: ';' });
    assumptions.add({ ...UNQUOTED, span, edits: [replacing(span, quoteString(value))] });
  }
  return kept;
}

/** A materialized table is a CREATE TABLE … AS whose job Flink looks after. */
export function withPlainTables(tokens: Token[], assumptions: AssumptionList): Token[] {
  const dropped = new Set<Token>();
  tokens.forEach((token, at) => {
    const from = tokens[at - 1]?.key === 'ALTER' && tokens[at - 2]?.key === 'OR' ? at - 2 : at;
    if (token.key !== 'MATERIALIZED' || tokens[at + 1].key !== 'TABLE' || tokens[from - 1]?.key !== 'CREATE') return;
    const rest = tokens.slice(at);
    const query = rest.findIndex(
      ({ key }, index) => key === ';' || (key === 'AS' && /^(?:SELECT|WITH|\()$/.test(rest[index + 1].key)),
    );
    const refresh = rest.slice(0, query).findIndex(({ key }) => key === 'FRESHNESS' || key === 'REFRESH_MODE');
    const runs = [tokens.slice(from, at + 1), ...(query > 0 && refresh > 0 ? [rest.slice(refresh, query)] : [])];
    for (const part of runs.flat()) dropped.add(part);
    assumptions.add({
      kind: 'table',
      subject: 'materialized',
      message: 'A materialized table is taken to be refreshed continuously, as by CREATE TABLE … AS.',
      span: { start: token.start, end: token.end },
      affectsTiming: true,
      edits: runs.map((run) => ({ start: run[0].start, end: run[run.length - 1].end, text: '' })),
    });
  });
  return dropped.size > 0 ? tokens.filter((token) => !dropped.has(token)) : tokens;
}
