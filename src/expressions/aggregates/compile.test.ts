import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseExpression } from '../../sql/parser/parse-script';
import { STILL_WORLD, scopeOf } from '../testing';
import { bindAggregate } from './bind';
import { compileAggregates } from './compile';

const scope = scopeOf({ n: 'INT', s: 'STRING' });

function groupOf(calls, rows, retracts = false) {
  const bound = calls.map((sql) => bindAggregate(parseExpression(sql), scope, true));
  const group = compileAggregates(bound, STILL_WORLD, retracts)();
  for (const row of rows) group.add(row);
  return group;
}

const ORDER_FREE = [
  'COUNT(*)',
  'COUNT(DISTINCT n)',
  'SUM(n)',
  'SUM(n * 0.5) FILTER (WHERE n > 0)',
  'SUM(DISTINCT n)',
  'AVG(n)',
  'MIN(n)',
  'MAX(s)',
  'VAR_POP(n)',
  'PERCENTILE(n, 0.3)',
];
const ORDERED = ['FIRST_VALUE(n)', 'LAST_VALUE(s)', 'LISTAGG(s)', 'ARRAY_AGG(n)', 'JSON_ARRAYAGG(s)'];

const rows = fc.array(fc.tuple(fc.option(fc.integer({ min: -9, max: 9 })), fc.option(fc.constantFrom(...'abcde'))), {
  maxLength: 30,
});

test('merging two groups equals adding their rows to one, and leaves the second as it was', () => {
  const calls = [...ORDER_FREE, ...ORDERED, 'COLLECT(s)', 'LAG(n, 2) OVER (ORDER BY n)'];
  const property = fc.property(rows, rows, fc.boolean(), (early, late, retracts) => {
    const [merged, other] = [groupOf(calls, early, retracts), groupOf(calls, late, retracts)];
    merged.merge(other);
    expect(merged.results()).toEqual(groupOf(calls, [...early, ...late]).results());
    merged.add([1, 'a']);
    expect(other.results()).toEqual(groupOf(calls, late).results());
  });
  fc.assert(property, { seed: 1 });
});

test('retracting the oldest rows equals never adding them', () => {
  const calls = [...ORDER_FREE, ...ORDERED];
  const property = fc.property(rows, rows, (gone, kept) => {
    const group = groupOf(calls, [...gone, ...kept], true);
    for (const row of gone) {
      group.retract(row);
      group.results();
    }
    expect(group.results()).toEqual(groupOf(calls, kept).results());
  });
  fc.assert(property, { seed: 1 });
});

test('a failure is placed at its call', () => {
  const group = groupOf(['COUNT(*)', '  SINGLE_VALUE(n)'], [[1], [2]]);
  const place = { in: 'script', span: { start: 2, end: 17 } };
  expect(() => group.results()).toThrow(expect.objectContaining({ fault: expect.objectContaining({ place }) }));
});
