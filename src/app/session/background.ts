import type { Scenario } from '../../scenario/scenario';
import type { TaskName, TASKS } from '../../worker/tasks';
import { Connection } from './connection';
import { Queue } from './queue';

type Task<Name extends TaskName> = (typeof TASKS)[Name];
type TaskArguments<Name extends TaskName> = Parameters<Task<Name>> extends [unknown, ...infer Rest] ? Rest : never;

/** An aborted task gets this long to finish anyway, which is cheaper than starting another worker. */
const GRACE = 500;

class BackgroundWorker {
  private connection?: Connection;
  readonly queue = new Queue();

  async perform(signal: AbortSignal, name: TaskName, scenario: Scenario, args: unknown[]): Promise<unknown> {
    signal.throwIfAborted();
    if (!this.connection?.alive) this.connection = new Connection();
    const own = this.connection;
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
}

const background = new BackgroundWorker();

/** Runs a task in the second worker, after those before it. Once aborted, it rejects with the signal's reason. */
export function inBackground<Name extends TaskName>(
  signal: AbortSignal,
  name: Name,
  scenario: Scenario,
  ...args: TaskArguments<Name>
): Promise<Awaited<ReturnType<Task<Name>>>> {
  const done = background.queue.add(() => background.perform(signal, name, scenario, args));
  return done as Promise<Awaited<ReturnType<Task<Name>>>>;
}
