import { compileExpr } from '../../expressions/compile';
import type { Evaluator, Expr } from '../../expressions/expr';
import type { JoinType, PlanNode } from '../../plan/nodes';
import type { KeyTable } from '../../runtime/key-table';
import type { OperatorContext } from '../../runtime/operator';
import type { Origin } from '../../trace/trace';
import { DiscardReason, RemarkKind } from '../../trace/vocabulary';
import type { SqlType } from '../../values/types';
import { ChangeKind, isRetraction, type Row } from '../../values/value';
import { keyTableFor } from '../support/keys';
import { joinRows, type Traced } from '../support/rows';
import { rowDescriber } from '../support/words';

export const LEFT = 0;
export const RIGHT = 1;
const SIDE_NAMES = ['left', 'right'] as const;

export function otherSide(side: number): number {
  return 1 - side;
}

type AnyJoinNode = Extract<PlanNode, { joinType: JoinType }>;

/** What all joins share. Its methods take a side, then that side's row, then the other side's. */
export class Joiner {
  readonly keys: KeyTable;
  private readonly keyColumns: number[][];
  private readonly condition: Evaluator | undefined;
  private readonly padding: Row[];
  private readonly workOfAPair: number;
  private readonly describers: ((row: Row) => string)[];

  constructor(
    private readonly node: AnyJoinNode,
    private readonly context: OperatorContext,
  ) {
    this.keys = keyTableFor(node, node.leftKeys, context);
    this.keyColumns = [node.leftKeys, node.rightKeys];
    this.condition = node.condition && compileExpr(node.condition, context.surroundings);
    this.workOfAPair = 3 + (node.condition ? (sizeOf(node.condition) + node.columns.length) >> 3 : 0);
    this.padding = node.inputs.map(({ columns }) => columns.map(() => null));
    this.describers = node.inputs.map(({ columns }) => rowDescriber(columns, context.settings.zone));
  }

  typesOf(side: number): SqlType[] {
    return this.node.inputs[side].columns.map(({ type }) => type);
  }

  /** `kind` is such as "interval join". */
  label(kind: string): string {
    return this.node.joinType === 'inner' ? kind : `${this.node.joinType} ${kind}`;
  }

  keyOf(side: number, row: Row): number {
    return this.keys.idOf(row, this.keyColumns[side]);
  }

  /** Whether the side's rows come out even with no partner. */
  isOuter(side: number): boolean {
    return this.node.joinType === 'full' || this.node.joinType === SIDE_NAMES[side];
  }

  /** For two rows of one key. */
  matches(side: number, row: Row, other: Row): boolean {
    this.context.work.spend(this.workOfAPair);
    const columns = this.keyColumns[side];
    for (let index = 0; index < columns.length; index++) {
      if (row[columns[index]] === null && !this.node.nullsMatch[index]) return false;
    }
    return this.meetsCondition(side, row, other);
  }

  meetsCondition(side: number, row: Row, other: Row): boolean {
    return !this.condition || this.condition(paired(side, row, other)) === true;
  }

  /** Reports the match, and returns its origin. */
  link(side: number, own: Origin, other: Origin): Origin {
    const { report } = this.context;
    return side === LEFT ? report.match(own, other) : report.match(other, own);
  }

  emitPair(side: number, own: Traced, other: Traced, change: ChangeKind): void {
    this.context.emit(paired(side, own.row, other.row), change, this.link(side, own.origin, other.origin));
  }

  /** Takes back a pair, which is no new match. */
  retractPair(side: number, own: Traced, other: Traced, change: ChangeKind): void {
    this.context.emit(paired(side, own.row, other.row), change, this.context.report.combine(own.origin, other.origin));
  }

  emitAlone(side: number, { row, origin }: Traced, change: ChangeKind): void {
    this.context.emit(paired(side, row, this.padding[otherSide(side)]), change, origin);
  }

  /** For a row that will have no partner: pads it if its side is outer, and else discards it. */
  settleAlone(side: number, entry: Traced, change: ChangeKind = ChangeKind.insert): void {
    const { report } = this.context;
    if (!this.isOuter(side)) return report.discard(entry.origin, DiscardReason.unmatched);
    if (!isRetraction(change)) report.remark(entry.origin, RemarkKind.alone, 'no partner');
    this.emitAlone(side, entry, change);
  }

  describe(side: number, row: Row): string {
    return `${SIDE_NAMES[side]} row ${this.describers[side](row)}`;
  }
}

function sizeOf(expr: Expr): number {
  return expr.kind === 'call' ? expr.args.reduce((size, arg) => size + sizeOf(arg), 1) : 1;
}

function paired(side: number, row: Row, other: Row): Row {
  return side === LEFT ? joinRows(row, other) : joinRows(other, row);
}
