/** Runs the JavaScript that the user has given a stand-in. Loaded only when there is some. */
import { fromJs, toJs } from '../../sandbox/js-values';
import { loadSandboxEngine, Sandbox } from '../../sandbox/sandbox';
import type { UserFunction } from '../../sql/user-function';
import { UnplacedError } from '../../values/fault';
import { bareTypeName } from '../../values/type-names';
import { partsOf, type SqlType } from '../../values/types';
import type { Value } from '../../values/value';

export type RunBody = (user: Omit<UserFunction, 'prepare'>, body: string) => UserFunction['prepare'];

/** Chance and the clock are fixed, so that equal arguments give equal results, as retractions need. */
const GUEST = `Math.random = () => 0.5; Date.now = () => 0;
const { parse, stringify } = JSON;
(request) => {
  if (typeof standIn !== 'function') throw new TypeError('The body must be a function, such as (a, b) => a + b.');
  return stringify([standIn(...parse(request))]);
}`;

/** A ROW and a MAP are objects, and an ARRAY is an array. */
function nestedToJs(value: Value, type: SqlType, zone: string): unknown {
  if (!Array.isArray(value) || type.kind === 'MULTISET') return toJs(value, type, zone);
  const parts = partsOf(type);
  const items = value as Value[];
  if (type.kind === 'ROW')
    return Object.fromEntries(type.fields.map(({ name }, at) => [name, nestedToJs(items[at], parts[at], zone)]));
  if (type.kind === 'ARRAY') return items.map((item) => nestedToJs(item, parts[0], zone));
  return Object.fromEntries(
    (items as Value[][]).map((entry) => entry.map((part, at) => nestedToJs(part, parts[at], zone))),
  );
}

function nestedFromJs(value: unknown, name: string, type: SqlType, zone: string): Value {
  if (value === null || value === undefined) return null;
  const inner = (part: unknown, partType: SqlType): Value => nestedFromJs(part, name, partType, zone);
  if (type.kind === 'ARRAY' && Array.isArray(value)) return value.map((item) => inner(item, type.element));
  if (type.kind === 'MAP' && typeof value === 'object')
    return Object.entries(value).map(([key, item]) => [inner(key, type.key), inner(item, type.value)]);
  if (type.kind === 'ROW' && typeof value === 'object') {
    const own = new Map(Object.entries(value));
    return type.fields.map((field, at) => inner(own.get(Array.isArray(value) ? String(at) : field.name), field.type));
  }
  if (type.kind === 'ROW' && type.fields.length === 1) return [inner(value, type.fields[0].type)];
  if (partsOf(type).length > 0 || typeof value === 'object') {
    throw new UnplacedError(
      `The body of ${name} must give ${bareTypeName(type)}, but it gave ${JSON.stringify(value).slice(0, 100)}.`,
    );
  }
  return fromJs({ name, type }, zone)(value);
}

/** A scalar or table function is called with its arguments, and an aggregate with an array of values for each. */
export async function loadBodies(): Promise<RunBody> {
  const engine = await loadSandboxEngine();
  return ({ name, kind, returns }, body) => {
    const sandbox = new Sandbox(engine, {
      guest: GUEST,
      source: `var standIn = (${body.replace(/;\s*$/, '')}\n);`,
      placeOf: () => ({ in: 'scenario', path: `standIns.${name.toLowerCase()}.body` }),
    });
    return (types, zone) => (rows) => {
      const columns = types.map((type, at) => rows.map((row) => nestedToJs(row[at], type, zone)));
      const [result] = sandbox.ask(kind === 'aggregate' ? columns : columns.map(([value]) => value), 0) as unknown[];
      return nestedFromJs(result, name, returns, zone);
    };
  };
}
