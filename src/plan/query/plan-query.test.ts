import { describe, expect, test } from 'vitest';
import { FaultError } from '../../values/fault';
import { planScript } from '../plan-script';

const TABLES = `
  CREATE TABLE orders (id INT, price INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
  CREATE TABLE parcels (id INT, sent TIMESTAMP(3), WATERMARK FOR sent AS sent) WITH ('connector' = 'kafka');
  CREATE TABLE plain (ts TIMESTAMP(3)) WITH ('connector' = 'kafka');
`;

const MINUTE = "INTERVAL '1' MINUTE";
const windowsOf = (query: string) => `WITH x AS (${query}) SELECT * FROM TUMBLE(TABLE x, DESCRIPTOR(ts), ${MINUTE})`;
const pattern = (text: string) =>
  `SELECT * FROM orders MATCH_RECOGNIZE (ORDER BY ts MEASURES A.id AS id PATTERN (${text}) DEFINE A AS price > 1)`;

/** The kind, the underlined text, any replacement for it, and the message. */
function refusal(query: string): string {
  const script = TABLES + query;
  try {
    planScript(script);
  } catch (error) {
    if (!(error instanceof FaultError) || error.fault.place.in !== 'script') throw error;
    const { kind, message, suggestion, place } = error.fault;
    return `${kind} «${script.slice(place.span.start, place.span.end)}»${suggestion ? ` → ${suggestion}` : ''}: ${message}`;
  }
  return 'accepted';
}

describe('names', () => {
  test('a slip gets the near name', () => {
    expect(refusal('SELECT prize FROM orders')).toMatchInlineSnapshot(
      `"invalid «prize» → price: There is no column prize here. Did you mean price?"`,
    );
    expect(refusal('SELECT o.Price FROM orders o')).toMatchInlineSnapshot(
      `"invalid «Price» → price: o has no column Price. Did you mean price?"`,
    );
    expect(refusal('SELECT ordrs.id FROM orders')).toMatchInlineSnapshot(
      `"invalid «ordrs» → orders: There is no table ordrs here. Did you mean orders?"`,
    );
    expect(refusal(`SELECT * FROM TUMBEL(TABLE orders, DESCRIPTOR(ts), ${MINUTE})`)).toMatchInlineSnapshot(
      `"invalid «TUMBEL» → TUMBLE: There is no table function TUMBEL. Did you mean TUMBLE?"`,
    );
  });

  test('without a near name the columns are listed', () => {
    expect(refusal('SELECT customer FROM orders')).toMatchInlineSnapshot(
      `"invalid «customer»: There is no column customer here. The columns are: id, price, ts."`,
    );
  });

  test('an ambiguous column gets both spellings', () => {
    expect(refusal('SELECT id FROM orders o JOIN parcels p ON o.id = p.id')).toMatchInlineSnapshot(
      `"invalid «id» → o.id: More than one table has a column id. Write o.id or p.id."`,
    );
  });

  test('an alias that is used too early is recognised', () => {
    expect(refusal('SELECT price * 2 AS twice FROM orders WHERE twice > 1')).toMatchInlineSnapshot(
      `"invalid «twice»: twice is named in this SELECT list, so it cannot yet be used in WHERE. Repeat its expression, or use it in an outer query."`,
    );
  });

  test('a position in GROUP BY is told from a missing key', () => {
    expect(refusal('SELECT id, COUNT(*) FROM orders GROUP BY 1')).toContain(
      'takes a number in GROUP BY for a constant',
    );
  });

  test('a repeated name gets the next free number', () => {
    const [job] = planScript(`${TABLES} SELECT id, price AS id0, id, id + 1 FROM orders`).jobs;
    expect(job.sinks[0].input.columns.map(({ name }) => name)).toEqual(['id', 'id0', 'id1', 'EXPR$3']);
  });
});

