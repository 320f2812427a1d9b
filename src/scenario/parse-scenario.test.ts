import { readFileSync } from 'node:fs';
import { toJsonSchema } from '@valibot/to-json-schema';
import fc from 'fast-check';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { runScenario } from '../engine/run-scenario';
import { outputsOf, resultRows } from '../export/results';
import { LESSONS } from '../lessons/catalog';
import { fileKind } from './file-kind';
import { unpackScenario } from './link';
import { mutations } from './mutations.test-support';
import { ScenarioError, parseScenario, parseScenarioText } from './parse-scenario';
import { assumingByDefault, samplePresetFor, SCENARIO_VERSION, upgraded } from './scenario';
import { scenarioSchema } from './scenario-schema';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const VERSIONS = Array.from({ length: SCENARIO_VERSION }, (_, index) => index + 1);

// The stored records are opened by the browser tests.
test.each(VERSIONS)('a file and a link of version %i open and give their rows', async (version) => {
  const fromFile = parseScenarioText(fixture(`version-${version}.json`));
  expect(await unpackScenario(fixture(`version-${version}.link.txt`).trim().split('scenario=')[1])).toEqual(fromFile);
  expect([...resultRows(outputsOf(await runScenario(fromFile))[0])]).toEqual([['a'], ['b']]);
});

test('version 1, upgraded, is a valid version 2 that gives the same rows', async () => {
  const scenario = parseScenario(upgraded(parseScenarioText(fixture('version-1.json'))));
  expect(scenario.version).toBe(2);
  expect([...resultRows(outputsOf(await runScenario(scenario))[0])]).toEqual([['a'], ['b']]);
});

test('the page assumes by default, and gives older scenarios and lessons no samples unasked', () => {
  const presetOf = (scenario) => samplePresetFor(assumingByDefault({ script: '', ...scenario }), 't');
  expect(presetOf({ version: 2 })).toBe('typical');
  expect(presetOf({ version: 1 })).toBe('empty');
  expect(presetOf({ ...LESSONS[0], version: 2 })).toBe('empty');
  expect(presetOf({ version: 1, samples: { tables: { t: { preset: 'burst' } } } })).toBe('burst');
  expect(assumingByDefault({ version: 1, script: '' }).assume).toBe(true);
  expect(assumingByDefault({ version: 2, script: '', assume: false }).assume).toBe(false);
});

test('every lesson survives being written to a file', () => {
  for (const lesson of LESSONS) expect(parseScenarioText(JSON.stringify(lesson))).toEqual(lesson);
});

test('the published schema is the one in force', async () => {
  const schema = { title: 'Tidemark scenario', ...toJsonSchema(scenarioSchema, { errorMode: 'ignore' }) };
  const text = await format(JSON.stringify(schema), { parser: 'json', printWidth: 120 });
  await expect(text).toMatchFileSnapshot('../../public/scenario.schema.json');
});

function refusal(text: string) {
  try {
    parseScenarioText(text);
  } catch (error) {
    if (error instanceof ScenarioError) return `${error.position?.line}:${error.position?.column} ${error.message}`;
    throw error;
  }
  throw new Error('The scenario was accepted.');
}

test.each([
  ['{"version": 1}', '1:1 The scenario lacks script.'],
  ['{"version": 1, "script": "",\n "sead": 2}', '2:2 A scenario has no field sead.'],
  ['{"version": 1, "script": "", "seed": 1.5}', '1:30 seed must be a whole number, not 1.5.'],
  [
    '{"version": 1, "script": "\\"feeds\\"", "feeds": {"t": {"placement": [0,\n -1]}}}',
    '2:2 feeds.t.placement.1 must be >=0, not -1.',
  ],
  [
    '{"version": 1, "script": "", "data": {"constructor": {"text": ""}}}',
    '1:39 "constructor" cannot name a table in data.',
  ],
  ['{"version": 1, "script": "SEL', '1:30 The scenario is cut off before its end.'],
  ['[1]', '1:1 A scenario is a JSON object with a "version" and a "script".'],
])('%j is refused at its place', (text, expected) => {
  expect(refusal(text)).toBe(expected);
});

test('a newer version is named as such, whatever else it holds', () => {
  expect(() => parseScenario({ version: SCENARIO_VERSION + 1, program: [] })).toThrow(/from a newer Tidemark/);
});

test('a damaged file opens or is refused at a place', () => {
  const property = fc.property(mutations(VERSIONS.map((version) => fixture(`version-${version}.json`))), (text) => {
    try {
      expect(VERSIONS).toContain(parseScenarioText(text).version);
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      expect(error.position?.line).toBeGreaterThan(0);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ['a.txt', '-- note\nSELECT 1', 'script'],
  ['pasted', '```sql\ncreate table t (a INT)\n```', 'script'],
  ['pasted', 'set,use\n1,2', 'data'],
  ['a.json', fixture('version-1.json'), 'scenario'],
  ['a.tidemark.json', '{"vers', 'scenario'],
  ['a.json', '{"version":1,"script":"a"}\n{"version":2,"script":"b"}', 'data'],
])('%s holding %j is a %s', (name, text, kind) => {
  expect(fileKind(name, text)).toBe(kind);
});
