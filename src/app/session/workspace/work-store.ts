import { createStore, get, promisifyRequest } from 'idb-keyval';
import { parseScenario } from '../../../scenario/parse-scenario';
import type { Scenario } from '../../../scenario/scenario';

/** Names an edit: one tab's hold on a piece of work, and how many edits it has made. */
export interface Stamp {
  writer: string;
  edit: number;
}

/**
 * Under the key `work/ID`. The scenario's attached data stands apart, under `data/ID`, since it can be large and
 * seldom changes. Records of this form must always open.
 */
export interface StoredWork extends Partial<Stamp> {
  id: string;
  savedAt: number;
  /** Rises with each save, so that a tab can tell when another has saved over what it knows. */
  revision: number;
  scenario: Omit<Scenario, 'data'>;
}

const store = createStore('tidemark', 'work');

export function newWorkId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

/** What a tab last read or wrote. */
export interface Baseline {
  revision: number;
  data: Scenario['data'];
}

/** Gives the new baseline, or undefined without writing if another tab has saved since this one's. */
export async function writeWork(
  id: string,
  whole: Scenario,
  stamp: Stamp,
  baseline?: Baseline,
): Promise<Baseline | undefined> {
  const { data, ...scenario } = whole;
  return store('readwrite', async (records) => {
    const stored = await promisifyRequest<StoredWork | undefined>(records.get(`work/${id}`));
    // Another tab may have made this writer's edit for it, from the journal.
    const isOwn = stored?.writer === stamp.writer;
    if (stored && isOwn && (stored.edit ?? 0) >= stamp.edit) return { revision: stored.revision, data };
    if (stored && !isOwn && stored.revision !== baseline?.revision) return undefined;
    const revision = (stored?.revision ?? baseline?.revision ?? 0) + 1;
    if (!stored || !baseline || data !== baseline.data) records.put(data, `data/${id}`);
    records.put({ id, savedAt: Date.now(), revision, ...stamp, scenario } satisfies StoredWork, `work/${id}`);
    await promisifyRequest(records.transaction);
    return { revision, data };
  });
}

/** Undefined if there is no such work. Throws a FaultError if it cannot be read. */
export async function readWork(id: string): Promise<{ scenario: Scenario; baseline: Baseline } | undefined> {
  const [stored, data] = await store('readonly', (records) =>
    Promise.all([
      promisifyRequest<StoredWork | undefined>(records.get(`work/${id}`)),
      promisifyRequest<unknown>(records.get(`data/${id}`)),
    ]),
  );
  if (!stored) return undefined;
  const scenario = parseScenario(data === undefined ? stored.scenario : { ...stored.scenario, data });
  return { scenario, baseline: { revision: stored.revision, data: scenario.data } };
}

/** The newest first. */
export async function listWork(): Promise<StoredWork[]> {
  const range = IDBKeyRange.bound('work/', 'work/\uffff');
  const all = await store('readonly', (records) => promisifyRequest<StoredWork[]>(records.getAll(range)));
  return all.sort((a, b) => b.savedAt - a.savedAt);
}

export async function deleteWork(id: string): Promise<void> {
  await store('readwrite', (records) => {
    records.delete(`work/${id}`);
    records.delete(`data/${id}`);
    return promisifyRequest(records.transaction);
  });
}

/** Opens the database ahead of time, so that the first edit is saved as quickly as the rest. */
export async function warmUp(): Promise<void> {
  await get('', store);
}

/** Without this, a browser may clear the site's storage when the disk runs low. Plain HTTP has no way to ask. */
export function askToPersist(): void {
  if ('storage' in navigator) navigator.storage.persist().catch(() => undefined);
}

export function storageProblem(error: unknown): string {
  const name = error instanceof DOMException ? error.name : '';
  if (name === 'QuotaExceededError') return "This browser's storage is full";
  const isBlocked = name === 'SecurityError' || name === 'InvalidStateError';
  return isBlocked ? 'This browser blocks storage for the page' : "This browser's storage refused the scenario";
}
