import { planWithSamples } from '../assume/sampled-plan';
import type { Scenario } from '../scenario/scenario';
import { analysisOf, controlFault, tablesNamed } from './controlled-tables';
import { editEvents } from './edit-events';
import type { EventEdit } from './event-edit';
import { valueRowsOf } from './value-rows';
import { withSamplesWritten } from './write-assumption';

/** As `editEvents`, for a table whose rows may be samples. Those are written into the script first. */
export async function editRows(scenario: Scenario, table: string, edit: EventEdit): Promise<Scenario> {
  const { analysis, feed, rows } = valueRowsOf(scenario, table);
  // A name stands for its last declaration, which need not be the one whose samples are on screen.
  const isRedeclared = new Set(tablesNamed(analysis, table).map((each) => each.table.topic)).size > 1;
  if (isRedeclared && (await planWithSamples(scenario)).samples.some((one) => one.table === feed && one.rows > 0))
    throw controlFault(`The script creates ${table} more than once. Keep one, to edit its sample rows.`, table);
  if (rows.length > 0) return editEvents(scenario, table, edit);
  const written = await withSamplesWritten(scenario);
  if (analysisOf(written).program.jobs.length !== analysis.program.jobs.length)
    throw controlFault(
      'As one script, this text loses some queries. To allow that, choose Keep only the SQL in its assumptions.',
      table,
    );
  return editEvents(written, table, edit);
}
