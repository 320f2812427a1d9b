/**
 * The SQL in a Java, Scala or Python program. Nothing is run: strings are put together through `+`, formatting and
 * interpolation, and names are followed to their assignments and to the calls of their function. So in
 *
 *     def ddl(name): return f"CREATE TABLE {name} (…) WITH ('topic' = '{topic}')"
 *     env.execute_sql(ddl("clicks"))
 *
 * `{name}` becomes `clicks`. What cannot be followed becomes a placeholder, here `${topic}`.
 */
import type { Span } from '../../values/fault';
import { MappedText } from './mapped-text';
import { type Argument, type ProgramFunction, ProgramOutline, programTokens } from './program-tokens';
import { afterComments, surelyStartsStatement } from './statement-start';

/** An expression's text, and the token after it. */
interface Reading {
  value: MappedText;
  next: number;
}

/** The arguments that functions are taken to be called with, and the values being read, which must not read themselves. */
interface Context {
  calls: ReadonlyMap<ProgramFunction, Argument[]>;
  reading: number[];
}

const DEEPEST = 12;
/** Names that are each read twice can double a text at every step. */
const MOST_CHARACTERS = 4_000_000;
const ESCAPES: Record<string, string | undefined> = {
  n: '\n',
  t: '\t',
  r: '',
  '\n': '',
  '"': '"',
  "'": "'",
  '\\': '\\',
};
const PLACEHOLDER = /^\$\{[^{}]*\}$/;
const PERCENT_FIELD = /%(?:(\d+)\$|\((\w+)\))?[sd]|%[%n]/g;
const BRACE_FIELD = /\{\{|\}\}|\{([^{}]*)\}/g;
const PRINTERS = ['print', 'println', 'printf', 'info', 'debug', 'warn', 'error'];
const SETTERS = ['set', 'setString', 'set_string', 'setProperty'];

class StringReader {
  /** The strings that were read as part of another expression. */
  readonly borrowed = new Set<number>();
  private charactersLeft = MOST_CHARACTERS;

  constructor(
    private readonly source: MappedText,
    private readonly outline: ProgramOutline,
  ) {}

  /** Terms joined by `+`, or by a builder's `append`. */
  read(at: number, context: Context): Reading {
    let { value, next } = this.term(at, context);
    const parts = [value];
    for (let start; (start = this.continuation(next, at)) !== undefined;) {
      ({ value, next } = this.term(start, context));
      parts.push(value);
    }
    return { value: MappedText.join(parts), next };
  }

  private continuation(next: number, first: number): number | undefined {
    const { outline } = this;
    if (outline.text(next) === '+') return next + 1;
    const ahead = [0, 1, 2, 3, 4, 5].map((step) => outline.text(next + step) || '"').join(' ');
    const appended = /^\) (?:; \w+ )?\. append \(/.exec(ahead);
    const added = /^(?:; )?(\w+) \+=/.exec(ahead);
    const joiner = appended ?? (added?.[1] === outline.text(first - 2) ? added : null);
    return joiner ? next + joiner[0].split(' ').length : undefined;
  }

  private term(at: number, context: Context): Reading {
    const { outline } = this;
    let { value, next } = this.primary(at, context);
    for (;;) {
      if (outline.text(next) === '%') {
        const isList = outline.text(next + 1) === '(';
        value = this.formatted(
          value,
          PERCENT_FIELD,
          isList ? outline.argumentsAt(next + 1) : [{ at: next + 1 }],
          context,
        );
        next = outline.after(next + 1);
      } else if (outline.text(next) === '.' && outline.tokens[next + 1]?.kind === 'word') {
        const isCall = outline.text(next + 2) === '(';
        value = this.method(value, outline.text(next + 1), isCall ? outline.argumentsAt(next + 2) : [], context);
        next = isCall ? outline.after(next + 2) : next + 2;
      } else return { value, next };
    }
  }

  private method(value: MappedText, name: string, args: Argument[], context: Context): MappedText {
    if (name === 'stripMargin') return value.replaceAll(/^[ \t]*\|/gm, () => '');
    const hasBraces = name === 'format' && /(?<!\$)\{\w*\}/.test(value.text);
    if (name.startsWith('format')) return this.formatted(value, hasBraces ? BRACE_FIELD : PERCENT_FIELD, args, context);
    if (name !== 'replace' || args.length !== 2) return value;
    const [sought, replacement] = args.map(({ at }) => this.follow(at, context)?.text ?? '');
    const pattern = new RegExp(sought.replace(/\W/g, '\\$&'), 'g');
    return sought === '' ? value : value.replaceAll(pattern, () => this.charged(replacement));
  }

