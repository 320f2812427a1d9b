/** A backlog is read before the first periodic watermark, so it can keep records that a running job would lose. */
import { arrivalOf, PACED_BY_EVENT_TIME, withTableArrival } from '../scenario/arrival';
import { type Arrival, entryFor, type Scenario } from '../scenario/scenario';
import { operatorsFeeding } from '../trace/lineage';
import { newestBefore } from './lateness';
import { lostRecords, type Outcome, planNodesOf, rerun } from './outcome';
import { remembered } from './remembered';

export interface BacklogLoss {
  /** The tables that are read as a backlog. */
  tables: string[];
  /** By their record timestamps if any has them, else paced by event time. */
  replay: 'recorded' | 'live';
  lost: number;
  /** The scenario's feeds for that replay. */
  feeds: Scenario['feeds'];
}

/** The key of a source's table in the scenario's `feeds` and `data`. */
function feedNameOf(outcome: Outcome, source: number): string {
  const { operator, table } = outcome.trace.sources[source];
  const scan = planNodesOf(outcome).at(operator);
  return scan?.kind === 'scan' ? outcome.run.program.topics[scan.table.topic].name : table;
}

/** How a source's rows came. Recorded times that are not there leave a backlog. */
export function arrivalModeOf(outcome: Outcome, source: number): Arrival['mode'] {
  const { mode } = arrivalOf(outcome.scenario, feedNameOf(outcome, source));
  return mode === 'recorded' && !outcome.trace.sources[source].hasRecordedTimes ? 'backlog' : mode;
}

/** What the output loses once its files are replayed, if as a backlog it loses nothing. */
export function backlogLoss(outcome: Outcome): Promise<BacklogLoss | undefined> {
  return replayed(outcome, '');
}

const replayed = remembered(async (outcome): Promise<BacklogLoss | undefined> => {
  const { scenario, trace, place } = outcome;
  const onPath = operatorsFeeding(trace, place.output);
  const backlogs = trace.sources
    .map((info, source) => ({ ...info, feed: feedNameOf(outcome, source), mode: arrivalModeOf(outcome, source) }))
    .filter(({ operator, generator }) => onPath[operator] && generator !== 'none')
    .filter(({ feed, mode }) => entryFor(scenario.data, feed) && mode === 'backlog');
  if (backlogs.length === 0 || lostRecords(outcome).length > 0 || !mayLose(outcome)) return undefined;
  const other = await rerun(outcome, (given) =>
    backlogs.reduce(
      (changed, { feed, hasRecordedTimes }) =>
        withTableArrival(changed, feed, hasRecordedTimes ? { mode: 'recorded' } : PACED_BY_EVENT_TIME),
      given,
    ),
  );
  const lost = other ? lostRecords(other).length : 0;
  if (!other || lost === 0) return undefined;
  return {
    tables: [...new Set(backlogs.map(({ table }) => table))],
    replay: backlogs.some(({ hasRecordedTimes }) => hasRecordedTimes) ? 'recorded' : 'live',
    lost,
    feeds: other.scenario.feeds,
  };
});

/** Spares the run where nothing goes by the watermark, or where one stream has no record that it could overtake. */
function mayLose({ trace }: Outcome): boolean {
  const { records, sources, operators } = trace;
  if (trace.panes.count + trace.holds.count === 0 && operators.every(({ timeDomain }) => timeDomain !== 'event'))
    return false;
  if (sources.length > 1 || sources[0].partitions > 1 || sources[0].hasRecordedTimes) return true;
  return newestBefore(trace).some((newest, record) => records.time[record] <= newest - (sources[0].delay ?? 0));
}
