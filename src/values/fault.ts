/** Offsets into a text, in UTF-16 units, end excluded. */
export interface Span {
  start: number;
  end: number;
}

type Place =
  | { in: 'script' | 'process'; span: Span }
  /** Line and column count from 1. */
  | { in: 'data'; table: string; line: number; column: number }
  /** A path into the scenario, such as `feeds.clicks.placement`. */
  | { in: 'scenario'; path: string };

export type FaultKind =
  /** Flink refuses it too. */
  | 'invalid'
  /** Valid in Flink, but Tidemark lacks it. */
  | 'unsupported'
  /** The job starts and then fails, as it does in Flink. */
  | 'failed'
  /** Past one of Tidemark's stated limits. */
  | 'limit';

/** Something wrong with the user's input, as plain data. Any other exception is a bug of ours. */
export interface Fault {
  kind: FaultKind;
  message: string;
  place: Place;
  /** Text that would replace the place's span: the near name. */
  suggestion?: string;
  /** The script's further mistakes, in its order. */
  others?: Fault[];
  /** Set on a strict run's fault when assuming gets past it. */
  assumable?: boolean;
}

export class FaultError extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

export function scriptFault(kind: FaultKind, message: string, span: Span, suggestion?: string): FaultError {
  return new FaultError({ kind, message, place: { in: 'script', span }, suggestion });
}

/** Thrown by code that knows the cause but not the place; the nearest caller with a span turns it into a fault. */
export class UnplacedError extends Error {
  constructor(
    message: string,
    readonly kind: FaultKind = 'failed',
  ) {
    super(message);
  }
}

/** Gives an UnplacedError its place, and returns any other error as it is. */
export function placed(error: unknown, span: Span): unknown {
  return error instanceof UnplacedError ? scriptFault(error.kind, error.message, span) : error;
}

/** Something the user should know that does not stop the run. */
export interface Notice {
  message: string;
  span?: Span;
}
