import { type Draft, INPUT, type TableDraft } from './draft';

const BEAT_ORDER = '-- order: burst, because windows that fire in the same millisecond have no promised order.';
const BATCH_ORDER = '-- order: final, because a batch promises no order.';

/** A versioned view, for temporal joins. */
const LATEST =
  'CREATE VIEW latest AS SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS rn FROM b) WHERE rn = 1;';

/** As the text of a case file. */
export function render(draft: Draft): string {
  const { queries } = draft;
  const named = new Set([draft.source, ...queries.flatMap(({ sql }) => sql.split(/\W/))]);
  if (named.has('latest') || named.has('changes')) named.add('b');
  const used = draft.tables.filter(({ name }) => named.has(name));
  const settings = Object.assign({}, ...queries.map((query) => query.settings), draft.settings) as Draft['settings'];
  return [
    ...(queries.some((query) => query.beats) ? [BEAT_ORDER] : []),
    ...(settings['execution.runtime-mode'] === 'batch' ? [BATCH_ORDER] : []),
    ...used.flatMap(renderFeed),
    ...Object.entries(settings).map(([key, value]) => `SET '${key}' = '${value}';`),
    ...used.flatMap(renderTable),
    ...(named.has('latest') ? [LATEST] : []),
    ...(named.has('changes') ? [draft.changes] : []),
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

function renderQuery(draft: Draft): string[] {
  const { queries, source, assembly } = draft;
  const inputOf = (at: number): string => (at === 0 ? source : `s${at}`);
  const texts = queries.map(({ sql }, at) => sql.replaceAll(INPUT, inputOf(at)));
  const last = texts.pop() ?? `SELECT * FROM ${source}`;
  if (assembly === 'with' && texts.length > 0) {
    return renderSink(draft, `WITH ${texts.map((sql, at) => `s${at + 1} AS (${sql})`).join(',\n')}\n${last}`, source);
  }
  const define = (sql: string, at: number): string =>
    assembly === 'chained' && queries[at].timed
      ? `CREATE TABLE s${at + 1} (WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka') AS SELECT k, v, ts FROM (${sql});`
      : `CREATE VIEW s${at + 1} AS ${sql};`;
  return [...texts.map(define), ...renderSink(draft, last, inputOf(texts.length))];
}

/** A statement set also writes `shared`, which the query reads, to a second table. */
function renderSink({ sink, valueType }: Draft, query: string, shared: string): string[] {
  if (sink === undefined) return [`${query};`];
  const columns = `k STRING, v ${valueType}`;
  const create = (name: string, connector: string): string =>
    `CREATE TABLE ${name} (${columns}) WITH ('connector' = '${connector}');`;
  const insert = `INSERT INTO results SELECT k, v FROM (${query});`;
  if (sink === 'print' || sink === 'blackhole') return [create('results', sink), insert];
  if (sink === 'statement set') {
    const second = `INSERT INTO copies SELECT k, v FROM ${shared};`;
    return [
      create('results', 'print'),
      create('copies', 'print'),
      'EXECUTE STATEMENT SET BEGIN',
      insert,
      second,
      'END;',
    ];
  }
  return [
    `CREATE TABLE results (${columns}, PRIMARY KEY (${sink === 'by k' ? 'k' : 'k, v'}) NOT ENFORCED)`,
    "  WITH ('connector' = 'upsert-kafka');",
    "SET 'table.exec.sink.not-null-enforcer' = 'DROP';",
    insert,
    'SELECT * FROM results;',
  ];
}
