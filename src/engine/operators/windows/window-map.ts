import { KeyMap } from './key-map';

/** Something for each key and window. A window is known by one number, most often its end. */
export class WindowMap<Item> {
  /** By the window less `zero`: a small integer hashes several times faster than a timestamp. */
  private readonly byDistance = new Map<number, KeyMap<Item>>();
  private zero = 0;
  // Most rows fall in the window of the row before.
  private recentWindow = NaN;
  private recentKeys: KeyMap<Item> | undefined;

  get(key: number, window: number): Item | undefined {
    return this.keysOf(window)?.get(key);
  }

  set(key: number, window: number, item: Item): Item {
    let keys = this.keysOf(window);
    if (!keys) {
      if (this.byDistance.size === 0) this.zero = window;
      this.byDistance.set(window - this.zero, (keys = this.recentKeys = new KeyMap()));
    }
    keys.set(key, item);
    return item;
  }

  take(key: number, window: number): Item | undefined {
    const keys = this.keysOf(window);
    const item = keys?.take(key);
    if (keys?.size === 0) {
      this.byDistance.delete(window - this.zero);
      this.recentKeys = undefined;
    }
    return item;
  }

  has(window: number): boolean {
    return this.keysOf(window) !== undefined;
  }

  /** Each key with its item, in a new array. */
  entriesOf(window: number): [number, Item][] {
    return this.keysOf(window)?.entries() ?? [];
  }

  /** Earliest first. */
  windows(): number[] {
    return [...this.byDistance.keys()].sort((a, b) => a - b).map((distance) => this.zero + distance);
  }

  clear(): void {
    this.byDistance.clear();
    this.recentKeys = undefined;
  }

  /** Earliest window first. */
  *values(): Iterable<Item> {
    for (const window of this.windows()) for (const [, item] of this.entriesOf(window)) yield item;
  }

  private keysOf(window: number): KeyMap<Item> | undefined {
    if (window !== this.recentWindow) {
      const distance = window - this.zero;
      this.recentWindow = window;
      this.recentKeys = (distance | 0) === distance ? this.byDistance.get(distance | 0) : this.byDistance.get(distance);
    }
    return this.recentKeys;
  }
}
