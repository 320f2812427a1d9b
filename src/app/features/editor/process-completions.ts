/** Completion for the process-function API. It follows names through simple assignments, and types nothing else. */

export interface Completion {
  name: string;
  /** With their brackets; none for a field. */
  parameters?: string;
  snippet?: string;
  about?: string;
}

export interface Names {
  fields: string[];
  sideOutputs: string[];
}

/** For each kind of object, its calls and what they do. */
export const API = {
  context: {
    'timerService()': 'timers and the watermark',
    'valueState(name)': 'one value for this key',
    'listState(name)': 'a list for this key',
    'mapState(name)': 'a map for this key',
    'output(table, row)': 'to a side output',
    'timestamp()': 'of the event or timer',
    'getCurrentKey()': 'what keyBy gave',
  },
  collector: { 'collect(row)': 'to the main output' },
  timerService: {
    'currentWatermark()': '-Infinity at first',
    'registerEventTimeTimer(time)': 'by the watermark',
    'deleteEventTimeTimer(time)': '',
    'currentProcessingTime()': 'the wall clock',
    'registerProcessingTimeTimer(time)': 'by the wall clock',
    'deleteProcessingTimeTimer(time)': '',
  },
  valueState: { 'value()': 'null if unset', 'update(value)': '', 'clear()': '' },
  listState: { 'get()': 'a copy, as an array', 'add(item)': '', 'update(items)': 'replaces all', 'clear()': '' },
  mapState: {
    'get(key)': 'null if unset',
    'put(key, value)': '',
    'contains(key)': '',
    'remove(key)': '',
    'entries()': '[key, value] pairs',
    'clear()': '',
  },
  queue: {
    'add(item)': '',
    'peek()': 'the least item',
    'poll()': 'removes the least item',
    'removeIf(test)': 'removes every item that passes the test',
    'size()': '',
    'isEmpty()': '',
  },
};

type Kind = keyof typeof API | 'event';

const NAME = '[A-Za-z_$][\\w$]*';
const MOST_ASSIGNMENTS = 5;
const QUEUE: Completion = {
  name: 'PriorityQueue',
  parameters: '(compare)',
  snippet: 'PriorityQueue((a, b) => ${1:a.ts - b.ts})',
};

/** The items replace the text from `start` to the cursor. */
export function completionsAt(source: string, cursor: number, names: Names): { start: number; items: Completion[] } {
  const before = source.slice(0, cursor);
  const start = cursor - (/[\w$]*$/.exec(before.slice(-100))?.[0].length ?? 0);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  if (line.includes('//')) return { start, items: [] };
  const receiver = before.slice(0, start).trimEnd();
  if (!receiver.endsWith('.')) return { start, items: [QUEUE, ...declaredIn(source).map((name) => ({ name }))] };
  const kind = kindOf(receiver.slice(0, -1), source, 0);
  if (kind === 'event') return { start, items: names.fields.map((name) => ({ name })) };
  const calls = kind ? Object.entries(API[kind]) : [];
  return { start, items: calls.map(([call, about]) => callOf(call, about, names)) };
}

function callOf(call: string, about: string, { sideOutputs }: Names): Completion {
  const [name, list] = call.slice(0, -1).split('(');
  const slots = (list ? list.split(', ') : []).map((parameter, index) => {
    const example = parameter === 'table' ? (sideOutputs.at(0) ?? parameter) : parameter;
    const slot = `\${${index + 1}:${example.replace(/[\\$}]/g, '\\$&')}}`;
    return parameter === 'name' || parameter === 'table' ? `'${slot}'` : slot;
  });
  return { name, parameters: `(${list})`, snippet: `${name}(${slots.join(', ')})`, about };
}

function parametersOf(source: string, functions: string): string[][] {
  const heads = source.matchAll(new RegExp(`\\b(?:${functions})\\s*(?:=\\s*)?\\(([^()]*)\\)`, 'g'));
  return Array.from(heads, ([, list]) => list.split(',').map((name) => name.trim()));
}

function declaredIn(source: string): string[] {
  const variables = Array.from(
    source.matchAll(new RegExp(`\\b(?:const|let|var)\\s+(${NAME})`, 'g')),
    ([, name]) => name,
  );
  return [...new Set([...parametersOf(source, 'keyBy|processElement|onTimer').flat(), ...variables])].filter(Boolean);
}

/** Of the expression that the text ends in. */
function kindOf(text: string, source: string, depth: number): Kind | undefined {
  const tail = text.slice(-300).trimEnd();
  const call = new RegExp(`(${NAME})\\((?:[^()]|\\([^()]*\\))*\\)$`).exec(tail)?.[1];
  if (call === 'timerService' || call === 'valueState' || call === 'listState' || call === 'mapState') return call;
  if (call === 'peek' || call === 'poll') return 'event';
  if (call === 'PriorityQueue' || (call === 'value' && source.includes('PriorityQueue'))) return 'queue';
  const name = call ? undefined : new RegExp(`(?<![.\\w$])${NAME}$`).exec(tail)?.[0];
  if (!name || depth > MOST_ASSIGNMENTS) return undefined;

  const callbacks = parametersOf(source, 'processElement|onTimer');
  if (callbacks.some((list) => list[1] === name)) return 'context';
  if (callbacks.some((list) => list[2] === name)) return 'collector';
  if (parametersOf(source, 'keyBy|processElement').some((list) => list[0] === name)) return 'event';
  const declaration = `\\b(?:const|let|var)\\s+${name.replaceAll('$', '\\$')}`;
  if (new RegExp(`${declaration}\\s+of\\b`).test(source)) return 'event';
  const value = new RegExp(`${declaration}\\s*=([^;]*?)(?:;|\\n(?=\\s*(?!new )\\b[\\w$]+[. ]))`).exec(source)?.[1];
  return value === undefined ? undefined : kindOf(value, source, depth + 1);
}
