import type { EventEdit } from '../../../controls/event-edit';
import type { Scenario } from '../../../scenario/scenario';
import { NONE } from '../../../trace/trace';

/** A row as the user saw it. Its number holds only in that scenario, since an edit before it can shift or remove it. */
export interface RowPlace {
  scenario: Scenario;
  table: string;
  row: number;
}

const successors = new WeakMap<Scenario, { scenario: Scenario; table: string; edit?: EventEdit }>();

/** `edit` is left out where the rows kept their numbers. */
export function noteEdit(before: Scenario, after: Scenario, table: string, edit?: EventEdit): void {
  successors.set(before, { scenario: after, table, edit });
}

/** NONE if the row was deleted, or if anything but event edits lies between. */
export function rowIn(now: Scenario, place: RowPlace): number {
  let { scenario, row } = place;
  while (scenario !== now && row !== NONE) {
    const next = successors.get(scenario);
    if (!next) return NONE;
    if (next.edit && next.table === place.table) row = rowAfter(next.edit, row);
    scenario = next.scenario;
  }
  return row;
}

function rowAfter(edit: EventEdit, row: number): number {
  if (edit.kind === 'add') return row >= (edit.at ?? Infinity) ? row + 1 : row;
  if (edit.kind !== 'delete' && edit.kind !== 'move') return row;
  if (row === edit.row) return edit.kind === 'move' ? edit.to : NONE;
  const without = row > edit.row ? row - 1 : row;
  return edit.kind === 'move' && without >= edit.to ? without + 1 : without;
}
