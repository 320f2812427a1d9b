/** Something for each key and window. A window is known by one number, most often its end. */
export class WindowMap<Item> {
  private readonly windows = new Map<number, Map<number, Item>>();
  // Most rows fall in the window of the row before, and a timestamp is slow to hash.
  private recentWindow = NaN;
  private recentKeys: Map<number, Item> | undefined;

  get(key: number, window: number): Item | undefined {
    return this.keysOf(window)?.get(key);
  }

  set(key: number, window: number, item: Item): Item {
    let keys = this.keysOf(window);
    if (!keys) this.windows.set(window, (keys = this.recentKeys = new Map()));
    keys.set(key, item);
    return item;
  }

  take(key: number, window: number): Item | undefined {
    const keys = this.keysOf(window);
    const item = keys?.get(key);
    if (keys?.delete(key) && keys.size === 0) {
      this.windows.delete(window);
      this.recentKeys = undefined;
    }
    return item;
  }

  /** By key. */
  keysOf(window: number): Map<number, Item> | undefined {
    if (window !== this.recentWindow) {
      this.recentWindow = window;
      this.recentKeys = this.windows.get(window);
    }
    return this.recentKeys;
  }

  clear(): void {
    this.windows.clear();
    this.recentKeys = undefined;
  }

  /** Earliest window first. */
  *values(): Iterable<Item> {
    for (const [, keys] of [...this.windows].sort(([a], [b]) => a - b)) yield* keys.values();
  }
}
