import { applyControls, readControls } from '../controls/controls';
import { withHorizon } from '../scenario/horizon';
import type { Scenario } from '../scenario/scenario';
import { standingRows } from '../trace/applied-rows';
import { formatValue } from '../values/format';
import type { Row } from '../values/value';
import { delayBeyondAllDisorder } from './lateness';
import { rowsMissingFrom, type Outcome } from './outcome';

const MOST_ROWS_LISTED = 200;

/** A final row that one run has and the other lacks. */
interface DifferingRow {
  /** Its place in its run's changelog, and the step at which it came out. */
  row: number;
  step: number;
  cells: (string | null)[];
}

export interface Side {
  columns: string[];
  total: number;
  differing: number;
  /** The first of the differing rows. */
  rows: DifferingRow[];
}

/** The scenario as if nothing had been late: every watermark waits out its table's disorder, and the input ends. */
export function withNothingLate({ scenario, run }: Outcome): Scenario {
  let complete = withHorizon(scenario, run, scenario.runFor ?? run.horizon);
  for (const { name, delay = 0, delayAdjustable } of readControls(scenario).tables) {
    const needed = Math.max(0, ...run.jobs.map(({ trace }) => delayBeyondAllDisorder(trace, name)));
    if (delayAdjustable && needed > delay) complete = applyControls(complete, { delay: needed }, name);
  }
  return applyControls(complete, { bounded: true, horizon: run.horizon });
}

/** Rows are compared as printed, so that runs with different column types can still be set side by side. */
export function differences(current: Outcome, baseline: Outcome): { current: Side; baseline: Side } {
  const [ours, theirs] = [printedResult(current), printedResult(baseline)];
  return { current: sideOf(current, ours, theirs.cells), baseline: sideOf(baseline, theirs, ours.cells) };
}

interface Printed {
  rows: number[];
  cells: (string | null)[][];
}

function printedResult({ job, trace, place }: Outcome): Printed {
  const { columns } = trace.outputs[place.output];
  const rows = standingRows(job, place.output);
  const print = (row: Row): (string | null)[] => columns.map(({ type }, i) => formatValue(row[i], type, trace.zone));
  return { rows, cells: rows.map((row) => print(job.outputRows[place.output].row(row))) };
}

function sideOf({ trace, place }: Outcome, { rows, cells }: Printed, others: Row[]): Side {
  const { columns, step } = trace.outputs[place.output];
  const differing = rowsMissingFrom(others, cells);
  return {
    columns: columns.map(({ name }) => name),
    total: rows.length,
    differing: differing.length,
    rows: differing.slice(0, MOST_ROWS_LISTED).map((i) => ({ row: rows[i], step: step[rows[i]], cells: cells[i] })),
  };
}
