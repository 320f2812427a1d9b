/**
 * `numbers.test.ts` holds a step's words to the step's own run. This holds them under every delay and emit strategy:
 * either the run on screen is that run, or the step says which run it describes and keeps that run's figures.
 */
import { expect, test } from 'vitest';
import { MEASURES } from '../scenario/lesson';
import { formatDuration } from '../values/duration';
import { LESSONS } from './catalog';
import { outcomeNamed, resultRows, runSetup } from './rules/conditions';
import { judgeChallenge } from './rules/judge';
import { measure, measureText } from './rules/measures';
import { outputOf, startOf, stepsOf } from './rules/setup';
import { stepRun } from './rules/step-run';
import { captionFor, figureTexts } from './rules/wording';
import { session } from './session';
import { tumble } from './tumble';

const EMITS = { 'on-event': 'On event', 'on-periodic': 'Periodic' };
const DELAYS = [undefined, 0, 200_000, 4 * 3_600_000];

const figuresIn = (outcome) => MEASURES.map((name) => measureText(name, measure(outcome, name)));
const behaviourOf = (outcome) => [figuresIn(outcome), resultRows(outcome), outcome.trace.watermarks];

test.for(LESSONS)('$lesson.id', { timeout: 60_000 }, async (lesson) => {
  for (const index of stepsOf(lesson).keys()) {
    const output = outputOf(lesson, index);
    const described = await stepRun(lesson, index);
    const start = await runSetup(startOf(lesson, index));
    const own = outcomeNamed(start, output);
    expect(captionFor(described, own)).toBeUndefined();

    const [delay, emit] = [measure(own, 'delay'), EMITS[own.trace.sources[0].generator]];
    const named = `with ${delay === 0 ? 'no delay' : `a delay of ${formatDuration(delay)}`}, ${emit}.`;
    for (const controls of DELAYS.flatMap((delay) => Object.keys(EMITS).map((emit) => ({ delay, emit })))) {
      const screen = outcomeNamed(await runSetup({ scenario: start.scenario, controls }), output);
      const caption = captionFor(described, screen);
      if (caption === undefined) expect(behaviourOf(screen)).toEqual(behaviourOf(own));
      else
        expect([`The text describes the run ${named}`, 'The text describes the run before your changes.']).toContain(
          caption,
        );

      const figures = MEASURES.map((name) => figureTexts(name, described, screen));
      expect(figures.map(({ text }) => text)).toEqual(figuresIn(own));
      expect(figures.map(({ text, now }) => now ?? text)).toEqual(figuresIn(screen));
    }
  }
});

test('the caption names the step’s own controls', async () => {
  const screen = outcomeNamed(await runSetup({ scenario: tumble, controls: { emit: 'on-periodic' } }));
  expect(captionFor(await stepRun(tumble, 1), screen)).toBe(
    'The text describes the run with a delay of 1 min, On event.',
  );
  expect(captionFor(await stepRun(tumble, 2), screen)).toBe('The text describes the run with no delay, On event.');
});

test('an explanation has the figures of the learner’s run, or says that it is about the lesson’s', async () => {
  const tuned = await judgeChallenge(await runSetup({ scenario: tumble, controls: { delay: 200_000 } }), tumble, 3);
  expect(tuned.explained).toMatchObject({ run: 'attempt', figures: { delay: 200_000 } });
  const script = session.script.replace("'3' MINUTE", "'7' MINUTE").replace('COUNT(*)', 'SUM(1)');
  const rewritten = await runSetup({ scenario: { ...session, script }, controls: { delay: 200_000 } });
  expect((await judgeChallenge(rewritten, session, 2)).explained).toMatchObject({
    run: 'solution',
    figures: { delay: 240_000 },
  });
});
