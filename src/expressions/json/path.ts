import { UnplacedError } from '../../values/fault';
import { checkLength, checkPatternLength } from '../../values/limits';
import type { Json } from './document';

/** What a path finds: a value, nothing (lax mode's answer to any miss), or an error (strict mode's). */
export type Found = { kind: 'value'; json: Json; strict: boolean } | { kind: 'empty' } | { kind: 'error' };

type Step = (json: Json) => Json[];

const STEP = /(\.\.)?(?:\.?\[\s*(?:'([^']*)'|"([^"]*)"|(-?\d+)|(\*)|(-?\d*):(-?\d*))\s*\]|\.?([^.[\]()\s]+))/y;

/** The reader of a path such as `lax $.a[0].b`; it takes undefined for text that is not JSON. */
export function pathReader(path: string): (document: Json | undefined) => Found {
  checkPatternLength(path);
  const [, mode = 'strict', rest] = /^\s*(?:(strict|lax)\s+)?([^]*)$/i.exec(path) ?? [];
  const strict = mode.toLowerCase() === 'strict';
  const parsed = parsePath(rest.trim());
  return (document) => {
    if (!parsed || document === null) return { kind: 'error' };
    const start = document === undefined ? null : (follow(parsed.definite, document)[0] ?? null);
    const json =
      parsed.spreading.length === 0 || document === undefined || (start === null && strict)
        ? start
        : follow(parsed.spreading, start);
    return json === null ? { kind: strict ? 'error' : 'empty' } : { kind: 'value', json, strict };
  };
}

function follow(steps: Step[], start: Json): Json[] {
  return steps.reduce(
    (found, step) => {
      const next: Json[] = [];
      for (const json of found) for (const inner of step(json)) checkLength(next.push(inner));
      return next;
    },
    [start],
  );
}

/** The steps that find at most one value, then those from the first that can find many and so give an array. */
function parsePath(path: string): { definite: Step[]; spreading: Step[] } | undefined {
  if (/\[\s*\?|\(\)|\[[^\]'"]*,/.test(path)) {
    throw new UnplacedError("Tidemark's JSON paths lack filters, functions and lists of indexes.", 'unsupported');
  }
  const steps: Step[] = [];
  let definiteSteps = Infinity;
  for (let at = path.startsWith('$') ? 1 : 0; at < path.length; at = STEP.lastIndex) {
    STEP.lastIndex = at;
    const match = STEP.exec(path);
    if (!match) return undefined;
    const [, deep, quoted, doubleQuoted, index, star, from, to, bare] = match as (string | undefined)[];
    const key = quoted ?? doubleQuoted ?? (bare === '*' ? undefined : bare);
    if (deep || (key === undefined && !index)) definiteSteps = Math.min(definiteSteps, steps.length);
    if (deep) steps.push(descendants);
    if (key !== undefined) steps.push((json) => (json instanceof Map && json.has(key) ? [json.get(key) ?? null] : []));
    else if (index) steps.push((json) => (Array.isArray(json) ? json.slice(Number(index)).slice(0, 1) : []));
    else if (star ?? bare) steps.push(children);
    else steps.push((json) => (Array.isArray(json) ? json.slice(Number(from), to ? Number(to) : undefined) : []));
  }
  return path === '' ? undefined : { definite: steps.slice(0, definiteSteps), spreading: steps.slice(definiteSteps) };
}

function children(json: Json): Json[] {
  return json instanceof Map ? [...json.values()] : Array.isArray(json) ? json : [];
}

function descendants(json: Json, found: Json[] = []): Json[] {
  found.push(json);
  for (const child of children(json)) descendants(child, found);
  return found;
}
