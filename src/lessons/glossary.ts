const TERMS: [term: string, definition: string][] = [
  ['allowed lateness', 'How long a window that has fired is kept, so that late records can still correct its result.'],
  ['arrival', 'When a record reaches Flink. In the chart it runs down: the first record to arrive is at the top.'],
  [
    'changelog',
    'Output that can change its mind. +I adds a row, -U takes a row back, +U puts its new value in place, and -D deletes it.',
  ],
  [
    'delay',
    'How far the watermark stays behind the newest event time seen. A longer delay waits for more stragglers, and makes every result wait too.',
  ],
  ['dropped', 'Thrown away for coming too late. Flink raises no error: the results are simply missing the record.'],
  ['event time', 'When something happened, as written in the record itself. In the chart it runs to the right.'],
  ['fire', 'A window fires when it sends out its result. It does so once the watermark reaches its end.'],
  [
    'idle timeout',
    'How long a partition may stay silent before Flink stops waiting for it and lets the watermark move.',
  ],
  ['key', 'The value that records are grouped by, such as a sensor or a customer. Each key is worked on by itself.'],
  [
    'late',
    'At or behind the watermark on arrival. A late record is not always lost: each kind of query has its own rule.',
  ],
  [
    'offset',
    'A record’s number in its partition, counted from 0 in order of arrival. It is written left of the chart.',
  ],
  ['pane', 'What one window holds for one key. In the chart it is a box: dashed while open, solid once it has fired.'],
  [
    'partition',
    'One of the parallel lanes of a topic. Each has its own watermark, and the table goes by the one furthest behind.',
  ],
  ['process function', 'Code that Flink calls for each record and each timer, for jobs that SQL cannot express.'],
  ['processing time', 'The clock on the wall while Flink works. It never waits, and a rerun gives different results.'],
  ['record', 'One row of a stream: a click, a reading, an order. Also called an event. In the chart it is a dot.'],
  ['side output', 'A second output of a process function, often used for the records that came too late.'],
  ['state', 'What a job remembers between records, such as open windows or rows that wait. It is kept for each key.'],
  [
    'tick',
    'The moment when a periodic watermark is sent out, by default every 200 ms of wall-clock time. Between ticks it stands still.',
  ],
  ['timer', 'A request to be called back when the watermark reaches a given time.'],
  [
    'watermark',
    'Flink’s estimate of how far event time has got: “I expect nothing older than this.” It is the newest event time seen, minus the delay, and never goes back.',
  ],
  ['window', 'A stretch of event time whose records are summed up together. It includes its start, but not its end.'],
];

export const GLOSSARY: ReadonlyMap<string, string> = new Map(TERMS);

/** Finds plurals too, and “fires”. */
export function definitionOf(term: string): string | undefined {
  return GLOSSARY.get(term) ?? GLOSSARY.get(term.replace(/s$/, ''));
}
