/** Just enough of Java, Scala and Python to find their strings, assignments and functions. */
import type { Span } from '../../values/fault';

export interface ProgramToken extends Span {
  kind: 'string' | 'word' | 'symbol';
  /** Empty for a string. */
  text: string;
  /** Of a string: the letters before it, such as Python's `f`, and what stands between its quotes. */
  prefix: string;
  body: Span;
}

const TOKEN =
  /#.*|\/\/.*|\/\*[^]*?\*\/|\\\r?\n|([a-zA-Z]{0,3})(?:("""|''')([^]*?)\2|(["'])((?:\\[^]|(?!\4)[^\\\r\n])*)\4)|(\w+)|(==|\+=|\S)/g;

export function programTokens(text: string): ProgramToken[] {
  return [...text.matchAll(TOKEN)].flatMap((match): ProgramToken[] => {
    const [whole, prefix, triple, , single, , word, symbol] = match as (string | undefined)[];
    const span = { start: match.index, end: match.index + (whole?.length ?? 0) };
    const quote = triple ?? single;
    if (quote) {
      const body = { start: span.start + (prefix?.length ?? 0) + quote.length, end: span.end - quote.length };
      return [{ ...span, kind: 'string', text: '', prefix: prefix?.toLowerCase() ?? '', body }];
    }
    const written = word ?? symbol;
    return written ? [{ ...span, kind: word ? 'word' : 'symbol', text: written, prefix: '', body: span }] : [];
  });
}

export interface Argument {
  /** For Python's `name=value`. */
  name?: string;
  /** Its first token. */
  at: number;
}

export interface ProgramFunction {
  name: string;
  /** The token of its name. Its body is taken to reach to the next function. */
  at: number;
  parameters: string[];
}

/** A program's tokens, with what can be looked up in them. Places are token numbers. */
export class ProgramOutline {
  readonly functions: ProgramFunction[] = [];
  private readonly closers = new Map<number, number>();
  /** By name: where each value that it is given starts. */
  private readonly assignments = new Map<string, number[]>();

  constructor(readonly tokens: ProgramToken[]) {
    const open: number[] = [];
    tokens.forEach(({ text }, at) => {
      if (/^[([{]$/.test(text)) open.push(at);
      if (/^[)\]}]$/.test(text)) this.closers.set(open.pop() ?? -1, at);
      if (text === '=' && this.text(open.at(-1) ?? -1) !== '(') {
        const isTyped = this.text(at - 2) === ':' && /^str(ing)?$/i.test(this.text(at - 1));
        const name = this.text(isTyped ? at - 3 : at - 1);
        this.assignments.set(name, [...(this.assignments.get(name) ?? []), at + 1]);
      }
    });
    for (const at of tokens.keys()) if (this.declaresFunction(at)) this.functions.push(this.functionNamedAt(at));
  }

  text(at: number): string {
    return this.tokens[at]?.text ?? '';
  }

  /** The token after the bracket that closes the one at `open`. */
  after(open: number): number {
    return (this.closers.get(open) ?? open) + 1;
  }

  argumentsAt(open: number): Argument[] {
    const starts = [open + 1];
    const close = this.after(open) - 1;
    for (let at = open + 1; at < close; at = this.after(at)) if (this.text(at) === ',') starts.push(at + 1);
    return starts
      .filter((at) => at < close)
      .map((at) => (this.text(at + 1) === '=' ? { name: this.text(at), at: at + 2 } : { at }));
  }

  /** Where the value starts that the name has at a place: the nearest above it, else the first. */
  valueOf(name: string, place: number): number | undefined {
    const all = this.assignments.get(name);
    return all?.findLast((at) => at < place) ?? all?.find((at) => at > place);
  }

  functionAround(place: number): ProgramFunction | undefined {
    return this.functions.findLast(({ at }) => at < place);
  }

  /** The arguments of each call. */
  callsOf({ name, at: declared }: ProgramFunction): Argument[][] {
    return this.tokens.flatMap(({ text }, at) =>
      text === name && at !== declared && this.text(at + 1) === '(' ? [this.argumentsAt(at + 1)] : [],
    );
  }

  /** Where the value of its first `return` starts. */
  resultOf(declared: ProgramFunction): number | undefined {
    const found = this.tokens.findIndex(({ text }, at) => at > declared.at && text === 'return');
    return found >= 0 && this.functionAround(found) === declared ? found + 1 : undefined;
  }

  private declaresFunction(at: number): boolean {
    if (this.tokens[at].kind !== 'word' || this.text(at + 1) !== '(') return false;
    if (['def', 'fun'].includes(this.text(at - 1))) return true;
    const followsType = this.tokens[at - 1]?.kind === 'word' && !['new', 'else'].includes(this.text(at - 1));
    return followsType && ['{', 'throws'].includes(this.text(this.after(at + 1)));
  }

  private functionNamedAt(at: number): ProgramFunction {
    const isTypeFirst = !['def', 'fun'].includes(this.text(at - 1));
    const parameters = this.argumentsAt(at + 1).map(
      (parameter) =>
        parameter.name ?? this.text(parameter.at + Number(isTypeFirst) + Number(this.text(parameter.at) === 'final')),
    );
    return { name: this.text(at), at, parameters: parameters.filter((name) => name !== 'self') };
  }
}
