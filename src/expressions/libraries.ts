import type { RE2JS } from 're2js';
import type * as Digests from './functions/digests';

const loaded: { regex?: typeof RE2JS; digests?: typeof Digests } = {};

/** Loads what the script's functions need and the first screen does not. Await it before planning. */
export async function loadLibrariesFor(script: string): Promise<void> {
  if (/REGEXP|SIMILAR|STR_TO_MAP/i.test(script)) loaded.regex ??= (await import('re2js')).RE2JS;
  if (/MD5|SHA\d/i.test(script)) loaded.digests ??= await import('./functions/digests');
}

export function library<Name extends keyof typeof loaded>(name: Name): NonNullable<(typeof loaded)[Name]> {
  const found = loaded[name];
  if (!found) throw new Error(`The ${name} library is not loaded; await loadLibrariesFor first.`);
  return found;
}
