import { isApproximate, isInteger, isText, type SqlType } from '../../values/types';
import type { Row, Value } from '../../values/value';
import type { AggregateCall, Evaluator, Expr, Group, Surroundings } from '../expr';
import type { Signature } from '../signature';

/** The state of one aggregate in every group. `value` is the first argument's; others are read from `row`. */
export interface Cells {
  /** Comes first for each group, in the order of their numbers, and again when the group is closed. */
  empty(group: Group): void;
  add(group: Group, value: Value, row: Row): void;
  retract(group: Group, value: Value, row: Row): void;
  /** Leaves `from` as it was. */
  merge(into: Group, from: Group): void;
  /** A quicker `merge`, after which `from` is good only to be emptied. */
  absorb?(into: Group, from: Group): void;
  result(group: Group): Value;
}

export interface AggregateSite {
  call: AggregateCall;
  inputs: Evaluator[];
  /** Rows will be taken out again, which costs some aggregates more state. */
  retracts: boolean;
  surroundings: Surroundings;
}

export interface AggregateDefinition extends Signature {
  coerce?(args: Expr[]): Expr[] | undefined;
  /** `mayBeEmpty` when a result can be asked for before any row has counted. Undefined refuses the arguments. */
  returns(args: Expr[], mayBeEmpty: boolean): SqlType | undefined;
  cells(site: AggregateSite): Cells;
  /** Most skip the rows whose first argument is NULL. */
  seesNulls?: boolean;
  /** Its state grows with its rows, so that a merge has much to copy. */
  keepsValues?: boolean;
  /** What Flink's version cannot do. */
  lacks?: ('merge' | 'retract' | 'distinct')[];
}

/** What Flink emits when a result that it typed NOT NULL is NULL after all: -1, FALSE or empty text. */
export function nullStandIn(type: SqlType): Value {
  if (type.nullable) return null;
  if (isText(type)) return '';
  if (type.kind === 'BOOLEAN') return false;
  return isInteger(type) || isApproximate(type) || type.kind === 'DATE' ? -1 : null;
}
