import type { FunctionDefinition } from './definition';
import { ARITHMETIC } from './functions/arithmetic';
import { ARRAYS } from './functions/arrays';
import { CLOCK } from './functions/clock';
import { COMPARISON } from './functions/comparison';
import { CONDITIONAL } from './functions/conditional';
import { CONVERSION } from './functions/conversion';
import { ENCODING } from './functions/encoding';
import { HASH_CODE } from './functions/hash-code';
import { JSON_FUNCTIONS } from './functions/json';
import { LOGIC } from './functions/logic';
import { MAPS } from './functions/maps';
import { MATH } from './functions/math';
import { OBJECTS } from './functions/objects';
import { PATTERNS } from './functions/patterns';
import { ROWS } from './functions/rows';
import { STRINGS } from './functions/strings';
import { TEXT_SEARCH } from './functions/text-search';
import { TIME_ARITHMETIC } from './functions/time-arithmetic';
import { TIME_FIELDS } from './functions/time-fields';
import { TIME_TEXT } from './functions/time-text';
import { VARIANTS } from './functions/variants';
import { NamedList } from './named-list';

/** A new function also needs a line in docs/reference/sql-functions.md and a recorded case. */
export const functions = new NamedList<FunctionDefinition>([
  ...LOGIC,
  ...COMPARISON,
  ...CONDITIONAL,
  ...CONVERSION,
  ...ARITHMETIC,
  ...CLOCK,
  ...TIME_ARITHMETIC,
  ...ROWS,
  ...MATH,
  ...STRINGS,
  ...TEXT_SEARCH,
  ...PATTERNS,
  ...ENCODING,
  HASH_CODE,
  ...TIME_FIELDS,
  ...TIME_TEXT,
  ...ARRAYS,
  ...MAPS,
  ...JSON_FUNCTIONS,
  ...VARIANTS,
  ...OBJECTS,
]);

export function definitionOf(name: string): FunctionDefinition {
  return functions.get(name);
}
