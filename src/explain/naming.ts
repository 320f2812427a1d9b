import { hasTime, timeTextFor, type TimeText } from '../trace/time-text';
import type { Trace } from '../trace/trace';
import type { Phrase } from './phrases';

/** What one trace's records, times and operators are called in sentences. */
export interface Names extends TimeText {
  /** `offset 8`, with its partition and table where the job has several. */
  record(record: number): string;
  /** `offset 8 (12:04:15)`. */
  recordAt(record: number): string;
  link(record: number): Phrase;
  /** `the sort`. */
  operator(operator: number): string;
}

const known = new WeakMap<Trace, Names>();

export function namesFor(trace: Trace): Names {
  let names = known.get(trace);
  if (!names) known.set(trace, (names = makeNames(trace)));
  return names;
}

function makeNames(trace: Trace): Names {
  const text = timeTextFor(trace);
  const { records, sources, operators } = trace;
  const severalTables = new Set(sources.map((source) => source.table)).size > 1;
  const record = (index: number): string => {
    const { table, partitions } = sources[records.source[index]];
    const partition = partitions > 1 ? `partition ${records.partition[index]}` : '';
    const place = [partition, severalTables ? table : ''].filter(Boolean).join(' of ');
    return `offset ${records.offset[index]}${place ? ` of ${place}` : ''}`;
  };
  return {
    ...text,
    record,
    recordAt: (index) =>
      record(index) + (hasTime(trace, records.source[index]) ? ` (${text.time(records.time[index])})` : ''),
    link: (index) => ({ text: record(index), record: index }),
    operator: (index) => operators[index].wording.noun,
  };
}
