import { expose } from 'comlink';
import { WorkerApi } from '../../worker/api';

/** The real worker's API behind a real message channel, in this thread. */
export class WorkerInThread extends EventTarget {
  static all: WorkerInThread[] = [];
  /** While set, new workers take requests and never answer. */
  static deaf = false;
  channel = new MessageChannel();
  posted: unknown[] = [];

  constructor() {
    super();
    const { port1, port2 } = this.channel;
    if (!WorkerInThread.deaf) expose(new WorkerApi((news) => port2.postMessage({ news })), port2);
    port1.onmessage = ({ data }) => this.dispatchEvent(new MessageEvent('message', { data }));
    WorkerInThread.all.push(this);
  }
  postMessage(message: unknown, transfer: Transferable[]): void {
    this.posted.push(message);
    this.channel.port1.postMessage(message, transfer);
  }
  terminate(): void {
    this.channel.port1.close();
  }
}
