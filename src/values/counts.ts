/** `1,200`, whatever the machine's locale. For whole counts: offsets and partitions are names, and stay as they are. */
export function grouped(count: number): string {
  // Intl would load locale data as the worker and the command start.
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 record`, `1,200 records`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}
