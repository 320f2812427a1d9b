import { timeOnFlink } from '../baselines/flink';
import { probe } from '../builds';
import { median, ms, requireEqual, type Figure } from '../figures';
import { RACED } from '../queries';
import { events, MILLION } from '../workload';

const WARM_UPS = 3;
const TIMED = 3;

export async function* flink(): AsyncGenerator<Figure> {
  const queries = Object.values(RACED);
  const theirs = timeOnFlink(events(MILLION), queries, WARM_UPS + TIMED);
  const ours = await probe('throughput', queries, WARM_UPS, TIMED);
  let product = 1;
  for (const [index, name] of Object.keys(RACED).entries()) {
    const { millis, rows, digest } = ours[index];
    requireEqual(`Our rows for ${name} and Flink's`, [rows, digest], [theirs[index].rows, theirs[index].digest]);
    const flinkMillis = median(theirs[index].millis.slice(WARM_UPS));
    product *= flinkMillis / millis;
    yield {
      what: `${name}, rate against Flink`,
      from: `${ms(millis)} against ${ms(flinkMillis)}, ${rows} rows`,
      value: flinkMillis / millis,
      reach: { least: 1 },
    };
  }
  yield { what: 'geometric mean', from: '', value: product ** (1 / queries.length), reach: { least: 2 } };
}
