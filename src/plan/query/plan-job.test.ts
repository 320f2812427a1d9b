import { describe, expect, test } from 'vitest';
import type { PlanNode } from '../nodes';
import { planScript } from '../plan-script';

const TABLES = `
  CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
  CREATE TABLE u (k STRING, w INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
  CREATE TABLE rates (k STRING, rate INT, note STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts, PRIMARY KEY (k) NOT ENFORCED)
    WITH ('connector' = 'upsert-kafka');
  CREATE TABLE totals (k STRING, n BIGINT, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
  CREATE TABLE log (k STRING, n BIGINT) WITH ('connector' = 'print');`;

const windows = (table: string) => `TUMBLE(TABLE ${table}, DESCRIPTOR(ts), INTERVAL '1' MINUTE)`;
const ranked = (over: string, from: string) => `(SELECT *, ROW_NUMBER() OVER (${over}) AS rn FROM ${from})`;
const sinksOf = (script: string) => planScript(`${TABLES} ${script}`).jobs[0].sinks;

function detailOf(node: PlanNode): unknown {
  if (node.kind === 'scan') return node.table.name;
  if (node.kind === 'calc' || node.kind === 'normalize') return node.filter && 'where';
  if (node.kind === 'window-aggregate') return 'timeColumn' in node.window ? 'assigning' : 'attached';
  if (node.kind === 'rank') return node.strategy.kind;
  if (node.kind === 'deduplicate') return node.keep;
  if (node.kind === 'interval-join') return `${node.joinType} ${node.lower}..${node.upper}`;
  return 'joinType' in node ? node.joinType : undefined;
}

/** One line a node, the output first. */
function outline(node: PlanNode, indent = ''): string[] {
  const changes = node.updating && (node.updateBefore ? 'retracts' : 'upserts');
  const columns = node.kind !== 'scan' && `(${node.columns.map(({ name }) => name).join(', ')})`;
  const line = indent + [node.kind, detailOf(node), columns, changes].filter(Boolean).join(' ');
  return [line, ...node.inputs.flatMap((input) => outline(input, `${indent}  `))];
}

const plan = (script: string) => `\n${outline(sinksOf(script)[0].input).join('\n')}\n`;

describe('calcs', () => {
  test('a query that changes nothing has none', () => {
    expect(plan('SELECT * FROM (SELECT k, w, ts FROM u)')).toMatchInlineSnapshot(`
      "
      scan u
      "
    `);
  });

  test('neighbours merge', () => {
    expect(plan('SELECT x + 1 AS y FROM (SELECT v * 2 AS x FROM t WHERE v > 0) WHERE x < 9')).toMatchInlineSnapshot(`
      "
      calc where (y)
        scan t
      "
    `);
  });

  test('a random value is drawn once, however often it is read', () => {
    expect(plan('SELECT x FROM (SELECT RAND() AS x FROM t) WHERE x < 0.5')).toMatchInlineSnapshot(`
      "
      calc where (x)
        calc (x)
          scan t
      "
    `);
  });

  test('doubling at each of 40 levels does not make 2^40 terms', () => {
    const nested = Array.from({ length: 40 }).reduce((inner) => `(SELECT w + w AS w FROM ${inner})`, 'u');
    const steps = outline(sinksOf(`SELECT * FROM ${nested} WHERE w > 0`)[0].input).length;
    expect(steps).toBeGreaterThan(2);
    expect(steps).toBeLessThan(10);
  });
});

