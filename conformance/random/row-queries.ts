import { INPUT } from './draft';
import { aggregates, groupAggregates, GROUPING_SETS, type QueryContext, type QueryKind, ttlHint } from './query-kind';

const WITH_CLOCK = `(SELECT k, v, CAST(ts AS TIMESTAMP(3)) AS ts, PROCTIME() AS pt FROM ${INPUT})`;

/** MOD takes no DOUBLE. */
function remainder({ valueType }: QueryContext): string {
  return valueType === 'DOUBLE' ? 'SIGN(v)' : 'MOD(v, 3)';
}

function ranked({ dice }: QueryContext, from: string, orderBy: string, limit: string, showsRank: boolean): string {
  const window = `${dice.maybe(0.75, 'PARTITION BY k ')}ORDER BY ${orderBy}`;
  const numbered = `SELECT *, ROW_NUMBER() OVER (${window}) AS rn FROM ${from}`;
  return `SELECT k, v, ts${showsRank ? ', rn AS place' : ''} FROM (${numbered}) WHERE rn ${limit}`;
}

function over(context: QueryContext, from: string, time: string, range: string): string {
  const { dice } = context;
  const start = dice.pick([
    '',
    'ROWS BETWEEN UNBOUNDED',
    `ROWS BETWEEN ${dice.between(0, 3)}`,
    `RANGE BETWEEN ${range}`,
  ]);
  const window = `${dice.maybe(0.75, 'PARTITION BY k ')}ORDER BY ${time}${start && ` ${start} PRECEDING AND CURRENT ROW`}`;
  const fallback = context.valueType === 'INT' ? ', -1' : '';
  const more = start === '' ? ['LAG(v)', `LAG(v, 2${fallback})`, 'LAG(k)', 'LAST_VALUE(v)'] : ['FIRST_VALUE(v)'];
  return dice.chance(0.5)
    ? `SELECT k, ${aggregates(context, more, ` OVER (${window})`)}, ts FROM ${from}`
    : `SELECT k, ${aggregates(context, more, ' OVER w')}, ts FROM ${from} WINDOW w AS (${window})`;
}

function pattern({ dice, scale }: QueryContext): string {
  const middle = dice.pick(['Q', 'Q+', 'Q*', 'Q?', 'Q{2}', 'Q{1,2}', 'Q{2,}', 'Q+?', 'Q*?']);
  const skips = ['PAST LAST ROW', 'PAST LAST ROW', 'TO NEXT ROW', 'TO LAST R', 'TO FIRST R'];
  const define = [
    dice.maybe(0.5, 'P AS P.v > 1'),
    `Q AS ${dice.pick(['Q.v >= P.v', 'Q.v < 6', 'LAST(Q.v, 1) IS NULL OR Q.v > LAST(Q.v, 1)', 'SUM(Q.v) < 10'])}`,
    `R AS ${dice.pick(['R.v < P.v', 'R.v >= 4', 'R.v < LAST(Q.v)'])}`,
  ];
  const keyed = dice.chance(0.7);
  return (
    `SELECT * FROM ${INPUT} MATCH_RECOGNIZE (${keyed ? 'PARTITION BY k ' : ''}ORDER BY ts${dice.maybe(0.2, ', v DESC')} ` +
    `MEASURES ${keyed ? '' : 'P.k AS k, '}R.v AS v, ${dice.pick(['FIRST(Q.v)', 'LAST(Q.v)', 'COUNT(Q.v)', 'SUM(Q.v)'])} AS extra, ` +
    `P.ts AS opened, MATCH_ROWTIME(${scale.zoned ? 'ts' : ''}) AS ts AFTER MATCH SKIP ${dice.pick(skips)} ` +
    `PATTERN (P ${middle} R)${dice.maybe(0.4, ` WITHIN ${scale.interval(dice.between(1, 4))}`)} ` +
    `DEFINE ${define.filter(Boolean).join(', ')})`
  );
}

