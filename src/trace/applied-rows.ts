import { keyOf } from '../values/key';
import { ChangeKind, isRetraction, type Row } from '../values/value';
import { countUpTo } from './lookup';
import type { JobRun } from './run';
import { NEVER } from './trace';

/** The output as a table: its changelog, applied as far as the step. */
export function appliedRows(job: JobRun, output: number, step = NEVER): Row[] {
  const rows = job.outputRows[output];
  return standingRows(job, output, step).map((index) => rows.row(index));
}

/** The changelog rows that stand at the step. An update takes the place of the row that it replaces. */
export function standingRows(job: JobRun, output: number, step = NEVER): number[] {
  const changelog = job.trace.outputs[output];
  const { change, upsertKey } = changelog;
  const count = countUpTo(changelog, step);
  if (!upsertKey && change.subarray(0, count).every((kind) => kind === ChangeKind.insert)) {
    return Array.from({ length: count }, (_, index) => index);
  }
  const rows = job.outputRows[output];
  const places: (number | undefined)[] = [];
  const placesByIdentity = new Map<unknown, number[]>();
  let vacated: number | undefined;
  for (let index = 0; index < count; index++) {
    const row = rows.row(index);
    const identity = keyOf(upsertKey ? upsertKey.map((column) => row[column]) : row);
    const own = placesByIdentity.get(identity) ?? [];
    if (isRetraction(change[index] as ChangeKind)) {
      vacated = own.pop();
      if (vacated !== undefined) places[vacated] = undefined;
      if (own.length === 0) placesByIdentity.delete(identity);
      continue;
    }
    const place =
      (upsertKey && own.pop()) ?? (change[index] === ChangeKind.insert ? undefined : vacated) ?? places.length;
    places[place] = index;
    own.push(place);
    placesByIdentity.set(identity, own);
    vacated = undefined;
  }
  return places.filter((index) => index !== undefined);
}
