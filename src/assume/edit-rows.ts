import { editEvents } from '../scenario/controls/edit-events';
import type { EventEdit } from '../scenario/controls/event-edit';
import { valueRowsOf } from '../scenario/controls/value-rows';
import type { Scenario } from '../scenario/scenario';
import { withSamplesWritten } from './write-assumption';

/** As `editEvents`, for a table whose rows may be samples. Those are written into the script first. */
export async function editRows(scenario: Scenario, table: string, edit: EventEdit): Promise<Scenario> {
  const hasOwnRows = valueRowsOf(scenario, table).rows.length > 0;
  return editEvents(hasOwnRows ? scenario : await withSamplesWritten(scenario), table, edit);
}
