import { DropReason } from '../../../trace/vocabulary';
import type { Lateness } from '../../operator';
import type { WindowTime } from './window-time';

export function closedWindow(windowTime: WindowTime, time: number, start: number, end: number): Lateness {
  return { reason: DropReason.windowClosed, time, bound: windowTime.edge(end), windowStart: windowTime.edge(start) };
}
