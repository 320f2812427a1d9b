import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { fingerprint, ownAnswersPath, parseCases, recordingPath } from './case-file';
import { acceptDifferences, replay } from './replay';

const folder = mkdtempSync(join(tmpdir(), 'tidemark-replay-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a case passes only with a recording of its own scenario', async () => {
  const file = join(folder, 'one.sql');
  const replayText = (text) => replay(file, parseCases(text)[0]);
  expect(await replayText('SELECT 1 AS x;')).toEqual([expect.stringContaining('no recording')]);

  const header = `== Flink 2.2.1, scenario ${fingerprint(parseCases('SELECT 1 AS x;')[0].scenario)}`;
  writeFileSync(
    recordingPath(file),
    `${header}\njob 1\noutput: query 1\ncolumns: x\ntypes: INT NOT NULL\n  @0 +I 1\nwatermarks: @0 end\n`,
  );
  expect(await replayText('-- A new comment.\nSELECT 1 AS x;')).toEqual([]);
  expect(await replayText('SELECT 0 + 1 AS x;')).toEqual([expect.stringContaining('changed')]);
});

test('a known difference excuses only the answer that was accepted', async () => {
  const file = join(folder, 'known.sql');
  const text = '-- differs: for a reason\nSELECT 1 AS x;';
  const [testCase] = parseCases(text);
  const flinkGives = (cell) =>
    writeFileSync(
      recordingPath(file),
      `== Flink 2.2.1, scenario ${fingerprint(testCase.scenario)}\njob 1\noutput: query 1\ncolumns: x\n` +
        `types: INT NOT NULL\n  @0 +I ${cell}\nwatermarks: @0 end\n`,
    );
  writeFileSync(file, text);
  flinkGives(2);
  expect(await replay(file, testCase)).toEqual([expect.stringContaining('not the difference that was accepted')]);

  await acceptDifferences(file);
  expect(await replay(file, testCase)).toEqual([]);

  writeFileSync(ownAnswersPath(file), readFileSync(ownAnswersPath(file), 'utf8').replace('+I 1', '+I 3'));
  expect(await replay(file, testCase)).toEqual([expect.stringContaining('not the difference that was accepted')]);

  flinkGives(1);
  expect(await replay(file, testCase)).toEqual([expect.stringContaining('no longer differs')]);
});

test('variants share the text above them, and have their own directives', () => {
  const [first, second] = parseCases(
    'A;\n-- variant: one\n-- feed t: {"partitions": 2}\nB;\n-- variant: two\n-- order: final, because why not\nC;',
  );
  expect(first).toMatchObject({ variant: 'one', order: 'exact', scenario: { feeds: { t: { partitions: 2 } } } });
  expect(second).toMatchObject({ variant: 'two', order: 'final' });
  expect(second.scenario).toEqual({ version: 1, script: 'A;\nC;' });
});

test('a looser order needs its reason', () => {
  expect(() => parseCases('-- order: burst\nSELECT 1;')).toThrow('because');
});
