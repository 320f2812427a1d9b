import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseScenarioText } from '../scenario/parse-scenario';
import { LESSONS } from './catalog';
import { courseLessonOf } from './identity';
import { lateData } from './late-data';

test('a lesson that has been through a file is still the course’s', () => {
  const stored = LESSONS.map((scenario) => parseScenarioText(JSON.stringify(scenario)));
  expect(stored.map(({ lesson }) => courseLessonOf(lesson))).toEqual(LESSONS);
});

test('so is a released wording that has changed since', () => {
  const { lesson } = parseScenarioText(readFileSync('src/lessons/fixtures/version-1.late-data.json', 'utf8'));
  expect(lesson).not.toEqual(lateData.lesson);
  expect(courseLessonOf(lesson)).toBe(lateData);
});

test('a teacher’s rewrite is not, although it keeps the id', () => {
  expect(courseLessonOf({ ...lateData.lesson, summary: 'Mine' })).toBeUndefined();
});
