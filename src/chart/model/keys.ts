import { handDown } from '../../trace/lineage';
import { NONE, type Trace } from '../../trace/trace';

/** The keys of the first operator on the way to the output that has more than one. */
export interface Keys {
  operator: number;
  /** The key's fields: `sensor_id`. */
  name: string;
  labels: string[];
  count: number;
  /** By record; NONE where it is not known. In a long run it is worked out on first use. */
  ofRecords(): Int32Array;
}

export function findKeys(trace: Trace, feeding: Uint8Array): Keys | undefined {
  const { panes, holds, operators } = trace;
  const keeps = (index: number): boolean =>
    [panes, holds].some((table) => table.operator.subarray(0, table.count).includes(index));
  const operator = operators.findIndex(
    (each, index) => feeding[index] && each.keyCount > 1 && (each.recordKeys || keeps(index)),
  );
  if (operator === NONE) return undefined;
  const { keyNames, keyLabels, keyCount, recordKeys } = operators[operator];
  const workOut = (): Int32Array => {
    const handed = handDown(trace, 'greatest', NONE, (mark) => {
      for (const table of [panes, holds]) {
        for (let i = 0; i < table.count; i++) if (table.operator[i] === operator) mark(table.origin[i], table.key[i]);
      }
    });
    // Under grouping sets a record has several keys, and is named by the first.
    return recordKeys ? recordKeys.map((key, record) => (key === NONE ? handed[record] : key)) : handed;
  };
  let ofRecords: Int32Array | undefined;
  return {
    operator,
    name: keyNames.join(', '),
    labels: keyLabels,
    count: keyCount,
    ofRecords: () => (ofRecords ??= workOut()),
  };
}
