import type { MiniBatchNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { formatDuration } from '../../values/duration';

/** Rows go straight through. It decides only when a watermark follows them, at which later operators empty their bundles. */
export function createMiniBatchAssigner({ interval, time }: MiniBatchNode, context: OperatorContext): Operator {
  const label = `mini-batch, ${formatDuration(interval)} of ${time === 'rowtime' ? 'event' : 'processing'} time`;
  return { label, emitsWatermarks: true, ...(time === 'rowtime' ? byEventTime : byClock)(interval, context) };
}

/** The watermark that ends the mini-batch after the one which `passed` ended. The first ends just after 1970 begins. */
export function nextBatchEnd(passed: number, interval: number): number {
  return (Math.floor(Math.max(0, passed + 1) / interval) + 1) * interval - 1;
}

function byEventTime(interval: number, context: OperatorContext): Omit<Operator, 'label'> {
  let due = nextBatchEnd(-Infinity, interval);
  return {
    onRow: (row, change, origin) => context.emit(row, change, origin),
    onWatermark(watermark) {
      if (watermark < due) return;
      due = nextBatchEnd(watermark, interval);
      context.emitWatermark(watermark);
    },
    *describeState() {
      if (due < Infinity && due >= interval) yield { key: '', start: due, text: 'the next watermark to be passed on' };
    },
  };
}

function byClock(interval: number, context: OperatorContext): Omit<Operator, 'label'> {
  const { surroundings } = context;
  const startOfBatch = (time: number): number => time - (time % interval);
  let current = 0;

  function advance(): void {
    const start = startOfBatch(surroundings.now());
    if (start > current) context.emitWatermark((current = start));
  }

  // Flink's timer goes off for ever. In a quiet stretch only its last turn can matter, so the others are skipped.
  const timers = context.processingTimers(() => {
    advance();
    const activity = context.nextActivity(current);
    if (activity < Infinity) timers.set(0, Math.max(current + interval, startOfBatch(activity - 1)));
  });
  timers.set(0, surroundings.now() + interval);

  return {
    onRow(row, change, origin) {
      advance();
      context.emit(row, change, origin);
    },
    onWatermark(watermark) {
      if (watermark === Infinity) context.emitWatermark(watermark);
    },
  };
}
