import type { Span } from '../values/fault';

export interface Token extends Span {
  /** `error` holds its cause in `text`. The lexer never throws, so that the editor can complete in a broken script. */
  kind: 'word' | 'quoted' | 'string' | 'bytes' | 'number' | 'symbol' | 'error' | 'end';
  /** Without quotes and escapes. */
  text: string;
  /** What keywords and symbols are compared with: a word in upper case, a symbol as it is, else empty. */
  key: string;
  /** For an error: what was probably meant. */
  suggestion?: string;
  /** Set on the error for a quote or backtick that is never closed. */
  unclosed?: true;
}

// Beyond Flink's own blanks: the byte-order mark, and the invisible characters that copying from a web page leaves.
const BLANKS = /[\s\u0085\u200b\u2060]+/y;
const LINE_COMMENT = /(?:--|\/\/)[^\r\n]*/y;
// What a copied session of the SQL client has between statements: its prompt, its replies and its result tables.
const CLIENT_TEXT =
  /Flink SQL>|(?:\[(?:INFO|WARNING)\]|\+-[-+]+\+|\|.*\||\d+ rows? in set|Empty set|Received a total of \d+ rows?|Job ID: \w+)[^\r\n]*/y;
const WORD = /[\p{L}_$][\p{L}\p{N}\p{M}_$]*/uy;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const SYMBOL = /<>|<=|>=|!=|=>|\|\||::|[(),;.*+\-/%=<>[\]{}?|^:]/y;
const MISQUOTED = /["“”]([^"“”\r\n]*)["“”]|[‘’]([^‘’'\r\n]*)[‘’']/y;
const STRING_PREFIX = /(?:[xXnNeE]|[uU]&|_(?:UTF-?(?:8|16)(?:LE|BE)?|LATIN1))(?=')/iy;

function endOfMatch(pattern: RegExp, script: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(script) ? pattern.lastIndex : -1;
}

function token(kind: Token['kind'], text: string, start: number, end: number, key = ''): Token {
  return { kind, text, key, start, end };
}

function endOfLine(script: string, start: number): number {
  return endOfMatch(/[^\r\n]*/y, script, start);
}

/** Reads from the quote at `open`. A quote is escaped by doubling it. */
function readQuoted(script: string, start: number, open: number): Token {
  const quote = script[open];
  const isName = quote === '`';
  let close = script.indexOf(quote, open + 1);
  while (close >= 0 && script[close + 1] === quote) close = script.indexOf(quote, close + 2);
  const body = script.slice(open + 1, close);
  if (close < 0 || (isName && /[\r\n]/.test(body))) {
    const cause = isName ? 'This name has no closing backtick.' : "This text has no closing quote (').";
    return { ...token('error', cause, start, endOfLine(script, start)), unclosed: true };
  }
  if (isName && body === '') return token('error', 'A name cannot be empty.', start, close + 1);
  return token(isName ? 'quoted' : 'string', body.replaceAll(quote + quote, quote), start, close + 1);
}

const C_ESCAPE = /\\(?:u([0-9a-f]{4})|x([0-9a-f]{1,2})|([0-7]{1,3})|([^]))/gi;
const CONTROL_LETTERS = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));

function unescapeC(_: string, unicode?: string, hex?: string, octal?: string, letter?: string): string {
  if (letter !== undefined) return CONTROL_LETTERS.get(letter) ?? letter;
  return String.fromCharCode(octal ? parseInt(octal, 8) : parseInt(unicode ?? hex ?? '', 16));
}

function readPrefixedString(script: string, start: number, open: number): Token {
  const string = readQuoted(script, start, open);
  const prefix = script.slice(start, open).toUpperCase();
  if (string.kind === 'error') return string;
  if (prefix === 'X') {
    return /^(?:[0-9a-f]{2})*$/i.test(string.text)
      ? { ...string, kind: 'bytes' }
      : token('error', 'A binary literal needs pairs of hexadecimal digits.', start, string.end);
  }
  if (prefix === 'E') return { ...string, text: string.text.replace(C_ESCAPE, unescapeC) };
  if (prefix !== 'U&') return string;
  const unescape = (_: string, hex?: string): string => (hex ? String.fromCharCode(parseInt(hex, 16)) : '\\');
  return { ...string, text: string.text.replace(/\\(?:([0-9a-f]{4})|\\)/gi, unescape) };
}

