import type { FunctionDefinition } from './definition';
import { ARITHMETIC } from './functions/arithmetic';
import { CLOCK } from './functions/clock';
import { COMPARISON } from './functions/comparison';
import { CONDITIONAL } from './functions/conditional';
import { CONVERSION } from './functions/conversion';
import { LOGIC } from './functions/logic';
import { ROWS } from './functions/rows';
import { TIME_ARITHMETIC } from './functions/time-arithmetic';
import { NamedList } from './named-list';

/** What the first picture can need. `loadLibrariesFor` adds the rest, from all-functions.ts. */
export const functions = new NamedList<FunctionDefinition>([
  ...LOGIC,
  ...COMPARISON,
  ...CONDITIONAL,
  ...CONVERSION,
  ...ARITHMETIC,
  ...CLOCK,
  ...TIME_ARITHMETIC,
  ...ROWS,
]);

export function definitionOf(name: string): FunctionDefinition {
  return functions.get(name);
}
