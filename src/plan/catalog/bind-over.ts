import { bindExpression, fieldOf } from '../../expressions/bind';
import { columnRef } from '../../expressions/build';
import type { Expr } from '../../expressions/expr';
import type { Expression } from '../../sql/ast';
import { quoteString } from '../../sql/quote';
import { scriptFault } from '../../values/fault';
import type { Field } from '../../values/types';
import { indexOfColumn } from './definition';

/** An expression over a table's own row. */
export function bindOver(expression: Expression, columns: Field[]): Expr {
  const names = columns.map(({ name }) => name);
  return bindExpression(expression, {
    resolve([name, ...fields]) {
      const index = indexOfColumn(names, name);
      return fields.reduce(fieldOf, columnRef(index, columns[index].type, name.span));
    },
  });
}

/** A cell of `INSERT … VALUES`. */
export function bindCell(expression: Expression): Expr {
  return bindExpression(expression, {
    resolve(parts, span) {
      const suggestion = quoteString(parts.map(({ name }) => name).join('.'));
      throw scriptFault(
        'invalid',
        `VALUES has no columns to read. Text goes in single quotes: ${suggestion}.`,
        span,
        suggestion,
      );
    },
  });
}
