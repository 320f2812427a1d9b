import { INT, notNull, partsOf, rowType, withNullable } from '../../values/types';
import type { Row } from '../../values/value';
import { literal, typedCall } from '../build';
import type { FunctionDefinition } from '../definition';
import type { Expr } from '../expr';

/** A field of a ROW, by its index. */
export function fieldAt(row: Expr, index: number, span = row.span): Expr {
  const type = partsOf(row.type)[index];
  return typedCall('.', [row, literal(index, INT, span)], withNullable(type, type.nullable || row.type.nullable), span);
}

export const ROWS: FunctionDefinition[] = [
  {
    name: 'ROW',
    takes: ['value...'],
    written: 'ROW(value, ...)',

    returns: (args) => notNull(rowType(args.map(({ type }, at) => ({ name: `EXPR$${at}`, type })))),
    compile: (inputs) => (row) => inputs.map((input) => input(row)),
  },
  {
    name: '.',
    takes: [],
    written: 'row.field',
    returns: () => undefined,
    run: () => (row: Row, index: number) => row[index],
  },
];
