import { type Fault, type FaultError, scriptFault, type Span } from '../../values/fault';
import { limitError, LIMITS } from '../../values/limits';
import { COMMON_KEYWORDS, RESERVED } from '../keywords';
import { type Token, tokenize } from '../lexer';
import { didYouMean, nearName } from '../near-name';

const LONGEST_SHOWN = 30;

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

/** The parser's place in a script. Keywords are given in upper case, symbols as they are. */
export class Cursor {
  readonly missingSemicolons: Fault[] = [];
  position = 0;
  private depth = 0;
  /** The depth of the deepest node in the part being read. */
  private deepest = 0;
  private bareAliasAt = -1;

  constructor(
    readonly script: string,
    private readonly tokens = tokenize(script),
  ) {}

  get token(): Token {
    return this.tokens[this.position];
  }

  get previous(): Token {
    return this.tokens[Math.max(0, this.position - 1)];
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  /** Those taken since that position. */
  tokensFrom(position: number): Token[] {
    return this.tokens.slice(position, this.position);
  }

  startsLine(): boolean {
    return /[\r\n]/.test(this.script.slice(this.previous.end, this.token.start));
  }

  take(): Token {
    const taken = this.token;
    if (taken.kind !== 'end') this.position++;
    return taken;
  }

  at(...keys: string[]): boolean {
    return keys.every((key, ahead) => this.peek(ahead).key === key);
  }

  /** Takes all of the keys in a row, or none. */
  accept(...keys: string[]): boolean {
    if (this.token.key !== keys[0] || !this.at(...keys)) return false;
    this.position += keys.length;
    return true;
  }

  acceptOneOf<Key extends string>(...keys: Key[]): Key | undefined {
    return keys.find((key) => this.accept(key));
  }

  expect(...keys: string[]): void {
    for (const key of keys) if (!this.accept(key)) throw this.unexpected(key, [key]);
  }

  expectOneOf<Key extends string>(...keys: Key[]): Key {
    const found = this.acceptOneOf(...keys);
    if (found === undefined) throw this.unexpected(`${keys.slice(0, -1).join(', ')} or ${keys.at(-1)}`, keys);
    return found;
  }

  /** From `start` to the end of the last token taken. */
  spanFrom(start: number): Span {
    return { start, end: this.previous.end };
  }

  /** One or more items with commas between them. */
  list<Item>(readItem: (cursor: Cursor) => Item): Item[] {
    const items = [readItem(this)];
    while (this.accept(',')) {
      if (this.at(')') || this.at('FROM') || this.at(';') || this.token.kind === 'end') {
        throw scriptFault('invalid', 'Nothing follows this comma.', spanOf(this.previous));
      }
      items.push(readItem(this));
    }
    return items;
  }

  bracketedList<Item>(readItem: (cursor: Cursor) => Item, mayBeEmpty = false): Item[] {
    this.expect('(');
    const items = mayBeEmpty && this.at(')') ? [] : this.list(readItem);
    if (!this.accept(')')) throw this.unexpected('a comma or )');
    return items;
  }

  /** Reads a part that lies one level down in the tree. */
  nested<Part>(readPart: () => Part): Part {
    const outside = this.deepest;
    this.deepest = this.depth++;
    this.deepen();
    const part = readPart();
    this.depth--;
    this.deepest = Math.max(outside, this.deepest);
    return part;
  }

  /** For going on after a fault, which leaves `nested` part way. */
  leaveNesting(): void {
    this.depth = this.deepest = 0;
  }

  /** Notes that what has been read at this level becomes a child of a new node, as in `a + b + c`. */
  deepen(): void {
    if (++this.deepest > LIMITS.nesting.most) {
      throw scriptFault('limit', limitError('nesting').message, spanOf(this.token));
    }
  }

  /** An alias without AS may really be a misspelt keyword, which shows only when the next token fails. */
  noteBareAlias(): void {
    this.bareAliasAt = this.position;
  }

  unexpected(expected: string, keywords: Iterable<string> = COMMON_KEYWORDS): FaultError {
    const found = this.token;
    if (found.kind === 'error') return scriptFault('invalid', found.text, spanOf(found), found.suggestion);
    const meant = this.bareAliasAt === this.position ? nearKeyword(this.previous, COMMON_KEYWORDS) : undefined;
    if (meant) {
      const message = `${this.previous.text} is not a keyword.${didYouMean(meant)}`;
      return scriptFault('invalid', message, spanOf(this.previous), meant);
    }
    if (found.kind === 'end') {
      return scriptFault('invalid', `Expected ${expected}, but the script ends here.`, spanOf(this.previous));
    }
    const near = nearKeyword(found, keywords);
    const written = this.script.slice(found.start, found.end);
    const shown = written.length > LONGEST_SHOWN ? `${written.slice(0, LONGEST_SHOWN)}…` : written;
    return scriptFault(
      'invalid',
      `Expected ${expected}, but found ${shown}${stop(shown)}${didYouMean(near)}`,
      spanOf(found),
      near,
    );
  }

  /** Refuses valid Flink that Tidemark lacks. It underlines from `start` to the end of the current token. */
  unsupported(feature: string, start = this.token.start): FaultError {
    return scriptFault('unsupported', `Tidemark does not support ${feature}.`, { start, end: this.token.end });
  }
}

/** A full stop straight after a symbol would read as part of it. */
function stop(shown: string): string {
  return /^\W+$/.test(shown) ? ' instead.' : '.';
}

function nearKeyword(token: Token, keywords: Iterable<string>): string | undefined {
  if (token.kind !== 'word' || token.text.length < 3 || COMMON_KEYWORDS.has(token.key) || RESERVED.has(token.key))
    return undefined;
  return nearName(token.key, keywords);
}
