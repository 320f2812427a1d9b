import { newRow, type Row, type Value } from './value';

/** So many that V8 puts a column among its large objects, which it does not copy when it collects. */
const MOST_ROWS_IN_A_CHUNK = 2 ** 15;
const MOST_CELLS_IN_A_CHUNK = 2 ** 20;

/** One column of a chunk. Numbers have their own array, where they are unboxed and the collector skips them. */
interface Column {
  numbers: number[] | undefined;
  /** Where one is undefined, the value is in `numbers`. */
  others: (Value | undefined)[] | undefined;
}

/**
 * Rows of one width that are kept for a whole run, as a table's and an output's are. They lie in a few long arrays,
 * because marking a million small ones at each full collection takes as long as running a job over them.
 */
export class RowStore implements Iterable<Row> {
  length = 0;
  private readonly chunks: Column[][] = [];
  /** A chunk has two to the power of this many rows. */
  private readonly shift: number;
  private readonly mask: number;

  constructor(private readonly width: number) {
    this.shift = Math.max(0, 31 - Math.clz32(Math.min(MOST_ROWS_IN_A_CHUNK, MOST_CELLS_IN_A_CHUNK / width)));
    this.mask = (1 << this.shift) - 1;
  }

  /** Copies the row's cells, and gives the new length. */
  push(row: Row): number {
    const { width, chunks } = this;
    const place = this.length & this.mask;
    if (place === 0) chunks.push(Array.from({ length: width }, emptyColumn));
    const columns = chunks[chunks.length - 1];
    for (let index = 0; index < width; index++) {
      const value = row[index];
      const column = columns[index];
      if (typeof value === 'number') (column.numbers ??= new Array<number>(this.room()))[place] = value;
      else (column.others ??= new Array<Value>(this.room()))[place] = value;
    }
    return ++this.length;
  }

  /** A new array each time. */
  row(index: number): Row {
    const { width } = this;
    const columns = this.chunks[index >> this.shift];
    const place = index & this.mask;
    const row = newRow(width);
    for (let column = 0; column < width; column++) row[column] = cellIn(columns[column], place);
    return row;
  }

  cell(index: number, column: number): Value {
    return cellIn(this.chunks[index >> this.shift][column], index & this.mask);
  }

  column(column: number): Value[] {
    return Array.from({ length: this.length }, (_, index) => this.cell(index, column));
  }

  *[Symbol.iterator](): Iterator<Row> {
    for (let index = 0; index < this.length; index++) yield this.row(index);
  }

  /** A column that begins early grows as it fills, since most stores are small. */
  private room(): number {
    return this.length < 1024 ? 0 : 1 << this.shift;
  }
}

function emptyColumn(): Column {
  return { numbers: undefined, others: undefined };
}

function cellIn({ numbers, others }: Column, place: number): Value {
  const other = others === undefined ? undefined : others[place];
  if (other !== undefined) return other;
  const number = (numbers as number[])[place];
  // V8 computes faster with an integer that it knows to be one. A zero keeps its sign.
  return (number | 0) === number && number !== 0 ? number | 0 : number;
}
