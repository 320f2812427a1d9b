import type { Scenario } from '../../scenario/scenario';
import type { TaskName, TASKS } from '../../worker/tasks';
import { Connection } from './connection';

type Task<Name extends TaskName> = (typeof TASKS)[Name];
type TaskArguments<Name extends TaskName> = Parameters<Task<Name>> extends [unknown, ...infer Rest] ? Rest : never;

/** An aborted task gets this long to finish anyway, which is cheaper than starting another worker. */
const GRACE = 500;

let connection: Connection | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Runs a task in the second worker, after those before it. Once aborted, it rejects with the signal's reason. */
export function inBackground<Name extends TaskName>(
  signal: AbortSignal,
  name: Name,
  scenario: Scenario,
  ...args: TaskArguments<Name>
): Promise<Awaited<ReturnType<Task<Name>>>> {
  const done = queue.then(() => perform(signal, name, scenario, args));
  queue = done.catch(() => undefined);
  return done as Promise<Awaited<ReturnType<Task<Name>>>>;
}

async function perform(signal: AbortSignal, name: TaskName, scenario: Scenario, args: unknown[]): Promise<unknown> {
  signal.throwIfAborted();
  if (!connection?.alive) connection = new Connection();
  const own = connection;
  let timer: number | undefined;
  const stopSoon = (): void => {
    timer = window.setTimeout(() => own.close(), GRACE);
  };
  signal.addEventListener('abort', stopSoon);
  try {
    return await own.call((api) => api.perform(name, own.pack(scenario), args));
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', stopSoon);
    signal.throwIfAborted();
  }
}
