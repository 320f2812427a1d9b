/** One line of the report: a value that should be at least, or at most, its reach. */
export interface Figure {
  what: string;
  /** The measurements that the value comes from. */
  from: string;
  value: number;
  unit?: string;
  reach: { least: number } | { most: number };
}

export function holds({ value, reach }: Figure): boolean {
  return 'least' in reach ? value >= reach.least : value <= reach.most;
}

export function line(figure: Figure): string {
  const { what, from, value, unit = '×', reach } = figure;
  const wanted = 'least' in reach ? `≥ ${reach.least}` : `≤ ${reach.most}`;
  const shown = `${Number(value.toPrecision(3))}${unit}`;
  return [holds(figure) ? 'ok  ' : 'MISS', what.padEnd(46), shown.padStart(10), wanted.padEnd(7), from].join('  ');
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values: number[]): number => quantile(values, 0.5);
export const ms = (millis: number): string => `${Number(millis.toPrecision(3))} ms`;
export const megabytes = (bytes: number): string => `${Number((bytes / 1e6).toPrecision(3))} MB`;

/** A ratio between two programs that disagree means nothing. */
export function requireEqual(what: string, ours: unknown, theirs: unknown): void {
  const [first, second] = [ours, theirs].map((value) => JSON.stringify(value));
  if (first !== second) throw new Error(`${what} differ: ${first.slice(0, 200)} and ${second.slice(0, 200)}`);
}
