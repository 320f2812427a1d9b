import { Check } from 'lucide-react';
import { useEffect, useRef, useState, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { CHAPTERS, LESSONS } from '../../../lessons/catalog';
import type { Scenario } from '../../../scenario/scenario';
import { closeDialog, openDialog } from '../../session/dialogs';
import { useApp } from '../../session/state';
import { router } from '../../session/workspace/router';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import './gallery.css';
import { clearProgress, isComplete, readProgress } from './progress';
import { updateSession } from './session';
import { Thumbnail } from './Thumbnail';

function completed(): Scenario[] {
  return LESSONS.filter(({ lesson }) => lesson && isComplete(lesson, readProgress(lesson.id)));
}

export default function Gallery(): ReactElement {
  const [done, setDone] = useState(completed);
  const forget = (): void => {
    if (!confirm('Forget which lessons are done? Your saved work stays.')) return;
    updateSession({ done: [] });
    clearProgress();
    setDone([]);
  };
  const footer = (
    <div className="gallery-foot">
      <p className="muted">
        {done.length} of {LESSONS.length} done
      </p>
      {done.length > 0 && (
        <Button small variant="quiet" onClick={forget}>
          Reset
        </Button>
      )}
      <span />
      <a className="muted" href="third-party-notices.txt" target="_blank">
        Third-party notices
      </a>
      <Button onClick={() => openDialog({ name: 'glossary' })}>Glossary</Button>
      <Button onClick={() => openDialog({ name: 'import' })}>Open a lesson file</Button>
      <Button onClick={() => openDialog({ name: 'write' })}>Write a lesson</Button>
    </div>
  );
  return (
    <Dialog title="Lessons" wide onClose={closeDialog} footer={footer}>
      <div className="gallery">
        {CHAPTERS.map(({ title, lessons }) => (
          <section key={title}>
            <h3>{title}</h3>
            <ul>
              {lessons.map((scenario) => (
                <Card key={scenario.lesson?.id} scenario={scenario} done={done.includes(scenario)} />
              ))}
            </ul>
          </section>
        ))}
      </div>
    </Dialog>
  );
}

function Card({ scenario, done }: { scenario: Scenario; done: boolean }): ReactNode {
  const { title, lesson } = scenario;
  const current = useApp((state) => state.scenario.lesson?.id === lesson?.id);
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    // The dialog opens only after this.
    if (current) requestAnimationFrame(() => link.current?.focus());
  }, [current]);
  if (!lesson) return null;
  const open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    closeDialog();
    router.navigate({ kind: 'lesson', value: lesson.id });
  };
  return (
    <li>
      <a ref={link} className="lesson-card" href={`#lesson=${lesson.id}`} aria-current={current} onClick={open}>
        <Thumbnail scenario={scenario} />
        <b>
          <span className="muted">{LESSONS.indexOf(scenario) + 1}</span> {title}
        </b>
        <small>{lesson.summary}</small>
        {done && (
          <span className="done-badge">
            <Check size="1em" strokeWidth={3} aria-hidden /> Done
          </span>
        )}
      </a>
    </li>
  );
}
