import { create } from 'zustand';
import type { Scenario } from '../../../scenario/scenario';
import { downloadScenario } from '../../ui/download';
import { toast } from '../../ui/toast';
import { Queue } from '../queue';
import { journalEntries, note, strike, type JournalEntry } from './journal';
import { askToPersist, newWorkId, readWork, storageProblem, writeWork, type Baseline, type Stamp } from './work-store';

/** A piece of the user's work, as this tab knows it. */
export interface Work extends Stamp {
  id: string;
  baseline?: Baseline;
  /** Its last write failed, and the user has been told. */
  failed?: boolean;
}

/** The newest scenario of each work that the database does not hold yet. Here it outlasts opening something else. */
const unsaved = new Map<Work, { scenario: Scenario; edit: number; inJournal: boolean }>();
const writes = new Queue();

interface Saving {
  /** What is on screen, if it is the user's own. */
  work?: Work;
  /** The merge key of the edit by which a lesson last set up a step. That is not the user's doing. */
  lessonEdit?: string;
  failed: boolean;
}

export const useSaving = create<Saving>(() => ({ failed: false }));

export function newWork(): Work {
  return { id: newWorkId(), writer: newWorkId(), edit: 0 };
}

/** Saves at once; edits made during a write are saved together after it. */
export function save(work: Work, scenario: Scenario): void {
  const { id, writer, baseline } = work;
  const { data, ...rest } = scenario;
  const edit = ++work.edit;
  if (edit === 1) askToPersist();
  const inJournal =
    (!data || data === baseline?.data) &&
    note({ id, writer, edit, revision: baseline?.revision, scenario: rest, hasData: data !== undefined });
  unsaved.set(work, { scenario, edit, inJournal });
  void writes.add(() => write(work));
}

/** Tries again what failed, and then says whether all work is in the database, a closed tab's last edit included. */
export async function allSaved(): Promise<boolean> {
  await writes.add(async () => {
    for (const work of [...unsaved.keys()]) await write(work);
    const own = [...unsaved.keys()].map(({ writer }) => writer);
    for (const entry of journalEntries()) if (!own.includes(entry.writer)) await recover(entry);
  });
  await writes.drained();
  return unsaved.size === 0;
}

/** Whether closing the tab now could lose something. */
export function isWorkAtRisk(): boolean {
  return [...unsaved].some(([{ failed }, { inJournal }]) => failed || !inJournal);
}

export function unsavedWork(): [Work, Scenario][] {
  return Array.from(unsaved, ([work, { scenario }]) => [work, scenario]);
}

export function forget(id: string): void {
  for (const work of unsaved.keys()) if (work.id === id) settle(work);
  showFailure();
}

export async function loadWork(id: string): Promise<{ work: Work; scenario: Scenario } | undefined> {
  await allSaved();
  const kept = unsavedWork().find(([work]) => work.id === id);
  if (kept) return { work: kept[0], scenario: kept[1] };
  const stored = await readWork(id);
  return stored && { work: { ...newWork(), id, baseline: stored.baseline }, scenario: stored.scenario };
}

/** Makes the write that the entry's tab had pending. If that tab is still open, both make it and one is skipped. */
async function recover({ id, writer, edit, revision, scenario, hasData }: JournalEntry): Promise<void> {
  let data: Scenario['data'];
  try {
    data = (await readWork(id))?.scenario.data;
  } catch {
    // The entry stays for a visit that can read the database.
    return;
  }
  const work: Work = { id, writer, edit, baseline: revision === undefined ? undefined : { revision, data } };
  const whole = hasData ? { ...scenario, data } : scenario;
  unsaved.set(work, { scenario: whole, edit, inJournal: true });
  await write(work);
  if (!work.failed) return;
  // From here on it is this tab's to offer and to edit, and two tabs must not pass for one writer.
  strike(writer);
  work.writer = newWorkId();
  save(work, whole);
}

async function write(work: Work): Promise<void> {
  const pending = unsaved.get(work);
  if (!pending) return;
  const { scenario, edit } = pending;
  const stamp = { writer: work.writer, edit };
  try {
    let written = await writeWork(work.id, scenario, stamp, work.baseline);
    while (!written) {
      moveToCopy(work);
      written = await writeWork(work.id, scenario, stamp);
    }
    work.baseline = written;
    work.failed = false;
    if (unsaved.get(work) === pending) settle(work);
  } catch (error) {
    if (!work.failed) reportFailure(error, work, scenario);
    work.failed = true;
  }
  showFailure();
}

function settle(work: Work): void {
  unsaved.delete(work);
  strike(work.writer);
}

function showFailure(): void {
  useSaving.setState({ failed: [...unsaved.keys()].some(({ failed }) => failed) });
}

/** The copy is named after its writer, so that a tab which recovers the same edit makes no second one. */
function moveToCopy(work: Work): void {
  work.id = work.id.startsWith(work.writer) ? `${work.id}c` : work.writer;
  work.baseline = undefined;
  toast('This scenario was changed in another tab, so this version is saved as a copy. Both are under My work.', {
    tone: 'error',
  });
}

function reportFailure(error: unknown, work: Work, scenario: Scenario): void {
  toast(`${storageProblem(error)}, so your work is not being saved. It lasts until this tab closes.`, {
    tone: 'error',
    action: { label: 'Download it', run: () => downloadScenario(unsaved.get(work)?.scenario ?? scenario) },
  });
}
