import { nearName } from '../sql/near-name';

/**
 * The candidate that the name is almost surely a slip for. It is stricter than a "did you mean", because here a
 * match refuses a script that would otherwise run. Names that differ only in a suffix, such as `orders_1` and
 * `orders_2`, are meant to differ.
 */
export function slipFor(name: string, candidates: Iterable<string>): string | undefined {
  const stem = (text: string): string => text.replace(/_?\d+$|_[a-z]$/i, '');
  const others = [...candidates].filter((candidate) => stem(candidate) !== stem(name));
  return name.length < 3 ? undefined : nearName(name, others, name.length < 12 ? 1 : 2);
}
