import * as v from 'valibot';
import type { HoldId, Operator, OperatorContext } from '../runtime/operator';
import type { Timer } from '../runtime/timers';
import { millisOrNull } from '../sources/topics/table-rows';
import type { StateEntry } from '../trace/run';
import { NO_ORIGIN, type Origin } from '../trace/trace';
import { DiscardReason, DropReason } from '../trace/vocabulary';
import { grouped } from '../values/counts';
import { FaultError, UnplacedError } from '../values/fault';
import { LIMITS } from '../values/limits';
import { MAX_LENGTH, type Field } from '../values/types';
import { ChangeKind, type Row } from '../values/value';
import type { GuestRequest } from './guest';
import { fromJs, toJs } from './js-values';
import type { Sandbox } from './sandbox';

/** What one call into the sandbox did. The user's code shares that engine, so none of it is taken on trust. */
const Effects = v.object({
  key: v.string(),
  rows: v.array(v.object({ table: v.string(), origin: v.optional(v.number()), values: v.array(v.unknown()) })),
  timers: v.array(
    v.object({ domain: v.picklist(['event', 'processing']), action: v.picklist(['set', 'cancel']), time: v.number() }),
  ),
  /** The events that the key's state still holds. */
  kept: v.array(v.number()),
  wroteState: v.boolean(),
});
const States = v.array(v.object({ key: v.string(), text: v.string() }));
const KEY: Field = { name: 'key', type: { kind: 'VARCHAR', length: MAX_LENGTH, nullable: false } };

export interface ProcessShape {
  input: Field[];
  timeColumn: number;
  outputs: { table: string; fields: Field[] }[];
}

/**
 * Runs a keyed process function, and emits `[output number, row]`. The function says nothing of what it does with an
 * event, so that is read from its state: an event that can be reached from there is held.
 */
export function keyedProcess(sandbox: Sandbox, shape: ProcessShape, context: OperatorContext): Operator {
  const { report, surroundings } = context;
  const { zone } = surroundings;
  const keys = context.keyTable([KEY]);
  const keyIds = new Map<string, number>();
  const perKey: { json: string; holds: Map<Origin, HoldId>; absorbed: Origin }[] = [];
  const converters = shape.outputs.map(({ fields }) => fields.map((field) => fromJs(field, zone)));
  const onTimer = ({ key, time }: Timer): void =>
    inFunction(() => call({ kind: 'timer', key: perKey[key].json, time, now: surroundings.now() }));
  const timers = { event: context.eventTimers(onTimer), processing: context.processingTimers(onTimer) };
  let newest: Origin = NO_ORIGIN;
  let events = 0;
  /** The timers that onTimer has set since the last event. One for each event read is ordinary; many more are a loop. */
  let chained = 0;

  function keyIdOf(json: string): number {
    let id = keyIds.get(json);
    if (id === undefined) {
      // Not by its label, which 1 shares with '1'.
      keyIds.set(json, (id = keys.add([labelOf(json)], [0])));
      perKey[id] = { json, holds: new Map(), absorbed: NO_ORIGIN };
    }
    return (keys.latest = id);
  }

  function call(request: GuestRequest): void {
    const element = request.kind === 'element' ? request.origin : undefined;
    const effects = checked(Effects, sandbox.ask(request, context.watermark, chained <= events));
    const key = keyIdOf(effects.key);
    const own = perKey[key];
    const isRead = (origin: number | undefined): origin is Origin =>
      origin !== undefined && origin >= 0 && origin <= newest;
    const kept = new Set(effects.kept.filter(isRead));
    const sent = new Set(effects.rows.map((row) => row.origin));
    const derivesRows = sent.has(undefined);
    for (const { domain, action, time } of effects.timers) timers[domain][action](key, time);

    const letGo = [...own.holds.keys(), ...(element === undefined ? [] : [element])].filter(
      (origin) => !kept.has(origin),
    );
    for (const origin of letGo) {
      const hold = own.holds.get(origin);
      if (hold !== undefined) report.release(hold);
      own.holds.delete(origin);
      if (sent.has(origin)) continue;
      const used = derivesRows || (origin === element && effects.wroteState);
      if (used) own.absorbed = report.combine(own.absorbed, origin);
      if (!used && origin === element && request.time !== null && request.time <= context.watermark) {
        report.drop(origin, { reason: DropReason.byFunction, time: request.time, bound: context.watermark });
      } else report.discard(origin, used ? DiscardReason.unchanged : DiscardReason.unused);
    }
    const until = effects.timers.find((timer) => timer.domain === 'event' && timer.action === 'set')?.time ?? NaN;
    for (const origin of kept) if (!own.holds.has(origin)) own.holds.set(origin, report.hold([], origin, key, until));

    for (const { table, origin, values } of effects.rows) {
      const output = shape.outputs.findIndex((each) => each.table === table);
      const row = converters[Math.max(0, output)].map((convert, column) => convert(values[column] ?? null));
      context.emit([output, row], ChangeKind.insert, isRead(origin) ? origin : own.absorbed);
    }
    if (derivesRows) own.absorbed = NO_ORIGIN;
    if (request.kind === 'timer') chained += effects.timers.filter(({ action }) => action === 'set').length;
    if (chained > events + LIMITS.timerChain.most) throw timerLoop();
  }

  function timerLoop(): FaultError {
    const why =
      context.watermark === Infinity
        ? 'At the end of input every event-time timer is due at once, so set the next only while currentWatermark() < Infinity.'
        : 'Set the next timer only while the key has something left to do.';
    const message = `onTimer keeps setting another timer: ${grouped(chained)} so far, with no event between them. ${why}`;
    return sandbox.faultAt(/\bonTimer\s*[(=]/, message);
  }

  /** A value that does not fit its column is the function's fault, not the script's. */
  function inFunction(work: () => void): void {
    try {
      work();
    } catch (error) {
      // On a slow machine, a timer loop runs out of time before it reaches its own limit.
      if (sandbox.ranOutOfTime && chained > 2 * events) throw timerLoop();
      if (!(error instanceof UnplacedError) || error.kind !== 'failed') throw error;
      throw new FaultError({
        kind: 'failed',
        message: error.message,
        place: { in: 'process', span: { start: 0, end: 0 } },
      });
    }
  }

  return {
    label: 'keyed process function',
    onRow(row: Row, _change, origin) {
      newest = Math.max(newest, origin);
      events++;
      chained = 0;
      const event = Object.fromEntries(shape.input.map(({ name, type }, i) => [name, toJs(row[i], type, zone)]));
      inFunction(() =>
        call({ kind: 'element', event, origin, time: millisOrNull(row[shape.timeColumn]), now: surroundings.now() }),
      );
    },
    close: () => sandbox.close(),
    describeState(): StateEntry[] {
      try {
        const states = sandbox.ask({ kind: 'state', time: null, now: surroundings.now() }, context.watermark);
        return checked(States, states).map(({ key, text }) => ({ key: labelOf(key), text }));
      } catch (error) {
        if (!(error instanceof FaultError)) throw error;
        return [{ key: '', text: `The state cannot be shown. ${error.message}` }];
      }
    },
  };
}

function labelOf(json: string): string {
  return json.replace(/^"([^"\\]*)"$/, '$1');
}

function checked<Schema extends v.GenericSchema>(schema: Schema, answer: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, answer);
  if (result.success) return result.output;
  throw new UnplacedError('The code changed a built-in that the process function needs.');
}
