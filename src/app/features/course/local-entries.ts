/** What the course remembers in this browser. If storage is blocked or damaged, lessons work and nothing is kept. */

export function read(key: string): Map<string, unknown> {
  try {
    return new Map(Object.entries(JSON.parse(localStorage.getItem(key) ?? '{}') as object));
  } catch {
    return new Map();
  }
}

export function write(key: string, entries: Iterable<[string, unknown]>): void {
  try {
    localStorage.setItem(key, JSON.stringify(Object.fromEntries(entries)));
  } catch {
    // Blocked storage is reported when there is work to save.
  }
}
