import { parseExpression } from '../sql/parser/parse-script';
import { scriptFault } from '../values/fault';
import type { Field } from '../values/types';
import { fieldOf, type Scope } from './bind';
import { columnRef } from './build';
import type { Surroundings } from './expr';

/** For tests: the clock stands at 2026-01-01 23:30:15.250 UTC, before the first watermark. */
export const STILL_WORLD: Surroundings = {
  zone: 'UTC',
  now: () => Date.UTC(2026, 0, 1, 23, 30, 15, 250),
  watermark: () => -Infinity,
  random: () => 0.5,
};

/** For tests: columns by name and the SQL text of their type. Every column counts as a rowtime. */
export function scopeOf(columns: Record<string, string>): Scope {
  const fields = Object.entries(columns).flatMap(([name, text]): Field[] => {
    const cast = parseExpression(`CAST(NULL AS ${text})`);
    return cast.kind === 'cast' ? [{ name, type: cast.to.type }] : [];
  });
  return {
    resolve([first, ...rest], span) {
      const index = fields.findIndex(({ name }) => name === first.name);
      if (index < 0) throw scriptFault('invalid', `There is no column ${first.name}.`, span);
      return rest.reduce(fieldOf, columnRef(index, fields[index].type, span));
    },
    isRowtime: (expr) => expr.kind === 'column',
  };
}
