import type { Lesson } from '../../../scenario/lesson';
import { read, write } from './local-entries';

const PROGRESS = 'tidemark:progress';

export interface Progress {
  /** The step that was last open. */
  at: number;
  /** The steps whose prediction was answered or whose challenge was solved. */
  done: number[];
}

/** A teacher's lesson may have the id of one of ours. */
export function progressKey({ id }: Lesson, builtIn: boolean): string {
  return builtIn ? id : `own/${id}`;
}

export function readProgress(key: string): Progress | undefined {
  const { at, done } = (read(PROGRESS).get(key) ?? {}) as Partial<Record<keyof Progress, unknown>>;
  if (typeof at !== 'number' || !Array.isArray(done)) return undefined;
  return { at, done: done.filter((step) => typeof step === 'number') };
}

export function saveProgress(key: string, progress: Progress): void {
  write(PROGRESS, read(PROGRESS).set(key, progress));
}

export function clearProgress(): void {
  write(PROGRESS, []);
}

export function isComplete({ steps }: Lesson, progress?: Progress): boolean {
  const tasks = steps.flatMap(({ predict, challenge }, index) => (predict || challenge ? [index] : []));
  if (!progress) return false;
  return tasks.length > 0 ? tasks.every((index) => progress.done.includes(index)) : progress.at === steps.length - 1;
}
