/** The page's way to the lessons: one at a time, so that a first visit loads only what it shows. */
import type { Scenario } from '../scenario/scenario';
import { tumble } from './tumble';

export const FIRST_LESSON = tumble;

export async function loadLesson(id: string): Promise<Scenario | undefined> {
  if (id === FIRST_LESSON.lesson?.id) return FIRST_LESSON;
  const { LOADERS } = await import('./loaders');
  return Object.hasOwn(LOADERS, id) ? LOADERS[id]() : undefined;
}
