/** A random scenario in parts that can be taken away one by one. */
export interface Draft {
  settings: Record<string, string>;
  tables: TableDraft[];
  /** Each reads the one before it; the first reads table `a`. */
  stages: Stage[];
  /** How the stages are put together: as views, as a WITH clause, or as jobs chained through a table. */
  assembly: 'with' | 'views' | 'chained';
  /** Set when the result is written to a table, which is then read back. */
  sink?: 'by k' | 'by k and v' | 'print';
}

export interface TableDraft {
  name: string;
  /** What stands between the parentheses of its CREATE TABLE. */
  columns: string;
  connector: string;
  options: Record<string, string>;
  partitions: number;
  rows: RowDraft[];
}

export interface RowDraft {
  values: string;
  arrival: number;
  partition: number;
}

/** Stands for a stage's input in its SQL. */
export const INPUT = '$input';

/** A query over INPUT that gives at least `k`, `v` and `ts`, so that any stage can follow any other. */
export interface Stage {
  name: string;
  sql: string;
  /** `ts` is still a time attribute, and rows are only ever inserted. */
  timed: boolean;
  /** It fires windows on a wall-clock period, and those of one millisecond come in no promised order. */
  beats?: boolean;
  /** What it needs to be set. */
  settings?: Record<string, string>;
}

const BEAT_ORDER = '-- order: burst, because windows that fire in the same millisecond have no promised order.';

/** A versioned view, for temporal joins. */
const LATEST =
  'CREATE VIEW latest AS SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS rn FROM b) WHERE rn = 1;';

/** As the text of a case file. */
export function render(draft: Draft): string {
  const { stages } = draft;
  const named = new Set(['a', ...stages.flatMap(({ sql }) => sql.split(/\W/))]);
  if (named.has('latest')) named.add('b');
  const used = draft.tables.filter(({ name }) => named.has(name));
  const settings = Object.assign({}, ...stages.map((stage) => stage.settings), draft.settings) as Draft['settings'];
  return [
    ...(stages.some((stage) => stage.beats) ? [BEAT_ORDER] : []),
    ...used.flatMap(renderFeed),
    ...Object.entries(settings).map(([key, value]) => `SET '${key}' = '${value}';`),
    ...used.flatMap(renderTable),
    ...(named.has('latest') ? [LATEST] : []),
    ...renderQuery(draft),
    '',
  ].join('\n');
}

function renderFeed({ name, rows, partitions }: TableDraft): string[] {
  const times = rows.map((row) => row.arrival);
  const feed = {
    ...(times.some((time) => time > 0) && { arrival: { mode: 'explicit', times } }),
    ...(partitions > 1 && { partitions, placement: rows.map((row) => row.partition % partitions) }),
  };
  return Object.keys(feed).length > 0 ? [`-- feed ${name}: ${JSON.stringify(feed)}`] : [];
}

function renderTable({ name, columns, connector, options, rows }: TableDraft): string[] {
  const settings = Object.entries({ connector, ...options }).map(([key, value]) => `'${key}' = '${value}'`);
  const values = rows.map((row) => `  (${row.values})`).join(',\n');
  return [
    `CREATE TABLE ${name} (${columns})\n  WITH (${settings.join(', ')});`,
    ...(rows.length > 0 ? [`INSERT INTO ${name} VALUES\n${values};`] : []),
  ];
}

function renderQuery({ stages, assembly, sink }: Draft): string[] {
  const queries = stages.map(({ sql }, at) => sql.replaceAll(INPUT, at === 0 ? 'a' : `s${at}`));
  const last = queries.pop() ?? 'SELECT * FROM a';
  if (assembly === 'with' && queries.length > 0) {
    return renderSink(`WITH ${queries.map((sql, at) => `s${at + 1} AS (${sql})`).join(',\n')}\n${last}`, sink);
  }
  const define = (sql: string, at: number): string =>
    assembly === 'chained' && stages[at].timed
      ? `CREATE TABLE s${at + 1} (WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka') AS SELECT k, v, ts FROM (${sql});`
      : `CREATE VIEW s${at + 1} AS ${sql};`;
  return [...queries.map(define), ...renderSink(last, sink)];
}

function renderSink(query: string, sink: Draft['sink']): string[] {
  if (sink === undefined) return [`${query};`];
  const insert = `INSERT INTO results SELECT k, v FROM (${query});`;
  if (sink === 'print') return ["CREATE TABLE results (k STRING, v INT) WITH ('connector' = 'print');", insert];
  return [
    `CREATE TABLE results (k STRING, v INT, PRIMARY KEY (${sink === 'by k' ? 'k' : 'k, v'}) NOT ENFORCED)`,
    "  WITH ('connector' = 'upsert-kafka');",
    "SET 'table.exec.sink.not-null-enforcer' = 'DROP';",
    insert,
    'SELECT * FROM results;',
  ];
}