describe('windows', () => {
  const counts = `(SELECT window_start, window_end, k, COUNT(*) AS n FROM ${windows('t')} GROUP BY window_start, window_end, k)`;

  test('a WHERE runs before the aggregation, which assigns the windows', () => {
    const query = `SELECT SUM(v) AS total FROM ${windows('t')} WHERE ts > CURRENT_WATERMARK(ts) GROUP BY window_start, window_end`;
    expect(plan(query)).toMatchInlineSnapshot(`
      "
      calc (total)
        window-aggregate assigning (total, window_start, window_end, window_time)
          calc where (k, v, ts, pt)
            scan t
      "
    `);
  });

  test('a WHERE on the window needs the window function to run first', () => {
    const query = `SELECT SUM(v) AS total FROM ${windows('t')} WHERE ts > window_start GROUP BY window_start, window_end`;
    expect(plan(query)).toMatchInlineSnapshot(`
      "
      calc (total)
        window-aggregate attached (total, window_start, window_end, window_time)
          calc where (k, v, ts, pt, window_start, window_end, window_time)
            window-table (k, v, ts, pt, window_start, window_end, window_time)
              scan t
      "
    `);
  });

  test('grouping by one bound is no window aggregation', () => {
    expect(plan(`SELECT window_end, COUNT(*) AS n FROM ${windows('u')} GROUP BY window_end`)).toMatchInlineSnapshot(`
      "
      group-aggregate (window_end, n) retracts
        window-table (k, w, ts, window_start, window_end, window_time)
          scan u
      "
    `);
  });

  test('and says so, unless both bounds are there', () => {
    const noticesOf = (keys: string) =>
      planScript(`${TABLES} SELECT COUNT(*) FROM ${windows('u')} GROUP BY ${keys}`).notices;
    expect(noticesOf('window_end')).toMatchObject([
      { message: expect.stringContaining('both window_start and window_end') },
    ]);
    expect(noticesOf('window_start, window_end')).toEqual([]);
  });

  test('a Top-N by window follows its aggregation directly', () => {
    const query = `SELECT * FROM ${ranked('PARTITION BY window_start, window_end ORDER BY n DESC', counts)} WHERE rn = 1`;
    expect(plan(query)).toMatchInlineSnapshot(`
      "
      calc (window_start, window_end, k, n, rn)
        window-rank (k, n, window_start, window_end, window_time)
          window-aggregate assigning (k, n, window_start, window_end, window_time)
            scan t
      "
    `);
  });

  test.each([
    ['', 'COUNT(*)', true],
    ['', 'FIRST_VALUE(v)', false],
    ["SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';", 'COUNT(*)', false],
  ])('%s %s runs in two phases: %s', (setting, call, twoPhase) => {
    const [sink] = sinksOf(`${setting} SELECT ${call} FROM ${windows('t')} GROUP BY window_start, window_end`);
    expect(sink.input.inputs[0]).toMatchObject({ kind: 'window-aggregate', twoPhase });
  });
});

describe('ranks', () => {
  test('the first row by time is a deduplication, even with its number selected', () => {
    expect(plan(`SELECT w, rn FROM ${ranked('PARTITION BY k ORDER BY ts', 'u')} WHERE rn = 1`)).toMatchInlineSnapshot(`
      "
      calc (w, rn)
        deduplicate first (k, w, ts)
          scan u
      "
    `);
  });

  test('counts only rise, so their Top-N needs no retractions', () => {
    const counts = '(SELECT k, COUNT(*) AS n FROM t GROUP BY k)';
    expect(plan(`SELECT * FROM ${ranked('ORDER BY n DESC', counts)} WHERE rn <= 3`)).toMatchInlineSnapshot(`
      "
      rank update-fast (k, n, rn) retracts
        group-aggregate (k, n) upserts
          scan t
      "
    `);
  });

  test('sums can fall, so theirs does', () => {
    const sums = '(SELECT k, SUM(v) AS n FROM t GROUP BY k)';
    expect(plan(`SELECT * FROM ${ranked('ORDER BY n DESC', sums)} WHERE rn <= 3`)).toMatchInlineSnapshot(`
      "
      rank retract (k, n, rn) retracts
        group-aggregate (k, n) retracts
          scan t
      "
    `);
  });

  test('a Top-1 that Flink sends without -U comes with a notice', () => {
    const noticesOf = (order: string) =>
      planScript(`${TABLES} SELECT * FROM ${ranked(order, 'u')} WHERE rn = 1`).notices.map(({ message }) => message);
    expect(noticesOf('ORDER BY w')).toEqual([expect.stringContaining('+U with no -U')]);
    expect(noticesOf('ORDER BY w DESC')).toEqual([]);
  });

  test('so does one with an offset that misses retractions', () => {
    const second = (columns: string, from: string) =>
      planScript(`${TABLES} SELECT ${columns} FROM ${ranked('ORDER BY w', from)} WHERE rn BETWEEN 2 AND 3`).notices;
    const sums = '(SELECT k, SUM(w) AS w FROM u GROUP BY k)';
    expect(second('k', sums)).toMatchObject([{ message: expect.stringContaining('misses retractions') }]);
    expect(second('k, rn', sums)).toEqual([]);
    expect(second('k', 'u')).toEqual([]);
  });
});

