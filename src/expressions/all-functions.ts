/** Importing this completes the registries. A new function also needs a line in docs/sql-functions.md and a recorded case. */
import { COLLECTING } from './aggregates/collecting';
import { aggregates } from './aggregates/registry';
import { STATISTICS } from './aggregates/statistics';
import { ARRAYS } from './functions/arrays';
import { ENCODING } from './functions/encoding';
import { HASH_CODE } from './functions/hash-code';
import { JSON_FUNCTIONS } from './functions/json';
import { MAPS } from './functions/maps';
import { MATH } from './functions/math';
import { PATTERNS } from './functions/patterns';
import { STRINGS } from './functions/strings';
import { TEXT_SEARCH } from './functions/text-search';
import { TIME_FIELDS } from './functions/time-fields';
import { TIME_TEXT } from './functions/time-text';
import { functions } from './registry';

export const FUNCTIONS = functions
  .add([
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
  ])
  .all();

export const AGGREGATES = aggregates.add([...STATISTICS, ...COLLECTING]).all();
