import { expose } from 'comlink';
import { WorkerApi } from './api';

expose(new WorkerApi((news) => postMessage({ news })));

// A worker that is killed sends no event. It does let go of its locks, so the page waits for this one.
const lock = `tidemark-worker-${Math.random()}`;
if ('locks' in navigator) {
  navigator.locks
    .request(lock, () => new Promise(() => postMessage({ lock })))
    // Locks are refused in sandboxed frames, where the page's watchdog has to do.
    .catch(() => undefined);
}
