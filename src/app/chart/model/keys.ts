import { handDown } from '../../../trace/lineage';
import { NONE, type Trace } from '../../../trace/trace';

/** The keys of the first operator that keeps panes or rows under more than one. */
export interface Keys {
  operator: number;
  labels: string[];
  count: number;
  /** By record; NONE when no pane or hold took it. Worked out on first use. */
  ofRecords(): Int32Array;
}

export function findKeys(trace: Trace, feeding: Uint8Array): Keys | undefined {
  const { panes, holds, operators } = trace;
  const keeps = (table: typeof panes | typeof holds, index: number): boolean =>
    table.operator.subarray(0, table.count).includes(index);
  const operator = operators.findIndex(
    (each, index) =>
      feeding[index] && each.keyCount > 1 && each.keyLabels.length > 1 && (keeps(panes, index) || keeps(holds, index)),
  );
  if (operator === NONE) return undefined;
  let ofRecords: Int32Array | undefined;
  return {
    operator,
    labels: operators[operator].keyLabels,
    count: operators[operator].keyCount,
    ofRecords: () =>
      (ofRecords ??= handDown(trace, 'greatest', NONE, (mark) => {
        for (const table of [panes, holds]) {
          for (let i = 0; i < table.count; i++) if (table.operator[i] === operator) mark(table.origin[i], table.key[i]);
        }
      })),
  };
}
