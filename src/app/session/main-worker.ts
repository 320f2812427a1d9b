import type { News } from '../../worker/api';
import { Connection } from './connection';

/** A long call to the worker. There is one at a time. */
interface Flight {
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

let connection: Connection | undefined;
let flight: Flight | undefined;

/** The worker that holds the run on screen; a new one if the last is gone. */
export function mainWorker(): Connection {
  if (!connection?.alive) connection = new Connection(hear);
  return connection;
}

function hear(news: News): void {
  if (flight?.id !== news.id) return;
  flight.heardAt = performance.now();
  flight.startedAt ??= flight.heardAt;
  flight.onNews(news);
}

/** A running worker cannot be interrupted, only replaced: then this rejects with WorkerGone. */
export async function fly<T>(
  id: number,
  onNews: (news: News) => void,
  send: (connection: Connection) => Promise<T>,
): Promise<T> {
  const sentAt = performance.now();
  const own: Flight = { id, connection: mainWorker(), onNews, sentAt, heardAt: sentAt, unwanted: false };
  flight = own;
  const watchdog = setInterval(() => watch(own), WATCH_EVERY);
  try {
    return await send(own.connection);
  } finally {
    clearInterval(watchdog);
    flight = undefined;
  }
}

export function abandonFlight(when: 'now' | 'soon'): void {
  if (!flight) return;
  flight.unwanted = true;
  if (when === 'now') flight.connection.close();
}

function watch(watched: Flight): void {
  const now = performance.now();
  const { sentAt, startedAt, heardAt, unwanted } = watched;
  const overdue = startedAt === undefined ? now - sentAt > GRACE_UNSTARTED : now - startedAt > GRACE;
  if (unwanted && overdue) watched.connection.close();
  else if (now - heardAt > SILENCE_LIMIT) watched.connection.close(STUCK);
}
