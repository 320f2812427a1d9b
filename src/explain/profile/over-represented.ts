/** Finds the partitions and column values that hold far more than their share of some records. */
import { formatValue } from '../../values/format';
import { keyOf, type Key } from '../../values/key';
import { type Field, INT, isApproximate, isDateTime } from '../../values/types';
import type { Row, Value } from '../../values/value';
import type { Sample } from './sample';

const FEWEST_HITS = 3;
/** Of all the hits. */
export const SMALLEST_PART = 0.05;
/** Its records are hit this many times as often as the others. */
const RATE_FACTOR = 3;
/** Its part of the hits is this many times its part of the records. */
const SHARE_FACTOR = 1.25;
/** Chance alone names a value in about one sample of this many. */
const ODDS = 1000;
const MOST_GROUPS = 5;

export interface Group {
  /** A column's name, or `partition`. */
  column: string;
  isPartition: boolean;
  value: string | null;
  /** Places in the sample. */
  members: Int32Array;
}

/** A column, a field inside one, or the partition. */
interface Column extends Field {
  isPartition?: boolean;
  read(row: Row, record: number): Value;
}

/** A column's values that have enough hits, and for each record which of them it has, counted from 1. */
interface Candidates {
  column: Column;
  values: Value[];
  codeOf: Map<Key, number>;
  codes: Uint8Array;
}

/**
 * `hit` and `counts` go by place in the sample; only records that count are compared. The strongest group is taken out
 * before the next is looked for, so a late device does not also get its partition and its region named.
 */
export function overRepresented(sample: Sample, hit: Uint8Array, counts: Uint8Array): Group[] {
  const { trace } = sample.outcome;
  const { columns, partitions } = trace.sources[sample.source];
  const hits: number[] = [];
  for (let at = 0; at < hit.length; at++) if (hit[at]) hits.push(at);
  const fewest = Math.max(FEWEST_HITS, SMALLEST_PART * hits.length);
  const partition: Column = {
    name: 'partition',
    type: INT,
    isPartition: true,
    read: (_, record) => trace.records.partition[record],
  };
  const compared = [...(partitions > 1 ? [partition] : []), ...comparable(columns)];
  const candidates = candidatesAmong(sample, compared, hits, fewest);

  const left = counts.slice();
  const groups: Group[] = [];
  while (groups.length < MOST_GROUPS) {
    const best = strongest(candidates, hit, left, fewest, compared.length);
    if (!best) break;
    const { column, values, codes } = best.of;
    const members: number[] = [];
    for (let at = 0; at < codes.length; at++) if (codes[at] === best.code) members.push(at);
    for (const at of members) left[at] = 0;
    groups.push({
      column: column.name,
      isPartition: column.isPartition ?? false,
      value: formatValue(values[best.code - 1], column.type, trace.zone),
      members: Int32Array.from(members),
    });
  }
  return groups;
}

/** Times and measurements name nobody. A ROW is taken field by field. */
function comparable(fields: Field[]): Column[] {
  return fields.flatMap(({ name, type }, index): Column[] => {
    if (isDateTime(type) || isApproximate(type)) return [];
    if (type.kind !== 'ROW') return [{ name, type, read: (row) => row[index] }];
    return comparable(type.fields).map((inner) => ({
      ...inner,
      name: `${name}.${inner.name}`,
      read: (row, record) => (row[index] === null ? null : inner.read(row[index] as Row, record)),
    }));
  });
}

function candidatesAmong(sample: Sample, columns: Column[], hits: number[], fewest: number): Candidates[] {
  const { job } = sample.outcome;
  const tallies = columns.map(() => new Map<Key, { value: Value; count: number }>());
  for (const at of hits) {
    const row = job.recordRow(sample.record[at]);
    columns.forEach((column, index) => {
      const value = column.read(row, sample.record[at]);
      const tally = tallies[index].get(keyOf(value));
      if (tally) tally.count++;
      else tallies[index].set(keyOf(value), { value, count: 1 });
    });
  }
  const candidates = columns.flatMap((column, index) => {
    const values = [...tallies[index].values()].flatMap(({ value, count }) => (count >= fewest ? [value] : []));
    const codeOf = new Map(values.map((value, at) => [keyOf(value), at + 1]));
    return values.length > 0 ? { column, values, codeOf, codes: new Uint8Array(sample.record.length) } : [];
  });
  for (let at = 0; candidates.length > 0 && at < sample.record.length; at++) {
    const record = sample.record[at];
    const row = job.recordRow(record);
    for (const { column, codeOf, codes } of candidates) codes[at] = codeOf.get(keyOf(column.read(row, record))) ?? 0;
  }
  return candidates;
}

function strongest(
  candidates: Candidates[],
  hit: Uint8Array,
  counts: Uint8Array,
  fewest: number,
  columns: number,
): { of: Candidates; code: number } | undefined {
  let best: { of: Candidates; code: number; evidence: number } | undefined;
  for (const of of candidates) {
    const [records, hits] = [new Int32Array(of.values.length + 1), new Int32Array(of.values.length + 1)];
    for (let at = 0; at < counts.length; at++) {
      records[of.codes[at]] += counts[at];
      hits[of.codes[at]] += counts[at] & hit[at];
    }
    const [allRecords, allHits] = [records, hits].map((each) => each.reduce((sum, count) => sum + count));
    for (let code = 1; code <= of.values.length; code++) {
      const [part, share] = [hits[code] / allHits, records[code] / allRecords];
      if (hits[code] < fewest || part < SHARE_FACTOR * share) continue;
      if (part * (1 - share) < RATE_FACTOR * (1 - part) * share) continue;
      // Chernoff's bound: by chance, so large a part has a probability under e to the power of -evidence.
      const evidence = allHits * (surprise(part, share) + surprise(1 - part, 1 - share));
      const tries = columns / share;
      if (evidence > Math.log(ODDS * tries) && evidence > (best?.evidence ?? 0)) best = { of, code, evidence };
    }
  }
  return best;
}

function surprise(seen: number, expected: number): number {
  return seen === 0 ? 0 : seen * Math.log(seen / expected);
}
