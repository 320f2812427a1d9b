/** Shows what has just been added to a step. Only the panel scrolls: the page must not move under a finger. */
export function scrollToEnd(inside: HTMLElement | null): void {
  const body = inside?.closest('.lesson-body');
  body?.scrollTo({ top: body.scrollHeight });
}