export const ROW_QUERIES: QueryKind[] = [
  {
    name: 'filter',
    needsTime: false,
    make(context) {
      const { dice, timed } = context;
      const value = dice.pick(['v', 'v * 2 - 3', 'COALESCE(v, 0)', remainder(context)]);
      const condition = dice.pick(['v > 1', "k <> 'y' OR v < 5", 'v IS NOT NULL', 'v NOT IN (2, 3)', 'v < 7']);
      return { sql: `SELECT k, ${value} AS v, ts FROM ${INPUT} WHERE ${condition}`, timed };
    },
  },
  {
    name: 'CURRENT_WATERMARK',
    needsTime: true,
    make: ({ dice }) => ({
      sql:
        `SELECT k, v, ts, CURRENT_WATERMARK(ts) AS mark FROM ${INPUT}` +
        dice.maybe(0.4, ` WHERE ${dice.maybe(0.5, 'CURRENT_WATERMARK(ts) IS NULL OR ')}ts > CURRENT_WATERMARK(ts)`),
      timed: true,
    }),
  },
  {
    name: 'sort',
    needsTime: true,
    make: ({ dice }) => ({
      sql: `SELECT k, v, ts FROM ${INPUT} ORDER BY ts${dice.pick(['', '', ', v DESC', ', k, v'])}`,
      timed: true,
    }),
  },
  {
    name: 'OVER',
    needsTime: true,
    make: (context) => ({
      sql: over(context, INPUT, 'ts', context.scale.interval(context.dice.between(1, 4))),
      timed: true,
      settings: context.dice.chance(0.15) ? { 'table.exec.unbounded-over.version': '1' } : undefined,
    }),
  },
  {
    name: 'deduplication',
    needsTime: true,
    make(context) {
      const { dice } = context;
      const first = dice.chance(0.5);
      return {
        sql: ranked(context, INPUT, first ? 'ts' : 'ts DESC', '= 1', dice.chance(0.15)),
        timed: first,
        settings: dice.chance(0.2)
          ? { 'table.exec.deduplicate.insert-update-after-sensitive-enabled': 'false' }
          : undefined,
      };
    },
  },
  {
    name: 'Top-N',
    needsTime: false,
    make(context) {
      const { dice } = context;
      const orderBy = dice.pick(['v', 'v DESC', 'v DESC', 'v DESC, k', 'v NULLS LAST']);
      const limit = dice.pick(['= 1', '<= 2', '<= 3', '< 3', 'BETWEEN 2 AND 3']);
      return { sql: ranked(context, INPUT, orderBy, limit, dice.chance(0.5)), timed: false };
    },
  },
  {
    name: 'LIMIT',
    needsTime: false,
    make: ({ dice }) => ({
      sql:
        `SELECT k, v, ts FROM ${INPUT}${dice.pick(['', ' ORDER BY v DESC'])} LIMIT ${dice.between(1, 4)}` +
        dice.maybe(0.35, ` OFFSET ${dice.between(1, 3)}`),
      timed: false,
    }),
  },
  {
    name: 'GROUP BY',
    needsTime: false,
    make(context) {
      const { dice } = context;
      const [key, groupBy] = dice.pick([
        ['k', ' GROUP BY k'],
        ['k', ' GROUP BY k'],
        ["'all' AS k", ''],
        [`CAST(${remainder(context)} AS STRING) AS k`, ` GROUP BY ${remainder(context)}`],
        ['k', ` GROUP BY ${dice.pick(GROUPING_SETS)}`],
      ]);
      const totals = `SELECT ${ttlHint(context, ['g'])}${key}, ${groupAggregates(context)}, MAX(ts) AS ts FROM ${INPUT} g${groupBy}`;
      const distinct = `SELECT DISTINCT k, v, TIMESTAMP '2024-01-01 00:00:00.000' AS ts FROM ${INPUT}`;
      return {
        sql: dice.chance(0.15) ? distinct : totals + dice.maybe(0.15, ' HAVING COUNT(*) > 1'),
        timed: false,
      };
    },
  },
  {
    name: 'OVER an ordinary column',
    needsTime: false,
    make(context) {
      const frame = context.dice.pick(['', ' ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW']);
      const total = `SUM(v) OVER (${context.dice.maybe(0.75, 'PARTITION BY k ')}ORDER BY v${frame})`;
      return { sql: `SELECT k, ${total} AS v, ts, v AS own FROM ${INPUT}`, timed: false };
    },
  },
  { name: 'MATCH_RECOGNIZE', needsTime: true, make: (context) => ({ sql: pattern(context), timed: true }) },
  {
    name: 'UNNEST',
    needsTime: true,
    make({ dice }) {
      const pair = dice.pick(['ARRAY[v, v + 1]', 'CASE WHEN v > 2 THEN ARRAY[v, v + 1] END']);
      const elements = `UNNEST(pair) ${dice.pick(['AS u (n)', 'AS u (n)', 'WITH ORDINALITY AS u (n, place)'])}`;
      const join = dice.pick([`CROSS JOIN ${elements}`, `LEFT JOIN ${elements} ON TRUE`]);
      return { sql: `SELECT k, n AS v, ts FROM (SELECT *, ${pair} AS pair FROM ${INPUT}) ${join}`, timed: true };
    },
  },
  {
    name: 'processing time',
    needsTime: true,
    make(context) {
      const { dice } = context;
      const sizes = dice.pick([
        `TUMBLE(${WITH_CLOCK}, DESCRIPTOR(pt)`,
        `HOP(${WITH_CLOCK}, DESCRIPTOR(pt), INTERVAL '0.5' SECOND`,
      ]);
      const sql = dice.pick([
        `SELECT k, SUM(v) AS v, window_end AS ts FROM TABLE(${sizes}, INTERVAL '1' SECOND)) GROUP BY k, window_start, window_end`,
        `SELECT k, SUM(v) AS v, MAX(ts) AS ts FROM ${WITH_CLOCK} GROUP BY k, SESSION(pt, INTERVAL '0.3' SECOND)`,
        ranked(context, WITH_CLOCK, dice.pick(['pt', 'pt DESC']), '= 1', false),
        over(context, WITH_CLOCK, 'pt', "INTERVAL '0.4' SECOND"),
      ]);
      return { sql, timed: false };
    },
  },
];
