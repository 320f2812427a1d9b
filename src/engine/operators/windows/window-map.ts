import { KeyMap } from './key-map';

/** Something for each key and window. A window is known by one number, most often its end. */
export class WindowMap<Item> {
  /** By the window less `zero`: a small integer hashes several times faster than a timestamp. */
  private readonly windows = new Map<number, KeyMap<Item>>();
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
      if (this.windows.size === 0) this.zero = window;
      this.windows.set(window - this.zero, (keys = this.recentKeys = new KeyMap()));
    }
    keys.set(key, item);
    return item;
  }

  take(key: number, window: number): Item | undefined {
    const keys = this.keysOf(window);
    const item = keys?.take(key);
    if (keys?.size === 0) {
      this.windows.delete(window - this.zero);
      this.recentKeys = undefined;
    }
    return item;
  }

  has(window: number): boolean {
    return this.keysOf(window) !== undefined;
  }

  itemsOf(window: number): Item[] {
    return this.keysOf(window)?.items() ?? [];
  }

  clear(): void {
    this.windows.clear();
    this.recentKeys = undefined;
  }

  /** Earliest window first. */
  *values(): Iterable<Item> {
    for (const [, keys] of [...this.windows].sort(([a], [b]) => a - b)) yield* keys.items();
  }

  private keysOf(window: number): KeyMap<Item> | undefined {
    if (window !== this.recentWindow) {
      const distance = window - this.zero;
      this.recentWindow = window;
      this.recentKeys = (distance | 0) === distance ? this.windows.get(distance | 0) : this.windows.get(distance);
    }
    return this.recentKeys;
  }
}
