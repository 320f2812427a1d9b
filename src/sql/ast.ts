/**
 * The syntax tree of queries and expressions; statements are in `statements.ts`.
 *
 * No tree is deeper than `LIMITS.nesting`, so later stages may recurse freely. Parentheses leave no node; they only
 * widen the span of what they hold.
 */
import type { Span } from '../values/fault';
import type { SqlType } from '../values/types';
import type { UserFunction } from './user-function';

/** Unquoted, in the case in which it was written: Flink's names are case-sensitive. */
export interface Identifier {
  name: string;
  span: Span;
}

/** `a`, `a.b`, `a.b.c`… */
export interface QualifiedName {
  parts: Identifier[];
  span: Span;
}

/** `'key' = 'value'`. The spans include the quotes. */
export interface Option {
  key: string;
  value: string;
  keySpan: Span;
  valueSpan: Span;
  /** Set after parsing on a vendor's option, which is then not checked for a slip of one that we know. */
  trusted?: boolean;
}

/** Already resolved, with Flink's defaults and range checks applied. Nullable unless it says NOT NULL. */
export interface TypeSyntax {
  type: SqlType;
  span: Span;
}

export type BinaryOperator =
  | '='
  | '<>'
  | '<'
  | '<='
  | '>'
  | '>='
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | '||'
  | 'IS DISTINCT FROM'
  | 'IS NOT DISTINCT FROM'
  | 'OVERLAPS';

/** IS UNKNOWN is given as IS NULL. */
export type UnaryOperator =
  '+' | '-' | 'NOT' | 'IS NULL' | 'IS NOT NULL' | 'IS TRUE' | 'IS NOT TRUE' | 'IS FALSE' | 'IS NOT FALSE';

export type Expression = { span: Span } & (
  | { kind: 'null' }
  | { kind: 'boolean'; value: boolean }
  /** As written: `7`, `1.50`, `.5`, `1e3`. A minus sign straight before a number is part of it. */
  | { kind: 'number'; text: string }
  | { kind: 'string'; value: string }
  | { kind: 'bytes'; value: Uint8Array }
  /** `TIMESTAMP '…'`; the text is not yet checked. */
  | { kind: 'datetime'; type: 'DATE' | 'TIME' | 'TIMESTAMP' | 'TIMESTAMP_LTZ'; text: string }
  /** Already checked. Signed milliseconds, or months. */
  | { kind: 'interval'; type: 'INTERVAL_DAY_TIME' | 'INTERVAL_YEAR_MONTH'; value: number }
  /** A keyword argument of a special call form, in upper case: `HOUR`, `LEADING`… See `Call`. */
  | { kind: 'symbol'; name: string }
  /** A column, perhaps with its table before it and ROW fields after it. */
  | { kind: 'name'; parts: Identifier[] }
  /** A field of something that is no plain name: `items[1].price`. */
  | { kind: 'field'; operand: Expression; field: Identifier }
  | { kind: 'index'; operand: Expression; index: Expression }
  | { kind: 'unary'; operator: UnaryOperator; operand: Expression }
  | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
  | { kind: 'logical'; operator: 'AND' | 'OR'; operands: Expression[] }
  | { kind: 'between'; operand: Expression; low: Expression; high: Expression; negated: boolean; symmetric: boolean }
  | {
      kind: 'like';
      operator: 'LIKE' | 'SIMILAR TO';
      operand: Expression;
      pattern: Expression;
      escape?: Expression;
      negated: boolean;
    }
  | { kind: 'in-list'; operand: Expression; list: Expression[]; negated: boolean }
  | { kind: 'in-query'; operand: Expression; query: Query; negated: boolean }
  | { kind: 'exists'; query: Query }
  | { kind: 'subquery'; query: Query }
  | { kind: 'case'; operand?: Expression; branches: { when: Expression; then: Expression }[]; otherwise?: Expression }
  | { kind: 'cast'; operand: Expression; to: TypeSyntax; safe: boolean }
  /** `ARRAY[…]`, `MAP[k, v, …]`, and `ROW(…)` or `(a, b)`. */
  | { kind: 'array' | 'map' | 'row'; items: Expression[] }
  | Call
);

