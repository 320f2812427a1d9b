import { expect, it } from 'vitest';
import { handOver } from './hand-over';

it('copies only the part of a buffer in use, once however often it appears', () => {
  const step = new Int32Array([1, 2, 3, 4]).subarray(0, 2);
  const copy = handOver({ tables: [{ step }, { step }], name: 'kept', none: null });
  expect(copy).toEqual({ tables: [{ step }, { step }], name: 'kept', none: null });
  expect(copy.tables[0].step.buffer.byteLength).toBe(8);
  expect(copy.tables[1].step).toBe(copy.tables[0].step);
});
