/** Importing this completes the planner. A part that is added here needs its word in `load-planner.ts`. */
import { alterDefinition } from './catalog/alter';
import { checkGeneratorOptions } from './catalog/generator-checks';
import { provideRareParts } from './load-planner';
import { checkQueryHints, hintedTtls } from './query/bind/hints';
import { bindMatch } from './query/bind/match';
import { chooseMatch } from './query/physical/match';
import { chooseTemporalJoin } from './query/physical/temporal-join';

const PARTS = {
  alterDefinition,
  bindMatch,
  checkGeneratorOptions,
  checkQueryHints,
  chooseMatch,
  chooseTemporalJoin,
  hintedTtls,
};

export type RareParts = typeof PARTS;

provideRareParts(PARTS);
