import { compileExpr } from '../../expressions/compile';
import type { FakerLookupNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { fakerField } from '../../sources/generators/faker';
import type { Row, Value } from '../../values/value';

/** Each row is joined to a new one, so a key that is asked for twice gets two answers. */
export function createFakerLookup({ table, keys }: FakerLookupNode, context: OperatorContext): Operator {
  const { surroundings } = context;
  // The notices were given when the tables were filled.
  const fieldContext = { options: table.options, random: surroundings.random, notify: (): void => undefined };
  const cells = table.columns.map(({ kind, name, type }, at): ((row: Row) => Value) => {
    const key = keys[at];
    if (key) return compileExpr(key, surroundings);
    if (kind !== 'physical') return () => null;
    const make = fakerField(type, `fields.${name}`, fieldContext);
    return () => make(0, surroundings.now());
  });
  return {
    label: 'faker lookup',
    onRow: (row, change, origin) => context.emit([...row, ...cells.map((cell) => cell(row))], change, origin),
  };
}
