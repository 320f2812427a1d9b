import { describe, expect, test } from 'vitest';
import { BIGINT, STRING } from '../../values/types';
import { preview, query, selectAll } from '../../library/files.test-support';

const HEADER = 'Zeit;Ort;Wert\n';
const BODY = '14.03.2025 10:00;A;0,5\n14.03.2025 10:01;B;1,5\n14.03.2025 10:02;A;2,5\n';
const ROWS = ['2025-03-14 10:00:00.000|A|0.5', '2025-03-14 10:01:00.000|B|1.5', '2025-03-14 10:02:00.000|A|2.5'];
const TABLE = selectAll('zeit TIMESTAMP(3), ort STRING, wert DECIMAL(10, 1)');

describe('what is not part of the table is skipped, and listed', () => {
  test.each([
    ['a title of two cells', `Bericht;Nord;\n${HEADER}${BODY}`, [1]],
    ['a title as wide as the table', `Bericht;Nord;März\n${HEADER}${BODY}`, [1]],
    ['a title and a date', `Bericht;;\nExportiert am;14.03.2025 12:00;\n;;\n${HEADER}${BODY}`, [1, 2]],
    ['a title with a year', `Bericht;Nord;2025\n${HEADER}${BODY}`, [1]],
    ['units under the header', `Bericht;;\n${HEADER}[UTC];;kWh\n${BODY}`, [1, 3]],
    ['totals', `${HEADER}${BODY}Summe;;4,5\n`, [5]],
    ['totals with the label further right', `${HEADER}${BODY};Gesamt:;4,5\r\n;;\r\n`, [5]],
    ['totals without a label', `${HEADER}${BODY};;4,5`, [5]],
    ['totals, a mean and a source', `${HEADER}${BODY}Total;;4,5\nAverage;;1,5\nSource: the till`, [5, 6, 7]],
    ['a subtotal', `${HEADER}${BODY.replace('\n', '\nA Ergebnis;;0,5\n')}`, [3]],
    ['a note after a gap', `${HEADER}${BODY};;\nOhne Gewähr;;\n`, [6]],
    ['the header again', `${HEADER}${BODY.replace('\n', `\n${HEADER}`)}`, [3]],
  ])('%s', async (_, text, skipped) => {
    const plan = preview(text);
    expect(plan).toMatchObject({ types: 'zeit TIMESTAMP(3), ort STRING, wert DECIMAL(10, 1)', lines: ROWS });
    expect(plan.skipped.map(({ line }) => line)).toEqual(skipped);
    expect(await query(TABLE, text)).toMatchObject({ rows: ROWS, notices: expect.stringContaining('Skipped') });
  });

  test('a title over a table of text', () => {
    expect(preview('Staff,North,\nname,town,role\nAnn,Ulm,cook').types).toBe('name STRING, town STRING, role STRING');
  });

  test('a word among numbers does not make its row the header', () => {
    expect(preview('name,code\nAnn,none yet\nBo,12\nCy,13')).toMatchObject({ rowCount: 3, skipped: [] });
  });

  test('the user can say where the table starts', () => {
    expect(preview({ text: 'a,b\nc,d\n\ne,f\ng,h', firstLine: 4 })).toMatchObject({
      types: 'e STRING, f STRING',
      skipped: [{ line: 1 }, { line: 2 }],
    });
  });
});

test.each([
  ['a INT, b INT', '2024,2025\n3,4\n5,6', 3],
  ['a STRING, b INT', 'none,1\n12,2\n13,3', 3],
  ['a STRING, b STRING, c INT', 'a,b,c\n,kg,\nx,12,1\ny,13,2', 3],
  ['a STRING, b INT, ts TIMESTAMP(3)', 'a,b,ts\nTotal,1,2025-03-14\nTotal,2,\nEsso,3,2025-03-15', 3],
  ['a TIMESTAMP(3), b STRING', 'day,clock\n2025-03-14,10:00', 1],
])('a row that fits the table %s is kept: %j', async (columns, text, count) => {
  expect((await query(selectAll(columns), text)).rows).toHaveLength(count);
});

describe('a last row called Total', () => {
  test('is skipped if it adds up the others', () => {
    expect(preview('brand,litres\nShell,5\nEsso,7\nTotal,12').lines).toEqual(['Shell|5', 'Esso|7']);
  });

  test('is kept, and pointed out, if it does not, or if it has a time', () => {
    expect(preview('brand,litres\nShell,5\nEsso,7\nTotal,9')).toMatchObject({
      rowCount: 3,
      notices: [expect.stringContaining('read as a record')],
    });
    expect(preview(`${HEADER}${BODY}14.03.2025 10:03;Total;4,5`).rowCount).toBe(4);
  });

  test('is what the user says it is', () => {
    expect(preview({ text: 'brand,litres\nShell,5\nEsso,7\nTotal,12', totalsRow: false }).rowCount).toBe(3);
    expect(preview({ text: 'brand,litres\nShell,5\nEsso,7\nAll,9', totalsRow: true }).rowCount).toBe(2);
  });
});

test.each([
  ['Plan;;;\nZeit;Ort;2024;2025\n14.03.2025;A;0,5;0,7\n15.03.2025;A;1,5;1,7', ['zeit', 'ort', '2024', '2025']],
  ['town,2023,2024\nUlm,120,130\nBonn,90,95', ['town', '2023', '2024']],
  ['town,2025-01-31\nUlm,120\nBonn,90', ['town', '2025_01_31']],
  ['Ann,1990,1991\nBo,1985,1999\nCy,1970,2001', ['col_1', 'col_2', 'col_3']],
])('years and dates can name columns: %j', (text, names) => {
  expect(preview(text).columns.map(({ name }) => name)).toEqual(names);
});

