import { SCENARIO_VERSION, type Scenario } from '../../../scenario/scenario';
import { edit, openScenario } from '../../session/editing';
import { useApp } from '../../session/state';
import { parseAddress } from '../../session/workspace/address';
import { allSaved, forget, loadWork, newWork, save, unsavedWork, useSaving } from '../../session/workspace/autosave';
import { firstLesson, router } from '../../session/workspace/router';
import { deleteWork, listWork } from '../../session/workspace/work-store';
import { workTracker } from '../../session/workspace/work-tracker';
import { downloadScenario } from '../../ui/download';

export interface WorkEntry {
  id: string;
  title: string;
  /** Absent while it is only in this tab. */
  savedAt?: number;
  fromLesson: boolean;
}

const NEW_SCRIPT = `-- Paste Flink SQL over this, or drop a data file on the page.
CREATE TABLE events (
  name STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts - INTERVAL '5' SECOND
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO events VALUES
  ('a', TIMESTAMP '2026-01-01 12:00:02'),
  ('b', TIMESTAMP '2026-01-01 12:00:11'),
  ('c', TIMESTAMP '2026-01-01 12:00:08'),
  ('d', TIMESTAMP '2026-01-01 12:00:26');

SELECT window_start, COUNT(*) AS n
FROM TUMBLE(TABLE events, DESCRIPTOR(ts),
            INTERVAL '10' SECOND)
GROUP BY window_start, window_end;
`;

export function startNewWork(): void {
  openScenario({ version: SCENARIO_VERSION, title: 'Untitled', script: NEW_SCRIPT });
}

function entryOf(id: string, { title, lesson }: Omit<Scenario, 'data'>, savedAt?: number): WorkEntry {
  return { id, title: title || 'Untitled', savedAt, fromLesson: lesson !== undefined };
}

/** Work that could not be saved comes first. With `error`, storage could not be read. */
export async function workEntries(): Promise<{ entries: WorkEntry[]; error?: unknown }> {
  await allSaved();
  const entries = unsavedWork().map(([{ id }, scenario]) => entryOf(id, scenario));
  try {
    const stored = (await listWork()).filter(({ id }) => !entries.some((entry) => entry.id === id));
    return { entries: [...entries, ...stored.map(({ id, scenario, savedAt }) => entryOf(id, scenario, savedAt))] };
  } catch (error) {
    return { entries, error };
  }
}

const isOnScreen = (id: string): boolean => useSaving.getState().work?.id === id;

export async function renameWork(id: string, title: string): Promise<void> {
  if (isOnScreen(id)) return edit({ ...useApp.getState().scenario, title });
  workTracker.release(id);
  const found = await loadWork(id);
  if (found) save(found.work, { ...found.scenario, title });
}

export async function duplicateWork({ id, title }: WorkEntry): Promise<void> {
  const found = await loadWork(id);
  if (found) save(newWork(), { ...found.scenario, title: `${title} (copy)` });
}

export async function removeWork(id: string): Promise<void> {
  await allSaved();
  forget(id);
  workTracker.release(id);
  if (parseAddress(location.hash).source?.value === id) router.navigate(firstLesson());
  await deleteWork(id);
}

export async function downloadWork(id: string): Promise<void> {
  const found = await loadWork(id);
  if (found) downloadScenario(found.scenario);
}
