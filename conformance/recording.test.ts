import { assert, array, constantFrom, oneof, property, string } from 'fast-check';
import { expect, test } from 'vitest';
import { formatRecordings, parseRecordings } from './recording';

const awkward = constantFrom(null, '<NULL>', '', ' ', 'a | b', '"quoted"', 'two\nlines', '\n== Flink', 'ends ', '\\');

test('any cells survive the recording format', () => {
  assert(
    property(array(oneof(awkward, string({ unit: 'binary' })), { minLength: 1 }), (cells) => {
      const columns = cells.map((cell) => ({ name: cell ?? 'x', type: 'ROW<`a | b` INT>' }));
      const changelog = [
        { clock: 0, burst: 1, op: '+I', cells },
        { clock: 1234567, burst: 2, op: '-U', cells },
        { clock: 1234567, burst: 2, op: '+U', cells },
      ];
      const rises = [
        { clock: 0, watermark: '1969-12-31 23:59:59.999' },
        { clock: 200, watermark: 'end' },
      ];
      const sources = [[], rises].map((watermarks) => ({ table: 't', watermarks }));
      const outputs = [[], rises, rises.slice(1)].map((watermarks) => ({ name: 'o', columns, changelog, watermarks }));
      const jobs = [{ sources, outputs, late: 2, failure: 'Oops: / by zero' }];
      const recordings = [
        { variant: 'one, two', fingerprint: 'abc', answer: { flink: '2.2.1', jobs } },
        { variant: 'three', fingerprint: 'def', answer: { flink: '2.2.1', refused: 'No: never', jobs: [] } },
      ];
      expect(parseRecordings(formatRecordings(recordings))).toEqual(recordings);
    }),
  );
});

test('a line that the recorder would not write is refused', () => {
  expect(() => parseRecordings('== Flink 2.2.1, scenario abc\njob 1\nsomething else\n')).toThrow('something else');
});
