import { useEffect, useState, type ReactElement } from 'react';
import type { Scenario } from '../../../scenario/scenario';
import { inBackground } from '../../session/background';
import { openDialog } from '../../session/dialogs';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';

/** Under the first step of a lesson that is not one of ours. */
export function AuthorNotes({ original }: { original: Scenario }): ReactElement {
  const [problems, setProblems] = useState<string[]>();
  useEffect(() => {
    const stop = new AbortController();
    inBackground(stop.signal, 'checkLesson', original).then(setProblems, (error: unknown) => {
      if (!stop.signal.aborted) setProblems([`The lesson could not be checked: ${String(error)}`]);
    });
    return () => stop.abort();
  }, [original]);

  // What is passed on is the lesson as written, not what was tried in it since.
  const handOut = (): void =>
    openDialog({ name: 'share', handout: { ...original, title: useApp.getState().scenario.title } });
  const faulty = Boolean(problems?.length);
  return (
    <details className="author-notes" open={faulty}>
      <summary className="hint">For the teacher</summary>
      {faulty ? (
        <ul className="callout" aria-label="Problems in the lesson">
          {problems?.map((problem, index) => (
            <li key={index}>{problem}</li>
          ))}
        </ul>
      ) : (
        <p className="hint">{problems ? 'Every step was tried, and works.' : 'Trying every step…'}</p>
      )}
      <div className="row">
        <Button small onClick={handOut}>
          Hand out
        </Button>
        <Button small onClick={() => openDialog({ name: 'write' })}>
          Edit the lesson
        </Button>
      </div>
    </details>
  );
}
