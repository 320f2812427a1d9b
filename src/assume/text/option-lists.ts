/** Reads the lists of a CREATE statement as their authors meant them: with dots for what they left out, or without quotes. */
import { replacing } from '../../sql/edits/text-edit';
import type { Token } from '../../sql/lexer';
import { quoteString } from '../../sql/quote';
import type { AssumptionList } from '../assumption-list';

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
    assumptions.add({
      kind: 'options',
      subject: 'quotes',
      message:
        "Options without quotes are taken for a vendor's dialect, and read as if they had them. Flink needs the quotes.",
      span,
      affectsTiming: false,
      edits: [replacing(span, quoteString(text))],
    });
  }
  return kept;
}
