/** What the course remembers in this browser. If storage is blocked or damaged, lessons work and nothing is kept. */
import type { Lesson } from '../../scenario/lesson';
import type { Scenario } from '../../scenario/scenario';

const PROGRESS = 'tidemark:progress';
const PLACES = 'tidemark:lesson-places';
const MOST_PLACES = 100;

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

/** How a piece of saved work stands in its lesson. */
export interface Place {
  at: number;
  /** The work is the lesson as the learner left it, but a teacher's steps start from it as it was handed out. */
  original?: Scenario;
}

export function savePlace(work: string, { at, original }: Place): void {
  const others = [...read(PLACES)].filter(([key]) => key !== `work/${work}`);
  // Attached files can be large, and the work has them.
  const place = { at, original: original && { ...original, data: undefined } };
  write(PLACES, [...others.slice(1 - MOST_PLACES), [`work/${work}`, place]]);
}

export async function readPlace(work: string, { data }: Scenario): Promise<Place | undefined> {
  const { at, original } = (read(PLACES).get(`work/${work}`) ?? {}) as Partial<Record<keyof Place, unknown>>;
  if (typeof at !== 'number') return undefined;
  if (!original) return { at };
  try {
    const { parseScenario } = await import('../../scenario/parse-scenario');
    return { at, original: { ...parseScenario(original), ...(data && { data }) } };
  } catch {
    return undefined;
  }
}