describe('joins', () => {
  test('bounds in WHERE make an interval join', () => {
    const query = "SELECT v, w FROM t, u WHERE t.k = u.k AND u.ts > t.ts AND u.ts <= t.ts + INTERVAL '5' SECOND";
    expect(plan(query)).toMatchInlineSnapshot(`
      "
      calc (v, w)
        interval-join inner -5000..-1 (k, v, ts, pt, k, w, ts)
          scan t
          scan u
      "
    `);
  });

  test('a WHERE on the padded side makes an outer join inner, and runs before it', () => {
    expect(plan('SELECT v FROM t LEFT JOIN u ON t.k = u.k WHERE w > 1')).toMatchInlineSnapshot(`
      "
      calc (v)
        join inner (k, v, k)
          calc (k, v)
            scan t
          calc where (k)
            scan u
      "
    `);
  });

  test('NOT EXISTS is an anti join', () => {
    expect(plan('SELECT v FROM t WHERE NOT EXISTS (SELECT * FROM u WHERE u.k = t.k)')).toMatchInlineSnapshot(`
      "
      calc (v) retracts
        join anti (k, v) retracts
          calc (k, v)
            scan t
          calc (k)
            scan u
      "
    `);
  });

  test('a temporal join reads upserts as they are', () => {
    expect(plan('SELECT w, rate FROM u JOIN rates FOR SYSTEM_TIME AS OF u.ts ON u.k = rates.k')).toMatchInlineSnapshot(`
      "
      calc (w, rate)
        temporal-join inner (k, w, ts, k, rate, note, ts)
          scan u
          scan rates upserts
      "
    `);
  });
});

describe('changelogs', () => {
  test('upserts are narrowed and filtered as they become a changelog', () => {
    expect(plan('SELECT rate FROM rates WHERE rate > 1')).toMatchInlineSnapshot(`
      "
      calc (rate) retracts
        normalize where (k, rate) retracts
          calc (k, rate) upserts
            scan rates upserts
      "
    `);
  });

  test("a table with the query's key gets no -U", () => {
    const script = 'INSERT INTO totals SELECT k, COUNT(*) FROM t GROUP BY k';
    expect(plan(script)).toMatchInlineSnapshot(`
      "
      group-aggregate (k, n) upserts
        scan t
      "
    `);
    expect(sinksOf(script)[0].upsertKey).toEqual([0]);
  });

  test('a table with another key is written through a materializer', () => {
    expect(plan('INSERT INTO totals SELECT MAX(k), COUNT(*) FROM t GROUP BY v')).toMatchInlineSnapshot(`
      "
      materialize (k, n) upserts
        calc (k, n) retracts
          group-aggregate (v, max, count) retracts
            scan t
      "
    `);
  });
});

test('a statement set reads a table once, and runs a shared step once', () => {
  const [first, second] = sinksOf(`
    CREATE VIEW counts AS SELECT k, COUNT(*) AS n FROM t GROUP BY k;
    EXECUTE STATEMENT SET BEGIN
      INSERT INTO log SELECT * FROM counts WHERE n > 1;
      INSERT INTO log SELECT * FROM counts WHERE n > 2;
    END;`);
  expect(first.input).not.toBe(second.input);
  expect(first.input.inputs[0].kind).toBe('group-aggregate');
  expect(first.input.inputs[0]).toBe(second.input.inputs[0]);
});
