import { compileExpr } from '../../expressions/compile';
import type { Evaluator, Expr } from '../../expressions/expr';
import { someExpr } from '../../expressions/walk';
import { FaultError, UnplacedError } from '../../values/fault';
import type { Value } from '../../values/value';
import { reads, type Source } from './source';

/** What the function gives, or undefined where SQL would fail. */
export function unlessFault<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof FaultError || error instanceof UnplacedError) return undefined;
    throw error;
  }
}

/** One row of each source, side by side. Only the row of `source` may be written. */
export class Draft {
  cells: Value[] = [];
  /** The wall clock when the row arrives. */
  now = 0;
  /** Which of the few keys the row belongs to. */
  key = 0;
  /** Those that the row's event time comes from. */
  timeCells: ReadonlySet<number> = new Set();
  private readonly evaluators = new WeakMap<Expr, Evaluator>();

  constructor(
    public source: Source,
    readonly zone: string,
    readonly random: () => number,
    private readonly keyCells: ReadonlySet<number>,
  ) {}

  valueOf(expr: Expr): Value | undefined {
    if (expr.kind === 'literal') return expr.value;
    return unlessFault(() => this.evaluatorOf(expr)(this.cells));
  }

  canChange(expr: Expr): boolean {
    return reads(expr, this.source);
  }

  readsEventTime(expr: Expr): boolean {
    return someExpr(expr, (part) => part.kind === 'column' && this.timeCells.has(part.index));
  }

  /** A small number for choosing among the values that would do. A key always gets the same, so keys stay few. */
  choiceFor(expr: Expr): number {
    const isKey = someExpr(expr, (part) => part.kind === 'column' && this.keyCells.has(part.index));
    return isKey ? this.key : Math.floor(this.random() * 12);
  }

  /** Makes a change, and takes it back unless it reports success. */
  attempt(change: () => boolean): boolean {
    const before = [...this.cells];
    if (change()) return true;
    this.cells = before;
    return false;
  }

  private evaluatorOf(expr: Expr): Evaluator {
    const { zone, random } = this;
    const evaluator =
      this.evaluators.get(expr) ?? compileExpr(expr, { zone, random, now: () => this.now, watermark: () => -Infinity });
    this.evaluators.set(expr, evaluator);
    return evaluator;
  }
}
