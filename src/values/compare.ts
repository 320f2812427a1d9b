import { INT, type SqlType } from './types';
import type { Row, Value } from './value';

const BLOCK = 2048;

export type Comparator = (a: Value, b: Value) => number;

/** Ascending, with NULL first at every depth. */
export function comparatorFor(type: SqlType): Comparator {
  const compare = presentComparator(type);
  return (a, b) => (a === null ? (b === null ? 0 : -1) : b === null ? 1 : compare(a, b));
}

function presentComparator(type: SqlType): Comparator {
  switch (type.kind) {
    case 'CHAR':
    case 'VARCHAR':
      return compareText as Comparator;
    case 'BINARY':
    case 'VARBINARY':
      return sequenceComparator(() => compareNumbers);
    case 'ARRAY': {
      const element = comparatorFor(type.element);
      return sequenceComparator(() => element);
    }
    case 'MAP':
    case 'MULTISET': {
      const parts = (type.kind === 'MAP' ? [type.key, type.value] : [type.element, INT]).map(comparatorFor);
      const entry = sequenceComparator((index) => parts[index]);
      const entries = sequenceComparator(() => entry);
      return (a, b) => entries((a as Row).toSorted(entry), (b as Row).toSorted(entry));
    }
    case 'ROW': {
      const fields = type.fields.map((field) => comparatorFor(field.type));
      return sequenceComparator((index) => fields[index]);
    }
    default:
      return compareNumbers;
  }
}

function compareNumbers(a: Value, b: Value): number {
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

/** By code point, which is the order of the UTF-8 bytes that Flink compares. */
function compareText(a: string, b: string): number {
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  let index = 0;
  // A long common start is passed in blocks, which the engine compares many times faster than this loop does.
  while (index + BLOCK < shared && a.slice(index, index + BLOCK) === b.slice(index, index + BLOCK)) index += BLOCK;
  for (; index < shared; index++) {
    if (a.charCodeAt(index) !== b.charCodeAt(index)) return (a.codePointAt(index) ?? 0) - (b.codePointAt(index) ?? 0);
  }
  return a.length - b.length;
}

function sequenceComparator(at: (index: number) => Comparator): Comparator {
  return (a, b) => {
    const [ours, theirs] = [a as Row, b as Row];
    const shared = Math.min(ours.length, theirs.length);
    for (let index = 0; index < shared; index++) {
      const order = at(index)(ours[index], theirs[index]);
      if (order !== 0) return order;
    }
    return ours.length - theirs.length;
  };
}
