import { type Draft, INPUT, type TableDraft } from './draft';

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

/** Hints are given in a view, which takes the table's name. */
function storedName({ name, declaredBy }: TableDraft): string {
  return declaredBy === 'hint' ? `${name}_topic` : name;
}

function renderFeed(table: TableDraft): string[] {
  const { rows, partitions } = table;
  const pauses = table.pauses?.filter(({ partition }) => partition < partitions) ?? [];
  const times = rows.map((row) => row.arrival);
  const feed = {
    ...(times.some((time) => time > 0) && { arrival: { mode: 'explicit', times } }),
    ...(partitions > 1 && { partitions, placement: rows.map((row) => row.partition % partitions) }),
    ...(pauses.length > 0 && { pauses }),
  };
  return Object.keys(feed).length > 0 ? [`-- feed ${storedName(table)}: ${JSON.stringify(feed)}`] : [];
}

function renderTable(table: TableDraft): string[] {
  const values = table.rows.map((row) => `  (${row.values})`).join(',\n');
  return [...declare(table), ...(values ? [`INSERT INTO ${storedName(table)} VALUES\n${values};`] : [])];
}

function listed(options: Record<string, string>): string {
  return Object.entries(options)
    .map(([key, value]) => `'${key}' = '${value}'`)
    .join(', ');
}

function declare(table: TableDraft): string[] {
  const { name, columns, watermark, fixedOptions, options, declaredBy } = table;
  const create = (head: string, elements: string | undefined, given: Record<string, string>, tail = ''): string =>
    `CREATE ${head}${elements ? ` (${elements})` : ''}${listed(given) && `\n  WITH (${listed(given)})`}${tail};`;
  const elements = watermark ? `${columns}, ${watermark}` : columns;
  const all = { ...fixedOptions, ...options };
  switch (declaredBy) {
    case 'hint':
      return [
        create(`TABLE ${storedName(table)}`, elements, fixedOptions),
        `CREATE TEMPORARY VIEW ${name} AS SELECT * FROM ${storedName(table)}${listed(options) && ` /*+ OPTIONS(${listed(options)}) */`};`,
      ];
    case 'LIKE':
      return [
        create('TEMPORARY TABLE model', elements, fixedOptions),
        create(`TABLE IF NOT EXISTS ${name}`, undefined, options, ' LIKE model'),
        'DROP TEMPORARY TABLE model;',
      ];
    case 'ALTER':
      return [create(`TABLE ${name}`, columns, all), `ALTER TABLE ${name} ADD ${watermark};`];
    default:
      return [create(`TABLE ${name}`, elements, all)];
  }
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
  if (sink === 'print' || sink === 'blackhole') {
    return [`CREATE TABLE results (k STRING, v INT) WITH ('connector' = '${sink}');`, insert];
  }
  return [
    `CREATE TABLE results (k STRING, v INT, PRIMARY KEY (${sink === 'by k' ? 'k' : 'k, v'}) NOT ENFORCED)`,
    "  WITH ('connector' = 'upsert-kafka');",
    "SET 'table.exec.sink.not-null-enforcer' = 'DROP';",
    insert,
    'SELECT * FROM results;',
  ];
}
