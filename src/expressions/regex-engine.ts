import type { RE2JS } from 're2js';

/** Every function and operator that matches a regular expression has one of these in its name. */
const USES_REGEX = /REGEXP|SIMILAR|STR_TO_MAP/i;

let engine: typeof RE2JS | undefined;

/** The engine is large and seldom needed. Await this before planning a script, since planning folds constants. */
export async function loadRegexEngineFor(script: string): Promise<void> {
  if (USES_REGEX.test(script)) engine ??= (await import('re2js')).RE2JS;
}

export function regexEngine(): typeof RE2JS {
  if (!engine) throw new Error('The regular expression engine is not loaded; await loadRegexEngineFor first.');
  return engine;
}
