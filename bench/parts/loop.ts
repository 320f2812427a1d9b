import { probe } from '../builds';
import { megabytes, ms, requireEqual, type Figure } from '../figures';
import { MILLION } from '../workload';

export async function* loop(): AsyncGenerator<Figure> {
  const { engine, loop, traceBytes } = await probe('againstLoop');
  requireEqual("The engine's rows and the loop's", [engine.rows, engine.digest], [loop.rows, loop.digest]);
  yield {
    what: 'tumble, rate against a plain loop',
    from: `${ms(engine.millis)} against ${ms(loop.millis)}`,
    value: loop.millis / engine.millis,
    reach: { least: 0.2 },
  };
  yield {
    what: 'tumble, trace for each record',
    from: megabytes(traceBytes),
    value: traceBytes / MILLION,
    unit: ' bytes',
    reach: { most: 150 },
  };
}
