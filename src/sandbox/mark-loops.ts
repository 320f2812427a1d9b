import { parse, type Node } from 'acorn';
import { simple } from 'acorn-walk';

/** A guest function that takes a loop's line, and the global in which it keeps the latest. */
export const LOOP_MARKER = '__loop';
export const LOOP_LINE = '__loopLine';

/**
 * QuickJS notes where it is only when it calls something, so an endless loop would be blamed on some earlier line.
 * This makes every loop's body begin by noting its line, and moves no line. Code that does not parse is left for QuickJS
 * to refuse.
 */
export function markLoops(source: string): string {
  const insertions: [number, string][] = [];
  const mark = ({ body, loc }: Node & { body: Node }): void => {
    insertions.push([body.start, `{${LOOP_MARKER}(${loc?.start.line});`], [body.end, '}']);
  };
  try {
    simple(parse(source, { ecmaVersion: 'latest', locations: true }), {
      WhileStatement: mark,
      DoWhileStatement: mark,
      ForStatement: mark,
      ForInStatement: mark,
      ForOfStatement: mark,
    });
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return source;
    throw error;
  }
  return insertions
    .sort((a, b) => b[0] - a[0])
    .reduce((text, [at, inserted]) => text.slice(0, at) + inserted + text.slice(at), source);
}
