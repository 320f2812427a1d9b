import type { ChartEdits } from '../../../chart/props';
import type { EventEdit } from '../../../controls/event-edit';
import { stepOfBookmark } from '../../../trace/bookmark';
import { countUpTo } from '../../../trace/lookup';
import { NONE, type Trace } from '../../../trace/trace';
import { SECOND } from '../../../values/calendar';
import { ask } from '../../session/answers';
import { samplesOf } from '../../session/assumptions';
import { roundUp } from '../../session/delay-range';
import { edit } from '../../session/editing';
import { changeFeed, dueTimes, feedIn, feedNameOf } from '../../session/feeds';
import { seek } from '../../session/playback';
import { Queue } from '../../session/queue';
import { runner, type EditOptions } from '../../session/runner';
import { select } from '../../session/selection';
import { holdBusy, useApp, type View } from '../../session/state';
import { shownTable } from '../../session/targets';
import { toast } from '../../ui/toast';
import { noteEdit, rowIn, type RowPlace } from './row-places';

const edits = new Queue();

const NOT_RUNNING = 'Events can be changed once the script runs again.';
const SAMPLES_WRITTEN = 'The sample rows are now in the SQL, as your own. Undo takes them out again.';
const ROW_GONE = 'Nothing was changed, since the rows have changed meanwhile.';

/** Records are known by their place in the picture, so each edit waits for the picture that the last one made. */
function inTurn(work: (view: View) => Promise<unknown>, refuse: (reason: string) => void = toast): Promise<unknown> {
  const turn = async (): Promise<void> => {
    await runner.settled();
    const { view, scenario } = useApp.getState();
    if (view?.scenario === scenario) await work(view);
    else refuse(NOT_RUNNING);
  };
  return edits.add(turn).catch(reportError).finally(holdBusy());
}

function sourceOf({ trace }: View, table: string): number {
  return trace.sources.findIndex((source) => source.table === table);
}

/** Works on the row that the user saw, wherever the edits before this one have put it. */
function onRow(
  place: RowPlace,
  work: (view: View, source: number, row: number) => Promise<unknown>,
  refuse: (reason: string) => void = toast,
): Promise<unknown> {
  return inTurn(async (view) => {
    const [source, row] = [sourceOf(view, place.table), rowIn(view.scenario, place)];
    if (source === NONE || row === NONE) refuse(ROW_GONE);
    else await work(view, source, row);
  }, refuse);
}

async function rowOf(record: number): Promise<number> {
  return record === NONE ? NONE : ((await ask('recordPlace', record))?.index ?? NONE);
}

/** Waits for the picture that an edit of the view's source makes. */
async function made({ scenario: before, trace, run }: View, source: number, event?: EventEdit): Promise<void> {
  await runner.settled();
  const { scenario, past } = useApp.getState();
  if (past.at(-1) !== before) return;
  const { table } = trace.sources[source];
  noteEdit(before, scenario, table, event);
  if (scenario.script !== before.script && samplesOf({ run }, feedNameOf(table))) toast(SAMPLES_WRITTEN);
}

/** Selects a row's record in the coming picture, unless the user selects another first, and returns it. */
async function selectRow(view: View, source: number, row: number, event?: EventEdit): Promise<number> {
  const before = useApp.getState().selection;
  await made(view, source, event);
  const record = (await ask('recordsByRow', source))?.[row] ?? NONE;
  const { selection } = useApp.getState();
  if (selection === null || selection === before) select(record === NONE ? null : { kind: 'record', record });
  return record;
}

/** Returns the record that was moved or added, or NONE. */
async function change(view: View, source: number, event: EventEdit, options?: EditOptions): Promise<number> {
  // The selected record's number is about to be another's.
  if (event.kind !== 'time') select(null);
  edit({ rewrite: 'events', table: view.trace.sources[source].table, change: event }, options);
  if (event.kind === 'delete') return made(view, source, event).then(() => NONE);
  const row = event.kind === 'add' ? (event.at ?? NONE) : event.kind === 'move' ? event.to : event.row;
  return selectRow(view, source, row, event);
}

export function deleteRow(place: RowPlace): Promise<unknown> {
  return onRow(place, (view, source, row) => change(view, source, { kind: 'delete', row }));
}

export function copyRow(place: RowPlace): Promise<unknown> {
  return onRow(place, (view, source, row) => change(view, source, { kind: 'add', at: row + 1, like: row }));
}

/** At either end, the row stays. */
export function moveRow(place: RowPlace, by: number): Promise<unknown> {
  return onRow(place, async (view, source, row) => {
    const count = (await ask('recordsByRow', source))?.length ?? 0;
    if (row + by >= 0 && row + by < count) await change(view, source, { kind: 'move', row, to: row + by });
  });
}

/** Resolves to the reason if the text is not taken. The selection stays where the user has gone since. */
export async function editCell(place: RowPlace, column: string, text: string | null): Promise<string | undefined> {
  let refusal: string | undefined;
  const onRefusal = (reason: string): void => void (refusal = reason);
  const enter = (view: View, source: number, row: number): Promise<void> => {
    edit({ rewrite: 'events', table: place.table, change: { kind: 'cell', row, column, text } }, { onRefusal });
    return made(view, source);
  };
  await onRow(place, enter, onRefusal);
  return refusal;
}

async function arriveAt(view: View, source: number, row: number, time: number): Promise<void> {
  const times = await dueTimes(source);
  if (!times) return;
  changeFeed(feedNameOf(view.trace.sources[source].table), {
    arrival: { mode: 'explicit', times: times.with(row, time) },
  });
  await selectRow(view, source, row);
}

export function setArrivalTime(place: RowPlace, time: number): void {
  void onRow(place, (view, source, row) => arriveAt(view, source, row, time));
}

/** The other rows stay where they are now, whatever put them there. */
export function setPartition(place: RowPlace, partition: number): void {
  void onRow(place, async (view, source, row) => {
    const { trace, scenario } = view;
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
    await selectRow(view, source, row);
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

/** Adds an event that arrives at the playhead, and plays on through all that follows from it before the next record. */
export function sendEvent(table = shownTable(useApp.getState())): Promise<unknown> {
  return inTurn(async (view) => {
    if (table === undefined) return toast('Events can be sent once a query reads a table.');
    const source = sourceOf(view, table);
    if (source === NONE) return toast(`The output on screen does not read ${table}. Pick another under Table.`);
    if (view.trace.sources[source].generated)
      return toast(`The rows of ${table} are generated or attached, so no event can be added to them.`);
    const read = countUpTo(view.trace.records, useApp.getState().step);
    const record = await addAfter(view, source, nextEventTime(view.trace, source, read), read - 1);
    const trace = useApp.getState().view?.trace;
    if (!trace || record === NONE) return;
    // Another table's records may now come after it, and the playhead stays past those that it had passed.
    seek(stepOfBookmark(trace, { records: Math.max(read, record) + 1, stepsAfter: Infinity }));
  });
}
