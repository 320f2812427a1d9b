import { compileExpr } from '../../expressions/compile';
import type { AggregateCall } from '../../expressions/expr';
import type { GroupAggregateNode } from '../../plan/nodes';
import type { OperatorContext } from '../../runtime/operator';
import { type Key, keyOf } from '../../values/key';
import type { Row } from '../../values/value';
import { Expiry } from './expiry';
import { joinRows } from './rows';

export interface ExpiringDistinct {
  /** To be compiled in place of the node's own, and fed marked rows. */
  aggregates: AggregateCall[];
  mark(key: number, row: Row, retracts: boolean): Row;
}

/**
 * Under a state TTL each value that a DISTINCT has seen expires by itself, while its group lives on, and then counts
 * again. So we keep the values here, and turn each DISTINCT into a FILTER on a column that says whether a value is new.
 */
export function expiringDistinct(
  node: GroupAggregateNode,
  context: OperatorContext,
  ttl: number,
): ExpiringDistinct | undefined {
  const { surroundings } = context;
  const calls = node.aggregates.filter(({ distinct }) => distinct);
  if (ttl === 0 || calls.length === 0) return undefined;
  const { columns, updating } = node.inputs[0];
  const counts = new Map<Key, number>();
  const expiry = new Expiry<Key>(context, (seen) => counts.delete(seen), ttl);

  const tests = calls.map(({ args, filter }, call) => {
    const passes = filter && compileExpr(filter, surroundings);
    const values = args.map((arg) => compileExpr(arg, surroundings));
    return (key: number, row: Row, retracts: boolean): boolean => {
      if (passes && passes(row) !== true) return false;
      const seen = keyOf([key, call, ...values.map((value) => value(row))]);
      const before = counts.get(seen) ?? 0;
      // Without retractions Flink keeps no count, so a repeat writes nothing and renews nothing.
      if (!updating && before > 0) return false;
      const after = before + (retracts ? -1 : 1);
      counts.set(seen, after);
      expiry.written(seen);
      return (retracts ? after : before) === 0;
    };
  });

  return {
    aggregates: node.aggregates.map((call) => {
      if (!call.distinct) return call;
      const index = columns.length + calls.indexOf(call);
      const type = { kind: 'BOOLEAN', nullable: false } as const;
      return { ...call, distinct: false, filter: { kind: 'column', index, type, span: call.span } };
    }),
    mark(key, row, retracts) {
      expiry.sweep();
      const marks = tests.map((isNew) => isNew(key, row, retracts));
      return joinRows(row, marks);
    },
  };
}
