import type { PlanNode } from '../../plan/nodes';
import type { KeyTable } from '../../runtime/key-table';
import type { OperatorContext } from '../../runtime/operator';

/** The operator's key table, for these columns of its first input. */
export function keyTableFor(node: PlanNode, columns: number[], context: OperatorContext): KeyTable {
  const [input] = node.inputs;
  const keys = context.keyTable(columns.map((column) => input.columns[column]));
  if (input.kind === 'expand')
    keys.rolledUp = input.projections.map((set) => columns.map((column) => set[column].kind === 'literal'));
  return keys;
}

/** One piece of state for each key id. */
export class KeyedState<State> {
  private readonly states: (State | undefined)[] = [];

  get(key: number): State | undefined {
    return key < this.states.length ? this.states[key] : undefined;
  }

  set(key: number, state: State): State {
    // Filling the gap keeps the array dense, and so fast.
    while (this.states.length < key) this.states.push(undefined);
    return (this.states[key] = state);
  }

  clear(key: number): void {
    if (key < this.states.length) this.states[key] = undefined;
  }

  *entries(): Iterable<[number, State]> {
    for (const [key, state] of this.states.entries()) if (state !== undefined) yield [key, state];
  }
}