function readStray(script: string, start: number): Token {
  MISQUOTED.lastIndex = start;
  const misquoted = MISQUOTED.exec(script);
  if (misquoted) {
    const cause = "Flink puts text in straight single quotes ('…') and names in backticks (`…`).";
    const suggestion = `'${(misquoted[1] ?? misquoted[2]).replaceAll("'", "''")}'`;
    return { ...token('error', cause, start, MISQUOTED.lastIndex), suggestion };
  }
  const unclosed = endOfMatch(/["“‘][^\s,;)'`]*'?/y, script, start);
  if (unclosed > 0) {
    const cause = `This text has no closing quote (${script[start]}), and Flink puts text in straight single quotes ('…').`;
    const suggestion = `'${script.slice(start + 1, unclosed).replace(/'$/, '')}'`;
    return { ...token('error', cause, start, unclosed), suggestion };
  }
  const code = script.codePointAt(start) ?? 0;
  const character = String.fromCodePoint(code);
  const shown = /\p{C}/u.test(character) ? `U+${code.toString(16).toUpperCase().padStart(4, '0')}` : character;
  return token('error', `The character ${shown} has no meaning here.`, start, start + character.length);
}

/** What comes along when SQL is copied from a document or a template. */
function readPasted(script: string, start: number): Token | undefined {
  const fence = endOfMatch(/```[\w-]*(?=[\r\n]|$)/y, script, start);
  if (fence > 0) return token('error', 'This line is Markdown, not SQL. Remove it.', start, fence);
  const blank = endOfMatch(/\$\{[^{}\r\n]*\}|\{\{[^{}\r\n]*\}\}/y, script, start);
  if (blank > 0) return token('error', "This is a template's placeholder. Write its value here.", start, blank);
  const dots = endOfMatch(/\.{3,}|…/y, script, start);
  return dots > 0
    ? token('error', 'These dots stand for something left out. Fill it in, or remove them.', start, dots)
    : undefined;
}

function readToken(script: string, start: number): Token {
  const first = script[start];
  const pasted = '`.…${'.includes(first) ? readPasted(script, start) : undefined;
  if (pasted) return pasted;
  if (first === "'" || first === '`') return readQuoted(script, start, start);
  let end = endOfMatch(NUMBER, script, start);
  if (end > 0) return token('number', script.slice(start, end), start, end);
  end = endOfMatch(SYMBOL, script, start);
  if (end > 0) {
    const symbol = script.slice(start, end);
    return token('symbol', symbol, start, end, symbol);
  }
  end = endOfMatch(STRING_PREFIX, script, start);
  if (end > 0) return readPrefixedString(script, start, end);
  end = endOfMatch(WORD, script, start);
  if (end < 0) return readStray(script, start);
  const word = script.slice(start, end);
  return token('word', word, start, end, word.toUpperCase());
}

/** The script's tokens, without blanks and comments, and then one of kind `end`. */
export function tokenize(script: string): Token[] {
  const tokens: Token[] = [];
  let inHint = false;
  let prompted = false;
  let at = 0;
  while (at < script.length) {
    const betweenStatements = (tokens.at(-1)?.key ?? ';') === ';';
    const clientText = betweenStatements ? endOfMatch(CLIENT_TEXT, script, at) : -1;
    const skipped = Math.max(endOfMatch(BLANKS, script, at), endOfMatch(LINE_COMMENT, script, at), clientText);
    if (clientText > 0 && script[at] === 'F') prompted = true;
    if (skipped > 0) {
      at = skipped;
      continue;
    }
    let next: Token;
    const hintMark: string = inHint ? '*/' : '/*+';
    if (script.startsWith(hintMark, at)) {
      next = token('symbol', hintMark, at, at + hintMark.length, hintMark);
      inHint = !inHint;
    } else if (script.startsWith('/*', at)) {
      const close = script.indexOf('*/', at + 2);
      if (close >= 0) {
        at = close + 2;
        continue;
      }
      next = token('error', 'This comment has no closing */.', at, at + 2);
    } else if (prompted && script[at] === '>' && script[at - 1] === '\n') {
      next = token(
        'error',
        "This > is the SQL client's prompt for a further line. Remove it from each line.",
        at,
        at + 1,
      );
    } else {
      next = readToken(script, at);
    }
    tokens.push(next);
    at = next.end;
  }
  const end = tokens.at(-1)?.end ?? 0;
  tokens.push(token('end', '', end, end));
  return tokens;
}
