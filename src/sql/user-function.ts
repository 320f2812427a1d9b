import type { SqlType } from '../values/types';
import type { Value } from '../values/value';

/** A function that is not built in. A call that has one is bound to it, whatever the call's name. */
export interface UserFunction {
  /** As the script writes it. */
  name: string;
  kind: 'scalar' | 'table' | 'aggregate';
  /** For a table function, an ARRAY of its rows. */
  returns: SqlType;
  /** Makes the function for one call. It is given the arguments of one row, or for an aggregate those of every row. */
  prepare(argumentTypes: SqlType[], zone: string): (rows: Value[][]) => Value;
}
