interface Node {
  value: number;
  count: number;
  /** The counts of this node and all below it. */
  total: number;
  /** The highest running total of those counts. It is `total`, unless retractions lead and a count is negative. */
  peak: number;
  priority: number;
  less: Node | undefined;
  greater: Node | undefined;
}

/** NaN comes last, as in Java. */
const compare = (a: number, b: number): number => (a < b ? -1 : a > b ? 1 : +Number.isNaN(a) - +Number.isNaN(b));
const peakOf = (node: Node | undefined): number => node?.peak ?? -Infinity;
const totalOf = (node: Node | undefined): number => node?.total ?? 0;

/**
 * How often each number occurs, kept in order, so that the one at any rank is found without sorting. It is a treap: a
 * search tree that is also a heap of random priorities, which keeps it shallow.
 */
export class RankedTally {
  private root: Node | undefined;
  private priority = 1;

  get total(): number {
    return totalOf(this.root);
  }

  change(value: number, by: number): void {
    this.root = this.changed(this.root, value, by);
  }

  /** Ranks count from 0, and must be below `total`. */
  at(rank: number): number {
    let rest = rank;
    for (let node = this.root; node;) {
      if (rest < peakOf(node.less)) node = node.less;
      else if ((rest -= totalOf(node.less) + node.count) < 0) return node.value;
      else node = node.greater;
    }
    throw new Error(`There is no value at rank ${rank}.`);
  }

  merge(other: RankedTally): void {
    const add = (node: Node | undefined): void => {
      if (!node) return;
      this.change(node.value, node.count);
      add(node.less);
      add(node.greater);
    };
    add(other.root);
  }

  private changed(node: Node | undefined, value: number, by: number): Node | undefined {
    if (!node) {
      const priority = (this.priority = (Math.imul(this.priority, 1_664_525) + 1_013_904_223) & 0x3fff_ffff);
      return { value, count: by, total: by, peak: by, priority, less: undefined, greater: undefined };
    }
    const sign = compare(value, node.value);
    if (sign === 0) return (node.count += by) === 0 ? joined(node.less, node.greater) : recounted(node);
    if (sign < 0) {
      const child = (node.less = this.changed(node.less, value, by));
      if (!child || child.priority <= node.priority) return recounted(node);
      node.less = child.greater;
      child.greater = recounted(node);
      return recounted(child);
    }
    const child = (node.greater = this.changed(node.greater, value, by));
    if (!child || child.priority <= node.priority) return recounted(node);
    node.greater = child.less;
    child.less = recounted(node);
    return recounted(child);
  }
}

function joined(less: Node | undefined, greater: Node | undefined): Node | undefined {
  if (!less || !greater) return less ?? greater;
  if (less.priority > greater.priority) {
    less.greater = joined(less.greater, greater);
    return recounted(less);
  }
  greater.less = joined(less, greater.less);
  return recounted(greater);
}

function recounted(node: Node): Node {
  const upTo = totalOf(node.less) + node.count;
  node.total = upTo + totalOf(node.greater);
  node.peak = Math.max(peakOf(node.less), upTo, upTo + peakOf(node.greater));
  return node;
}
