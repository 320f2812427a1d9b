import { KeyMap } from './key-map';

/** One window's items. */
class WindowItems<Item> extends KeyMap<Item> {
  /** The window that was looked up after this one last time. A HOP goes through the same few for every key. */
  nextUsed: WindowItems<Item> = this;

  /** NaN once it is out of use. */
  constructor(public window: number) {
    super();
  }
}

/** Something for each key and window. A window is known by one number, most often its end. */
export class WindowMap<Item> {
  /** By the window less `zero`: a small integer hashes several times faster than a timestamp. */
  private readonly byDistance = new Map<number, WindowItems<Item>>();
  private zero = 0;
  // Most rows fall in the window of the row before.
  private recent = new WindowItems<Item>(NaN);

  get(key: number, window: number): Item | undefined {
    return this.keysOf(window)?.get(key);
  }

  set(key: number, window: number, item: Item): Item {
    let keys = this.keysOf(window);
    if (!keys) {
      if (this.byDistance.size === 0) this.zero = window;
      this.byDistance.set(window - this.zero, (keys = this.recent = new WindowItems(window)));
    }
    keys.set(key, item);
    return item;
  }

  take(key: number, window: number): Item | undefined {
    const keys = this.keysOf(window);
    const item = keys?.take(key);
    if (keys?.size === 0) {
      this.byDistance.delete(window - this.zero);
      keys.window = NaN;
      // Otherwise a long-lived window would keep a chain of closed ones from being collected.
      keys.nextUsed = keys;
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
    this.recent = new WindowItems<Item>(NaN);
  }

  /** Earliest window first. */
  *values(): Iterable<Item> {
    for (const window of this.windows()) for (const [, item] of this.entriesOf(window)) yield item;
  }

  private keysOf(window: number): WindowItems<Item> | undefined {
    const { recent } = this;
    if (recent.window === window) return recent;
    return recent.nextUsed.window === window ? (this.recent = recent.nextUsed) : this.lookUp(window - this.zero);
  }

  private lookUp(distance: number): WindowItems<Item> | undefined {
    const items = this.byDistance.get((distance | 0) === distance ? distance | 0 : distance);
    if (!items) return undefined;
    if (!Number.isNaN(this.recent.window)) this.recent.nextUsed = items;
    return (this.recent = items);
  }
}
