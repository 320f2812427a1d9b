import { wrap, type Remote } from 'comlink';
import type { Scenario } from '../../scenario/scenario';
import type { News, WorkerApi } from '../../worker/api';
import { pack, type ScenarioMessage } from '../../worker/scenario-message';

/** A call's worker was stopped, or died, before it answered. */
export class WorkerGone extends Error {}

/** One worker, for as long as it lives. */
export class Connection {
  alive = true;
  private readonly worker = new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module' });
  private readonly api = wrap<WorkerApi>(this.worker);
  private readonly waiting = new Set<(error: WorkerGone) => void>();
  private data: Scenario['data'];

  constructor(onNews?: (news: News) => void) {
    this.worker.addEventListener('error', (event) => this.close(event.message || 'its script could not be loaded'));
    this.worker.addEventListener('message', ({ data }: MessageEvent<{ news?: News; lock?: string }>) => {
      if (data.news && this.alive) onNews?.(data.news);
      if (data.lock) void navigator.locks.request(data.lock, () => this.close('it may have run out of memory'));
    });
  }

  call<T>(send: (api: Remote<WorkerApi>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (!this.alive) throw new WorkerGone();
      this.waiting.add(reject);
      send(this.api)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** The message must then be sent, since the next one leaves out the data that this one carries. */
  pack(scenario: Scenario): ScenarioMessage {
    const message = pack(scenario, this.data);
    this.data = scenario.data;
    return message;
  }

  close(cause = ''): void {
    this.alive = false;
    this.worker.terminate();
    for (const reject of this.waiting) reject(new WorkerGone(cause));
    this.waiting.clear();
  }
}
