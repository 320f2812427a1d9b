/**
 * QuickJS checks in only every 10,000 jumps and calls, which is too seldom in a loop around a slow built-in. It also
 * notes where it is only when it calls something, so an endless loop would be blamed on some earlier line.
 *
 * So each loop's body and each function of the user's begins with a look at the clock, and a loop notes its line.
 */
import { parse, type Function as FunctionNode, type Node } from 'acorn';
import { simple } from 'acorn-walk';

/** The global that holds the line of the latest loop. */
export const LOOP_LINE = '__loopLine';
/** The host's function that says whether the time is up. */
export const TIME_IS_UP = '__timeIsUp';

/** Run it first, while `Date.now` is still the real clock. Its loop spins until QuickJS checks in and is stopped. */
export const INSTRUMENTS = `var ${LOOP_LINE} = 0, __now = Date.now, __due = 0;
  function __ask() { __due = __now() + 50; if (${TIME_IS_UP}()) for (;;); }`;

const CHECK_CLOCK = '__now() > __due && __ask()';

/** Moves no line. Code that does not parse is left for QuickJS to refuse. */
export function instrument(source: string): string {
  const insertions: [number, string][] = [];
  // Inner nodes are visited first, and where two insertions meet, theirs must stay inside.
  const wrap = ({ start, end }: Node, before: string, after: string): void => {
    insertions.unshift([start, before]);
    insertions.push([end, after]);
  };
  const loop = ({ body, loc }: Node & { body: Node }): void =>
    wrap(body, `{${LOOP_LINE} = ${loc?.start.line}; ${CHECK_CLOCK};`, '}');
  const enter = ({ body }: FunctionNode): void => {
    if (body.type !== 'BlockStatement') return wrap(body, `(${CHECK_CLOCK}, `, ')');
    const directive = body.body.findLast((statement) => 'directive' in statement);
    insertions.unshift([directive?.end ?? body.start + 1, `;${CHECK_CLOCK};`]);
  };
  try {
    simple(parse(source, { ecmaVersion: 'latest', locations: true }), {
      WhileStatement: loop,
      DoWhileStatement: loop,
      ForStatement: loop,
      ForInStatement: loop,
      ForOfStatement: loop,
      Function: enter,
    });
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return source;
    throw error;
  }
  return insertions
    .sort((a, b) => a[0] - b[0])
    .reduceRight((text, [at, inserted]) => text.slice(0, at) + inserted + text.slice(at), source);
}
