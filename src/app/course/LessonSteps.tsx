import { useState, type ReactElement, type ReactNode } from 'react';
import type { Lesson } from '../../scenario/lesson';
import { useApp } from '../store/state';
import { Button } from '../ui/Button';
import './course.css';

export function LessonSteps(): ReactNode {
  const lesson = useApp(({ scenario }) => scenario.lesson);
  const opened = useApp((state) => state.opened);
  return lesson && lesson.steps.length > 0 && <Steps key={opened} lesson={lesson} />;
}

function Steps({ lesson: { steps, credit } }: { lesson: Lesson }): ReactElement {
  const [at, setAt] = useState(0);
  const last = at === steps.length - 1;
  return (
    <section className="lesson" aria-label="Lesson">
      <div aria-live="polite">
        <p className="hint">
          Step {at + 1} of {steps.length}
        </p>
        <h2>{steps[at].title}</h2>
        <p>{steps[at].text}</p>
      </div>
      <div className="row">
        <Button disabled={at === 0} onClick={() => setAt(at - 1)}>
          Back
        </Button>
        <Button variant="primary" disabled={last} onClick={() => setAt(at + 1)}>
          Next
        </Button>
      </div>
      {last && credit && <p className="hint">{credit}</p>}
    </section>
  );
}
