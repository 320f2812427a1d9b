import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { caseFiles, CASES_FOLDER, readCases } from './case-file';
import { replay } from './replay';

describe('the engine gives what Flink gave', () => {
  for (const file of caseFiles()) {
    for (const testCase of readCases(file)) {
      test(`${relative(CASES_FOLDER, file)} ${testCase.variant}`, async () => {
        expect((await replay(file, testCase)).join('\n')).toBe('');
      });
    }
  }
});

test('every recording has its case', () => {
  const orphans = readdirSync(CASES_FOLDER, { recursive: true, encoding: 'utf8' }).filter(
    (name) =>
      name.endsWith('.txt') && !existsSync(join(CASES_FOLDER, name.replace(/\.(flink|tidemark)\.txt$/, '.sql'))),
  );
  expect(orphans).toEqual([]);
});
