import type { KeyboardEvent } from 'react';

/** Moves the focus round the matching elements of the handler's own element, and returns the one it reached. */
export function followArrowKeys(
  event: KeyboardEvent<HTMLElement>,
  selector: string,
  [back, forward]: [string, string],
): HTMLElement | undefined {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const at = items.findIndex((item) => item === document.activeElement);
  const targets: Record<string, number | undefined> = { [back]: at - 1, [forward]: at + 1, Home: 0, End: -1 };
  const target = targets[event.key];
  if (target === undefined) return undefined;
  event.preventDefault();
  const item = items.at(target % items.length);
  item?.focus();
  return item;
}
