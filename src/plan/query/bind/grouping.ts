import { literal } from '../../../expressions/build';
import type { AggregateCall, Expr } from '../../../expressions/expr';
import { makeCall } from '../../../expressions/make-call';
import type { Call, Expression, Select } from '../../../sql/ast';
import { allExpressions } from '../../../sql/walk';
import { scriptFault } from '../../../values/fault';
import { BIGINT, INT, notNull, withNullable, type Field } from '../../../values/types';
import { columnOf, digest, placeIn } from '../exprs';
import { includesAll } from '../keys';
import { windowFields, type Aggregate, type GroupWindow } from '../logical/relation';
import { bindGroupWindow, helperPlace, isGroupWindow, isWindowHelper } from './group-windows';
import { groupingSetsOf, inFlinkOrder } from './grouping-sets';
import { isAggregateCall, type SelectInput } from './select-input';
import { joinSubqueryValues } from './subquery-values';

const GROUPING_FUNCTIONS = ['GROUPING', 'GROUPING_ID', 'GROUP_ID'];

/** Aggregates the stage if the query groups, and says whether it does. `late` are the expressions that are computed afterwards. */
export function applyGrouping(selectInput: SelectInput, query: Select, late: Expression[], stateTtl?: number): boolean {
  const windowKeys = query.windows.flatMap(({ specification }) => [
    ...specification.partitionBy,
    ...specification.orderBy.map((item) => item.expression),
  ]);
  const parts = [...late, ...windowKeys, ...(query.having ? [query.having.condition] : [])].flatMap(allExpressions);
  const calls = parts.filter((part): part is Call => isAggregateCall(part) && !part.over);
  if (calls.length === 0 && !query.groupBy && !query.having) return false;

  const written = groupingSetsOf(query.groupBy?.items ?? []);
  joinSubqueryValues(selectInput, [...calls, ...new Set(written.flat())]);
  const { keys, sets, groupWindow } = bindKeys(written, query.groupBy?.distinct === true, selectInput);
  const aggregates: AggregateCall[] = [];
  const canBeEmpty = keys.length === 0 && !groupWindow;
  const places = calls.map((each) => keys.length + placeIn(aggregates, selectInput.bindAggregate(each, canBeEmpty)));
  const groupingSets = sets.length > 1 ? sets : undefined;

  const columns: Field[] = [
    ...keys.map((key, at) => ({
      name: key.kind === 'column' ? selectInput.relation.columns[key.index].name : `key ${at + 1}`,
      type: withNullable(key.type, key.type.nullable || sets.some((set) => !set.includes(at))),
    })),
    ...aggregates.map(({ name, type }, at) => ({
      name: selectInput.aliasOf(calls[places.indexOf(keys.length + at)]) ?? name.toLowerCase(),
      type,
    })),
    ...(groupingSets ? [{ name: 'grouping set', type: notNull(INT) }] : []),
    ...(groupWindow
      ? windowFields(groupWindow.time.type).with(-1, { name: 'window_time', type: groupWindow.time.type })
      : []),
  ];
  const span = query.groupBy?.span ?? calls.at(0)?.span ?? query.span;
  const aggregate: Aggregate = {
    kind: 'aggregate',
    inputs: [selectInput.relation],
    columns,
    keys,
    aggregates,
    groupingSets,
    groupWindow,
    stateTtl,
    span,
  };

  const planned = new Map<Expression, Expr>(calls.map((each, at) => [each, columnOf(columns, places[at], each.span)]));
  for (const part of parts) {
    if (part.kind !== 'call') continue;
    if (isWindowHelper(part))
      planned.set(part, columnOf(columns, columns.length - 3 + helperPlace(part, groupWindow, selectInput), part.span));
    else if (GROUPING_FUNCTIONS.includes(part.name))
      planned.set(part, bindGroupingFunction(part, aggregate, selectInput));
  }
  selectInput.group(aggregate, planned);
  return true;
}

function bindKeys(
  written: Expression[][],
  distinct: boolean,
  selectInput: SelectInput,
): { keys: Expr[]; sets: number[][]; groupWindow?: GroupWindow } {
  const windows = [...new Set(written.flat())].filter(isGroupWindow);
  if (windows.length > 1) throw scriptFault('invalid', 'A GROUP BY can have only one window.', windows[1].span);
  const window = windows.at(0);
  if (window && written.length > 1) {
    throw scriptFault(
      'unsupported',
      `Tidemark has grouping sets with the table function ${window.name}, but not with GROUP BY ${window.name}(…).`,
      window.span,
    );
  }
  const keys: Expr[] = [];
  const sets = written.map((set) => [
    ...new Set(set.filter((key) => key !== window).map((key) => placeIn(keys, selectInput.bindValue(key, 'GROUP BY')))),
  ]);
  return {
    keys,
    sets: inFlinkOrder(sets, keys.length, distinct),
    groupWindow: window && bindGroupWindow(window, window.name, selectInput),
  };
}

/** One bit for each argument, set where the row's grouping set lacks it. GROUP_ID tells a repeated set's copies apart. */
function bindGroupingFunction(
  { name, args, span }: Call,
  { keys, groupingSets, columns }: Aggregate,
  selectInput: SelectInput,
): Expr {
  const countsRepeats = name === 'GROUP_ID';
  if (countsRepeats !== (args.length === 0)) {
    throw scriptFault(
      'invalid',
      countsRepeats ? 'GROUP_ID takes no arguments.' : `${name} needs a column of the GROUP BY.`,
      span,
    );
  }
  const places = args.map((arg) => {
    const wanted = digest(selectInput.bind(arg, name));
    const place = keys.findIndex((key) => digest(key) === wanted);
    if (place < 0) throw scriptFault('invalid', `${name} takes only what is in the GROUP BY.`, arg.span);
    return place;
  });
  if (!groupingSets) return literal(0, BIGINT, span);
  const valueOf = (set: number[], number: number): number =>
    countsRepeats
      ? groupingSets.slice(0, number).filter((other) => other.length === set.length && includesAll(other, set)).length
      : places.reduce((sum, place) => 2 * sum + Number(!set.includes(place)), 0);
  const bits = groupingSets.map((set, number) => literal(valueOf(set, number), BIGINT, span));
  const setNumber = columnOf(columns, columns.length - 1, span);
  const branches = bits
    .slice(0, -1)
    .flatMap((value, number) => [makeCall('=', [setNumber, literal(number, INT, span)], span), value]);
  return makeCall('CASE', [...branches, bits[bits.length - 1]], span);
}
