/** The older form of window, written in GROUP BY and read through helper functions such as TUMBLE_START. */
import type { Call, Expression } from '../../../sql/ast';
import { scriptFault } from '../../../values/fault';
import { digest } from '../exprs';
import type { GroupWindow } from '../logical/relation';
import type { SelectInput } from './select-input';
import { checkTimestamp, fixedDuration, shapeOf } from './window-shapes';

const DURATIONS: Record<string, string[]> = { TUMBLE: ['size'], HOP: ['slide', 'size'], SESSION: ['gap'] };
const HELPER = /^(TUMBLE|HOP|SESSION)_(START|END|ROWTIME|PROCTIME)$/;

export function isGroupWindow(expression: Expression): expression is Call {
  return expression.kind === 'call' && Object.hasOwn(DURATIONS, expression.name);
}

export function isWindowHelper({ name }: Call): boolean {
  return HELPER.test(name);
}

export function bindGroupWindow({ args, span }: Call, name: string, selectInput: SelectInput): GroupWindow {
  const durations = DURATIONS[name];
  if (args.length === durations.length + 2 && args[args.length - 1].kind === 'datetime') {
    const message = `Flink cannot align a ${name} in GROUP BY. The table function ${name} takes an offset.`;
    throw scriptFault('invalid', message, args[args.length - 1].span);
  }
  if (args.length !== durations.length + 1) {
    throw scriptFault('invalid', `In GROUP BY it is written ${name}(time column, ${durations.join(', ')}).`, span);
  }
  const [time, ...bound] = args.map((arg) => selectInput.bind(arg, name));
  checkTimestamp(time, name);
  return {
    time,
    helpers: [],
    shape: shapeOf(
      name,
      bound.map((expr, at) => fixedDuration(expr, durations[at])),
      span,
    ),
  };
}

/** Notes a helper function's call, and says which of the window's start, end and time it reads. */
export function helperPlace(helper: Call, grouped: GroupWindow | undefined, ungrouped: SelectInput): number {
  const [name, part] = helper.name.split('_');
  if (!grouped || digest(bindGroupWindow(helper, name, ungrouped)) !== digest({ ...grouped, helpers: [] })) {
    throw scriptFault('invalid', `${helper.name} needs GROUP BY ${name}(…) with the very same arguments.`, helper.span);
  }
  grouped.helpers.push({ name: helper.name, span: helper.span });
  return part === 'START' ? 0 : part === 'END' ? 1 : 2;
}
