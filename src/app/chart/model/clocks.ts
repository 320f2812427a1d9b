import { countUpTo } from '../../../trace/lookup';
import type { Trace } from '../../../trace/trace';
import { StepKind } from '../../../trace/vocabulary';

/**
 * The trace places the rows of a table that has no time column at their arrival. Beside a table that has one, that
 * would mix two clocks on one axis, so here they lose their place and are drawn at the left edge.
 */
export function onOneClock(trace: Trace, sources: number[]): Trace {
  const timed = trace.sources.map((source) => source.timeColumn !== undefined);
  if (sources.every((source) => timed[source] === timed[sources[0]])) return trace;
  const { records } = trace;
  return {
    ...trace,
    records: { ...records, time: records.time.map((time, record) => (timed[records.source[record]] ? time : NaN)) },
  };
}

/** By operator: 1 if its windows are in processing time while the axis shows event time. */
export function findClockWindows({ operators, panes, records, steps, startTime, sources }: Trace): Uint8Array {
  return Uint8Array.from(operators, (_, operator) => {
    const pane = panes.operator.subarray(0, panes.count).indexOf(operator);
    const record = pane < 0 ? -1 : countUpTo(records, panes.step[pane]) - 1;
    if (record < 0 || !sources[records.source[record]].timeColumn) return 0;
    if (steps.kind[panes.firedStep[pane]] === StepKind.timer) return 1;
    const holds = (time: number): boolean => time >= panes.start[pane] && time < panes.end[pane];
    const opener = records.step[record] === panes.step[pane] && operators[operator].inputs.length === 1;
    return Number(
      opener &&
        holds(startTime + steps.clock[panes.step[pane]]) &&
        !holds(records.time[record]) &&
        !holds(records.time[0]),
    );
  });
}
