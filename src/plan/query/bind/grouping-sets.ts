import type { Expression, GroupItem } from '../../../sql/ast';
import { scriptFault, type Span } from '../../../values/fault';
import { limitError, LIMITS } from '../../../values/limits';
import { range } from '../exprs';

/** Every set of expressions that a GROUP BY groups by; a plain list gives one. */
export function groupingSetsOf(items: GroupItem[]): Expression[][] {
  return items.reduce<Expression[][]>(
    (sets, item) => {
      const own = setsOf(item);
      checkCount(sets.length * own.length, item.span);
      return sets.flatMap((set) => own.map((more) => [...set, ...more]));
    },
    [[]],
  );
}

function checkCount(count: number, span: Span): void {
  if (count > LIMITS.groupingSets.most) throw scriptFault('limit', limitError('groupingSets').message, span);
}

function setsOf(item: GroupItem): Expression[][] {
  if (item.kind === 'expression') return [[item.expression]];
  if (item.kind === 'list') return [item.expressions];
  if (item.kind === 'grouping-sets') return item.items.flatMap(setsOf);
  const units = item.items.map((unit) => setsOf(unit).flat());
  if (item.kind === 'rollup')
    return range(units.length + 1).map((dropped) => units.slice(0, units.length - dropped).flat());
  checkCount(2 ** units.length, item.span);
  return range(2 ** units.length).map((mask) => units.filter((_, at) => !((mask >> at) & 1)).flat());
}

/**
 * Flink's order, which its changelog follows: at the first key in which two sets differ, the one that has it leads.
 * A set that is listed again comes after all the others, unless the GROUP BY says DISTINCT.
 */
export function inFlinkOrder(sets: number[][], keyCount: number, distinct: boolean): number[][] {
  const seen = new Map<string, number>();
  const ranked = sets.map((set) => {
    const gaps = range(keyCount)
      .map((key) => Number(!set.includes(key)))
      .join('');
    const repeats = seen.get(gaps) ?? 0;
    seen.set(gaps, repeats + 1);
    return { set, gaps, repeats };
  });
  return ranked
    .filter(({ repeats }) => !distinct || repeats === 0)
    .sort((a, b) => a.repeats - b.repeats || (a.gaps < b.gaps ? -1 : 1))
    .map(({ set }) => set);
}
