import { nullStandIn } from '../../expressions/aggregates/definition';
import type { MatchNode } from '../../plan/nodes';
import type { HoldId, Operator, OperatorContext } from '../../runtime/operator';
import type { StateEntry } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import { DiscardReason, DropReason, RemarkKind } from '../../trace/vocabulary';
import { ChangeKind, type Row } from '../../values/value';
import { KeyedState, keyTableFor } from '../support/keys';
import { rowOrder } from '../support/ordering';
import { rowtimeOf } from '../support/rowtime';
import { SortedList } from '../support/sorted-list';
import { rowDescriber } from '../support/words';
import { KeyMatcher } from './key-matcher';
import { Pattern, type PartialMatch } from './pattern';
import { compileOverSlots, endOf, firstOf } from './slots';

interface Event {
  row: Row;
  origin: Origin;
  time: number;
  /** From its arrival until it is in a match or can be in none. */
  hold: HoldId | undefined;
}

interface KeyState {
  /** By time, the other ORDER BY keys, then arrival. */
  waiting: SortedList<Event>;
  matcher: KeyMatcher<Event>;
}

/** MATCH_RECOGNIZE. Rows wait for the watermark, and then go through the pattern in order of time. */
export function createMatch(node: MatchNode, context: OperatorContext): Operator {
  const { report, surroundings } = context;
  const { spec, partitionBy, timeColumn } = node;
  const { within } = spec;
  const onEventTime = timeColumn.time === 'rowtime';
  const keys = keyTableFor(node, partitionBy, context);
  const states = new KeyedState<KeyState>();
  const pattern = new Pattern(spec, surroundings);
  const measures = spec.measures.map((measure) => compileOverSlots(measure, spec.slots, surroundings));
  // A measure of a NOT NULL column has that type even if its variable may match no row.
  const standIns = spec.measures.map(({ type }) => nullStandIn(type));
  const thenBy = rowOrder(node.thenBy, node.inputs[0].columns);
  const timers = onEventTime
    ? context.eventTimers(({ key }) => catchUp(key, context.watermark))
    : context.processingTimers(({ key }) => catchUp(key, surroundings.now()));
  const wakeAfter = (key: number, time: number): void => void timers.set(key, onEventTime ? time : time + 1);

  function stateOf(key: number): KeyState {
    const known = states.get(key);
    if (known) return known;
    const matcher: KeyMatcher<Event> = new KeyMatcher(
      spec,
      pattern,
      (match, time) => emit(key, matcher, match, time),
      discardUnmatched,
    );
    return states.set(key, { matcher, waiting: new SortedList((a, b) => a.time - b.time || thenBy(a.row, b.row)) });
  }

  function release(event: Event): void {
    if (event.hold !== undefined) report.release(event.hold);
    event.hold = undefined;
  }

  function discardUnmatched(event: Event): void {
    if (event.hold === undefined) return;
    release(event);
    report.discard(event.origin, DiscardReason.unmatched);
  }

  function emit(key: number, matcher: KeyMatcher<Event>, { start, begins, end }: PartialMatch, time: number): void {
    let { origin } = matcher.itemAt(start);
    for (let position = start; position < end; position++) {
      const event = matcher.itemAt(position);
      release(event);
      if (report.wantsRemarks) {
        const { name } = spec.variables[begins.findLastIndex((begin) => begin <= position)];
        report.remark(event.origin, RemarkKind.role, name);
      }
      if (position > start) origin = report.match(origin, event.origin);
    }
    // The final watermark is not a timestamp, so a match that it completes takes the time of its last row.
    const matched = {
      rowAt: matcher.rowAt,
      begins,
      end,
      time: time === Infinity ? matcher.itemAt(end - 1).time : time,
    };
    const values = measures.map((measure, at) => measure(matched) ?? standIns[at]);
    context.emit([...keys.values(key), ...values], ChangeKind.insert, origin);
  }

  function catchUp(key: number, now: number): void {
    const { waiting, matcher } = stateOf(key);
    // Once a partial match has opened, Flink sets a time limit for every further row of the same pass.
    let opened = false;
    for (let event = waiting.first; event && event.time <= now; event = waiting.first) {
      waiting.removeFirst();
      matcher.advanceTo(event.time);
      opened = matcher.add(event, event.time) || opened;
      if (opened && within !== undefined) wakeAfter(key, event.time + within);
    }
    matcher.advanceTo(now);
  }

  return {
    label: `pattern ${spec.variables.map(({ name }) => name).join(' ')}`,
    onRow(row, _change, origin) {
      const time = onEventTime ? rowtimeOf(row, timeColumn.index) : surroundings.now();
      const key = keys.idOf(row, partitionBy);
      if (onEventTime && time <= context.watermark) {
        return report.drop(origin, { reason: DropReason.atOrBehindWatermark, time, bound: context.watermark });
      }
      stateOf(key).waiting.add({ row, origin, time, hold: report.hold(row, origin, key, onEventTime ? time : NaN) });
      if (onEventTime || node.thenBy.length > 0) wakeAfter(key, time);
      else catchUp(key, time);
    },
    *describeState(): Iterable<StateEntry> {
      const describe = rowDescriber(node.inputs[0].columns, context.settings.zone);
      for (const [id, { waiting, matcher }] of states.entries()) {
        const key = keys.label(id);
        for (const partial of matcher.partials) {
          const counts = partial.begins.map(
            (_, at) => `${spec.variables[at].name} ${endOf(partial, at) - firstOf(partial, at)}`,
          );
          const status = pattern.isComplete(partial) ? 'a match that waits for an earlier one' : 'a partial match';
          yield { key, start: partial.startTime, text: `${status}, with rows for ${counts.join(', ')}` };
        }
        for (const { row, time } of waiting)
          yield { key, start: time, text: `${describe(row)} waits for its turn in time` };
      }
    },
  };
}
