import { create } from 'zustand';
import type { Scenario } from '../../../scenario/scenario';
import { downloadScenario } from '../../ui/download';
import { toast } from '../../ui/toast';
import { Queue } from '../queue';
import { newWorkId, readWork, storageProblem, writeWork, type Baseline } from './work-store';

/** A piece of the user's work, as this tab knows it. */
export interface Work {
  id: string;
  baseline?: Baseline;
}

/** The newest scenario of each work that storage does not hold yet. Here it outlasts opening something else. */
const unsaved = new Map<Work, Scenario>();
const writes = new Queue();

interface Saving {
  /** What is on screen, once the user has made it their own. */
  work?: Work;
  /** The merge key of the edit by which a lesson last set up a step. That is not the user's doing. */
  lessonEdit?: string;
  failed: boolean;
}

export const useSaving = create<Saving>(() => ({ failed: false }));

/** Saves at once; edits made during a write are saved together after it. */
export function save(work: Work, scenario: Scenario): void {
  unsaved.set(work, scenario);
  void writes.add(() => write(work));
}

/** Resolves when no write is pending, and says whether all work is in storage. */
export async function allSaved(): Promise<boolean> {
  await writes.drained();
  return !hasUnsavedWork();
}

export function hasUnsavedWork(): boolean {
  return unsaved.size > 0;
}

export function unsavedWork(): [Work, Scenario][] {
  return [...unsaved];
}

export function forget(id: string): void {
  for (const work of unsaved.keys()) if (work.id === id) unsaved.delete(work);
  if (unsaved.size === 0) useSaving.setState({ failed: false });
}

export async function loadWork(id: string): Promise<{ work: Work; scenario: Scenario } | undefined> {
  await writes.drained();
  const kept = unsavedWork().find(([work]) => work.id === id);
  if (kept) return { work: kept[0], scenario: kept[1] };
  const stored = await readWork(id);
  return stored && { work: { id, baseline: stored.baseline }, scenario: stored.scenario };
}

async function write(work: Work): Promise<void> {
  const scenario = unsaved.get(work);
  if (!scenario) return;
  try {
    work.baseline = (await writeWork(work.id, scenario, work.baseline)) ?? (await writeAsCopy(work, scenario));
    if (unsaved.get(work) === scenario) unsaved.delete(work);
    useSaving.setState(({ failed }) => ({ failed: failed && hasUnsavedWork() }));
  } catch (error) {
    if (!useSaving.getState().failed) reportFailure(error, work, scenario);
    useSaving.setState({ failed: true });
  }
}

function writeAsCopy(work: Work, scenario: Scenario): Promise<Baseline | undefined> {
  work.id = newWorkId();
  toast('This scenario was changed in another tab, so this tab now saves to a copy. Both are under My work.', {
    tone: 'error',
  });
  return writeWork(work.id, scenario);
}

function reportFailure(error: unknown, work: Work, scenario: Scenario): void {
  toast(`${storageProblem(error)}, so your work is not being saved. It lasts until this tab closes.`, {
    tone: 'error',
    action: { label: 'Download it', run: () => downloadScenario(unsaved.get(work) ?? scenario) },
  });
}
