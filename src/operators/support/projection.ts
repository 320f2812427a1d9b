import { compileExpr } from '../../expressions/compile';
import type { Expr, Surroundings } from '../../expressions/expr';
import { newRow, type Row } from '../../values/value';
import { pick } from './rows';

export function compileProjection(exprs: Expr[], surroundings: Surroundings): (row: Row) => Row {
  const columns = exprs.flatMap((expr) => (expr.kind === 'column' ? [expr.index] : []));
  if (columns.length === exprs.length) return (row) => pick(row, columns);
  const cells = exprs.map((expr) => compileExpr(expr, surroundings));
  return (row) => {
    const projected = newRow(cells.length);
    for (let index = 0; index < cells.length; index++) projected[index] = cells[index](row);
    return projected;
  };
}