describe('time attributes', () => {
  test('the step that lost one is named', () => {
    expect(refusal(windowsOf('SELECT ts FROM orders o JOIN parcels p ON o.id = p.id'))).toMatchInlineSnapshot(
      `"invalid «ts»: TUMBLE needs a time attribute, and ts is no longer one: it became an ordinary timestamp in the regular join, which has no time bounds and so emits rows in no order of time."`,
    );
    expect(refusal(windowsOf('SELECT MAX(ts) AS ts FROM orders'))).toMatchInlineSnapshot(
      `"invalid «ts»: TUMBLE needs a time attribute, and ts is no longer one: it became an ordinary timestamp in the aggregate function MAX."`,
    );
    expect(refusal(windowsOf('SELECT DISTINCT ts FROM orders'))).toMatchInlineSnapshot(
      `"invalid «ts»: TUMBLE needs a time attribute, and ts is no longer one: it became an ordinary timestamp in the DISTINCT or GROUP BY."`,
    );
    expect(refusal(windowsOf('SELECT CAST(ts AS TIMESTAMP(3)) AS ts FROM orders'))).toMatchInlineSnapshot(
      `"invalid «ts»: TUMBLE needs a time attribute, and ts is no longer one: it became an ordinary timestamp in a CAST."`,
    );
  });

  test('a timestamp that never was one needs a watermark', () => {
    expect(refusal(windowsOf('SELECT ts FROM plain'))).toMatchInlineSnapshot(
      `"invalid «ts»: TUMBLE needs a time attribute, and ts is an ordinary timestamp: no WATERMARK is declared for it."`,
    );
  });

  test("a window's bound points to window_time", () => {
    expect(refusal(`${windowsOf('SELECT ts FROM orders')} ORDER BY window_end`)).toMatchInlineSnapshot(
      `"invalid «window_end» → window_time: A stream never ends, so ORDER BY's first key needs a time attribute, and window_end is an ordinary timestamp. Of a window's columns only window_time is a time attribute. With a LIMIT, any order is allowed. Did you mean window_time?"`,
    );
  });

  test('a sort by another column offers the time attribute', () => {
    expect(refusal('SELECT * FROM orders ORDER BY price')).toMatchInlineSnapshot(
      `"invalid «price» → ts: A stream never ends, so ORDER BY's first key needs a time attribute, and price is of type INT. With a LIMIT, any order is allowed. Did you mean ts?"`,
    );
  });
});

describe('what Flink refuses', () => {
  test('a column that is not grouped', () => {
    expect(refusal('SELECT id, price + 1 FROM orders GROUP BY id')).toMatchInlineSnapshot(
      `"invalid «price»: price can differ within a group. Add it to GROUP BY, or put it in an aggregate such as MAX."`,
    );
  });

  test('updates into a table of inserts, naming their cause', () => {
    expect(refusal('INSERT INTO plain SELECT MAX(ts) FROM orders')).toMatchInlineSnapshot(
      `"invalid «INSERT INTO plain SELECT MAX(ts) FROM orders»: The table plain takes only inserts, but it would get updates from an aggregation with no window, whose results change with every row. Write to an 'upsert-kafka' table with a PRIMARY KEY, or use a window."`,
    );
  });

  test('HOP with its durations swapped', () => {
    const hop = `HOP(TABLE orders, DESCRIPTOR(ts), INTERVAL '5' MINUTE, ${MINUTE})`;
    expect(refusal(`SELECT COUNT(*) FROM ${hop} GROUP BY window_start, window_end`)).toMatchInlineSnapshot(
      `"invalid «HOP(TABLE orders, DESCRIPTOR(ts), INTERVAL '5' MINUTE, INTERVAL '1' MINUTE)»: To aggregate over HOP, the size (1 min) must be a whole multiple of the slide (5 min). The slide is written first."`,
    );
  });

  test('a descending ROW_NUMBER without a condition', () => {
    expect(refusal('SELECT ROW_NUMBER() OVER (ORDER BY price DESC) FROM orders')).toMatchInlineSnapshot(
      `"invalid «price»: On a stream, OVER must be in ascending order. For a Top-N, keep the first ranks in an outer query: WHERE row_num <= 3."`,
    );
  });

  test('a pattern that could never end', () => {
    expect(refusal(pattern('A B+'))).toMatchInlineSnapshot(
      `"invalid «B+»: A pattern cannot end with a greedy quantifier, which would never know when to stop. Add ? after it, or end with one more variable."`,
    );
    expect(refusal(pattern('A B+?'))).toBe('accepted');
  });
});

describe('what Tidemark lacks', () => {
  test('is refused by name', () => {
    expect(refusal('SELECT * FROM orders, LATERAL TABLE(pieces(1))')).toMatchInlineSnapshot(
      `"unsupported «pieces»: Tidemark lacks the table function PIECES. It has TUMBLE, HOP, CUMULATE, SESSION and UNNEST."`,
    );
  });

  test('WITH queries that double at each step stop at the limit', () => {
    const steps = Array.from(
      { length: 40 },
      (_, at) => `c${at + 1} AS (SELECT * FROM c${at} UNION ALL SELECT * FROM c${at})`,
    );
    const query = `WITH c0 AS (SELECT id FROM orders), ${steps.join(', ')} SELECT * FROM c40`;
    expect(refusal(query)).toMatch(/^limit .* operators in one query/);
  });
});

test.each([
  ['SELECT ts - ts FROM orders', 'write TIMESTAMPDIFF(SECOND, earlier, later)'],
  ['SELECT ts + 5 FROM orders', 'use an interval'],
  ['SELECT TO_TIMESTAMP(id) FROM orders', 'TO_TIMESTAMP_LTZ(n, 3)'],
  ['SELECT UNIX_TIMESTAMP(ts) FROM orders', 'CAST(ts AS STRING)'],
  ['SELECT window_start FROM orders', 'A window function in FROM'],
  ['SELECT $rowtime FROM (SELECT * FROM orders)', '* leaves it out'],
])('a common slip gets advice: %s', (query, advice) => {
  expect(refusal(query)).toContain(advice);
});
