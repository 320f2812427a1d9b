const COUNT = new Intl.NumberFormat('en-US');

/** `360,000`, whatever the machine's locale, as in the sentences. */
export function countText(count: number): string {
  return COUNT.format(count);
}
