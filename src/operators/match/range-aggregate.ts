import { compileAggregates } from '../../expressions/aggregates/compile';
import type { AggregateCall, Group, Groups, Surroundings } from '../../expressions/expr';
import type { Row, Value } from '../../values/value';

/** It is dearer than reading a row, so that the work limit also bounds what many partial matches keep. */
const WORK_OF_A_KEPT_ROW = 8;

/** An aggregate of the rows from some position up to `end`. */
export interface Running {
  readonly groups: Groups;
  readonly group: Group;
  end: number;
  result: Value;
}

/** One key's rows, by position. */
export interface KeyRows {
  rowAt(position: number): Row;
  /** Where to keep the aggregates that begin at a row. Measures, which are asked once for a match, keep none. */
  runningAt?(position: number): Running[];
}

/** An aggregate over a variable's rows. A condition asks again for each new row, and then only that row is added. */
export class RangeAggregate {
  private readonly groups: Groups;

  constructor(
    call: AggregateCall,
    private readonly surroundings: Surroundings,
  ) {
    this.groups = compileAggregates([call], surroundings, false);
  }

  over(rows: KeyRows, first: number, end: number): Value {
    const { groups } = this;
    const kept = first < end ? rows.runningAt?.(first) : undefined;
    let running = kept?.find((each) => each.groups === groups);
    if (kept && !running) kept.push((running = { groups, group: groups.open(), end: first, result: null }));
    if (!running || running.end > end) return this.afresh(rows, first, end);
    if (running.end < end) {
      this.surroundings.chargeWork?.(WORK_OF_A_KEPT_ROW * (end - running.end));
      running.result = this.resultWith(running.group, rows, running.end, end);
      running.end = end;
    }
    return running.result;
  }

  private afresh(rows: KeyRows, first: number, end: number): Value {
    this.surroundings.chargeWork?.(end - first);
    const group = this.groups.open();
    const result = this.resultWith(group, rows, first, end);
    this.groups.close(group);
    return result;
  }

  private resultWith(group: Group, rows: KeyRows, first: number, end: number): Value {
    for (let position = first; position < end; position++) this.groups.add(group, rows.rowAt(position));
    return this.groups.results(group)[0];
  }
}
