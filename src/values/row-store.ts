import type { Row, Value } from './value';

/** About this many, so that a chunk is too large for V8 to move. */
const CELLS_IN_A_CHUNK = 2 ** 17;

interface Chunk {
  /** Row after row. Where one is undefined, the value is in `numbers`. */
  cells: (Value | undefined)[];
  /** By column and row: the numbers that would each need a box of their own among other values. */
  numbers: (number[] | undefined)[];
}

/**
 * Rows of one width that are kept for a whole run, as a table's and an output's are. They lie in a few long arrays,
 * because marking a million small ones at each full collection takes as long as running a job over them.
 */
export class RowStore implements Iterable<Row> {
  length = 0;
  private readonly chunks: Chunk[] = [];
  /** A chunk has two to the power of this many rows. */
  private readonly shift: number;
  private readonly mask: number;

  constructor(private readonly width: number) {
    this.shift = Math.max(0, 31 - Math.clz32(CELLS_IN_A_CHUNK / Math.max(1, width)));
    this.mask = (1 << this.shift) - 1;
  }

  /** Copies the row's cells, and gives the new length. */
  push(row: Row): number {
    const { width, chunks } = this;
    const place = this.length & this.mask;
    // The first grows as it fills, since most stores are small.
    if (place === 0) chunks.push({ cells: this.arrayFor(width), numbers: new Array<undefined>(width).fill(undefined) });
    const { cells, numbers } = chunks[chunks.length - 1];
    for (let column = 0, at = place * width; column < width; column++, at++) {
      const value = row[column];
      if (typeof value !== 'number' || (value | 0) === value) cells[at] = value;
      else {
        cells[at] = undefined;
        (numbers[column] ??= this.numberArray())[place] = value;
      }
    }
    return ++this.length;
  }

  /** A new array each time. */
  row(index: number): Row {
    const { width } = this;
    const chunk = this.chunks[index >> this.shift];
    const place = index & this.mask;
    const row = new Array<Value>(width);
    for (let column = 0; column < width; column++) row[column] = cellIn(chunk, width, place, column);
    return row;
  }

  cell(index: number, column: number): Value {
    return cellIn(this.chunks[index >> this.shift], this.width, index & this.mask, column);
  }

  column(column: number): Value[] {
    return Array.from({ length: this.length }, (_, index) => this.cell(index, column));
  }

  *[Symbol.iterator](): Iterator<Row> {
    for (let index = 0; index < this.length; index++) yield this.row(index);
  }

  private arrayFor(width: number): (Value | undefined)[] {
    return new Array<Value | undefined>(this.chunks.length === 0 ? 0 : width << this.shift);
  }

  /** Apart from `arrayFor`, or V8 would expect these to hold any value too. */
  private numberArray(): number[] {
    return new Array<number>(this.chunks.length === 1 ? 0 : 1 << this.shift);
  }
}

function cellIn({ cells, numbers }: Chunk, width: number, place: number, column: number): Value {
  const value = cells[place * width + column];
  return value === undefined ? (numbers[column] as number[])[place] : value;
}