/**
 * Special forms become ordinary arguments:
 *
 * | Written                                        | `args`                                   |
 * | ---------------------------------------------- | ---------------------------------------- |
 * | `EXTRACT(HOUR FROM t)`                         | symbol, t                                |
 * | `FLOOR(t TO HOUR)`, `CEIL`, `CEILING`          | t, symbol                                |
 * | `TIMESTAMPADD(HOUR, n, t)`, `TIMESTAMPDIFF`    | symbol, …                                |
 * | `TRIM([LEADING] ['x'] [FROM] s)`               | symbol (default BOTH), 'x' (default ' '), s |
 * | `SUBSTRING(s FROM a FOR b)`                    | s, a, b                                  |
 * | `POSITION(a IN s FROM n)`                      | a, s, n                                  |
 * | `OVERLAY(s PLACING r FROM a FOR b)`            | s, r, a, b                               |
 * | `JSON_OBJECT(KEY k VALUE v)`, `JSON_OBJECTAGG` | k, v, …                                  |
 * | `x IS [NOT] JSON [ARRAY]`, named `IS JSON`     | x, symbol (default VALUE); NOT wraps it  |
 * | `CURRENT_TIMESTAMP`, `LOCALTIME`… (no brackets) | none                                    |
 *
 * Time units have one name each: `SQL_TSI_HOUR` is `HOUR`.
 */
export interface Call {
  kind: 'call';
  /** Upper case. */
  name: string;
  nameSpan: Span;
  args: Expression[];
  /** `COUNT(*)`, which has no arguments; `COUNT(A.*)` in MATCH_RECOGNIZE also sets `starOf`. */
  star?: boolean;
  starOf?: Identifier;
  distinct?: boolean;
  filter?: Expression;
  nulls?: 'IGNORE' | 'RESPECT';
  /** `OVER w` is a specification with nothing but `base`. */
  over?: WindowSpecification;
  json?: JsonClauses;
  /** Set after parsing, when the name is not a built-in function's. */
  user?: UserFunction;
  span: Span;
}

export type JsonBehaviour =
  | { kind: 'NULL' | 'ERROR' | 'TRUE' | 'FALSE' | 'UNKNOWN' | 'EMPTY ARRAY' | 'EMPTY OBJECT' }
  | { kind: 'DEFAULT'; value: Expression };

export interface JsonClauses {
  returning?: TypeSyntax;
  wrapper?: 'WITHOUT' | 'CONDITIONAL' | 'UNCONDITIONAL';
  onEmpty?: JsonBehaviour;
  onError?: JsonBehaviour;
  onNull?: 'NULL' | 'ABSENT';
}

export interface OrderItem {
  expression: Expression;
  descending: boolean;
  nulls?: 'first' | 'last';
  span: Span;
}

export type FrameBound = { span: Span } & (
  | { kind: 'unbounded-preceding' | 'current-row' | 'unbounded-following' }
  | { kind: 'preceding' | 'following'; distance: Expression }
);

export interface WindowSpecification {
  /** A window named in the WINDOW clause. */
  base?: Identifier;
  partitionBy: Expression[];
  orderBy: OrderItem[];
  /** Without BETWEEN, `end` is the current row. */
  frame?: { unit: 'rows' | 'range'; start: FrameBound; end: FrameBound; span: Span };
  span: Span;
}

export type Query = Select | ValuesQuery | SetOperation | WithQuery | OrderedQuery;

/** `TABLE t` is given as `SELECT * FROM t`. Each clause's span includes its keyword. */
export interface Select {
  kind: 'select';
  hints: Hint[];
  distinct: boolean;
  items: SelectItem[];
  /** A comma is a cross join. */
  from?: TableReference;
  where?: { condition: Expression; span: Span };
  /** `GROUP BY DISTINCT` takes a repeated grouping set once. */
  groupBy?: { items: GroupItem[]; distinct: boolean; span: Span };
  having?: { condition: Expression; span: Span };
  windows: { name: Identifier; specification: WindowSpecification }[];
  qualify?: { condition: Expression; span: Span };
  span: Span;
}

export type SelectItem = { span: Span } & (
  | { kind: 'expression'; expression: Expression; alias?: Identifier }
  /** `*` has an empty qualifier; `t.*` and `t.address.*` do not. */
  | { kind: 'star'; qualifier: Identifier[] }
);

export type GroupItem = { span: Span } & (
  | { kind: 'expression'; expression: Expression }
  /** `(a, b)` or `()`. */
  | { kind: 'list'; expressions: Expression[] }
  | { kind: 'rollup' | 'cube' | 'grouping-sets'; items: GroupItem[] }
);

