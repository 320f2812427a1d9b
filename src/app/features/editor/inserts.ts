import { counted } from '../../../values/counts';
import type { Span } from '../../../values/fault';
import { tokensOf } from './tokens';

/** An `INSERT … VALUES` long enough to fold. Its span runs from VALUES to the end of its last row. */
export interface LongInsert extends Span {
  rows: number;
}

const FEWEST_LINES = 6;

export function longInserts(script: string): LongInsert[] {
  const found: LongInsert[] = [];
  let inInsert = false;
  let current: LongInsert | undefined;
  let depth = 0;
  for (const { start, end } of tokensOf(script, 'script')) {
    const word = script.slice(start, end).toUpperCase();
    if (word === ';' || word === 'INSERT') {
      [inInsert, current, depth] = [word === 'INSERT', undefined, 0];
    } else if (word === 'VALUES' && inInsert && depth === 0) {
      found.push((current = { start, end, rows: 0 }));
    } else if (word === '(') {
      depth++;
    } else if (word === ')' && --depth === 0 && current) {
      current.end = end;
      current.rows++;
    }
  }
  return found.filter(({ start, end }) => script.slice(start, end).split('\n', FEWEST_LINES).length === FEWEST_LINES);
}

export function foldedLabel({ rows }: LongInsert): string {
  return ` … ${counted(rows, 'row')}`;
}
