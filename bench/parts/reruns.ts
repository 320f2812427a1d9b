import type { Browser } from '@playwright/test';
import { toAndFro } from '../browser/delay-moves';
import { moveDelay } from '../browser/in-page';
import { inBrowser, open, untilResting } from '../browser/session';
import { megabytes, type Figure } from '../figures';

/** Until then, memory still goes to compiled code and to the undo history. */
const WARM_UPS = 300;
const RERUNS = 500;

export function reruns(): AsyncGenerator<Figure> {
  return inBrowser(async function* (session) {
    const memoryAfter = async (moves: number): Promise<number> => {
      await session.page.evaluate(moveDelay, toAndFro(moves));
      await untilResting(session);
      return memoryInUse(session.browser);
    };
    await open(session, 'lesson=tumble&step=end');
    const before = await memoryAfter(WARM_UPS);
    const after = await memoryAfter(RERUNS);
    yield {
      what: `memory after ${RERUNS} more reruns`,
      from: `${megabytes(before)}, then ${megabytes(after)}, page and workers`,
      value: after / before,
      reach: { most: 1.1 },
    };
  });
}

interface HeapUsage {
  usedSize: number;
  embedderHeapUsedSize?: number;
  backingStorageSize?: number;
}

/** Objects, DOM nodes and typed arrays that survive a collection. Playwright has no session of its own for a worker. */
async function memoryInUse(browser: Browser): Promise<number> {
  const protocol = await browser.newBrowserCDPSession();
  const { targetInfos } = await protocol.send('Target.getTargets');
  let bytes = 0;
  let id = 0;
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'page' || type === 'worker')) {
    const { sessionId } = await protocol.send('Target.attachToTarget', { targetId, flatten: false });
    const call = (method: string): Promise<unknown> =>
      new Promise((resolve, reject) => {
        const request = { id: ++id, method };
        protocol.on('Target.receivedMessageFromTarget', ({ message }) => {
          const reply = JSON.parse(message) as { id?: number; result: unknown };
          if (reply.id === request.id) resolve(reply.result);
        });
        protocol.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify(request) }).catch(reject);
      });
    await call('HeapProfiler.collectGarbage');
    const {
      usedSize,
      embedderHeapUsedSize = 0,
      backingStorageSize = 0,
    } = (await call('Runtime.getHeapUsage')) as HeapUsage;
    bytes += usedSize + embedderHeapUsedSize + backingStorageSize;
  }
  await protocol.detach();
  return bytes;
}
