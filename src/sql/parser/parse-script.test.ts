import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FaultError } from '../../values/fault';
import { intervalText } from '../interval-text';
import { childExpressions } from '../walk';
import { parseExpression, parseScript } from './parse-script';

/** The tree, with a bracket around every operator. */
function shape(text) {
  const show = (node) => {
    const children = childExpressions(node);
    if (children.length === 0) return node.kind === 'symbol' ? node.name : text.slice(node.span.start, node.span.end);
    return `(${node.operator ?? node.name ?? node.kind} ${children.map(show).join(' ')})`;
  };
  return show(parseExpression(text));
}

function faultOf(script) {
  try {
    parseScript(script);
  } catch (error) {
    if (!(error instanceof FaultError)) throw error;
    const { place, ...fault } = error.fault;
    return { ...fault, at: script.slice(place.span.start, place.span.end) };
  }
  throw new Error('It parses.');
}

describe('expressions', () => {
  test.each([
    ['a + b * c - d', '(- (+ a (* b c)) d)'],
    ['a OR b AND NOT c = d OR e', '(OR a (AND b (NOT (= c d))) e)'],
    ['a + 1 IS NOT NULL', '(IS NOT NULL (+ a 1))'],
    ['a BETWEEN b AND c AND d', '(AND (between a b c) d)'],
    ['a IS DISTINCT FROM b + 1 OR c', '(OR (IS DISTINCT FROM a (+ b 1)) c)'],
    ['-a[1].b', '(- (field (index a 1)))'],
    ['1 - -1', '(- 1 -1)'],
    ['POSITION(a IN b || c FROM 2)', '(POSITION a (|| b c) 2)'],
    ['TIMESTAMPADD(SQL_TSI_HOUR, 1, FLOOR(t TO minute))', '(TIMESTAMPADD HOUR 1 (FLOOR t MINUTE))'],
    ["JSON_OBJECT(KEY 'a' VALUE b, 'c' VALUE d ABSENT ON NULL)", "(JSON_OBJECT 'a' b 'c' d)"],
    ['SUM(a) FILTER (WHERE b) OVER (PARTITION BY c ORDER BY d ROWS 2 PRECEDING)', '(SUM a b c d 2)'],
  ])('%s', (text, tree) => expect(shape(text)).toBe(tree));
});

describe('a mistake is named and underlined', () => {
  test.each([
    ['SELEC a FROM t', 'SELEC', 'Did you mean SELECT?', 'SELECT'],
    ['SELECT a FORM t', 'FORM', 'FORM is not a keyword', 'FROM'],
    ['SELECT * FROM t WEHRE a', 'WEHRE', 'WEHRE is not a keyword', 'WHERE'],
    ['SELECT a, FROM t', ',', 'Nothing follows this comma', undefined],
    ['SELECT value FROM t', 'value', 'VALUE is a reserved word', '`value`'],
    ['SELECT COUNT(*) count FROM t', 'count', 'COUNT is a reserved word', '`count`'],
    ['SELECT a FROM t WHERE a != 1', '!=', 'Write <> instead', '<>'],
    ['SELECT "a" FROM t', '"a"', 'single quotes', "'a'"],
    ['SELECT ‘a’ FROM t', '‘a’', 'straight single quotes', "'a'"],
    ["SELECT 'a FROM t\n;", "'a FROM t", 'no closing quote', "'a FROM t'"],
    ['SELECT 1 /* a', '/*', 'no closing */', undefined],
    ['SELECT (1', '1', 'the script ends here', undefined],
    ['Flink SQL>SELECT 1\n> FROM t', '>', 'prompt', undefined],
    ['SELECT * FROM a JOIN b c FOR SYSTEM_TIME AS OF a.ts ON TRUE', 'FOR', 'the alias after', undefined],
    ['CREATE STREAM s (a INT)', 'STREAM', 'ksqlDB', undefined],
    ['SELECT * FROM t EMIT CHANGES', 'CHANGES', 'ksqlDB', undefined],
    ['```sql\nSELECT 1', '```sql', 'Markdown', undefined],
    ['CREATE TABLE t (a INT) WITH (...)', '...', 'left out', undefined],
    ['SELECT a FROM t WHERE a = ${most}', '${most}', 'placeholder', undefined],
    ["SELECT a FROM {{ ref('t') }}", "{{ ref('t') }}", 'placeholder', undefined],
    ["SELECT a FROM t x /*+ OPTIONS('a' = 'b') */", '/*+', 'before any alias', undefined],
    ['SELECT a FROM t MINUS SELECT a FROM u', 'MINUS', 'but found MINUS.', undefined],
    ['WITH x AS (SELECT 1) INSERT INTO t SELECT * FROM x', 'INSERT', 'comes first', undefined],
    ['SELECT * FROM TUMBLE(TABLE (SELECT 1), 2)', 'TABLE (', 'in brackets alone', '('],
    ['SELECT 1)', ')', 'closes nothing', undefined],
    ['SELECT * FROM t\nSELECT 1', 't', 'A semicolon is missing', 't;'],
    ['INSERT INTO t VALUES (1) (2)', '(', 'a comma between the rows', undefined],
    ["SELECT INTERVAL '120' SECOND", "INTERVAL '120' SECOND", 'SECOND takes 2 digits', "INTERVAL '2' MINUTE"],
    ["SELECT INTERVAL '5 minutes'", "INTERVAL '5 minutes'", 'outside the quotes', "INTERVAL '5' MINUTE"],
    ["SELECT INTERVAL '5' SECND", 'SECND', 'a unit such as', 'SECOND'],
    ['CREATE TABLE t (a STRNG)', 'STRNG', 'no type named STRNG', 'STRING'],
    ['CREATE TABLE t (a INT, WATERMRK FOR a AS a)', 'WATERMRK', 'Expected WATERMARK', 'WATERMARK'],
    ['CREATE TABLE t (a INT PRIMARY KEY)', 'PRIMARY KEY', 'NOT ENFORCED', 'PRIMARY KEY NOT ENFORCED'],
    ['SELECT * FROM t /*+ OPTION(a) */', 'OPTION', 'no hint OPTION', 'OPTIONS'],
  ])('%s', (script, at, message, suggestion) => {
    expect(faultOf(script)).toEqual({ kind: 'invalid', at, message: expect.stringContaining(message), suggestion });
  });
});

