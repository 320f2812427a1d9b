/** What a watermark or a timer let go in a step. */
import { countUpTo, rangeAt } from '../../trace/lookup';
import { PaneEvent, RemarkKind } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { listed } from '../phrases';
import { paneEventsOf, paneResult, remarksOf, windowsOf, type Moment } from './moment';

const FIRINGS = [
  [PaneEvent.firedEarly, ' early'],
  [PaneEvent.firedOnTime, ''],
  [PaneEvent.firedLate, ' again, late'],
] as const;
const MOST_ROWS_NAMED = 2;

/** `fires window 12:00–12:05 (n 4)`, `releases 3 waiting rows`. */
export function describeReleases(moment: Moment, kinds: readonly PaneEvent[], withHolds: boolean): string {
  const { kind: kindOf } = moment.trace.paneEvents;
  const events = paneEventsOf(moment);
  const firings = FIRINGS.filter(([kind]) => kinds.includes(kind)).map(([kind, when]) => {
    const [first, later] = splitByOperator(
      moment,
      events.filter((event) => kindOf[event] === kind),
    );
    if (first.length === 0) return '';
    const fires = `fires ${describePanes(moment, first, when)}`;
    if (later.length > 0) return `${fires}, and in turn ${describePanes(moment, later, when)}`;
    const fed = splitByOperator(moment, [...first, ...events.filter((event) => isLater(moment, event, first[0]))])[1];
    return fed.length > 0 ? `${fires} into ${describePanes(moment, fed, '')}` : fires;
  });
  return [...firings, withHolds ? describeFreed(moment) : ''].filter(Boolean).join(' and ');
}

function isLater({ trace: { panes, paneEvents } }: Moment, event: number, other: number): boolean {
  return panes.operator[paneEvents.pane[event]] > panes.operator[paneEvents.pane[other]];
}

/** The first operator's events, and those of other windows further on, as in a cascade. */
function splitByOperator(moment: Moment, events: number[]): [number[], number[]] {
  const { panes, paneEvents } = moment.trace;
  const earliest = events.reduce((a, b) => (isLater(moment, a, b) ? b : a), events[0]);
  const boundsOf = (event: number): string =>
    `${panes.start[paneEvents.pane[event]]} ${panes.end[paneEvents.pane[event]]}`;
  const first = events.filter((event) => !isLater(moment, event, earliest));
  if (first.length === events.length) return [first, []];
  const own = new Set(first.map(boundsOf));
  return [first, events.filter((event) => !own.has(boundsOf(event)))];
}

function describePanes(moment: Moment, events: number[], when: string): string {
  const panes = [...new Set(events.map((event) => moment.trace.paneEvents.pane[event]))];
  const windows = windowsOf(moment, panes);
  if (windows.length > 1)
    return `${counted(windows.length, 'window')}${when}${windows.length === 2 ? `, ${listed(windows)}` : ''}`;
  const result =
    panes.length > 1 ? ` for ${counted(panes.length, 'key')}` : paneResult(moment, events[events.length - 1]);
  return `window ${windows[0]}${when}${result}`;
}

function describeFreed(moment: Moment): string {
  const { trace, step, onPath, fates, names } = moment;
  const { holds, operators } = trace;
  const freed: number[] = [];
  for (let hold = countUpTo(holds, step) - 1; hold >= 0; hold--) {
    const ends = holds.endStep[hold] === step && onPath[holds.operator[hold]];
    // A pattern keeps rows past their watermark, and has sentences of its own.
    if (ends && !Number.isNaN(holds.until[hold]) && operators[holds.operator[hold]].kind !== 'match') freed.push(hold);
  }
  if (freed.length === 0) return '';
  const { kind } = operators[holds.operator[freed[0]]];
  if (kind === 'interval-join') return `lets the join forget ${counted(freed.length, 'row')}`;
  const [from, to] = rangeAt(trace.outputs[fates.output], step);
  const verb = to > from || kind === 'temporal-join' ? 'releases' : 'lets go of';
  if (freed.length === 1 && holds.step[freed[0]] === step) return `${verb} it at once`;
  // A temporal join goes on to name its rows.
  const named = kind !== 'temporal-join' && freed.length <= MOST_ROWS_NAMED;
  if (!named || freed.some((hold) => holds.origin[hold] < 0)) return `${verb} ${counted(freed.length, 'waiting row')}`;
  const results = remarksOf(moment, RemarkKind.result);
  const records = freed.sort((a, b) => holds.until[a] - holds.until[b] || a - b).map((hold) => holds.origin[hold]);
  const rows = [...new Set(records)].map((record) => {
    const result = results.findLast(({ origin }) => origin === record);
    return `${names.record(record)}${result ? ` (${result.text})` : ''}`;
  });
  return `${verb} ${listed(rows)}`;
}
