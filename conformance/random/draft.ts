import type { Order } from '../case-file';

/** A random scenario in parts that can be taken away one by one. */
export interface Draft {
  settings: Record<string, string>;
  tables: TableDraft[];
  /** Each reads the one before it; the first reads table `a`. */
  stages: Stage[];
  /** How the stages are put together: as views, as a WITH clause, or as jobs chained through a table. */
  assembly: 'with' | 'views' | 'chained';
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
  /** The order that Flink promises of this stage's rows, given exact input. */
  order: Order;
  /** What it needs to be set. */
  settings?: Record<string, string>;
}

const ORDER_NOTES = {
  exact: [],
  burst: ["-- order: burst, because a join lists a row's partners in the order of a hash map."],
  final: ["-- order: final, because what follows a join depends on the order of the join's hash map."],
};

/** As the text of a case file. */
export function render(draft: Draft): string {
  const { stages } = draft;
  const used = draft.tables.filter(
    ({ name }) => name === 'a' || stages.some(({ sql }) => sql.split(/\W/).includes(name)),
  );
  const settings = Object.assign({}, ...stages.map((stage) => stage.settings), draft.settings) as Draft['settings'];
  return [
    ...ORDER_NOTES[orderOf(stages)],
    ...used.flatMap(renderFeed),
    ...Object.entries(settings).map(([key, value]) => `SET '${key}' = '${value}';`),
    ...used.flatMap(renderTable),
    ...renderQuery(draft),
    '',
  ].join('\n');
}

export function orderOf(stages: Stage[]): Order {
  const orders = stages.map((stage) => stage.order);
  return orders.includes('final') ? 'final' : orders.includes('burst') ? 'burst' : 'exact';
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

function renderQuery({ stages, assembly }: Draft): string[] {
  const queries = stages.map(({ sql }, at) => sql.replaceAll(INPUT, at === 0 ? 'a' : `s${at}`));
  const last = `${queries.pop() ?? 'SELECT * FROM a'};`;
  if (queries.length === 0) return [last];
  if (assembly === 'with') return [`WITH ${queries.map((sql, at) => `s${at + 1} AS (${sql})`).join(',\n')}`, last];
  const define = (sql: string, at: number): string =>
    assembly === 'chained' && stages[at].timed
      ? `CREATE TABLE s${at + 1} (WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka') AS SELECT k, v, ts FROM (${sql});`
      : `CREATE VIEW s${at + 1} AS ${sql};`;
  return [...queries.map(define), last];
}
