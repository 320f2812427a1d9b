export interface GuestSetup {
  /** The main output's table, and every output's column names by table. */
  output: string;
  columns: Record<string, string[]>;
  seed: number;
}

export type GuestRequest = { now: number; time: number | null } & (
  { kind: 'element'; event: object; origin: number } | { kind: 'timer'; key: string } | { kind: 'state' }
);

type Tagged = Record<string | symbol, unknown>;
type UserFunction = (...args: unknown[]) => unknown;

/**
 * The process-function API. It runs inside the sandbox, from its own source text, so it may use nothing from outside
 * itself. Returns the one function through which the host calls in, with JSON both ways.
 */
export function startGuest(setup: GuestSetup): (request: string, watermark: number) => string {
  // Enumerable, so that a copy made by spreading an event is still known to come from it.
  const ORIGIN = Symbol('origin');
  const { stringify, parse } = JSON;
  const statesByKey = new Map<string, Map<string, unknown>>();
  const userFunctions = new Map<string, UserFunction>();
  const moment = { now: 0, time: null as number | null, watermark: -Infinity };
  let effects = { key: '', rows: [] as object[], timers: [] as object[], wroteState: false };

  let randomState = setup.seed;
  Math.random = () => (randomState = (Math.imul(randomState, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  Date.now = () => moment.now;

  const read = <T>(name: string): T | undefined => statesByKey.get(effects.key)?.get(name) as T | undefined;
  const clear = (name: string): undefined => void statesByKey.get(effects.key)?.delete(name);
  const write = <T>(name: string, value: T): T => {
    statesByKey.set(effects.key, (statesByKey.get(effects.key) ?? new Map<string, unknown>()).set(name, value));
    effects.wroteState = true;
    return value;
  };
  const timer = (domain: string, action: string) => (time: number) => {
    if (!Number.isFinite(time)) throw new TypeError(`A timer needs a time in epoch milliseconds, not ${time}.`);
    effects.timers.push({ domain, action, time });
  };
  const send = (table: string, row: Tagged | null): void => {
    if (row === null || typeof row !== 'object') throw new TypeError(`A row must be an object, not ${row}.`);
    const columns = setup.columns[table];
    if (!Array.isArray(columns)) throw new TypeError(`${table} is not one of this job's outputs.`);
    const missing = columns.find((column) => row[column] === undefined);
    if (missing) throw new TypeError(`A row for ${table} needs the field ${missing}.`);
    effects.rows.push({ table, origin: row[ORIGIN], values: columns.map((column) => row[column]) });
  };

  type Entries = Map<unknown, unknown>;
  const timerService = {
    currentWatermark: () => moment.watermark,
    currentProcessingTime: () => moment.now,
    registerEventTimeTimer: timer('event', 'set'),
    deleteEventTimeTimer: timer('event', 'cancel'),
    registerProcessingTimeTimer: timer('processing', 'set'),
    deleteProcessingTimeTimer: timer('processing', 'cancel'),
  };
  const context = {
    timestamp: () => moment.time,
    getCurrentKey: (): unknown => parse(effects.key),
    timerService: () => timerService,
    output: send,
    valueState: (name: string) => ({
      value: () => read(name) ?? null,
      update: (value: unknown) => void write(name, value),
      clear: () => clear(name),
    }),
    listState: (name: string) => ({
      get: () => [...(read<unknown[]>(name) ?? [])],
      add: (item: unknown) => void write(name, read<unknown[]>(name) ?? []).push(item),
      update: (items: unknown[]) => void write(name, [...items]),
      clear: () => clear(name),
    }),
    mapState: (name: string) => ({
      get: (key: unknown) => read<Entries>(name)?.get(key) ?? null,
      contains: (key: unknown) => read<Entries>(name)?.has(key) ?? false,
      entries: () => [...(read<Entries>(name) ?? [])],
      put: (key: unknown, value: unknown) => void write(name, read<Entries>(name) ?? new Map()).set(key, value),
      remove: (key: unknown) => void read<Entries>(name)?.delete(key),
      clear: () => clear(name),
    }),
  };
  const collector = { collect: (row: Tagged) => send(setup.output, row) };

  /** The origins of the events that can be reached from a value. */
  const eventsIn = (root: unknown): unknown[] => {
    const origins: unknown[] = [];
    const reached = new Set([root]);
    for (const value of reached) {
      if (value === null || typeof value !== 'object') continue;
      const inside = value instanceof Map || value instanceof Set;
      if (ORIGIN in value) origins.push(value[ORIGIN]);
      else for (const inner of inside ? value.values() : Object.values(value)) reached.add(inner);
    }
    return origins;
  };

  const describe = (value: unknown): string => {
    const events = eventsIn(value).length;
    if (events > 0) return events === 1 ? '1 event' : `${events} events`;
    return String(stringify(value instanceof Map ? [...value] : value)).slice(0, 200);
  };

  const user = (name: string): UserFunction => {
    // Evaluated, since a top-level const is no property of the global object.
    const found: unknown = userFunctions.get(name) ?? globalThis.eval(`typeof ${name} === 'function' && ${name}`);
    if (!found) throw new TypeError(`The code must define a function named ${name}.`);
    userFunctions.set(name, found as UserFunction);
    return found as UserFunction;
  };

  return (requestText, watermark) => {
    const request = parse(requestText) as GuestRequest;
    if (request.kind === 'state') {
      const entries = [...statesByKey].flatMap(([key, states]) =>
        [...states].map(([name, value]) => ({ key, text: `${name}: ${describe(value)}` })),
      );
      return stringify(entries);
    }
    Object.assign(moment, { now: request.now, time: request.time, watermark });
    effects = { key: '', rows: [], timers: [], wroteState: false };
    if (request.kind === 'timer') {
      effects.key = request.key;
      user('onTimer')(request.time, context, collector);
    } else {
      const event = Object.assign(request.event, { [ORIGIN]: request.origin });
      effects.key = stringify(user('keyBy')(event));
      if (effects.key === undefined) throw new TypeError('keyBy must return the key.');
      user('processElement')(event, context, collector);
    }
    return stringify({ ...effects, kept: eventsIn(statesByKey.get(effects.key)) });
  };
}
