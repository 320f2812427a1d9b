import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findFindings } from '../explain/causes/findings';
import { tokenize } from '../sql/lexer';
import { FaultError } from '../values/fault';
import { runScenario } from './run-scenario';

const RUNS = Number(process.env.MUTATIONS ?? 1500);
const CASES = new URL('../../conformance/cases/', import.meta.url);

const scripts = readdirSync(CASES, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.sql'))
  .flatMap((name) => {
    const [shared, ...variants] = readFileSync(new URL(name, CASES), 'utf8').split(/^-- variant:.*$/m);
    return variants.length > 0 ? variants.map((variant) => shared + variant) : [shared];
  });

/** Works on the end of the script most of the time, since the queries are there. */
function mutate(script, { kind, fromEnd, donor }) {
  const tokens = tokenize(script).slice(0, -1);
  const { start, end } = tokens.at(-1 - (fromEnd % tokens.length)) ?? { start: 0, end: 0 };
  const target = tokens.find((token) => token.start === start);
  const donors = kind === 'swap-alike' ? tokens.filter((token) => token.kind === target.kind) : tokens;
  const given = donors[donor % donors.length] ?? { start, end };
  const text = script.slice(given.start, given.end);
  const middle = { remove: '', cut: '', insert: `${text} ${script.slice(start, end)}` }[kind] ?? text;
  return script.slice(0, start) + middle + (kind === 'cut' ? '' : script.slice(end));
}

const mutation = fc.record({
  kind: fc.constantFrom('remove', 'cut', 'insert', 'swap', 'swap-alike', 'swap-alike', 'swap-alike'),
  fromEnd: fc.oneof(fc.nat(60), fc.nat()),
  donor: fc.nat(),
});

test(
  'a damaged script gives a result or a located fault, never an exception',
  { timeout: 60_000 + RUNS * 100 },
  async () => {
    const outcomes = new Set();
    const damaged = fc
      .tuple(fc.noBias(fc.nat(scripts.length - 1)), fc.array(fc.noBias(mutation), { minLength: 1, maxLength: 2 }))
      .map(([index, mutations]) => mutations.reduce(mutate, scripts[index]));
    await fc.assert(
      fc.asyncProperty(damaged, async (script) => {
        try {
          const scenario = { version: 1, script };
          await findFindings(scenario, await runScenario(scenario));
          outcomes.add('result');
        } catch (error) {
          if (!(error instanceof FaultError)) throw error;
          const { message, place, kind } = error.fault;
          outcomes.add(kind);
          expect(message).not.toMatch(/undefined|\[object/);
          expect(place.span.start).toBeGreaterThanOrEqual(0);
          expect(place.span.end).toBeGreaterThan(place.span.start);
          expect(place.span.end).toBeLessThanOrEqual(script.length);
        }
      }),
      { numRuns: RUNS, seed: RUNS },
    );
    expect([...outcomes]).toEqual(expect.arrayContaining(['result', 'invalid']));
  },
);
