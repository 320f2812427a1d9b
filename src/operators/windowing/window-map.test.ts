import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WindowMap } from './window-map';

const WINDOWS = [-5000, 0, 1_767_268_800_000, 1_767_268_812_000, 1_767_268_824_000];

test('it behaves as a map, in whatever order its windows are visited, emptied and filled again', () => {
  const action = fc.constantFrom('set', 'set', 'set', 'take', 'take', 'take', 'get', 'get', 'get', 'clear');
  const steps = fc.array(fc.tuple(action, fc.nat(1), fc.constantFrom(...WINDOWS)), { maxLength: 150, size: 'max' });
  const property = fc.property(steps, (all) => {
    const map = new WindowMap();
    const model = new Map(WINDOWS.map((window) => [window, new Map()]));
    for (const [item, [action, key, window]] of all.entries()) {
      const items = model.get(window);
      if (action === 'set') items.set(key, map.set(key, window, item));
      else if (action === 'clear') [map, ...model.values()].forEach((each) => each.clear());
      else expect(map[action](key, window)).toBe(items.get(key));
      if (action === 'take') items.delete(key);
      expect(map.windows()).toEqual(WINDOWS.filter((each) => model.get(each).size > 0));
    }
  });
  fc.assert(property, { seed: 1 });
});
