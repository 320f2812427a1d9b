import { expect, it } from 'vitest';
import { Unbroken } from './Unbroken';

it('holds each value together, and changes no character', () => {
  const text = 'Offset 7 missed 12:00–12:05 (n 3) on 2026-03-02. A delay of 3 min 2 ms keeps 2 sessions.';
  const parts = Unbroken({ text });
  expect(parts.flatMap((part) => part.props?.children ?? [])).toEqual([
    'Offset 7',
    '12:00–12:05',
    '(n 3)',
    '2026-03-02',
    '3 min 2 ms',
  ]);
  expect(parts.map((part) => part.props?.children ?? part).join('')).toBe(text);
});
