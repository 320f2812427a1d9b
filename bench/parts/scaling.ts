import { probe } from '../builds';
import { megabytes, ms, type Figure } from '../figures';
import { EVERY_OPERATOR } from '../queries';

export async function* scaling(): AsyncGenerator<Figure> {
  const costs = await probe('growth', Object.values(EVERY_OPERATOR));
  for (const [index, name] of Object.keys(EVERY_OPERATOR).entries()) {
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
