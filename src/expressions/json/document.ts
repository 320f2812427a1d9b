import { listText } from '../../values/format';

/** Written out as it stands: a number keeps all its digits, which JSON.parse would round. */
export class RawJson {
  constructor(readonly text: string) {}
}

export type Json = null | boolean | string | RawJson | Json[] | Map<string, Json>;

const TOKEN = /[ \t\n\r]*("|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])|(?:true|false|null)\b|[[\]{}:,])/y;

/** The depth at which Flink's JSON reader gives up. */
const MOST_DEPTH = 1000;

/** Undefined when the text is not JSON. As in Flink, what follows the first value is not looked at. */
export function parseJson(text: string, { numberText = canonicalNumber, uniqueKeys = false } = {}): Json | undefined {
  TOKEN.lastIndex = 0;
  const next = (): string => {
    const token = TOKEN.exec(text)?.[1];
    if (token === undefined) throw new SyntaxError();
    if (token !== '"') return token;
    // Scanned by hand, as a regular expression runs out of stack on millions of escapes.
    const start = TOKEN.lastIndex - 1;
    let end = start + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    TOKEN.lastIndex = end + 1;
    return text.slice(start, end + 1);
  };
  const readItems = (closer: string, readItem: (token: string) => void): void => {
    let token = next();
    if (token === closer) return;
    for (;;) {
      readItem(token);
      token = next();
      if (token === closer) return;
      if (token !== ',') throw new SyntaxError();
      token = next();
    }
  };
  const read = (token: string, depth: number): Json => {
    if (depth > MOST_DEPTH) throw new SyntaxError();
    if (token === '[') {
      const items: Json[] = [];
      readItems(']', (first) => items.push(read(first, depth + 1)));
      return items;
    }
    if (token !== '{') return /^[-\d]/.test(token) ? new RawJson(numberText(token)) : (JSON.parse(token) as Json);
    const members = new Map<string, Json>();
    readItems('}', (key) => {
      if (!key.startsWith('"') || next() !== ':') throw new SyntaxError();
      const name = JSON.parse(key) as string;
      if (uniqueKeys && members.has(name)) throw new SyntaxError();
      members.set(name, read(next(), depth + 1));
    });
    return members;
  };
  try {
    return read(next(), 0);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** As Java's BigDecimal prints a number: 2.50 stays, 1e3 is 1E+3 and 0.0000001 is 1E-7. */
export function canonicalNumber(text: string): string {
  const [, sign, whole, fraction = '', exponent = '0'] = /^(-?)(\d+)(?:\.(\d+))?(?:e(.*))?$/i.exec(text) ?? [];
  const digits = (whole + fraction).replace(/^0+(?=.)/, '');
  const scale = fraction.length - Number(exponent);
  const power = digits.length - 1 - scale;
  const minus = digits === '0' ? '' : sign;
  if (scale === 0) return minus + digits;
  if (scale > 0 && power >= -6)
    return (
      minus + digits.slice(0, Math.max(0, power + 1)).padStart(1, '0') + '.' + digits.slice(-scale).padStart(scale, '0')
    );
  return `${minus}${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}E${power > 0 ? '+' : ''}${power}`;
}

/** Compact, with the members of each object in the order of their keys. */
export function writeJson(json: Json): string {
  if (json instanceof RawJson) return json.text;
  if (isScalar(json)) return JSON.stringify(json);
  if (Array.isArray(json)) return `[${listText(json, writeJson, ',')}]`;
  const memberText = (key: string): string => `${JSON.stringify(key)}:${writeJson(json.get(key) ?? null)}`;
  return `{${listText([...json.keys()].sort(), memberText, ',')}}`;
}

export function isScalar(json: Json): json is null | boolean | string | RawJson {
  return !Array.isArray(json) && !(json instanceof Map);
}
