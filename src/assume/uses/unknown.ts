import type { Expression } from '../../sql/ast';
import {
  arrayType,
  BIGINT,
  BOOLEAN,
  DOUBLE,
  digitsOf,
  INT,
  isExact,
  isNumeric,
  isText,
  isTimestamp,
  mapType,
  nullable,
  rowType,
  type SqlType,
  STRING,
  timestampType,
} from '../../values/types';

export const TIMESTAMP = timestampType(3);

/** What a value decides, beyond being shown. */
export type Role = 'event time' | 'group' | 'join' | 'filter';

/** How much a use says about a type: `family` only that it is a number, say, and `exact` which. */
export type Certainty = 'hint' | 'family' | 'exact';
const CERTAINTIES: Certainty[] = ['exact', 'family', 'hint'];

/** Names are compared as words in lower case, with `_` between them. */
const TYPES_BY_NAME: [RegExp, SqlType][] = [
  [/(?:^|_)(?:ts|time|timestamp|rowtime|proctime|datetime|at)$/, TIMESTAMP],
  [/^(?:is|has)_/, BOOLEAN],
  [
    /(?:^|_)(?:price|amount|total|rate|rating|cost|balance|speed|temperature|humidity|lat|lon|latitude|longitude)$/,
    DOUBLE,
  ],
  [/(?:^|_)(?:count|cnt|qty|quantity|age|score)$/, INT],
];

function typeByName(name: string): SqlType | undefined {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();
  return TYPES_BY_NAME.find(([pattern]) => pattern.test(words))?.[1];
}

export function looksLikeTime(name: string): boolean {
  return typeByName(name) === TIMESTAMP;
}

export function looksLikeProcessingTime(name: string): boolean {
  return /^(?:pt|ptime|proc)$|(?:^|_)proc(?:ess|essing)?_?time$/i.test(name);
}

/** A value whose type the script never states: a column of an undeclared table, or a stand-in's result. */
export class Unknown {
  readonly roles = new Set<Role>();
  /** How surely a query takes it for a time attribute; 0 if none does. */
  timeRank = 0;
  /** It is text that a function such as TO_TIMESTAMP reads. */
  isParsed = false;
  /** A constant that a filter wants it to equal. */
  wanted?: Expression;
  /** Those that are asked of it, which make it a ROW. */
  readonly fields = new Map<string, Unknown>();
  private readonly evidence: { type: SqlType; certainty: Certainty }[] = [];
  /** Those that it is compared with, and so shares a type with. */
  private readonly peers = new Set<Unknown>();
  private items?: { kind: 'array' | 'map'; item: Unknown };

  /** A stand-in's name says nothing of its type, so it has none here. */
  constructor(readonly name = '') {}

  expect(type: SqlType, certainty: Certainty): void {
    if (type.kind !== 'NULL') this.evidence.push({ type: nullable(type), certainty });
  }

  link(other: Unknown): void {
    this.peers.add(other);
    other.peers.add(this);
  }

  field(name: string): Unknown {
    const field = this.fields.get(name) ?? new Unknown(name);
    this.fields.set(name, field);
    return field;
  }

  item(kind: 'array' | 'map'): Unknown {
    return (this.items ??= { kind, item: new Unknown() }).item;
  }

  type(): SqlType {
    const group = new Set<Unknown>([this]);
    for (const member of group) for (const peer of member.peers) group.add(peer);
    const evidence = [...group].flatMap((member) => member.evidence);
    const certainty = CERTAINTIES.find((level) => evidence.some((each) => each.certainty === level));
    const types = evidence.filter((each) => each.certainty === certainty).map(({ type }) => type);
    if (this.timeRank > 0) return { ...(types.find(isTimestamp) ?? TIMESTAMP), precision: 3 } as SqlType;
    if (certainty === 'exact') return types.every(isNumeric) ? narrowest(types) : isText(types[0]) ? STRING : types[0];
    if (this.fields.size > 0) return rowType([...this.fields].map(([name, field]) => ({ name, type: field.type() })));
    if (this.items)
      return this.items.kind === 'map' ? mapType(STRING, this.items.item.type()) : arrayType(this.items.item.type());
    const named = [...group].map(({ name }) => typeByName(name)).find((type) => type);
    if (types.length === 0 || (certainty === 'hint' && named && this.name !== '')) return named ?? STRING;
    if (!types.some(isNumeric)) return isText(types[0]) ? STRING : types[0];
    if (types.includes(BIGINT) || named === TIMESTAMP) return BIGINT;
    return named === DOUBLE || types.some((type) => type.kind === 'DOUBLE' || type.kind === 'DECIMAL') ? DOUBLE : INT;
  }
}

/** The one that can be written to columns of all the others. */
function narrowest(types: SqlType[]): SqlType {
  const width = (type: SqlType): number =>
    isExact(type) ? digitsOf(type).precision + 20 * Number(type.kind === 'DECIMAL') : type.kind === 'FLOAT' ? 99 : 100;
  return types.reduce((best, type) => (width(type) < width(best) ? type : best));
}

/** What is known of one expression's value. */
export interface Flow {
  type?: SqlType;
  /** A literal's type says little: `5` may be compared with any number. */
  isLiteral?: boolean;
  /** It is `PROCTIME()`. */
  isClock?: boolean;
  /** The unknowns that have its type. */
  same: Unknown[];
  /** All that it is computed from. */
  from: Unknown[];
}

export function known(type: SqlType | undefined, from: Unknown[] = []): Flow {
  return { type, same: [], from };
}

export function flowOf(unknown: Unknown, from: Unknown[] = []): Flow {
  return { same: [unknown], from: [unknown, ...from] };
}

export function sourcesOf(flows: Flow[]): Unknown[] {
  return [...new Set(flows.flatMap(({ from }) => from))];
}

export function expectType({ same }: Flow, type: SqlType, certainty: Certainty): void {
  for (const unknown of same) unknown.expect(type, certainty);
}

export function giveRole({ from }: Flow, role: Role): void {
  for (const unknown of from) unknown.roles.add(role);
}

/** Notes that a query takes the value for a time attribute. Of a table's columns, the highest rank gets the watermark. */
export function useAsTime(flow: Flow, rank: number): void {
  giveRole(flow, 'event time');
  for (const unknown of flow.same) unknown.timeRank = Math.max(unknown.timeRank, rank);
}

/** The value of any one of them, as of a CASE. They must share a type, as the sides of a comparison must. */
export function unify(flows: Flow[]): Flow {
  const same = [...new Set(flows.flatMap((flow) => flow.same))];
  for (const unknown of same) unknown.link(same[0]);
  const typed = flows.filter(({ type }) => type && type.kind !== 'NULL');
  for (const { type, isLiteral } of typed) {
    if (type) for (const unknown of same) unknown.expect(type, isLiteral ? 'family' : 'exact');
  }
  const { type, isLiteral } = typed.find((flow) => !flow.isLiteral) ?? typed.at(0) ?? {};
  return { type: same.length > 0 ? undefined : type, isLiteral, same, from: sourcesOf(flows) };
}
