const COUNT = new Intl.NumberFormat('en-US');

/** `1,200`, whatever the machine's locale. For counts: offsets and partitions are names, and stay as they are. */
export function grouped(count: number): string {
  return COUNT.format(count);
}

/** `1 record`, `1,200 records`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}
