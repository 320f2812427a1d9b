import { fingerprintOf } from '../../../lessons/identity';
import type { Lesson } from '../../../scenario/lesson';
import type { Scenario } from '../../../scenario/scenario';
import { read, write } from './local-entries';

const PROGRESS = 'tidemark:progress';

export interface Progress {
  /** The step that was last open. */
  at: number;
  /** The steps whose prediction was answered or whose challenge was solved. */
  done: number[];
}

/** The first release gave this id to every lesson that was made from the starter. */
const SHARED_KEY = 'own/my-lesson';

/** A teacher's lesson may have the id of one of ours. */
export function progressKey({ lesson, script }: Scenario, builtIn: boolean): string {
  const key = builtIn ? (lesson?.id ?? '') : `own/${lesson?.id}`;
  return key === SHARED_KEY ? `${key}/${fingerprintOf([lesson, script])}` : key;
}

/** Nothing says which lesson a record under the shared id was of, so the first to be opened takes it. */
export function claimSharedProgress(key: string): void {
  const all = read(PROGRESS);
  if (!key.startsWith(`${SHARED_KEY}/`) || all.has(key) || !all.has(SHARED_KEY)) return;
  all.set(key, all.get(SHARED_KEY)).delete(SHARED_KEY);
  write(PROGRESS, all);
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
