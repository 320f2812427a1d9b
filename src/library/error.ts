import type { Place, RunResult } from './types';

/** Something wrong with a job or its data. The message names the place and the cause, and shows the line. */
export class TidemarkError extends Error {
  override readonly name = 'TidemarkError';

  constructor(
    message: string,
    /**
     * `invalid`: Flink refuses it too. `unsupported`: valid in Flink, but Tidemark lacks it. `failed`: the job starts
     * and then fails, as it does in Flink. `limit`: it is past one of Tidemark's limits.
     */
    readonly kind: 'invalid' | 'unsupported' | 'failed' | 'limit',
    readonly place: Place,
    /** What came out before a job failed part way. */
    readonly result?: RunResult,
  ) {
    super(message);
  }
}