  private formatted(template: MappedText, fields: RegExp, args: Argument[], context: Context): MappedText {
    let count = 0;
    return template.replaceAll(fields, ([whole, field = '', named = '']) => {
      if (/^(?:%%|\{\{|\}\})$/.test(whole)) return whole[0];
      if (whole === '%n') return '\n';
      const name = named || field;
      const position = name === '' ? count++ : Number(name) - Number(fields === PERCENT_FIELD);
      const argument = args.find((each) => each.name === name) ?? args[position];
      if (argument) return this.follow(argument.at, context)?.text ?? '${value}';
      return /^\w+$/.test(name) ? `\${${name}}` : undefined;
    });
  }

  private primary(at: number, context: Context): Reading {
    const { outline } = this;
    const token = outline.tokens.at(at);
    if (token?.kind === 'string') {
      const parts = [];
      let next = at;
      for (; outline.tokens[next]?.kind === 'string'; next++) parts.push(this.literal(next, context));
      return { value: MappedText.join(parts), next };
    }
    if (token?.text === '(')
      return { value: this.follow(at + 1, context) ?? this.unknown('value', at), next: outline.after(at) };
    if (token?.kind !== 'word') return { value: new MappedText([]), next: at };
    let last = at;
    const isMethod = (name: string): boolean => /^(?:format(?:ted)?|replace|stripMargin)$/.test(name);
    while (outline.text(last + 1) === '.' && (!isMethod(outline.text(last + 2)) || outline.text(last) === 'String'))
      last += 2;
    const bracket = outline.text(last + 1);
    const next = bracket === '(' || bracket === '[' ? outline.after(last + 1) : last + 1;
    if (bracket === '(') return { value: this.call(last, context), next };
    const text =
      bracket === '['
        ? `\${${this.keyAt(last + 2) ?? outline.text(last)}}`
        : this.named(outline.text(last), at, context);
    return { value: typeof text === 'string' ? MappedText.standingFor(this.spanOf(at, next - 1), text) : text, next };
  }

  private call(nameAt: number, context: Context): MappedText {
    const { outline } = this;
    const name = outline.text(nameAt);
    const args = outline.argumentsAt(nameAt + 1);
    const declared = outline.functions.find((each) => each.name === name);
    const result = declared && outline.resultOf(declared);
    if (!declared || !result)
      return this.libraryCall(name, args, context) ?? this.unknown(this.keyAt(nameAt + 2) ?? name, nameAt);
    const value = this.follow(result, { ...context, calls: new Map(context.calls).set(declared, args) });
    return MappedText.standingFor(this.spanOf(nameAt, outline.after(nameAt + 1) - 1), value?.text ?? `\${${name}}`);
  }

  /** The few functions of the languages' own libraries that make or pass on a string. */
  private libraryCall(name: string, [first, ...rest]: Argument[], context: Context): MappedText | undefined {
    const valueOf = (argument: Argument | undefined): MappedText | undefined =>
      argument && this.follow(argument.at, context);
    if (name === 'format') {
      const template = valueOf(first);
      return template && this.formatted(template, PERCENT_FIELD, rest, context);
    }
    if (name === 'join' && rest.length > 0) {
      return MappedText.join(rest.flatMap((line) => [valueOf(line) ?? [], this.lineBreak(line.at)].flat()));
    }
    if (['dedent', 'cleandoc', 'str'].includes(name)) return valueOf(first);
    // A setting with a default, such as os.getenv("DELAY", "5").
    return name.startsWith('get') && rest.length === 1 ? valueOf(rest[0]) : undefined;
  }

  /** A template that holds SQL keeps its own place, so that faults point into it. Any other value is only text. */
  private named(name: string, place: number, context: Context): MappedText | string {
    if (/^\d/.test(name)) return name.replace(/L$|_/g, '');
    const { outline } = this;
    const around = outline.functionAround(place);
    const position = around?.parameters.indexOf(name) ?? -1;
    if (around && position >= 0) {
      const args = context.calls.get(around) ?? outline.callsOf(around).at(0) ?? [];
      const argument = args.find((each) => each.name === name) ?? args.filter((each) => !each.name).at(position);
      return (argument && this.follow(argument.at, context)?.text) ?? `\${${name}}`;
    }
    const start = outline.valueOf(name, place);
    const value = start === undefined ? undefined : this.follow(start, context);
    if (!value || PLACEHOLDER.test(value.text) || (value.text === '' && outline.tokens[start ?? 0].kind !== 'string'))
      return `\${${name}}`;
    const isFormatted = /^(?:\.|%|,)$/.test(outline.text(place + 1)) && outline.text(place - 1) !== '+';
    return isFormatted && isSql(value) ? value : value.text;
  }

  private follow(at: number, context: Context): MappedText | undefined {
    if (context.reading.includes(at) || context.reading.length > DEEPEST || this.charactersLeft <= 0) return undefined;
    if (this.outline.tokens.at(at)?.kind === 'string' && this.outline.text(at - 1) === '=') this.borrowed.add(at);
    const { value } = this.read(at, { ...context, reading: [...context.reading, at] });
    this.charactersLeft -= value.text.length + 100;
    return value;
  }

