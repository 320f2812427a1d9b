import { lazy, type ReactElement } from 'react';
import type { CourseDialog } from './dialogs';

const DIALOGS = {
  gallery: lazy(() => import('./Gallery')),
  glossary: lazy(() => import('./Glossary')),
  write: lazy(() => import('./WriteLesson')),
};

export default function OpenDialog({ name }: { name: CourseDialog }): ReactElement {
  const Dialog = DIALOGS[name];
  return <Dialog />;
}
