import { grouped } from './counts';
import { UnplacedError } from './fault';

/** A refusal names its limit. docs/reference/limits.md lists them in these words. */
export const LIMITS = {
  records: { most: 5_000_000, of: 'records in one table' },
  outputRows: { most: 5_000_000, of: 'rows in one output' },
  memory: { most: 1_200_000_000, of: 'bytes of rows, state and trace in one run' },
  traceEntries: { most: 40_000_000, of: 'traced happenings in one job' },
  steps: { most: 12_000_000, of: 'steps in one job' },
  work: { most: 100_000_000, of: 'operations on rows in one run' },
  workPerRecord: { most: 200, of: 'further operations for each record read' },
  windowsPerRecord: { most: 100_000, of: 'windows for one record' },
  nesting: { most: 200, of: 'levels of nesting' },
  partitions: { most: 256, of: 'partitions in one table' },
  partialMatches: { most: 100_000, of: 'partial matches for one key' },
  valueLength: { most: 10_000_000, of: 'characters, bytes or elements in one value' },
  operators: { most: 1000, of: 'operators in one query' },
  expressionSize: { most: 100_000, of: 'operations in one expression' },
  patternWork: { most: 10_000_000, of: 'steps to match one value against a pattern' },
  patternLength: { most: 10_000, of: 'characters in one regular expression, date pattern or JSON path' },
  typeSize: { most: 10_000, of: 'fields in one type, at all depths' },
  // Views that each read the one before twice double the plan at every step.
  tableReferences: { most: 20_000, of: 'table references in one job' },
  groupingSets: { most: 4096, of: 'grouping sets in one query' },
  generatedLength: { most: 10_000, of: 'characters, bytes or elements in one generated value' },
  sandboxSeconds: { most: 5, of: 'seconds of work beyond 10 ms a call' },
  timerChain: { most: 50_000, of: 'timers set by timers between two events' },
  fileBytes: { most: 256 * 2 ** 20, of: 'bytes in one file' },
} as const;

export type LimitName = keyof typeof LIMITS;

export function limitError(name: LimitName, advice = ''): UnplacedError {
  const { most, of } = LIMITS[name];
  return new UnplacedError(`This is past Tidemark's limit of ${grouped(most)} ${of}. ${advice}`.trim(), 'limit');
}

/** Call it with the length of a text, binary or array before building it. */
export function checkLength(length: number): number {
  if (length > LIMITS.valueLength.most) throw limitError('valueLength');
  return length;
}

export function checkPatternLength(pattern: string): void {
  if (pattern.length > LIMITS.patternLength.most) throw limitError('patternLength');
}
