import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseExpression } from '../../sql/parser/parse-script';
import { STILL_WORLD, scopeOf } from '../testing';
import { bindAggregate } from './bind';
import { compileAggregates } from './compile';

const scope = scopeOf({ n: 'INT', s: 'STRING' });

function groupsOf(calls, retracts = false) {
  const bound = calls.map((sql) => bindAggregate(parseExpression(sql), scope, true));
  return compileAggregates(bound, STILL_WORLD, retracts);
}

function filled(groups, rows) {
  const group = groups.open();
  for (const row of rows) groups.add(group, row);
  return group;
}

function resultsOf(calls, rows) {
  const groups = groupsOf(calls);
  return groups.results(filled(groups, rows));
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
    const groups = groupsOf(calls, retracts);
    const [merged, other] = [filled(groups, early), filled(groups, late)];
    groups.merge(merged, other);
    expect(groups.results(merged)).toEqual(resultsOf(calls, [...early, ...late]));
    groups.add(merged, [1, 'a']);
    expect(groups.results(other)).toEqual(resultsOf(calls, late));
  });
  fc.assert(property, { seed: 1 });
});

test('absorbing groups in any order gives what merging them does', () => {
  const calls = [...ORDER_FREE, ...ORDERED, 'COLLECT(s)', 'LISTAGG(DISTINCT s)', 'SUM(DISTINCT n * 0.1e0)'];
  const steps = fc.array(fc.record({ into: fc.nat(), from: fc.nat(), more: rows, looks: fc.boolean() }));
  const property = fc.property(fc.array(rows, { minLength: 1 }), steps, (starts, moves) => {
    const groups = groupsOf(calls);
    const live = starts.map((own) => ({ group: filled(groups, own), own }));
    for (const { into, from, more, looks } of moves) {
      live.push({ group: filled(groups, more), own: more });
      const [other] = live.splice(from % live.length, 1);
      const kept = live[into % live.length];
      groups.absorb(kept.group, other.group);
      for (const row of more) groups.add(kept.group, row);
      kept.own = [...kept.own, ...other.own, ...more];
      if (looks) expect(groups.results(kept.group)).toEqual(resultsOf(calls, kept.own));
    }
    for (const { group, own } of live) expect(groups.results(group)).toEqual(resultsOf(calls, own));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a retraction from the middle takes out the oldest equal value', () => {
  const changes = fc.array(fc.tuple(fc.integer({ min: 0, max: 4 }), fc.boolean()), { size: 'medium' });
  const property = fc.property(changes, (all) => {
    const groups = groupsOf(['FIRST_VALUE(n)', 'LAST_VALUE(n)'], true);
    const group = groups.open();
    const left = [];
    for (const [n, adds] of all) {
      groups[adds ? 'add' : 'retract'](group, [n]);
      if (adds) left.push(n);
      else if (left.includes(n)) left.splice(left.indexOf(n), 1);
      expect(groups.results(group)).toEqual([left.at(0) ?? null, left.at(-1) ?? null]);
    }
  });
  fc.assert(property, { seed: 1 });
});

test('retracting the oldest rows equals never adding them', () => {
  const calls = [...ORDER_FREE, ...ORDERED];
  const property = fc.property(rows, rows, (gone, kept) => {
    const groups = groupsOf(calls, true);
    const group = filled(groups, [...gone, ...kept]);
    for (const row of gone) {
      groups.retract(group, row);
      groups.results(group);
    }
    expect(groups.results(group)).toEqual(resultsOf(calls, kept));
  });
  fc.assert(property, { seed: 1 });
});

test('a group that takes the number of a closed one has nothing of it', () => {
  const calls = [...ORDER_FREE, ...ORDERED, 'SUM(CAST(n AS DOUBLE))', 'LAG(n, 2, 7) OVER (ORDER BY n)'];
  const property = fc.property(rows, rows, fc.boolean(), (gone, kept, retracts) => {
    const groups = groupsOf(calls, retracts);
    const closed = filled(groups, gone);
    groups.close(closed);
    const group = filled(groups, kept);
    expect([group, groups.rowsIn(group), groups.results(group)]).toEqual([closed, kept.length, resultsOf(calls, kept)]);
  });
  fc.assert(property, { seed: 1 });
});

test('a failure is placed at its call', () => {
  const place = { in: 'script', span: { start: 2, end: 17 } };
  expect(() => resultsOf(['COUNT(*)', '  SINGLE_VALUE(n)'], [[1], [2]])).toThrow(
    expect.objectContaining({ fault: expect.objectContaining({ place }) }),
  );
});
