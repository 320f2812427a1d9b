/**
 * A quote that is never closed pairs up with the next one, so the parser trips further on, over the text of the next
 * literal. This finds the quote that is to blame.
 */
import { type FaultError, scriptFault } from '../../values/fault';
import type { Token } from '../lexer';

const NOUNS: Record<string, string | undefined> = {
  "'": "This text has no closing quote (').",
  '`': 'This name has no closing backtick (`).',
};

/** Whether the token's last quote reads as the start of a literal: after a separator, and straight before text. */
function endsInOpeningQuote({ kind, text, end }: Token, script: string): boolean {
  if (kind !== 'string' && kind !== 'quoted') return false;
  const runsOn = /[^\s,;)\]|.]/.test(script.charAt(end));
  return /[\r\n]/.test(text) ? runsOn || /[\s,(=[]$/.test(text) : runsOn && /[\s,(=[.]$/.test(text);
}

/** `tokens` are those of one statement, as far as the parser's fault. */
export function unclosedQuote(tokens: Token[], script: string): FaultError | undefined {
  const token = tokens.find((each) => each.unclosed ?? endsInOpeningQuote(each, script));
  const open = token ? script.slice(token.start, token.end).search(/['`]/) : -1;
  if (!token || open < 0) return undefined;
  const start = token.start + open;
  const quote = script[start];
  const line = /^[^\r\n]*/.exec(script.slice(start + 1, token.unclosed ? token.end : token.end - 1))?.[0] ?? '';
  const afterInterval = tokens[tokens.indexOf(token) - 1]?.key === 'INTERVAL';
  // Where it most likely ends: a name or a number at its first blank, other text before the punctuation that trails it.
  const meant = (quote === '`' || afterInterval ? /^[^\s,;()]*/ : /^.*?(?=\s*(?:[=’`"]|[,;)\s]*(?:--.*)?$))/).exec(
    line,
  );
  const body = meant?.[0] ?? '';
  const wrongQuote = /^[’"]/.test(line.slice(body.length)) ? 1 : 0;
  const span = { start, end: start + 1 + body.length + wrongQuote };
  return scriptFault('invalid', NOUNS[quote] ?? '', span, body === '' ? undefined : quote + body + quote);
}
