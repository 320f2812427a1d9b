import { rangeAt } from '../../trace/lookup';
import { counted } from '../../values/counts';
import { formatValue } from '../../values/format';
import type { RowStore } from '../../values/row-store';
import { ChangeKind, isRetraction } from '../../values/value';
import { listed } from '../phrases';
import type { Moment } from './moment';

const MOST_CHANGES_SHOWN = 2;
const MOST_CELLS_SHOWN = 4;
const LONGEST_CELL = 24;

/** What this step did to the output: `The output changes (a, 1) to (a, 2).` Empty if nothing. */
export function describeChanges({ trace, fates, step }: Moment, rows: RowStore): string {
  const output = trace.outputs[fates.output];
  const [from, to] = rangeAt(output, step);
  const changes = { gains: [] as number[], changes: [] as number[], loses: [] as number[] };
  for (let row = from; row < to; row++) {
    const kind = output.change[row] as ChangeKind;
    const isReplaced =
      kind === ChangeKind.updateBefore && row + 1 < to && output.change[row + 1] === ChangeKind.updateAfter;
    if (!isReplaced) changes[isRetraction(kind) ? 'loses' : kind === ChangeKind.insert ? 'gains' : 'changes'].push(row);
  }
  const shown = (row: number): string => {
    const cells = output.columns.slice(0, MOST_CELLS_SHOWN).map(({ type }, column) => {
      const text = formatValue(rows.cell(row, column), type, trace.zone) ?? 'NULL';
      return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL - 1)}…` : text;
    });
    return `(${cells.join(', ')}${output.columns.length > MOST_CELLS_SHOWN ? ', …' : ''})`;
  };
  const change = (row: number): string =>
    `${row > from && output.change[row - 1] === ChangeKind.updateBefore ? shown(row - 1) : 'a row'} to ${shown(row)}`;
  const few = Object.values(changes).flat().length <= MOST_CHANGES_SHOWN;
  const clauses = (['loses', 'changes', 'gains'] as const)
    .filter((verb) => changes[verb].length > 0)
    .map((verb) => {
      const each = changes[verb];
      return `${verb} ${few ? listed(each.map(verb === 'changes' ? change : shown)) : counted(each.length, 'row')}`;
    });
  return clauses.length === 0 ? '' : `The output ${listed(clauses)}.`;
}
