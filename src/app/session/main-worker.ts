import type { News } from '../../worker/api';
import { Connection } from './connection';

/** A long call to the worker. There is one at a time. */
interface WatchedCall {
  id: number;
  connection: Connection;
  onNews: (news: News) => void;
  sentAt: number;
  startedAt?: number;
  heardAt: number;
  unwanted: boolean;
}

/** An unwanted run gets this long to finish, which is cheaper than starting another worker. */
const GRACE = 350;
/** The same for one that has not begun, as when the worker is still loading. */
const GRACE_UNSTARTED = 5000;
const SILENCE_LIMIT = 60_000;
const WATCH_EVERY = 50;

export const STUCK = `it made no progress for ${SILENCE_LIMIT / 1000} seconds`;

/** The worker that holds the run on screen. */
class MainWorker {
  private connection?: Connection;
  private pending?: WatchedCall;

  /** Starts a new worker if the last is gone. */
  connect(): Connection {
    if (!this.connection?.alive) this.connection = new Connection((news) => this.onNews(news));
    return this.connection;
  }

  /** A running worker cannot be interrupted, only replaced: then this rejects with WorkerGone. */
  async watchedCall<T>(
    id: number,
    onNews: (news: News) => void,
    send: (connection: Connection) => Promise<T>,
  ): Promise<T> {
    const sentAt = performance.now();
    const own: WatchedCall = { id, connection: this.connect(), onNews, sentAt, heardAt: sentAt, unwanted: false };
    this.pending = own;
    const watchdog = setInterval(() => watch(own), WATCH_EVERY);
    try {
      return await send(own.connection);
    } finally {
      clearInterval(watchdog);
      this.pending = undefined;
    }
  }

  abandon(when: 'now' | 'soon'): void {
    if (!this.pending) return;
    this.pending.unwanted = true;
    if (when === 'now') this.pending.connection.close();
  }

  private onNews(news: News): void {
    if (this.pending?.id !== news.id) return;
    this.pending.heardAt = performance.now();
    this.pending.startedAt ??= this.pending.heardAt;
    this.pending.onNews(news);
  }
}

export const mainWorker = new MainWorker();

function watch(watched: WatchedCall): void {
  const now = performance.now();
  const { sentAt, startedAt, heardAt, unwanted } = watched;
  const overdue = startedAt === undefined ? now - sentAt > GRACE_UNSTARTED : now - startedAt > GRACE;
  if (unwanted && overdue) watched.connection.close();
  else if (now - heardAt > SILENCE_LIMIT) watched.connection.close(STUCK);
}
