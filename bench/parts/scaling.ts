import { probe } from '../builds';
import { megabytes, ms, type Figure } from '../figures';
import { EVERY_OPERATOR } from '../queries';
import { SHAPES, type Layout } from '../shapes';
import { MILLION } from '../workload';

export async function* scaling(): AsyncGenerator<Figure> {
  yield* growthOf(EVERY_OPERATOR, 'usual', MILLION);
  // These keep every row in state, and a million of some would meet the limit on memory.
  yield* growthOf(SHAPES.falling, 'falling', MILLION / 5);
  yield* growthOf(SHAPES.bridged, 'bridged', MILLION / 5);
}

async function* growthOf(queries: Record<string, string>, layout: Layout, records: number): AsyncGenerator<Figure> {
  const costs = await probe('growth', Object.values(queries), layout, records);
  for (const [index, name] of Object.keys(queries).entries()) {
    const { small, large } = costs[index];
    if (small.bytes <= 0 || large.bytes <= 0) throw new Error(`The memory of ${name} could not be measured.`);
    const [time, memory] = [large.millis / small.millis, large.bytes / small.bytes];
    yield {
      what: `${name}, ten times the records`,
      from: `time ${time.toFixed(1)}× to ${ms(large.millis)}, memory ${memory.toFixed(1)}× to ${megabytes(large.bytes)}`,
      value: Math.max(time, memory),
      reach: { most: 12 },
    };
  }
}