test.each([
  ['CREATE MODEL m INPUT (a INT)', 'models'],
  ['CREATE MATERIALIZED TABLE m', 'materialized tables'],
  ['INSERT OVERWRITE t SELECT 1', 'batch mode'],
  ['DELETE FROM t', 'batch mode'],
  ['CREATE TABLE t (a VARIANT)', 'the VARIANT type'],
])('%s is refused by name', (script, feature) => {
  expect(faultOf(script)).toMatchObject({ kind: 'unsupported', message: expect.stringContaining(feature) });
});

test('a byte-order mark, any line end and pasted blanks change nothing', () => {
  const kinds = (script) => parseScript(script).map(({ kind }) => kind);
  for (const end of ['\n', '\r\n', '\r']) {
    expect(kinds(`\ufeff-- a${end}SET 'a' = 'b';;${end}SELECT\u00a01 -- b${end};\u200bVALUES (1)`)).toEqual([
      'set',
      'query',
      'query',
    ]);
  }
});

test('both ways to write a statement set', () => {
  const inserts = 'INSERT INTO a SELECT 1; INSERT INTO b SELECT 2; END';
  for (const opening of ['EXECUTE STATEMENT SET BEGIN', 'BEGIN STATEMENT SET;']) {
    expect(parseScript(`${opening} ${inserts}`)).toMatchObject([{ kind: 'statement-set', inserts: { length: 2 } }]);
  }
});

describe('depth', () => {
  const many = (part, between = '') => Array(50_000).fill(part).join(between);
  test.each([
    ['brackets', `SELECT ${many('(')}1`],
    ['sums', `SELECT ${many('1', '+')}`],
    ['negations', `SELECT ${many('NOT ')}a`],
    ['sums in brackets', `SELECT ${'('.repeat(100)}1${`${'+1'.repeat(90)})`.repeat(100)}`],
    ['subqueries', many('SELECT * FROM (')],
    ['joins', `SELECT * FROM ${many('t', ',')}`],
    ['mixed unions', `SELECT 1${many(' UNION SELECT 1 UNION ALL SELECT 1')}`],
    ['WITH queries', `WITH ${many('a AS (SELECT 1)', ',')} SELECT 1`],
    ['types', `CREATE TABLE t (a ${many('ARRAY<')}`],
  ])('%s stop at the limit', (_, script) => expect(faultOf(script).kind).toBe('limit'));

  test('a run of one connective is flat', () => {
    expect(parseExpression(many('a', ' OR ')).operands).toHaveLength(50_000);
    expect(parseScript(many('SELECT 1', ' UNION ALL '))[0].query.operands).toHaveLength(50_000);
  });
});

describe('a delay as an interval', () => {
  test.each([
    [0, "'0' SECOND"],
    [1, "'0.001' SECOND"],
    [90_000, "'90' SECOND"],
    [120_000, "'2' MINUTE"],
    [125_250, "'2:05.250' MINUTE TO SECOND"],
    [6_060_000, "'1:41' HOUR TO MINUTE"],
    [100 * 86_400_000, "'100' DAY(3)"],
  ])('%d ms', (millis, text) => expect(intervalText(millis)).toBe(`INTERVAL ${text}`));

  test('reads back as the same length', () => {
    const delays = fc.tuple(
      fc.nat(23_999),
      fc.constantFrom(1, 1000, 60_000, 3_600_000),
      fc.oneof(fc.constant(0), fc.nat(999)),
    );
    fc.assert(
      fc.property(delays, ([count, unit, rest]) => {
        expect(parseExpression(intervalText(count * unit + rest)).value).toBe(count * unit + rest);
      }),
      { seed: 1 },
    );
  });
});

test('a copied session of the SQL client is read for its statements', () => {
  const session = `Flink SQL> ADD JAR '/opt/kafka.jar';
[INFO] Execute statement succeeded.

Flink SQL> SELECT a
  || b FROM t;
+------+
| it's |
+------+
1 row in set

Flink SQL> SELECT 2;`;
  expect(parseScript(session).map(({ kind }) => kind)).toEqual(['inspect', 'query', 'query']);
});

test.each([
  ["add jar 'x';", 'ADD JAR'],
  ["REMOVE JAR 'x';", 'REMOVE JAR'],
  ['SHOW JARS;', 'SHOW'],
])('%s is skipped under its own name', (script, keyword) => {
  expect(parseScript(script)).toMatchObject([{ kind: 'inspect', keyword }]);
});
