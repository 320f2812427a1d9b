import { describe, expect, test } from 'vitest';
import { builtInLesson, LESSONS } from './catalog';
import { checkLesson } from './rules/check-lesson';
import { runSetup } from './rules/conditions';
import { judgeChallenge, rightAnswers } from './rules/judge';
import { solutionOf, startOf, stepsOf } from './rules/setup';

/** The record to pick or the choice that the explanation speaks of. */
const ANSWERS = {
  tumble: [4],
  'event-time': '2 clicks',
  watermark: [6],
  behind: [8],
  'delay-cost': 'Only one',
  'never-fires': 'Not until somebody clicks again',
  sort: 'It comes out first',
  lag: 'Half of them',
  'top-n': 'Action',
  'idle-partition': 'None',
  future: 'All five honest ones',
  hop: 'It counts only in the open one',
  cumulate: '2: only those since 12:15',
  session: 'It joins both into one',
  'time-zones': 'Fewer, and the rest count for Tuesday',
  panes: [7],
  'late-data': 'Takes the old total back, and sends a new one',
  dedup: 'The depot, which happened first',
  'interval-join': [1, 4],
  'temporal-join': '2.00, the old price',
  'car-sort': [3],
  'car-exercise': 'Sorted, but with readings missing',
};

test('each lesson is found by its own id', () => {
  expect(LESSONS.map(({ lesson }) => builtInLesson(lesson.id))).toEqual(LESSONS);
  expect(builtInLesson('constructor')).toBeUndefined();
});

describe.for(LESSONS)('$lesson.id', (scenario) => {
  const steps = stepsOf(scenario);

  test('has nothing for its author to mend', async () => {
    expect(await checkLesson(scenario)).toEqual([]);
  });

  test('has a prediction, whose answer is the one it explains', async () => {
    const index = steps.findIndex(({ predict }) => predict);
    const right = rightAnswers(await runSetup(startOf(scenario, index)), index);
    expect(steps[index].predict.choices?.[right[0]].text ?? right).toEqual(ANSWERS[scenario.lesson.id]);
  });

  test('has challenges that fail at the start and pass with their solutions', async () => {
    const challenges = [...steps.keys()].filter((index) => steps[index].challenge);
    expect(challenges).not.toEqual([]);
    for (const index of challenges) {
      const verdictOn = async (setup) => judgeChallenge(await runSetup(setup), scenario, index);
      expect(await verdictOn(startOf(scenario, index))).toMatchObject({ solved: false, objection: undefined });
      expect(await verdictOn(solutionOf(scenario, index))).toMatchObject({ solved: true });
    }
  });
});
