import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NONE } from '../../trace/trace';
import { TimeLists } from './time-lists';

function entriesOf(lists, list) {
  const entries = [];
  for (let entry = lists.next(list); entry !== NONE; entry = lists.next(entry)) entries.push(entry);
  return entries;
}

test('lists that share their entries each agree with a stably sorted array', () => {
  const move = fc.tuple(fc.constantFrom('add', 'add', 'remove'), fc.nat(2), fc.integer({ min: -20, max: 20 }));
  const property = fc.property(fc.array(move, { size: 'max', maxLength: 300 }), (moves) => {
    const lists = new TimeLists();
    const opened = [];
    for (const [what, which, time] of moves) {
      const { list, model } = (opened[which] ??= { list: lists.open(), model: [] });
      if (what === 'add') {
        model.push({ entry: lists.add(list, time), time });
        model.sort((a, b) => a.time - b.time);
      } else if (model.length > 0) {
        const entry = lists.removeFirst(list);
        expect({ entry, time: lists.timeOf(entry) }).toEqual(model.shift());
        lists.free(entry);
      }
      expect(entriesOf(lists, list)).toEqual(model.map(({ entry }) => entry));
      expect(lists.firstFrom(list, -time)).toBe(model.find((each) => each.time >= -time)?.entry ?? NONE);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a freed number is used again, so a steady job needs no more room', () => {
  const lists = new TimeLists();
  const list = lists.open();
  let highest = 0;
  for (let time = 0; time < 1000; time++) {
    highest = Math.max(highest, lists.add(list, time));
    if (time >= 5) lists.free(lists.removeFirst(list));
  }
  expect(highest).toBe(6);
});
