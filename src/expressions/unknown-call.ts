import type { Call } from '../sql/ast';
import { didYouMean, nearName } from '../sql/near-name';
import { scriptFault } from '../values/fault';
import { aggregates, isAggregateCall, isAggregateName } from './aggregates/registry';
import { functions } from './registry';

/** Flink has these functions and Tidemark does not. It has CURRENT_DATABASE only in a query. */
export const LACKING = ['$SUM0', 'CURRENT_DATABASE', 'PRINT', 'VECTOR_SEARCH'];

const WINDOW_HELPERS = ['TUMBLE', 'HOP', 'SESSION'].flatMap((window) =>
  ['START', 'END', 'ROWTIME', 'PROCTIME'].map((part) => `${window}_${part}`),
);

/** Names that mean something only where the planner takes them, or only in batch mode. */
const OUT_OF_PLACE: [string[], string][] = [
  [['ROW_NUMBER', 'RANK', 'DENSE_RANK'], 'needs an OVER clause, in a SELECT list'],
  [
    ['LEAD', 'NTILE', 'CUME_DIST', 'PERCENT_RANK'],
    'does not run on a stream in Flink, and in batch mode needs an OVER clause',
  ],
  [['APPROX_COUNT_DISTINCT'], 'does not run on a stream in Flink, and Tidemark lacks it in batch mode'],
  [['TUMBLE', 'HOP', 'SESSION', 'CUMULATE'], 'makes windows, and belongs in FROM or GROUP BY'],
  [WINDOW_HELPERS, 'needs a GROUP BY with the same window'],
  [['GROUPING', 'GROUPING_ID', 'GROUP_ID'], 'needs a GROUP BY'],
  [['FIRST', 'LAST', 'PREV', 'NEXT', 'CLASSIFIER', 'MATCH_ROWTIME', 'MATCH_PROCTIME'], 'belongs in MATCH_RECOGNIZE'],
  [['SOURCE_WATERMARK'], 'can only be the whole expression of a WATERMARK clause'],
];

/** Names from other dialects, with Flink's. */
const OTHER_DIALECTS: Record<string, string | undefined> = {
  LENGTH: 'CHAR_LENGTH',
  LEN: 'CHAR_LENGTH',
  NVL: 'COALESCE',
  DATE_TRUNC: 'FLOOR',
  DATEDIFF: 'TIMESTAMPDIFF',
  DATEADD: 'TIMESTAMPADD',
  DATE_ADD: 'TIMESTAMPADD',
  TO_CHAR: 'DATE_FORMAT',
  STRING_AGG: 'LISTAGG',
  GROUP_CONCAT: 'LISTAGG',
  COLLECT_LIST: 'ARRAY_AGG',
  RANDOM: 'RAND',
  DAY: 'DAYOFMONTH',
  DATE: 'TO_DATE',
  TIMESTAMP: 'TO_TIMESTAMP',
};

/** Whether Flink has a function of this name, in upper case. */
export function isFlinkFunction(name: string): boolean {
  const isOutOfPlace = OUT_OF_PLACE.some(([names]) => names.includes(name));
  return functions.has(name) || isAggregateName(name) || isOutOfPlace || LACKING.includes(name);
}

/** What a call of an unknown function may have been meant for. */
export function meantFunction(
  name: string,
  nearest: (name: string, known: string[]) => string | undefined = nearName,
): string | undefined {
  const known = [...functions.all(), ...aggregates.all()]
    .map((definition) => definition.name)
    .filter((other) => /^\w+$/.test(other));
  return OTHER_DIALECTS[name] ?? nearest(name, [...known, ...OUT_OF_PLACE.flatMap(([names]) => names)]);
}

/** Refuses a call that is not a plain call of a scalar function, and says what it is instead. */
export function checkScalarCall(call: Call): void {
  const { name, nameSpan } = call;
  if (call.user ? call.user.kind !== 'aggregate' : functions.has(name)) {
    const extra = (call.over && 'OVER') ?? (call.filter && 'FILTER') ?? (call.distinct ? 'DISTINCT' : call.star && '*');
    if (extra) throw scriptFault('invalid', `${name} is not an aggregate, so it takes no ${extra}.`, call.span);
    return;
  }
  if (isAggregateCall(call)) throw scriptFault('invalid', `The aggregate ${name} cannot stand here.`, call.span);
  if (LACKING.includes(name)) throw scriptFault('unsupported', `Tidemark lacks Flink's function ${name}.`, nameSpan);
  if (/^(ML|AI)_/.test(name)) throw scriptFault('unsupported', `Tidemark lacks models, and so ${name}.`, nameSpan);
  const reason = OUT_OF_PLACE.find(([names]) => names.includes(name))?.[1];
  if (reason) throw scriptFault('invalid', `${name} ${reason}.`, nameSpan);
  const near = meantFunction(name);
  const advice = didYouMean(near) || ' If it is your own, its code is not in this script.';
  throw scriptFault('invalid', `There is no function ${name}.${advice}`, nameSpan, near);
}
