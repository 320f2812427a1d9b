const HORIZONS = [1, 2, 5, 10, 30, 60, 120, 300].map((seconds) => seconds * 1000);
const ROWS_BY_DEFAULT = 3000;

/** Without `runFor`, generators run for the longest round time that keeps the fastest of them to a few thousand rows. */
export function defaultHorizon(fastestRowsPerSecond: number): number {
  return HORIZONS.findLast((horizon) => (horizon / 1000) * fastestRowsPerSecond <= ROWS_BY_DEFAULT) ?? HORIZONS[0];
}
