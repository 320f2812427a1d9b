import type { Answer } from '../answer';
import type { Order } from '../case-file';
import { formatCells } from '../recording';
import { type Draft, INPUT } from './draft';

export interface Disagreement {
  draft: Draft;
  flink: Answer;
  ours: Answer;
  problems: string[];
}

/** A place where Flink crashes, has no one answer, or does what we do not follow. docs/contributing/conformance.md lists them. */
export interface KnownDifference {
  name: string;
  explains(disagreement: Disagreement): boolean;
  /** It explains only those scenarios that do agree under this looser order. */
  agreesIn?: Order;
  /** It explains only those scenarios that agree once its cause is taken out. */
  withoutCause?(draft: Draft): Draft;
}

const PLANNER_CRASH =
  /getWindowColumns|unexpected correlate variable|__TEMPORAL_JOIN_LEFT_KEY|Unsupported call: \w+_ROWTIME/;

/** In each way that a row's time is written. */
const BEFORE_1970 = /'1969-|, -\d+$|TO_TIMESTAMP_LTZ\(-/;

function failsWith({ flink }: Disagreement, message: string): boolean {
  return flink.jobs.some((job) => job.failure?.includes(message));
}

function has({ draft }: Disagreement, name: string): boolean {
  return draft.queries.some((query) => query.name === name);
}

/** Every row that Flink gave is ours too, in its place. */
function agreesUntilFlinkFails({ flink, ours }: Disagreement): boolean {
  const rowsOf = (answer: Answer, job: number, output: number): string[] =>
    answer.jobs.at(job)?.outputs[output].changelog.map(({ op, cells }) => op + formatCells(cells)) ?? [];
  const failed = flink.jobs.findIndex(({ failure }) => failure !== undefined);
  return flink.jobs.slice(0, failed + 1).every(({ outputs }, job) =>
    outputs.every((_, output) => {
      const own = rowsOf(ours, job, output);
      return rowsOf(flink, job, output).every((row, at) => row === own[at]);
    }),
  );
}

/** How many of the queries' FROM clauses come down to this table. */
function readsOf({ queries, source }: Draft, table: string): number {
  const text = queries.map(({ sql }, at) => (at === 0 ? sql.replaceAll(INPUT, source) : sql)).join(' ');
  const names = [...text.matchAll(/\b(?:FROM|JOIN|TABLE) (\w+)/g)].map(([, name]) => (name === 'latest' ? 'b' : name));
  return names.filter((name) => name === table).length;
}

function uses({ draft }: Disagreement, pattern: RegExp): boolean {
  return draft.queries.some(({ sql }) => pattern.test(sql));
}

function rewritten(draft: Draft, rewrite: (sql: string) => string): Draft {
  return { ...draft, queries: draft.queries.map((query) => ({ ...query, sql: rewrite(query.sql) })) };
}

/** The place of the first Top-N or LIMIT that follows a STATE_TTL hint, or -1. */
function rankAfterTtl({ queries }: Draft): number {
  const hinted = queries.findIndex(({ sql }) => sql.includes('STATE_TTL'));
  return hinted < 0 ? -1 : queries.findIndex(({ name }, at) => at > hinted && ['Top-N', 'LIMIT'].includes(name));
}

