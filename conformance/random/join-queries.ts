import { INPUT } from './draft';
import { type QueryKind, ttlHint } from './query-kind';

const OUTER = ['INNER', 'INNER', 'LEFT', 'RIGHT', 'FULL'] as const;
const LEFT_COLUMNS = 'l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts';
const RIGHT_TIME = 'CAST(r.ts AS TIMESTAMP(3)) AS other_ts';

export const JOIN_QUERIES: QueryKind[] = [
  {
    name: 'UNION ALL',
    needsTime: true,
    make: ({ dice }) => ({
      sql: `SELECT k, v, ts FROM ${INPUT} UNION ALL SELECT k, v, ts FROM b${dice.maybe(0.2, ' WHERE v > 2')}`,
      timed: true,
    }),
  },
  {
    name: 'set operation',
    needsTime: false,
    make({ dice }) {
      const operation = dice.pick(['UNION', 'UNION ALL', 'INTERSECT', 'INTERSECT ALL', 'EXCEPT', 'EXCEPT ALL']);
      const rows = `SELECT k, v FROM ${INPUT} ${operation} SELECT k, v FROM b`;
      return { sql: `SELECT k, v, TIMESTAMP '2024-01-01 00:00:00.000' AS ts FROM (${rows})`, timed: false };
    },
  },
  {
    name: 'interval join',
    needsTime: true,
    make({ dice, scale }) {
      const type = dice.pick(OUTER);
      const lower = dice.between(-3, 1);
      const shifted = (units: number): string =>
        units === 0 ? 'r.ts' : `r.ts ${units < 0 ? '-' : '+'} ${scale.interval(Math.abs(units))}`;
      const [from, to] = [shifted(lower), shifted(lower + dice.between(1, 4))];
      const bounds = dice.pick([`l.ts BETWEEN ${from} AND ${to}`, `l.ts > ${from} AND l.ts < ${to}`]);
      return {
        sql:
          `SELECT l.k, l.v, l.ts, r.v AS other, ${RIGHT_TIME} FROM ${INPUT} l ${type} JOIN ${dice.pick(['b', 'b', 'b', 'a'])} r ` +
          `ON l.k = r.k AND ${bounds}${dice.maybe(0.25, ' AND l.v <> r.v')}`,
        timed: type === 'INNER' || type === 'LEFT',
        settings: dice.chance(0.15)
          ? { 'table.exec.interval-join.min-cleanup-interval': `${2 * scale.unit} ms` }
          : undefined,
      };
    },
  },
  {
    name: 'temporal join',
    needsTime: true,
    make: ({ dice }) => ({
      sql:
        `SELECT l.k, l.v, l.ts, r.v AS other, ${RIGHT_TIME} FROM ${INPUT} l ${dice.pick(['INNER', 'LEFT'])} JOIN ${dice.pick(['versions', 'versions', 'latest', 'changes'])} ` +
        `FOR SYSTEM_TIME AS OF l.ts AS r ON l.k = r.k${dice.maybe(0.25, ' AND l.v <> r.v')}`,
      timed: true,
    }),
  },
  {
    name: 'lookup join',
    needsTime: true,
    make: ({ dice }) => ({
      sql:
        `SELECT l.k, l.v, l.ts, r.v AS other FROM (SELECT *, PROCTIME() AS pt FROM ${INPUT}) l ${dice.pick(['INNER', 'LEFT'])} ` +
        `JOIN names FOR SYSTEM_TIME AS OF l.pt AS r ON l.k = r.k${dice.pick(['', '', ' AND l.v < r.v', ' AND r.v > 3'])}`,
      timed: true,
    }),
  },
  {
    name: 'regular join',
    needsTime: false,
    make(context) {
      const { dice } = context;
      const right = dice.pick(['b', 'b', 'b', 'versions', 'changes', '(SELECT k, SUM(v) AS v FROM b GROUP BY k)']);
      const on = dice.pick([
        'l.k = r.k',
        'l.k = r.k',
        'l.k = r.k AND l.v < r.v',
        'l.v = r.v',
        'l.k IS NOT DISTINCT FROM r.k',
      ]);

      const test = dice.pick([
        `EXISTS (SELECT * FROM ${right} r WHERE ${on})`,
        `NOT EXISTS (SELECT * FROM ${right} r WHERE ${on})`,
        `l.v IN (SELECT v FROM ${right})`,
        `l.v NOT IN (SELECT v FROM ${right})`,
      ]);
      const sql = dice.chance(0.3)
        ? `SELECT ${LEFT_COLUMNS} FROM ${INPUT} l WHERE ${test}`
        : `SELECT ${ttlHint(context, ['l', 'r'])}${LEFT_COLUMNS}, r.v AS other FROM ${INPUT} l ${dice.pick(OUTER)} JOIN ${right} r ON ${on}`;
      return { sql, timed: false };
    },
  },
  {
    name: 'subquery',
    needsTime: false,
    make({ dice }) {
      const lateral = dice.pick(['SELECT v FROM b WHERE b.k = l.k', 'SELECT MAX(v) AS v FROM b WHERE b.k = l.k']);
      const sql = dice.pick([
        `SELECT ${LEFT_COLUMNS}, r.v AS other FROM ${INPUT} l, LATERAL (${lateral}) r`,
        `SELECT ${LEFT_COLUMNS}, r.v AS other FROM ${INPUT} l LEFT JOIN LATERAL (${lateral}) r ON TRUE`,
        `SELECT ${LEFT_COLUMNS}, r.v AS other FROM ${INPUT} l JOIN (VALUES ('x', 1), ('y', 2), ('x', 3)) AS r (k, v) ON l.k = r.k`,
      ]);
      return { sql, timed: false };
    },
  },
];
