import type { FunctionDefinition } from './definition';
import { ARITHMETIC } from './functions/arithmetic';
import { ARRAYS } from './functions/arrays';
import { CLOCK } from './functions/clock';
import { COMPARISON } from './functions/comparison';
import { CONDITIONAL } from './functions/conditional';
import { CONVERSION } from './functions/conversion';
import { ENCODING } from './functions/encoding';
import { JSON_FUNCTIONS } from './functions/json';
import { LOGIC } from './functions/logic';
import { MAPS_AND_ROWS } from './functions/maps-and-rows';
import { MATH } from './functions/math';
import { PATTERNS } from './functions/patterns';
import { STRINGS } from './functions/strings';
import { TEXT_SEARCH } from './functions/text-search';
import { TIME_ARITHMETIC } from './functions/time-arithmetic';
import { TIME_FIELDS } from './functions/time-fields';
import { TIME_TEXT } from './functions/time-text';

/** Every scalar function and operator. A new one also needs a line in docs/sql-functions.md and a recorded case. */
export const FUNCTIONS: FunctionDefinition[] = [
  ...LOGIC,
  ...COMPARISON,
  ...CONDITIONAL,
  ...CONVERSION,
  ...ARITHMETIC,
  ...MATH,
  ...STRINGS,
  ...TEXT_SEARCH,
  ...PATTERNS,
  ...ENCODING,
  ...CLOCK,
  ...TIME_ARITHMETIC,
  ...TIME_FIELDS,
  ...TIME_TEXT,
  ...ARRAYS,
  ...MAPS_AND_ROWS,
  ...JSON_FUNCTIONS,
];

const BY_NAME = new Map(
  FUNCTIONS.flatMap((definition) => [definition.name, ...(definition.aliases ?? [])].map((name) => [name, definition])),
);

export function isFunctionName(name: string): boolean {
  return BY_NAME.has(name);
}

export function definitionOf(name: string): FunctionDefinition {
  const definition = BY_NAME.get(name);
  if (!definition) throw new Error(`${name} is not in the function registry.`);
  return definition;
}
