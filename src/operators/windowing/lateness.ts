import type { Lateness } from '../../runtime/operator';
import { DropReason } from '../../trace/vocabulary';
import type { WindowTime } from './window-time';

export function closedWindow(windowTime: WindowTime, time: number, start: number, end: number): Lateness {
  return { reason: DropReason.windowClosed, time, bound: windowTime.edge(end), windowStart: windowTime.edge(start) };
}
