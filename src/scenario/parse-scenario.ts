import * as v from 'valibot';
import { FaultError, type FaultKind } from '../values/fault';
import { withoutFence } from './fence';
import { invalidJson } from './json-syntax-error';
import { positionAt, type Position } from './position';
import { SCENARIO_VERSION, type Scenario } from './scenario';
import { scenarioSchema } from './scenario-schema';

type Path = (string | number)[];

/** A fault in a scenario, with its line and column when it came as text. */
export class ScenarioError extends FaultError {
  position?: Position;

  constructor(
    message: string,
    readonly path: Path,
    kind: FaultKind = 'invalid',
  ) {
    super({ kind, message, place: { in: 'scenario', path: path.join('.') } });
  }
}

/** Checks a value from a file, a link or storage. Throws a ScenarioError. */
export function parseScenario(value: unknown): Scenario {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new ScenarioError('A scenario is a JSON object with a "version" and a "script".', []);
  }
  if ('version' in value && typeof value.version === 'number' && value.version > SCENARIO_VERSION) {
    const message =
      `This scenario has format version ${value.version}, from a newer Tidemark. ` +
      `This one reads up to version ${SCENARIO_VERSION}: update it, then open the scenario again.`;
    throw new ScenarioError(message, ['version'], 'unsupported');
  }
  const result = v.safeParse(scenarioSchema, value, { abortEarly: true });
  if (!result.success) throw issueError(result.issues[0], []);
  const scenario = result.output;
  const given = value as Scenario;
  refuseLostNames(given.feeds, scenario.feeds, 'a table', ['feeds']);
  refuseLostNames(given.data, scenario.data, 'a table', ['data']);
  refuseLostNames(given.samples?.tables, scenario.samples?.tables, 'a table', ['samples', 'tables']);
  refuseLostNames(given.variables, scenario.variables, 'a variable', ['variables']);
  refuseLostNames(given.assumed, scenario.assumed, 'an assumption', ['assumed']);
  refuseLostNames(given.standIns, scenario.standIns, 'a function', ['standIns']);
  delete scenario.$schema;
  return scenario;
}

/** The schema library passes over names such as `constructor`. */
function refuseLostNames(given: object | undefined, kept: object | undefined, noun: string, path: Path): void {
  const lost = Object.keys(given ?? {}).find((name) => !Object.hasOwn(kept ?? {}, name));
  if (lost) throw new ScenarioError(`"${lost}" cannot name ${noun} in ${path.join('.')}.`, [...path, lost]);
}

function issueError(issue: v.BaseIssue<unknown>, above: Path): ScenarioError {
  const path = [...above, ...(issue.path ?? []).map(({ key }) => (typeof key === 'number' ? key : String(key)))];
  // Of a union's branches, the one that got past its own type is the one that was meant.
  const meant = issue.issues?.find((branch) => branch.path);
  if (meant) return issueError(meant, path);
  const name = path.join('.');
  if (issue.expected === 'never') return new ScenarioError(`A scenario has no field ${name}.`, path);
  if (issue.received === 'undefined') return new ScenarioError(`The scenario lacks ${name}.`, path);
  const expected = issue.type === 'integer' ? 'a whole number' : (issue.expected ?? 'something else');
  const received = issue.received.length > 60 ? `${issue.received.slice(0, 60)}…` : issue.received;
  return new ScenarioError(`${name} must be ${expected}, not ${received}.`, path);
}

/** Reads a scenario file's text. Throws a ScenarioError with a position. */
export function parseScenarioText(written: string): Scenario {
  const text = withoutFence(written);
  try {
    return parseScenario(JSON.parse(text));
  } catch (error) {
    if (error instanceof SyntaxError) {
      const { message, offset } = invalidJson(text, 0);
      const cutOff = !/\}\s*$/.test(text.slice(-1000));
      const damaged = new ScenarioError(cutOff ? 'The scenario is cut off before its end.' : message, []);
      damaged.position = positionAt(text, cutOff ? text.length : offset);
      throw damaged;
    }
    if (error instanceof ScenarioError) error.position = positionOfPath(text, error.path);
    throw error;
  }
}

/** Where the path's last key stands in valid JSON, or the nearest key above it that is there. */
export function positionOfPath(text: string, path: readonly (string | number)[]): Position {
  const open: Path = [];
  let best = { depth: 0, offset: Math.max(0, text.search(/\S/)) };
  const arrive = (offset: number): void => {
    const isOnPath = open.length > best.depth && open.every((key, depth) => String(key) === String(path[depth]));
    if (isOnPath) best = { depth: open.length, offset };
  };
  let expectsKey = false;
  for (let at = 0; at < text.length && best.depth < path.length; at += 1) {
    const [char, last] = [text[at], open.at(-1)];
    if (typeof last === 'number' && !/[\s,\]]/.test(char)) arrive(at);
    if (char === '"') {
      const start = at;
      for (at += 1; at < text.length && text[at] !== '"'; at += 1) if (text[at] === '\\') at += 1;
      if (!expectsKey) continue;
      open[open.length - 1] = JSON.parse(text.slice(start, at + 1)) as string;
      arrive(start);
      expectsKey = false;
    } else if (char === '{' || char === '[') {
      expectsKey = char === '{';
      open.push(expectsKey ? '' : 0);
    } else if (char === '}' || char === ']') {
      open.pop();
      expectsKey = false;
    } else if (char === ',' && typeof last === 'number') open[open.length - 1] = last + 1;
    else if (char === ',') expectsKey = true;
  }
  return positionAt(text, best.offset);
}
