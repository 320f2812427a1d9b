import { expect, test, vi } from 'vitest';
import { caseFiles, readCases } from '../../conformance/case-file';
import { runScenario } from '../engine/run-scenario';
import { FaultError } from '../values/fault';
import { functions } from './registry';

const asked = vi.hoisted(() => ({ times: 0 }));
vi.mock('./regex-engine', async (original) => {
  const real = await original();
  return { ...real, regexEngine: () => (asked.times++, real.regexEngine()) };
});

/** Whether a script that has only this word gets the engine, in a process that has not yet loaded it. */
async function loadsEngine(word) {
  vi.resetModules();
  const { loadRegexEngineFor, regexEngine } = await vi.importActual('./regex-engine');
  await loadRegexEngineFor(word);
  try {
    return Boolean(regexEngine());
  } catch {
    return false;
  }
}

test('the engine is loaded for every function that uses it, by any of its names', async () => {
  const users = new Set();
  for (const definition of functions.all()) {
    const watched =
      (work) =>
      (...args) => {
        const before = asked.times;
        try {
          const result = work(...args);
          return typeof result === 'function' ? watched(result) : result;
        } finally {
          if (asked.times > before) users.add(definition);
        }
      };
    // A function that evaluates its own arguments is not watched, since those may be the ones that ask.
    if ('run' in definition) definition.run = watched(definition.run);
  }
  // Every function has a recorded case there.
  for (const { scenario } of caseFiles('scalars').flatMap(readCases)) {
    await runScenario(scenario).catch((error) => expect(error).toBeInstanceOf(FaultError));
  }

  const names = [...users].flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  expect(names).toEqual(expect.arrayContaining(['REGEXP', 'SIMILAR TO', 'STR_TO_MAP']));
  for (const name of names) expect([name, await loadsEngine(name.toLowerCase())]).toEqual([name, true]);
  expect(await loadsEngine('like')).toBe(false);
});