  private literal(at: number, context: Context): MappedText {
    const { body, prefix } = this.outline.tokens[at];
    let value = this.source.slice(body.start, body.end);
    if (!prefix.includes('r')) value = value.replaceAll(/\\\r?([^])/g, ([, letter]) => ESCAPES[letter]);
    if (prefix !== 's' && !prefix.includes('f')) return value;
    return value.replaceAll(prefix === 's' ? /\$\$|\$\{([^{}]*)\}|\$(\w+)/g : BRACE_FIELD, ([whole, inner, bare]) => {
      const expression = (inner as string | undefined) ?? (bare as string | undefined);
      if (expression === undefined) return whole[0];
      const name = /^[\w.]*?(\w+)$/.exec(expression.trim())?.[1];
      if (name === undefined) return `\${${expression.match(/\w[\w.-]*/g)?.at(-1) ?? 'value'}}`;
      const text = this.named(name, at, context);
      return typeof text === 'string' ? text : text.text;
    });
  }

  private charged(text: string): string {
    this.charactersLeft -= text.length;
    return this.charactersLeft > 0 ? text : '${value}';
  }

  /** The `key` of `settings["key"]` or `get("key")`. */
  private keyAt(at: number): string | undefined {
    const token = this.outline.tokens.at(at);
    const key = token?.kind === 'string' ? this.source.text.slice(token.body.start, token.body.end) : '';
    return /^[\w.-]+$/.test(key) ? key : undefined;
  }

  private spanOf(first: number, last: number): Span {
    const { tokens } = this.outline;
    return this.source.origin({ start: tokens[first].start, end: tokens[Math.min(last, tokens.length - 1)].end });
  }

  private unknown(name: string, at: number): MappedText {
    return MappedText.standingFor(this.spanOf(at, at), `\${${name}}`);
  }

  private lineBreak(at: number): MappedText {
    const { end } = this.spanOf(at, at);
    return MappedText.standingFor({ start: end, end }, '\n');
  }

  /** `config.set("table.exec.state.ttl", "1 h")`, as a SET statement. */
  setting(at: number, context: Context): MappedText | undefined {
    const key = this.keyAt(at + 2) ?? '';
    const isSetting =
      SETTERS.includes(this.outline.text(at)) && /^(?:table|pipeline|execution|parallelism)\./.test(key);
    if (!isSetting || this.outline.tokens[at + 4]?.kind !== 'string' || this.outline.text(at + 5) !== ')')
      return undefined;
    // A control that rewrites the value writes it in SQL's quotes.
    const value = this.literal(at + 4, context).text.replaceAll("'", '');
    const inner = (token: number): Span => this.source.origin(this.outline.tokens[token].body);
    return MappedText.join([
      MappedText.standingFor(inner(at + 2), `SET '${key}' = `),
      MappedText.standingFor(inner(at + 4), `'${value}'`),
    ]);
  }
}

function isSql({ text }: MappedText): boolean {
  const isSentence = /^\s*[A-Z][a-z]+ [a-z]+ [^(*=_]*$/.test(text);
  return !isSentence && surelyStartsStatement(text, afterComments(text));
}

/** Whether an expression that makes a string may start here. A plain use of a name adds nothing to its assignment. */
function startsString(outline: ProgramOutline, at: number): boolean {
  if (outline.tokens[at].kind !== 'word') return outline.tokens[at].kind === 'string';
  return (
    outline.text(at + 1) === '%' ||
    (outline.text(at + 1) === '.' && /^(?:format|replace$|join$)/.test(outline.text(at + 2)))
  );
}

/** In the program's order. A string in a function comes once for each call that makes it differ. */
export function sqlInProgram(source: MappedText): MappedText[] {
  const outline = new ProgramOutline(programTokens(source.text));
  const reader = new StringReader(source, outline);
  const found: { at: number; value: MappedText }[] = [];
  const borrowed = new Set<number>();
  for (let at = 0; at < outline.tokens.length; at++) {
    const setting = reader.setting(at, { calls: new Map(), reading: [] });
    if (setting) found.push({ at, value: setting });
    if (!startsString(outline, at)) continue;
    const around = outline.functionAround(at);
    const calls = around?.parameters.length ? outline.callsOf(around).map((args) => new Map([[around, args]])) : [];
    reader.borrowed.clear();
    const readings = (calls.length > 0 ? calls : [new Map()]).map((each) =>
      reader.read(at, { calls: each, reading: [at] }),
    );
    const isPrinted = outline.text(at - 1) === '(' && PRINTERS.includes(outline.text(at - 2));
    const statements = isPrinted ? [] : readings.filter(({ value }) => isSql(value));
    for (const { value } of statements) found.push({ at, value });
    if (statements.length > 0) for (const part of reader.borrowed) borrowed.add(part);
    if (statements.length > 0 || outline.tokens[at].kind === 'string') at = Math.max(at, readings[0].next - 1);
  }
  const whole = found.filter(({ at }) => !borrowed.has(at)).map(({ value }) => value);
  return whole.filter(({ text }, at) => whole.findIndex((other) => other.text === text) === at);
}
