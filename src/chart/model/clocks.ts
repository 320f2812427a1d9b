import type { Trace } from '../../trace/trace';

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
export function findClockWindows(trace: Trace, sources: number[]): Uint8Array {
  const timed = sources.some((source) => trace.sources[source].timeColumn !== undefined);
  return Uint8Array.from(trace.operators, ({ timeDomain }) => Number(timed && timeDomain === 'processing'));
}
