import { beforeEach, expect, test, vi } from 'vitest';
import { LESSONS } from '../lessons/catalog';
import { FUNCTIONS } from './all-functions';

beforeEach(() => vi.resetModules());

async function afterLoading(script) {
  await (await import('./libraries')).loadLibrariesFor(script);
  return (await import('./registry')).functions;
}

test('the first lesson loads no more functions', async () => {
  expect((await afterLoading(LESSONS[0].script)).has('UPPER')).toBe(false);
});

const SPECIAL = { '||': 'a || b', '[]': 'a[1]', 'SIMILAR TO': 'a SIMILAR TO b', 'IS JSON': 'a IS JSON' };

test('a function with a syntax of its own is either there from the start or listed here', async () => {
  const first = await afterLoading('');
  const later = FUNCTIONS.map(({ name }) => name).filter((name) => !/^\w+$/.test(name) && !first.has(name));
  expect(later.toSorted()).toEqual(Object.keys(SPECIAL).toSorted());
});

test.each([
  ...Object.values(SPECIAL),
  'a LIKE b',
  "MAP['a', 1]",
  'pi',
  'upper /* */ (a)',
  '`upper`(a)',
  'LISTAGG(a)',
  'UPPPER(a)',
])('%s loads them all', async (sql) => {
  expect((await afterLoading(`SELECT ${sql} FROM t`)).all()).toHaveLength(FUNCTIONS.length);
});
