import { useState, type ReactElement } from 'react';
import type { Lesson } from '../../../scenario/lesson';
import { parseScenarioText, ScenarioError } from '../../../scenario/parse-scenario';
import { assumingByDefault, type Scenario } from '../../../scenario/scenario';
import { closeDialog } from '../../session/dialogs';
import { openScenario } from '../../session/editing';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import './gallery.css';
import { currentSession } from './session';

const STARTER: Omit<Lesson, 'id'> = {
  summary: 'What it teaches, in a line.',
  steps: [
    { title: 'Watch', text: 'Press **Play**, and follow the [[watermark]].', to: 1, point: { control: 'play' } },
    {
      title: 'Predict',
      text: 'Which record is lost?',
      from: 1,
      predict: { pick: 'lost', explanation: 'It arrives too late.' },
    },
    {
      title: 'Fix it',
      text: 'Find a delay that saves it.',
      from: 'end',
      challenge: {
        may: ['watermark'],
        goals: [{ text: 'Lose nothing', if: [{ measure: 'lost', atMost: 0 }] }],
        hints: ['Drag **Watermark delay** to the right.'],
        solution: { delay: 300_000 },
        explanation: 'A delay of {delay} is enough.',
      },
    },
  ],
};

/** Learners' progress is kept under the id, so no two lessons may share one. */
const newId = (): string => `lesson-${Math.random().toString(36).slice(2, 10)}`;

/** A draft outlasts the dialog, which a stray click closes. */
const drafts = new Map<number, string>();

/** In a teacher's own lesson, the scenario that its steps start from; otherwise the one on screen. */
function startingPoint(): { scenario: Scenario; lesson: Lesson; title?: string } {
  const session = currentSession();
  const { scenario } = useApp.getState();
  if (!session?.original.lesson || session.builtIn)
    return { scenario, lesson: { id: newId(), ...STARTER }, title: 'My lesson' };
  const onFirstStep = session.at === 0 && !session.steps[0].set;
  return { scenario: onFirstStep ? scenario : session.original, lesson: session.original.lesson };
}

export default function WriteLesson(): ReactElement {
  const opened = useApp((state) => state.opened);
  const [{ scenario, lesson, title = scenario.title }] = useState(startingPoint);
  const [text, setText] = useState(drafts.get(opened) ?? JSON.stringify({ title, lesson }, null, 2));
  const [problem, setProblem] = useState<string>();

  const tryIt = (): void => {
    try {
      // On the first line, so that a fault's line is the one in the box.
      const written = parseScenarioText(text.replace('{', `{"version":${scenario.version},"script":"",`));
      if (!written.lesson) return setProblem('The text lacks "lesson".');
      // A lesson gets no sample rows unasked, so one that is made from a job with some asks for them.
      const base = scenario.version === 1 || scenario.lesson ? scenario : assumingByDefault(scenario);
      openScenario({ ...base, ...written, script: written.script || scenario.script });
      closeDialog();
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      setProblem(`${error.position ? `Line ${error.position.line}: ` : ''}${error.message}`);
    }
  };
  const footer = (
    <Button variant="primary" onClick={tryIt}>
      Try the lesson
    </Button>
  );
  return (
    <Dialog title="Write a lesson" wide onClose={closeDialog} footer={footer}>
      <div className="stack">
        <p>
          These steps go with the SQL and the events that are on the page now. Every field is described in{' '}
          <code>docs/reference/lessons.md</code>. When you try the lesson, it is checked and saved under My work.
        </p>
        <textarea
          className="input lesson-source"
          aria-label="Lesson as JSON"
          spellCheck={false}
          value={text}
          onChange={({ target }) => {
            drafts.set(opened, target.value);
            setText(target.value);
          }}
        />
        {problem && (
          <p className="callout" role="alert">
            {problem}
          </p>
        )}
      </div>
    </Dialog>
  );
}
