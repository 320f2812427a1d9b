import { operatorsFeeding, recordsOf } from '../../trace/lineage';
import { countUpTo, rangeAt } from '../../trace/lookup';
import type { JobRun } from '../../trace/run';
import { litBy, panesOf, type Selection } from '../../trace/selection';
import { NEVER, NONE, type Trace } from '../../trace/trace';
import { PaneEvent, StepKind } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { formatDuration } from '../../values/duration';
import { formatValue } from '../../values/format';
import { CHANGE_LABELS } from '../../values/value';
import { namesFor } from '../naming';
import type { Phrase } from '../phrases';
import { factsOf, type Inspection } from './inspection';

const MOST_LINKS = 6;

export function inspectRow({ trace, outputRows }: JobRun, output: number, row: number): Inspection {
  const { columns, origin, step, change } = trace.outputs[output];
  const inputs = recordsOf(trace, origin[row]);
  const cells = outputRows[output].row(row);
  const waitedIn = waitingOperator(trace, output, step[row]);
  const waited = inputs.length > 0 && trace.records.step[inputs[inputs.length - 1]] < step[row];
  const byWatermark =
    waited || trace.steps.kind[step[row]] !== StepKind.record || endsAWait(trace, origin[row], step[row]);
  return {
    title: `Output row ${row + 1}`,
    status: CHANGE_LABELS[change[row]],
    tone: 'pane',
    span: litBy(trace, output, { kind: 'row', row }).span,
    values: columns.map(({ name, type }, i) => [name, formatValue(cells[i], type, trace.zone)]),
    facts: factsOf({
      Inputs: describeInputs(trace, inputs),
      'Released by': describeRelease(trace, byWatermark ? waitedIn : undefined, step[row]),
      Waited: describeWait(trace, inputs, step[row]),
    }),
  };
}

export function inspectPane(
  trace: Trace,
  selection: Selection & { kind: 'pane' | 'window' },
  step: number,
): Inspection {
  const { panes, paneEvents, records } = trace;
  const names = namesFor(trace);
  const all = [...panesOf(trace, selection)];
  const [pane] = all;
  const operator = trace.operators[panes.operator[pane]];
  const inputs = [...new Set(all.flatMap((each) => recordsOf(trace, panes.origin[each])))]
    .filter((record) => records.step[record] <= step)
    .sort((a, b) => a - b);
  const events = Array.from({ length: all.length === 1 ? countUpTo(paneEvents, step) : 0 }, (_, event) => event).filter(
    (event) => paneEvents.pane[event] === pane,
  );
  const firings = (kind: PaneEvent): number => events.filter((event) => paneEvents.kind[event] === kind).length;
  const [early, late] = [firings(PaneEvent.firedEarly), firings(PaneEvent.firedLate)];
  const fired = panes.firedStep[pane] <= step;
  const merged = panes.mergedInto[pane] !== NONE && panes.closedStep[pane] <= step;
  const due =
    operator.timeDomain === 'processing'
      ? `the wall clock reaches ${names.time(panes.end[pane])}`
      : `the watermark reaches ${names.time(panes.end[pane] - 1)}`;
  const never = panes.closedStep[pane] === NEVER ? ', which it never does in this run' : '';
  return {
    title: `Window ${names.window(panes.start[pane], panes.end[pane])}`,
    status: panes.step[pane] > step ? 'not open yet' : merged ? 'merged' : fired ? 'fired' : 'open',
    tone: 'pane',
    span: operator.span,
    values: [],
    facts: factsOf({
      Operator: operator.label,
      Key: all.length > 1 ? counted(all.length, 'key') : operator.keyLabels[panes.key[pane]],
      Result: trace.notes[paneEvents.note[events[events.length - 1]]],
      Inputs: describeInputs(trace, inputs),
      Fires: fired || merged ? undefined : `when ${due}${never}`,
      'Released by': fired ? describeRelease(trace, panes.operator[pane], panes.firedStep[pane]) : undefined,
      Waited: fired ? describeWait(trace, inputs, panes.firedStep[pane]) : undefined,
      'Other firings': early + late > 0 ? `${early} early, ${late} late` : undefined,
    }),
  };
}

/** The last operator before the output whose watermark rose in the step. */
function waitingOperator(trace: Trace, output: number, step: number): number | undefined {
  const onPath = operatorsFeeding(trace, output);
  const waits = new Set([...trace.panes.operator, ...trace.holds.operator]);
  const operator = trace.operators.findLastIndex(({ watermark }, index) => {
    const [from, to] = rangeAt(trace.watermarks[watermark], step);
    return onPath[index] && waits.has(index) && to > from;
  });
  return operator < 0 ? undefined : operator;
}

/** Whether a row that left in the very step of its last input did so through a firing or a hold. */
function endsAWait({ paneEvents, holds }: Trace, origin: number, step: number): boolean {
  const [from, to] = rangeAt(paneEvents, step);
  const fired = paneEvents.kind
    .subarray(from, to)
    .some((kind, i) => kind === PaneEvent.firedOnTime && paneEvents.origin[from + i] === origin);
  return fired || holds.origin.some((held, hold) => held === origin && holds.endStep[hold] === step);
}

function describeInputs(trace: Trace, inputs: number[]): Phrase[] {
  const { link } = namesFor(trace);
  const links = inputs.slice(0, MOST_LINKS).flatMap((record, i) => [i === 0 ? ': ' : ', ', link(record)]);
  return [counted(inputs.length, 'record'), ...links, inputs.length > MOST_LINKS ? ' and more' : ''];
}

function describeRelease(trace: Trace, operator: number | undefined, step: number): Phrase[] {
  const names = namesFor(trace);
  const { kind, subject } = trace.steps;
  if (kind[step] === StepKind.timer) return ['a timer on the wall clock'];
  if (kind[step] === StepKind.endOfInput) return ['the end of the input'];
  if (operator === undefined)
    return kind[step] === StepKind.record ? ['the arrival of ', names.link(subject[step])] : [];
  const series = trace.watermarks[trace.operators[operator].watermark];
  const rise = countUpTo(series, step) - 1;
  const cause = (series.cause[rise] ?? NONE) === NONE ? [] : [', raised by ', names.link(series.cause[rise])];
  return [`watermark ${names.watermark(series.value[rise] ?? -Infinity)}`, ...cause];
}

function describeWait({ records, steps }: Trace, inputs: number[], step: number): string | undefined {
  if (inputs.length === 0) return undefined;
  const before = inputs.filter((record) => records.step[record] <= step);
  const last = before[before.length - 1];
  if (records.step[last] === step) return 'not at all: it left as its last input arrived';
  const clock = steps.clock[step] - steps.clock[records.step[last]];
  const newestOf = (times: Iterable<number>): number => [...times].reduce((a, b) => (b > a ? b : a), -Infinity);
  const moved =
    newestOf(records.time.subarray(0, countUpTo(records, step))) -
    newestOf(before.map((record) => records.time[record]));
  const eventTime = moved > 0 ? `, while event time moved on by ${formatDuration(moved, 2)}` : '';
  return `${formatDuration(clock)} on the clock after its last input${eventTime}`;
}
