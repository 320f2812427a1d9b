import { formatHex } from '../../values/format';
import { checkLength } from '../../values/limits';
import { fromUtf8, toUtf8 } from '../../values/utf8';

/** As an HTML form encodes it. */
export function encodeUrl(text: string): string {
  const encoded = text.replace(/[^\w.* -]+/g, (run) => formatHex(toUtf8(run)).toUpperCase().replace(/../g, '%$&'));
  checkLength(encoded.length);
  return encoded.replaceAll(' ', '+');
}

export function decodeUrl(text: string): string | null {
  if (/%(?![\da-f]{2})/i.test(text)) return null;
  const decodeRun = (run: string): string =>
    fromUtf8(Uint8Array.from(run.slice(1).split('%'), (pair) => parseInt(pair, 16)));
  return text.replaceAll('+', ' ').replace(/(?:%..)+/g, decodeRun);
}

// Java's URL knows only these protocols, and unlike a browser's it leaves every part as it was written.
const URL_PARTS = /^(https?|ftp|file|jar|mailto):(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;

export function urlPart(url: string, part: string, key?: string): string | null {
  const match = URL_PARTS.exec(url.trim());
  if (!match) return null;
  const [, protocol, authority, path, query, fragment] = match as (string | undefined)[];
  if (key !== undefined) {
    const entry = part === 'QUERY' ? query?.split('&').find((pair) => pair.startsWith(`${key}=`)) : undefined;
    return entry?.slice(key.length + 1) ?? null;
  }
  const userEnd = authority?.lastIndexOf('@') ?? -1;
  const parts = new Map([
    ['PROTOCOL', protocol?.toLowerCase()],
    ['AUTHORITY', authority],
    ['USERINFO', userEnd < 0 ? undefined : authority?.slice(0, userEnd)],
    ['HOST', (authority ?? '').slice(userEnd + 1).replace(/:\d*$/, '')],
    ['PATH', path],
    ['QUERY', query],
    ['FILE', query === undefined ? path : `${path}?${query}`],
    ['REF', fragment],
  ]);
  return parts.get(part) ?? null;
}
