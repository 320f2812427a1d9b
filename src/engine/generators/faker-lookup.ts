import { compileExpr } from '../../expressions/compile';
import type { FakerLookupNode } from '../../plan/nodes';
import type { Row, Value } from '../../values/value';
import type { Operator, OperatorContext } from '../operator';
import { fakerField, loadFakerFor } from './faker';

/** Each row is joined to a new one, so a key that is asked for twice gets two answers. */
function createFakerLookup({ table, keys }: FakerLookupNode, context: OperatorContext): Operator {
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

export async function loadFakerLookup(nodes: FakerLookupNode[]): Promise<typeof createFakerLookup> {
  await loadFakerFor(nodes.flatMap(({ table }) => [...table.options.values()]));
  return createFakerLookup;
}