describe('thousands', () => {
  const numbers = (separator: string, ...cells: string[]) =>
    ['k', ...cells.map(() => 'a')].map((key, at) => key + separator + (cells[at - 1] ?? 'n')).join('\n');
  const read = (text) => preview(text).rows.map((row) => row[1]);

  test.each([
    [numbers(';', '950', '1.234', '12.500'), ['950', '1234', '12500']],
    [numbers(';', '950.000', '1.234.567'), ['950000', '1234567']],
    [numbers(',', '"950,000"', '"1,234,567"'), ['950000', '1234567']],
    [numbers(',', '950', '"1,234"', '"12,500"'), ['950', '1234', '12500']],
    [numbers(';', '950', '1 234', "12'500"), ['950', '1234', '12500']],
  ])('are whole numbers: %j', (text, values) => {
    expect(preview(text)).toMatchObject({ types: 'k STRING, n BIGINT', problem: undefined });
    expect(read(text)).toEqual(values);
  });

  test('are asked about where they could be fractions', () => {
    const text = numbers(';', '1.234', '2.345');
    expect(preview(text).problem).toMatchObject({ question: 'decimalMark' });
    expect(read({ text, decimalMark: 'comma' })).toEqual(['1234', '2345']);
    expect(read({ text, decimalMark: 'point' })).toEqual(['1.234', '2.345']);
  });

  test('stay fractions in a run that cannot ask, with a notice, unless the column is of whole numbers', async () => {
    const text = numbers(';', '1.234', '2.345');
    expect(await query(selectAll('k STRING, n DOUBLE'), text)).toMatchObject({
      rows: ['a|1.234', 'a|2.345'],
      notices: expect.stringContaining('"1.234" on line 2 was read as a fraction'),
    });
    expect((await query(selectAll('k STRING, n INT'), text)).rows).toEqual(['a|1234', 'a|2345']);
  });

  test('are not suspected in a file with commas and three decimals throughout', () => {
    expect(preview(numbers(',', '1.234', '12.500'))).toMatchObject({
      lines: ['a|1.234', 'a|12.500'],
      problem: undefined,
    });
  });
});

describe('a date and a time in two columns', () => {
  const text = 'Datum;Uhrzeit;Ort\n14.03.2025;10:00:05;A\n15.03.2025;9:30;B';
  const rows = ['2025-03-14 10:00:05.000|A', '2025-03-15 09:30:00.000|B'];

  test('are one event time, unless the date alone is chosen', () => {
    expect(preview(text)).toMatchObject({ types: 'datum_uhrzeit TIMESTAMP(3), ort STRING', lines: rows });
    expect(preview(text, { timeColumn: 'datum' }).types).toBe('datum TIMESTAMP(3), uhrzeit STRING, ort STRING');
  });

  test.each(['datum', 'uhrzeit', 'ts'])('fill a timestamp called %s', async (name) => {
    expect((await query(selectAll(`${name} TIMESTAMP(3), ort STRING`), text)).rows).toEqual(rows);
  });

  test('stay apart in a table that has both', async () => {
    expect((await query(selectAll('datum TIMESTAMP(0), uhrzeit TIME'), text)).rows[0]).toBe(
      '2025-03-14 00:00:00|10:00:05',
    );
  });
});

describe('guessed types', () => {
  test.each([
    ['host', '10.100.200.100', '192.168.100.200'],
    ['app', '1.9', '1.10'],
    ['app', '1.2.10', '1.3.11'],
    ['version', '1.8', '1.9'],
    ['contact', '030 123 456', '+49 170 123 456'],
    ['phone', '555 123 456', '5551234567'],
  ])('%s stays text: %s, %s', (name, ...cells) => {
    expect(preview(`k,${name}\na,${cells.join('\na,')}`)).toMatchObject({
      types: `k STRING, ${name} STRING`,
      lines: cells.map((cell) => `a|${cell}`),
    });
  });

  test('money is a number, unless the currencies differ', () => {
    expect(preview('k;paid\na;1.234,50 €\nb;-7 €')).toMatchObject({
      lines: ['a|1234.50', 'b|-7.00'],
      notices: [expect.stringContaining('without its currency sign')],
    });
    expect(preview('k,paid\na,$1.50\nb,£2.50').lines).toEqual(['a|$1.50', 'b|£2.50']);
  });

  test('a dash is no date', () => {
    expect(preview('k,closed\na,2025-03-14 11:00\nb,-').lines).toEqual(['a|2025-03-14 11:00:00.000', 'b|NULL']);
  });

  test.each([
    ['1,5', '1,234.5'],
    ['25/12/2025', '12/25/2025'],
    ['1.5', '1e999'],
  ])('a guess that fails on %s and %s gives way to text', (...cells) => {
    expect(preview(`k;x\na;${cells.join('\na;')}`)).toMatchObject({
      problem: undefined,
      types: 'k STRING, x STRING',
      notices: [expect.stringMatching(/^Column x is text\. Line 3/)],
    });
  });

  test('can be changed, and a type that the user chose is held to', () => {
    const text = 'k,n\na,12';
    expect(preview(text, { types: { n: STRING } }).columns[1]).toEqual({
      name: 'n',
      type: 'STRING',
      guessed: 'BIGINT',
    });
    expect(preview(text, { types: { k: BIGINT } }).problem?.message).toContain('"a" is not a number');
  });
});
