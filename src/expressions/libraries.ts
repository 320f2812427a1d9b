import type { RE2JS } from 're2js';
import { tokenize, type Token } from '../sql/lexer';
import { aggregates } from './aggregates/registry';
import type * as Digests from './functions/digests';
import { functions } from './registry';

const loaded: { regex?: typeof RE2JS; digests?: typeof Digests; all?: object } = {};

/** Signs of functions that are not written as NAME(…). */
const SPECIAL_SYNTAX = new Set(['||', '[', 'LIKE', 'SIMILAR', 'JSON', 'PI']);

/** Common words before a bracket that name no function. One that is missing here only costs a needless load. */
const NOT_FUNCTIONS = new Set(
  `AND AS BY DECIMAL DESCRIPTOR FROM HOP IN ON OR OVER ROW_NUMBER TABLE TIMESTAMP TIMESTAMP_LTZ TUMBLE VALUES VARCHAR
  WHERE WITH`.split(/\s+/),
);

function needsAllFunctions(token: Token, at: number, tokens: Token[]): boolean {
  if (SPECIAL_SYNTAX.has(token.key)) return true;
  if ((token.kind !== 'word' && token.kind !== 'quoted') || tokens[at + 1]?.key !== '(') return false;
  const name = token.text.toUpperCase();
  const isTableName = tokens[at - 1]?.key === 'TABLE' || tokens[at - 1]?.key === 'INTO';
  return !isTableName && !NOT_FUNCTIONS.has(name) && !functions.has(name) && !aggregates.has(name);
}

/** Loads what the script's functions need and the first picture does not. Await it before planning. */
export async function loadLibrariesFor(script: string): Promise<void> {
  if (!loaded.all && tokenize(script).some(needsAllFunctions)) loaded.all = await import('./all-functions');
  if (/REGEXP|SIMILAR|STR_TO_MAP/i.test(script)) loaded.regex ??= (await import('re2js')).RE2JS;
  if (/MD5|SHA\d/i.test(script)) loaded.digests ??= await import('./functions/digests');
}

export function library<Name extends keyof typeof loaded>(name: Name): NonNullable<(typeof loaded)[Name]> {
  const found = loaded[name];
  if (!found) throw new Error(`The ${name} library is not loaded; await loadLibrariesFor first.`);
  return found;
}