export const KNOWN_DIFFERENCES: KnownDifference[] = [
  {
    name: "Flink's planner crashes",
    explains: ({ flink, problems }) => PLANNER_CRASH.test(flink.refused ?? '') && problems[0].endsWith('ours runs it'),
  },
  {
    name: 'Flink overflows at the end of an interval join',
    explains: (found) =>
      has(found, 'interval join') &&
      (failsWith(found, 'long overflow') || failsWith(found, 'fires timers for ever')) &&
      agreesUntilFlinkFails(found),
  },
  {
    name: 'Flink counts rows in the gaps of a legacy HOP as late',
    explains: ({ draft, flink, ours, problems }) =>
      draft.queries.some(({ sql }) => sql.includes('GROUP BY HOP(')) &&
      problems.every((problem) => problem.includes('late rows')) &&
      flink.jobs.every(({ late }, job) => late >= ours.jobs[job].late),
  },
  {
    name: 'A table read in three places',
    explains: ({ draft }) => readsOf(draft, 'b') >= 3,
    agreesIn: 'final',
  },
  {
    name: 'A table with two watermark assigners',
    explains: ({ draft }) =>
      draft.tables.some(
        ({ name, columns, fixedOptions }) =>
          fixedOptions.connector === 'filesystem' && columns.includes('ts AS') && readsOf(draft, name) >= 2,
      ),
    agreesIn: 'final',
  },
  {
    name: "Flink stores a join's rows by either of a window's keys",
    // The window's unread start reaches the join only under a query that keeps every column.
    explains: ({ draft: { queries } }) =>
      queries.length === 3 &&
      ['legacy window', 'early and late fire'].includes(queries[0].name) &&
      ['regular join', 'subquery'].includes(queries[1].name) &&
      ['Top-N', 'OVER an ordinary column'].includes(queries[2].name),
    agreesIn: 'final',
  },
  {
    name: 'Flink compares only some columns of INTERSECT ALL and EXCEPT ALL',
    explains: (found) => uses(found, /(INTERSECT|EXCEPT) ALL/) && uses(found, /'all' AS k|(MOD|SIGN|COALESCE)\(/),
    withoutCause: (draft) => rewritten(draft, (sql) => sql.replace(/(INTERSECT|EXCEPT) ALL/, '$1')),
  },
  {
    name: "Flink's STATE_TTL hint reaches into a WITH query",
    explains: (found) => found.draft.assembly === 'with' && uses(found, /STATE_TTL/),
    withoutCause: (draft) => ({ ...draft, assembly: 'views' }),
  },
  {
    name: 'The values kept by MIN and MAX expire one by one in Flink',
    explains: (found) => uses(found, /STATE_TTL\('g'/),
    withoutCause: (draft) =>
      rewritten(draft, (sql) =>
        sql.includes("STATE_TTL('g'")
          ? sql.replace(/(MIN|MAX)\([kv]\)/g, 'SUM(v)').replace('MAX(ts)', "TIMESTAMP '2024-01-01 00:00:00.000'")
          : sql,
      ),
  },
  {
    name: "Flink's Top-N counts the retraction of a row that it never got",
    explains: ({ draft }) => rankAfterTtl(draft) >= 0,
    withoutCause: (draft) => ({ ...draft, queries: draft.queries.slice(0, rankAfterTtl(draft)) }),
  },
  {
    name: 'Flink adds distinct DOUBLEs in hash order',
    explains: (found) =>
      found.draft.valueType === 'DOUBLE' && uses(found, /SUM\(DISTINCT v\).*(HOP|CUMULATE|SESSION|TUMBLE)\(/),
    withoutCause: (draft) => rewritten(draft, (sql) => sql.replace('SUM(DISTINCT v)', 'COUNT(DISTINCT v)')),
  },
  {
    name: 'Flink loses the alias of a sorted view',
    explains: (found) => has(found, 'sort') && /hints cannot match/.test(found.flink.refused ?? ''),
    withoutCause: (draft) => ({ ...draft, queries: draft.queries.filter(({ name }) => name !== 'sort') }),
  },
  {
    name: 'Flink never cleans up a legacy HOP window before 1970',
    explains: ({ draft }) => draft.queries.some(({ beats, sql }) => beats && sql.includes('GROUP BY HOP(')),
    withoutCause: (draft) => ({
      ...draft,
      tables: draft.tables.map((table) => ({
        ...table,
        rows: table.rows.filter(({ values }) => !BEFORE_1970.test(values)),
      })),
    }),
  },
];
