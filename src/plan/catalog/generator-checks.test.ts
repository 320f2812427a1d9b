import { expect, test } from 'vitest';
import { planScript } from '../plan-script';

function create(connector, type, options) {
  const pairs = Object.entries(options).map(([key, value]) => `, '${key.replace(/^\./, 'fields.a.')}' = '${value}'`);
  return `CREATE TABLE g (a ${type}) WITH ('connector' = '${connector}'${pairs.join('')});`;
}

const read = (...table) => planScript(`${create(...table)} SELECT * FROM g`);
const sequence = (start, end) => ({ '.kind': 'sequence', '.start': start, '.end': end });

// The datagen connector of Flink 2.2.1 refuses each of these, or fails on it.
test.each([
  ['INT', { '.min': 5, '.max': 1 }, 'from 5 up'],
  ['INT', { '.min': '1.0' }, 'a whole number'],
  ['TINYINT', { '.min': 1, '.max': 200 }, 'fits TINYINT'],
  ['DOUBLE', { '.min': 1, '.max': 1 }, 'above 1'],
  ['DOUBLE', { '.max': -1 }, 'above 0'],
  ['DECIMAL(4, 1)', { '.min': 1, '.max': 1 }, 'above 1'],
  ['DECIMAL(3, 1)', { '.min': 500, '.max': 600 }, 'fits DECIMAL(3, 1)'],
  ['INT NOT NULL', { '.null-rate': 1 }, 'NOT NULL'],
  ['INT', { '.length': 3 }, 'has no option'],
  ['INT', { '.kind': 'RANDOM' }, "Did you mean 'random'"],
  ['INT', { 'scan.watermark.emit.strategy': 'on-event' }, 'has no option'],
  ['STRING', { '.length': 0 }, 'from 1 up'],
  ['STRING', { '.length': 1, '.var-len': true }, 'from 2 up'],
  ['INT', { ...sequence(1, 3), '.null-rate': 0.5 }, 'has no option'],
  ['BIGINT', sequence(1, '9223372036854775807'), 'up to 2147483647'],
  ['DECIMAL(4, 2)', sequence(1, 3), 'not DECIMAL(4, 2)'],
  ['TIMESTAMP(3)', sequence(1, 3), 'not TIMESTAMP(3)'],
])('datagen refuses %s with %j', (type, options, cause) => {
  expect(() => read('datagen', type, options)).toThrow(cause);
});

test.each([
  ['INT', {}, "Add the option 'fields.a.expression'"],
  ['MAP<INT, INT>', { '.key.expression': 1 }, "Add the option 'fields.a.value.expression'"],
  ['BYTES', { '.expression': 1 }, 'cannot make the BYTES'],
  ['ARRAY<ARRAY<INT>>', { '.expression': 1 }, 'cannot make the ARRAY<INT>'],
  ['STRING', { '.expression': 1, '.length': 5 }, 'only an ARRAY, MAP or MULTISET'],
  ['ARRAY<INT>', { '.expression': 1, '.length': 0 }, 'from 1 up'],
  ['INT', { '.expression': 1, '.null-rate': 2 }, 'a share'],
])('faker refuses %s with %j', (type, options, cause) => {
  expect(() => read('faker', type, options)).toThrow(cause);
});

test('faker passes over other options, with a notice unless they are spare expressions', () => {
  const { notices } = read('faker', 'INT', { '.expression': 1, 'fields.b.expression': 1, format: 'json' });
  expect(notices.map(({ message }) => message)).toEqual(["Tidemark ignores 'format' on a faker table."]);
});

test('options are checked only as a query reads them', () => {
  const broken = create('datagen', 'INT', sequence('first', 3));
  expect(planScript(`${broken} SELECT * FROM g /*+ OPTIONS('fields.a.start' = '1') */`).jobs).toHaveLength(1);
  expect(() => planScript(`${broken} SELECT * FROM g`)).toThrow("not 'first'");
});
