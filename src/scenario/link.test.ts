import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOST_LINK_BYTES, packScenario, unpackScenario } from './link';
import { mutations } from './mutations.test-support';
import { ScenarioError } from './parse-scenario';
import type { Scenario } from './scenario';

const SCENARIO: Scenario = { version: 1, title: '<b>é怀👩‍🔬</b>', script: "SELECT 'a&b#c'", seed: 3 };
const packedAs = (json: string) => deflateSync(json).toString('base64url');

test('a link holds the scenario, in characters that need no escaping', async () => {
  const packed = (await packScenario(SCENARIO)) ?? '';
  expect(packed).toMatch(/^[\w-]+$/);
  expect(await unpackScenario(packed)).toEqual(SCENARIO);
});

test('there is no link for a scenario that is too long, or that would unpack past the cap', async () => {
  const noise = createHash('shake256', { outputLength: 60_000 }).digest('hex');
  expect(await packScenario({ ...SCENARIO, script: noise })).toBeUndefined();
  expect(await packScenario({ ...SCENARIO, script: ' '.repeat(MOST_LINK_BYTES) })).toBeUndefined();
});

test('a link is not inflated past the cap', async () => {
  await expect(unpackScenario(packedAs(' '.repeat(8 * MOST_LINK_BYTES)))).rejects.toThrow(/limit of 8 MB/);
});

test('a link cut off anywhere says so', async () => {
  const packed = (await packScenario(SCENARIO)) ?? '';
  for (let length = 1; length < packed.length; length++) {
    await expect(unpackScenario(packed.slice(0, length))).rejects.toThrow(/cut off or damaged/);
  }
});

test('a damaged link is refused, or still holds the same scenario', async () => {
  const property = fc.asyncProperty(mutations([(await packScenario(SCENARIO)) ?? '']), async (packed) => {
    const result = await unpackScenario(packed).catch((error: unknown) => error);
    if (!(result instanceof ScenarioError)) expect(result).toEqual(SCENARIO);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
