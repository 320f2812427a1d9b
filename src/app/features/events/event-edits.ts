import type { ChartEdits } from '../../../chart/props';
import type { EventEdit } from '../../../scenario/controls/event-edit';
import { countUpTo } from '../../../trace/lookup';
import { NONE, type Trace } from '../../../trace/trace';
import { SECOND } from '../../../values/calendar';
import { ask } from '../../session/answers';
import { roundUp } from '../../session/delay-range';
import { edit } from '../../session/editing';
import { changeFeed, dueTimes, feedIn, feedNameOf } from '../../session/feeds';
import { seek } from '../../session/playback';
import { Queue } from '../../session/queue';
import { runner, type EditOptions } from '../../session/runner';
import { select } from '../../session/selection';
import { holdBusy, useApp, type View } from '../../session/state';
import { toast } from '../../ui/toast';

const edits = new Queue();

/** Records are known by their place in the picture, so each edit waits for the picture that the last one made. */
function inTurn(work: (view: View) => Promise<void>): Promise<unknown> {
  const turn = async (): Promise<void> => {
    await runner.settled();
    const { view, scenario } = useApp.getState();
    if (view?.scenario === scenario) await work(view);
    else toast('Events can be changed once the script runs again.');
  };
  return edits.add(turn).catch(reportError).finally(holdBusy());
}

async function rowOf(record: number): Promise<number> {
  return record === NONE ? NONE : ((await ask('recordPlace', record))?.index ?? NONE);
}

/** Selects a row's record in the coming picture, unless the user selects another first, and returns it. */
async function selectRow(source: number, row: number): Promise<number> {
  const before = useApp.getState().selection;
  await runner.settled();
  const record = (await ask('recordsByRow', source))?.[row] ?? NONE;
  const { selection } = useApp.getState();
  if (selection === null || selection === before) select(record === NONE ? null : { kind: 'record', record });
  return record;
}

/** Returns the record that was moved or added, or NONE. */
async function change({ trace }: View, source: number, event: EventEdit, options?: EditOptions): Promise<number> {
  if (event.kind === 'delete') select(null);
  edit({ rewrite: 'events', table: trace.sources[source].table, change: event }, options);
  if (event.kind === 'add') return selectRow(source, event.at ?? NONE);
  return event.kind === 'delete' ? NONE : selectRow(source, event.kind === 'move' ? event.to : event.row);
}

export function editEvent(source: number, event: EventEdit): Promise<unknown> {
  return inTurn(async (view) => void (await change(view, source, event)));
}

/** Resolves to the reason if the text is no value of that column. The selection stays where the user has gone since. */
export async function editCell(source: number, event: EventEdit & { kind: 'cell' }): Promise<string | undefined> {
  let refusal: string | undefined;
  await inTurn(async ({ trace }) => {
    edit(
      { rewrite: 'events', table: trace.sources[source].table, change: event },
      { onRefusal: (reason) => (refusal = reason) },
    );
    await runner.settled();
  });
  return refusal;
}

async function arriveAt({ trace }: View, source: number, row: number, time: number): Promise<void> {
  const times = await dueTimes(source);
  if (!times) return;
  changeFeed(feedNameOf(trace.sources[source].table), { arrival: { mode: 'explicit', times: times.with(row, time) } });
  await selectRow(source, row);
}

export function setArrivalTime(source: number, row: number, time: number): void {
  void inTurn((view) => arriveAt(view, source, row, time));
}

/** The other rows stay where they are now, whatever put them there. */
export function setPartition(source: number, row: number, partition: number): void {
  void inTurn(async ({ trace, scenario }) => {
    const records = await ask('recordsByRow', source);
    if (!records) return;
    const { table, partitions } = trace.sources[source];
    const { placement } = feedIn(scenario, feedNameOf(table));
    const unread = (each: number): number =>
      (Array.isArray(placement) ? placement.at(each) : undefined) ?? each % partitions;
    const now = Array.from(records, (record, each) =>
      record === NONE ? unread(each) : trace.records.partition[record],
    );
    changeFeed(feedNameOf(table), { placement: now.with(row, partition) });
    await selectRow(source, row);
  });
}

/** Where rows arrive in the order written, the row moves in the script. Otherwise it gets a time of its own. */
async function moveInArrival(view: View, record: number, target: number): Promise<void> {
  const source = view.trace.records.source[record];
  const [row, to, times] = await Promise.all([rowOf(record), rowOf(target), dueTimes(source)]);
  if (row === NONE || to === NONE || !times) return;
  const { arrival } = feedIn(view.scenario, feedNameOf(view.trace.sources[source].table));
  const byPlace = arrival?.mode !== 'live' && arrival?.mode !== 'column';
  if (byPlace && times.every((time, each) => each === 0 || time >= times[each - 1])) {
    await change(view, source, { kind: 'move', row, to });
  } else {
    await arriveAt(view, source, row, Math.max(0, times[to] + Math.sign(target - record)));
  }
}

async function addAfter(view: View, source: number, time: number, after: number): Promise<number> {
  const { records, steps } = view.trace;
  let own = after;
  while (own !== NONE && records.source[own] !== source) own--;
  const arrival = after === NONE ? 0 : steps.clock[records.step[after]];
  return change(view, source, { kind: 'add', at: (await rowOf(own)) + 1, time, arrival });
}

export const CHART_EDITS: ChartEdits = {
  onMoveInTime: (record, time) =>
    void inTurn(async (view) => {
      await change(
        view,
        view.trace.records.source[record],
        { kind: 'time', row: await rowOf(record), time },
        { merge: `time ${record}` },
      );
    }),
  onMoveInArrival: (record, target) => void inTurn((view) => moveInArrival(view, record, target)),
  onAdd: (source, time, after) => void inTurn(async (view) => void (await addAfter(view, source, time, after))),
  onDelete: (record) =>
    void inTurn(async (view) => {
      await change(view, view.trace.records.source[record], { kind: 'delete', row: await rowOf(record) });
    }),
};

/** A little after the newest of the first `read` records: about as far as the source's events lie apart. */
function nextEventTime({ records, startTime }: Trace, source: number, read: number): number {
  const timesUpTo = (count: number): Float64Array =>
    records.time
      .subarray(0, count)
      .filter((time, record) => records.source[record] === source && !Number.isNaN(time))
      .sort();
  const all = timesUpTo(records.count);
  const gaps = all
    .subarray(1)
    .map((time, index) => time - all[index])
    .filter((gap) => gap > 0)
    .sort();
  const newest = timesUpTo(read).at(-1);
  return newest === undefined ? (all[0] ?? startTime) : newest + roundUp(gaps[gaps.length >> 1] ?? SECOND);
}

/** Adds an event that arrives at the playhead, and plays up to it. By default it goes to the first table that can take it. */
export function sendEvent(preferred?: number): Promise<unknown> {
  return inTurn(async (view) => {
    const source = preferred ?? view.trace.sources.findIndex(({ generated }) => !generated);
    if (source === NONE) return toast('These rows are generated or attached, so no event can be added to them.');
    const read = countUpTo(view.trace.records, useApp.getState().step);
    const record = await addAfter(view, source, nextEventTime(view.trace, source, read), read - 1);
    const step = useApp.getState().view?.trace.records.step[record];
    if (step !== undefined) seek(step);
  });
}
