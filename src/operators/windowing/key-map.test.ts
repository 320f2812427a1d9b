import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KeyMap } from './key-map';

test('it behaves as a map, whether its keys are close together or far apart', () => {
  const key = fc.oneof({ arbitrary: fc.nat(40), weight: 6 }, fc.nat(400), fc.nat(1_000_000));
  const changes = fc.array(fc.tuple(key, fc.option(fc.nat(9), { nil: undefined })), { maxLength: 120, size: 'max' });
  const property = fc.property(changes, (steps) => {
    const [map, model] = [new KeyMap(), new Map()];
    for (const [at, item] of steps) {
      if (item === undefined) {
        expect(map.take(at)).toBe(model.get(at));
        model.delete(at);
      } else {
        map.set(at, item);
        model.set(at, item);
      }
    }
    expect([map.size, map.entries().sort(), steps.map(([at]) => map.get(at))]).toEqual([
      model.size,
      [...model].sort(),
      steps.map(([at]) => model.get(at)),
    ]);
  });
  fc.assert(property, { seed: 1 });
});
