import type { Outcomes } from '../../../trace/fates';
import { Fate } from '../../../trace/vocabulary';
import { counted } from '../../../values/counts';

/** The steps, in order, at which a record missed some results without being dropped. */
export function partialLosses({ fate, dropStep }: Outcomes): { count: number; step: Int32Array } {
  const step = dropStep.filter((_, record) => fate[record] === Fate.missedSome).sort();
  return { count: step.length, step };
}

export function partialLossText(count: number): string {
  const records = counted(count, 'record was', 'records were');
  return `${records} not dropped, but missed some results, such as a window or a join partner.`;
}
