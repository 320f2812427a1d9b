import type { Operator, OperatorContext } from '../operator';

export function createUnion(context: OperatorContext): Operator {
  return { label: 'union', onRow: (row, change, origin) => context.emit(row, change, origin) };
}
