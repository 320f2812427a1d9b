const BLOCK = 64;

/** Finds the things that last over a range of steps, without looking at the rest. `starts` must be sorted. */
export class SpanIndex {
  private readonly blockEnds: Int32Array;

  constructor(
    private readonly starts: ArrayLike<number>,
    private readonly ends: ArrayLike<number>,
  ) {
    this.blockEnds = new Int32Array(Math.ceil(starts.length / BLOCK));
    for (let i = 0; i < starts.length; i++) {
      const block = Math.floor(i / BLOCK);
      if (ends[i] > this.blockEnds[block]) this.blockEnds[block] = ends[i];
    }
  }

  /** Those that touch `[from, to]`. Past `most` it thins them evenly, and keeps the same ones as the range moves. */
  within(from: number, to: number, most: number): number[] {
    const { starts, ends, blockEnds } = this;
    const blocks: number[] = [];
    for (let block = 0; block < blockEnds.length && starts[block * BLOCK] <= to; block++) {
      if (blockEnds[block] >= from) blocks.push(block);
    }
    const stride = strideFor(blocks.length * BLOCK, most * 16);
    const found: number[] = [];
    for (const block of blocks) {
      const end = Math.min((block + 1) * BLOCK, starts.length);
      for (let i = Math.ceil((block * BLOCK) / stride) * stride; i < end; i += stride) {
        if (starts[i] <= to && ends[i] >= from) found.push(i);
      }
    }
    const wider = stride * strideFor(found.length, most);
    return wider === stride ? found : found.filter((i) => i % wider === 0).slice(-most);
  }
}

/** The power of two by which to thin `count` things down to `most`. */
export function strideFor(count: number, most: number): number {
  return count <= most ? 1 : 2 ** Math.ceil(Math.log2(count / most));
}