export interface ValuesRow {
  values: Expression[];
  span: Span;
}

export interface ValuesQuery {
  kind: 'values';
  rows: ValuesRow[];
  span: Span;
}

/** A run of one operator is one node, with two or more operands, applied from the left. */
export interface SetOperation {
  kind: 'set-operation';
  operator: 'UNION' | 'INTERSECT' | 'EXCEPT';
  all: boolean;
  operands: Query[];
  span: Span;
}

export interface WithQuery {
  kind: 'with';
  tables: { name: Identifier; columns?: Identifier[]; query: Query; span: Span }[];
  body: Query;
  span: Span;
}

/** ORDER BY, LIMIT, OFFSET and FETCH; at least one is present. */
export interface OrderedQuery {
  kind: 'ordered';
  body: Query;
  orderBy: OrderItem[];
  limit?: number;
  offset?: number;
  /** These clauses alone, without the body. */
  clauseSpan: Span;
  span: Span;
}

/** `NAME('k' = 'v')` fills `options`; `NAME(a, b)` fills `args`. */
export interface Hint {
  /** Upper case. */
  name: string;
  options: Option[];
  args: Identifier[];
  span: Span;
}

export interface Alias {
  name: Identifier;
  columns?: Identifier[];
}

export type TableReference = NamedTable | DerivedTable | TableFunction | Unnest | Join | MatchRecognize;

export interface NamedTable {
  kind: 'table';
  name: QualifiedName;
  hints: Hint[];
  /** `FOR SYSTEM_TIME AS OF …`. */
  asOf?: Expression;
  alias?: Alias;
  span: Span;
}

export interface DerivedTable {
  kind: 'derived';
  query: Query;
  lateral: boolean;
  asOf?: Expression;
  alias?: Alias;
  span: Span;
}

/** `TUMBLE(…)`, with or without `TABLE(…)` around it. */
export interface TableFunction {
  kind: 'function';
  /** Upper case. */
  name: string;
  nameSpan: Span;
  args: TableArgument[];
  /** As for a `Call`. */
  user?: UserFunction;
  lateral: boolean;
  alias?: Alias;
  span: Span;
}

/** `name` is set for `NAME => …`. */
export type TableArgument = { name?: Identifier; span: Span } &
  /** `TABLE t` or `(SELECT …)`. */
  (
    | { kind: 'table'; table: NamedTable | DerivedTable; partitionBy: Expression[] }
    | { kind: 'descriptor'; columns: Identifier[] }
    | { kind: 'expression'; expression: Expression }
  );

export interface Unnest {
  kind: 'unnest';
  args: Expression[];
  ordinality: boolean;
  alias?: Alias;
  span: Span;
}

export interface Join {
  kind: 'join';
  type: 'inner' | 'left' | 'right' | 'full' | 'cross';
  natural: boolean;
  left: TableReference;
  right: TableReference;
  on?: Expression;
  using?: Identifier[];
  /** From the JOIN keyword (or comma) to the end of the condition. */
  clauseSpan: Span;
  span: Span;
}

export type Pattern = { span: Span } & (
  | { kind: 'variable'; name: Identifier }
  | { kind: 'sequence' | 'alternation'; items: Pattern[] }
  /** `max` is Infinity when open. */
  | { kind: 'repeat'; pattern: Pattern; min: number; max: number; reluctant: boolean }
);

export type AfterMatch = { span: Span } & (
  | { kind: 'past-last-row' | 'to-next-row' }
  /** `SKIP TO A` is `to-last`. */
  | { kind: 'to-first' | 'to-last'; variable: Identifier }
);

/** RUNNING and FINAL before a measure are read and left out: with one row a match they change nothing. */
export interface MatchRecognize {
  kind: 'match';
  input: TableReference;
  partitionBy: Expression[];
  orderBy: OrderItem[];
  measures: { expression: Expression; alias: Identifier; span: Span }[];
  /** Set for ALL ROWS PER MATCH. */
  allRows?: Span;
  after?: AfterMatch;
  pattern: Pattern;
  within?: Expression;
  define: { variable: Identifier; condition: Expression; span: Span }[];
  alias?: Alias;
  /** From the MATCH_RECOGNIZE keyword to its closing bracket. */
  clauseSpan: Span;
  span: Span;
}
