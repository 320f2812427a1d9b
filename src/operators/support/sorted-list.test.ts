import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SortedList } from './sorted-list';

test('a sorted list agrees with a stably sorted array, across many chunks', () => {
  const ranks = fc.array(fc.nat(300), { minLength: 600, maxLength: 900 });
  const property = fc.property(ranks, fc.nat(300), fc.nat(700), (all, from, start) => {
    const items = all.map((rank, id) => ({ rank, id }));
    const list = new SortedList((a, b) => a.rank - b.rank);
    for (const item of items) list.add(item);
    const removed = ({ rank, id }) => id % 5 === 0 || (rank > 100 && rank < 190);
    for (const item of items.filter(removed)) list.remove(item);
    const model = items.filter((item) => !removed(item)).sort((a, b) => a.rank - b.rank);
    expect([list.removeFirst(), list.removeLast()]).toEqual([model.shift(), model.pop()]);

    const reached = ({ rank }) => rank >= from;
    const beyond = ({ rank }) => rank > from + 120;
    expect([...list]).toEqual(model);
    expect([list.size, list.first, list.last]).toEqual([model.length, model[0], model.at(-1)]);
    expect(list.find(reached)).toBe(model.find(reached));
    expect(list.findBefore(reached)).toBe(model.findLast((item) => !reached(item)));
    expect([...list.from(reached)]).toEqual(model.filter(reached));
    expect(list.countBefore(reached)).toBe(model.filter((item) => !reached(item)).length);
    expect(list.between(reached, beyond)).toEqual(model.filter((item) => reached(item) && !beyond(item)));
    expect(list.slice(start, start + 200)).toEqual(model.slice(start, start + 200));
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('so does one that keeps filling and emptying', () => {
  const moves = fc.array(fc.tuple(fc.constantFrom('add', 'add', 'first', 'last', 'any', 'list'), fc.nat(4)), {
    size: 'max',
    maxLength: 40,
  });
  const property = fc.property(moves, (steps) => {
    const list = new SortedList((a, b) => a.rank - b.rank);
    let model = [];
    steps.forEach(([move, rank], id) => {
      if (move === 'add') {
        const item = { rank, id };
        list.add(item);
        model = [...model, item].sort((a, b) => a.rank - b.rank);
      } else if (move === 'first') expect(list.removeFirst()).toBe(model.shift());
      else if (move === 'last') expect(list.removeLast()).toBe(model.pop());
      else if (move === 'list') expect([...list]).toEqual(model);
      else if (rank < model.length) list.remove(model.splice(rank, 1)[0]);
      const [reached, beyond] = [(item) => item.rank >= rank, (item) => item.rank > rank + 1];
      expect([list.size, list.first, list.last]).toEqual([model.length, model[0], model.at(-1)]);
      expect(list.find(reached)).toBe(model.find(reached));
      expect(list.between(reached, beyond)).toEqual(model.filter((item) => reached(item) && !beyond(item)));
    });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
