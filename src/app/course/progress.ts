/** What the course remembers in this browser. If storage is blocked or damaged, lessons work and nothing is kept. */
import type { Lesson } from '../../scenario/lesson';
import type { Scenario } from '../../scenario/scenario';

const PROGRESS = 'tidemark:progress';
const ORIGINALS = 'tidemark:lesson-originals';
const MOST_ORIGINALS = 30;

export interface Progress {
  /** The step that was last open. */
  at: number;
  /** The steps whose prediction was answered or whose challenge was solved. */
  done: number[];
}

function read(key: string): Map<string, unknown> {
  try {
    return new Map(Object.entries(JSON.parse(localStorage.getItem(key) ?? '{}') as object));
  } catch {
    return new Map();
  }
}

function write(key: string, entries: Iterable<[string, unknown]>): void {
  try {
    localStorage.setItem(key, JSON.stringify(Object.fromEntries(entries)));
  } catch {
    // Blocked storage is reported when there is work to save.
  }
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

/** Saved work is the lesson as the learner left it, but its steps start from the lesson as it was handed out. */
export function saveOriginal(work: string, original: Scenario): void {
  // Attached files can be large, and the work has them.
  write(ORIGINALS, [...read(ORIGINALS).set(`work/${work}`, { ...original, data: undefined })].slice(-MOST_ORIGINALS));
}

export async function readOriginal(work: string, { data }: Scenario): Promise<Scenario | undefined> {
  const stored = read(ORIGINALS).get(`work/${work}`);
  if (!stored) return undefined;
  try {
    return { ...(await import('../../scenario/parse-scenario')).parseScenario(stored), ...(data && { data }) };
  } catch {
    return undefined;
  }
}
