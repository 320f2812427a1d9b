import { expect, test } from 'vitest';
import { runScenario } from '../engine/run-scenario';
import { QUERIES, table } from '../explain/test-scripts';
import { carExercise } from '../lessons/car-exercise';
import { defaultOutput } from './results';

const PIPELINE = `${table('t', ['12:00:10'])} CREATE TABLE counts AS ${QUERIES.tumble}`;

test.each([
  ['a closing query', `${PIPELINE} SELECT * FROM counts;`, 'query 1'],
  ['the windows before a plain copy', `${PIPELINE} CREATE TABLE copied AS SELECT * FROM counts;`, 'counts'],
  ['the last table where none goes by time', `${table('t', [])} CREATE TABLE copied AS SELECT * FROM t;`, 'copied'],
])('a script opens on %s', async (_, script, name) => {
  const scenario = { version: 1, script };
  expect(defaultOutput(scenario, await runScenario(scenario)).name).toBe(name);
});

test('a process function opens on its main output', async () => {
  const scenario = { ...carExercise, lesson: undefined };
  expect(defaultOutput(scenario, await runScenario(scenario)).name).toBe('sorted_events');
});
