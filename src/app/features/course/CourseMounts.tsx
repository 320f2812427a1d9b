/** All of the course that loads before the first picture. */
import { ChevronDown } from 'lucide-react';
import { lazy, Suspense, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import { holdBusy } from '../../session/hold-busy';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { openCourseDialog, useCourseDialog } from './dialogs';

const OpenDialog = lazy(() => import('./OpenDialog'));
const LessonPanel = lazy(() => import('./LessonPanel'));

export function LessonsButton(): ReactElement {
  const title = useApp(({ scenario }) => scenario.lesson && scenario.title);
  return (
    <Button className="shrinks" aria-haspopup="dialog" onClick={() => openCourseDialog('gallery')}>
      <span className="button-text">{title ? `Lessons · ${title}` : 'Lessons'}</span>
      <ChevronDown size="1em" aria-hidden />
    </Button>
  );
}

/** Keeps a lesson's room while it loads, so that the page hardly moves, and keeps the page from counting as settled. */
function Room(): ReactElement {
  useLayoutEffect(holdBusy, []);
  return <div style={{ height: '16rem' }} />;
}

export function CurrentLesson(): ReactNode {
  const taught = useApp(({ scenario, embed }) => !embed && Boolean(scenario.lesson?.steps.length));
  const [wanted, setWanted] = useState(false);
  const firstRunOver = useApp(({ busy, progress }) => wanted || !busy || progress !== undefined);
  if (firstRunOver && !wanted) setWanted(true);
  const room = <Room />;
  return taught && <Suspense fallback={room}>{wanted ? <LessonPanel room={room} /> : room}</Suspense>;
}

export function CourseDialogs(): ReactElement {
  const open = useCourseDialog((state) => state.open);
  return <Suspense>{open && <OpenDialog name={open} />}</Suspense>;
}
