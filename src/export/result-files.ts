import {
  droppedCsv,
  droppedEntries,
  inBatches,
  jsonArray,
  outputJson,
  resultCsv,
  streamedOutput,
  type OutputOf,
} from './results';

const WRITERS = {
  'results.csv': resultCsv,
  'results.json': (shown: OutputOf) => outputJson(streamedOutput(shown), ''),
  'dropped.csv': droppedCsv,
  'dropped.json': (shown: OutputOf) => jsonArray(droppedEntries(shown), ''),
};

export type ResultFile = keyof typeof WRITERS;

export function resultFile(shown: OutputOf, kind: ResultFile): Blob {
  const batches = [...inBatches(WRITERS[kind](shown))];
  if (kind.endsWith('.json')) return new Blob([...batches, '\n'], { type: 'application/json' });
  // Without the mark, Excel reads anything beyond ASCII in the system's code page.
  const mark = batches.some((batch) => /\P{ASCII}/u.test(batch)) ? '\ufeff' : '';
  return new Blob([mark, ...batches], { type: 'text/csv' });
}
