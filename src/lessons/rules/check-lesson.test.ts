import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseScenarioText } from '../../scenario/parse-scenario';
import { tumble } from '../tumble';
import { checkLesson } from './check-lesson';
import { paragraphsOf } from './prose';

const { challenge } = tumble.lesson.steps.at(-1);
const predicting = (predict) => ({ predict: { explanation: '', ...predict } });

test.for([
  [{ text: 'A [[wombat]].' }, 'the glossary has no “wombat”'],
  [{ output: 'totals' }, 'there is no output totals'],
  [{ to: 13 }, 'the run ends at step 12'],
  [{ point: { records: [12] } }, 'past the last record, which is number 11'],
  [{ point: { panes: [4] } }, 'never opens: there are 4'],
  [{ point: { code: 'HOP' } }, 'there is no “HOP” to point at'],
  [{ keep: true }, 'no challenge comes before it'],
  [{ set: { source: '' } }, 'there is no process function'],
  [{ set: { replace: [{ find: 'HOP', with: '' }] } }, 'no “HOP” to replace'],
  [{ set: { replace: [{ find: 'FROM', with: 'FORM' }] } }, 'its script does not run'],
  [{ ...predicting({ pick: 'lost' }), to: 3 }, 'no right answer'],
  [predicting({ pick: 'lost', choices: [{ text: '' }] }), 'either "pick" or "choices"'],
  [predicting({ choices: [{ text: '', if: [{ measure: 'lost' }] }] }), 'a condition needs'],
  [{ ...predicting({ pick: 'lost' }), challenge }, 'both a prediction and a challenge'],
  [{ challenge, set: challenge.solution }, 'solved from the start'],
  [{ challenge: { ...challenge, solution: { delay: 0 } } }, 'misses the goal “Lose no click” (2 lost)'],
  [{ challenge: { ...challenge, may: [] } }, 'not in "may"'],
])('%j: %s', async ([step, problem]) => {
  const lesson = { id: 'a', summary: '', steps: [{ title: '', text: '', ...step }] };
  expect(await checkLesson({ ...tumble, lesson })).toEqual([expect.stringContaining(problem)]);
});

test('the example in the docs is a sound lesson', async () => {
  const [, example] = /```json\n(.*?)```/s.exec(readFileSync('docs/reference/lessons.md', 'utf8'));
  expect(await checkLesson(parseScenarioText(example))).toEqual([]);
});

// These files never change: lessons like them have been handed out.
test.for(['behind', 'car-exercise'])('the lesson %s, as format 1 first wrote it, still works', async (id) => {
  const text = readFileSync(`src/lessons/fixtures/version-1.${id}.json`, 'utf8');
  expect(await checkLesson(parseScenarioText(text))).toEqual([]);
});

test('prose has four marks, and all else is text', () => {
  expect(paragraphsOf('<b>`{lost}`</b> {lost} {other} **Play**\n\n[[Fired|fire]] `open')).toEqual([
    [
      { kind: 'plain', text: '<b>' },
      { kind: 'code', text: '{lost}' },
      { kind: 'plain', text: '</b> ' },
      { kind: 'measure', measure: 'lost' },
      { kind: 'plain', text: ' {other} ' },
      { kind: 'strong', text: 'Play' },
    ],
    [
      { kind: 'term', text: 'Fired', term: 'fire' },
      { kind: 'plain', text: ' `open' },
    ],
  ]);
});
