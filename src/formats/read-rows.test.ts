import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { planScript } from '../plan/plan-script';
import type { AttachedData } from '../scenario/scenario';
import { FaultError } from '../values/fault';
import { formatValue } from '../values/format';
import { readRows } from './read-rows';

function read(columns: string, text: string, more: Partial<AttachedData> & { zone?: string; extra?: string[] } = {}) {
  const { zone = 'UTC', extra = [], ...answers } = more;
  const { fields } = planScript(`CREATE TABLE t (${columns}) WITH ('connector' = 'kafka')`).topics[0];
  const result = readRows({ text, ...answers }, { table: 't', fields, zone, extraColumns: extra });
  return {
    ...result,
    rows: [...result.rows].map((row) => fields.map(({ type }, at) => formatValue(row[at], type, zone))),
    notices: result.notices.map(({ message }) => message).join('\n'),
  };
}

function refusal(...args: Parameters<typeof read>) {
  try {
    read(...args);
  } catch (error) {
    if (!(error instanceof FaultError) || error.fault.place.in !== 'data') throw error;
    return `${error.fault.place.line}:${error.fault.place.column} ${error.message}`;
  }
  throw new Error('The file was accepted.');
}

const COLUMNS = 'user_name STRING, amount DECIMAL(8, 2), ts TIMESTAMP(3)';
const ROWS = [
  ['Smith, Ann', '1234.50', '2025-03-14 10:00:01.000'],
  ['Bo', '-0.25', '2025-03-04 15:00:02.000'],
];
const HEADER = 'user_name,amount,ts';
const BODY = '"Smith, Ann",1234.5,2025-03-14 10:00:01\nBo,-0.25,2025-03-04 15:00:02\n';
const CLEAN = `${HEADER}\n${BODY}`;
const OBJECTS = [
  '{"user_name":"Smith, Ann","amount":1234.5,"ts":"2025-03-14T10:00:01"}',
  '{"ts":"2025-03-04 15:00:02","amount":"-0.25","user_name":"Bo"}',
];

describe('a file as people save it gives the rows of a clean one', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'mixed line ends': CLEAN.replace('\n', '\r\n'),
      'a byte-order mark': `\ufeff${CLEAN}`,
      'no header': BODY,
      'empty rows': `\n${HEADER}\n  \n${BODY},,\n\n`,
      'a header in words': `User Name, AMOUNT ,Ts\n${BODY}`,
      'another order': 'ts,amount,userName\n2025-03-14 10:00:01,1234.5,"Smith, Ann"\n2025-03-04 15:00:02,-0.25,Bo',
      'spaces before quotes': `${HEADER}\n "Smith, Ann" , "1234.5", 2025-03-14 10:00:01\nBo , -0.25, 2025-03-04 15:00:02`,
      'a separator at each end of line': CLEAN.replaceAll('\n', ',\n'),
      tabs: 'user_name\tamount\tts\nSmith, Ann\t1234.5\t2025-03-14 10:00:01\nBo\t-0.25\t2025-03-04 15:00:02',
      'a German spreadsheet':
        'sep=;\nuser_name;amount;ts\nSmith, Ann;1.234,5;14.03.2025 10:00:01\nBo;-0,25;04.03.2025 15:00:02',
      'semicolons and no header': 'Smith, Ann;1234,5;14/03/2025 10:00:01\nBo;−0,25;04/03/2025 15:00:02',
      'an American spreadsheet': `${HEADER}\n"Smith, Ann","1,234.50",3/14/2025 10:00:01 AM\nBo,-2.5E-1,3/4/25 3:00:02 PM`,
      'a Markdown fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      'JSON Lines': OBJECTS.join('\r\n\r\n'),
      'a JSON array': `[${OBJECTS.join(',')}]`,
      'printed JSON objects': OBJECTS.map((line) => JSON.stringify(JSON.parse(line), null, 2)).join('\n'),
      'JSON with a comment and trailing commas': `// exported\n${OBJECTS.map((line) => line.replace('}', ',}')).join(',\n')}`,
    }),
  )('%s', (_, text) => {
    expect(read(COLUMNS, text)).toMatchObject({ rows: ROWS, notices: '' });
  });

  test.each([
    [`Sales report\n\n${CLEAN}`, 'Skipped 1 line above the table, starting with "Sales report"'],
    [`Sales,,\nExported,2025-04-01,\n,,\n${CLEAN}`, 'Skipped 2 lines above the table'],
    [`Sales report\n${BODY}`, 'Skipped 1 line above the table'],
    [`who,amount,when\n${BODY}`, 'taken by position: who as user_name, when as ts'],
    [CLEAN.replaceAll('\n', ',note\n'), 'no column for note'],
    [`{"count":2,"events":[${OBJECTS.join(',')}],"next":null}`, 'taken from the array "events"'],
  ])('and says what it passed over: %j', (text, notice) => {
    expect(read(COLUMNS, text)).toMatchObject({ rows: ROWS, notices: expect.stringContaining(notice) });
  });
});

describe('// comments in JSON', () => {
  test.each(['[{"a":"x","n":1, // last\n}]', '[{"a":"x", // it is 5" long\n"n":1}]', '{"a":"x", // }\r"n":1}'])(
    '%j',
    (text) => expect(read('a STRING, n INT', text).rows).toEqual([['x', '1']]),
  );

  const columns = 'a STRING, n BIGINT, x DOUBLE, tags ARRAY<INT>';
  const first = String.raw`{ "a" : "http://x/\"//" , "n" : 9007199254740993 , "x" : NaN , "tags" : [ 1 , 2 , ] , }`;
  const second = String.raw`{ "a" : "\\" , "n" : -1 , "x" : null , "tags" : [ ] }`;
  const rows = [
    ['http://x/"//', '9007199254740993', 'NaN', '[1, 2]'],
    ['\\', '-1', null, '[]'],
  ];
  const piece = fc.constantFrom(...'"\\/{}[],:# x', '"events":[', '"a":', 'NaN', '12345678901234567890', '/*');
  const comment = fc
    .tuple(fc.array(piece, { maxLength: 6 }), fc.constantFrom('\n', '\r\n', '\r'))
    .map(([pieces, lineEnd]) => `//${pieces.join('')}${lineEnd}`);

  test.each([
    ['an array', `[ ${first} , ${second} , ]`],
    ['objects in a row', `${first} ${second}`],
    ['a wrapped array', `{ "page" : { "size" : 2 } , "events" : [ ${first} , ${second} ] , }`],
  ])('change nothing between any tokens of %s', (_, spaced) => {
    const tokens = ['', ...spaced.split(' ')];
    const { notices } = read(columns, spaced);
    const gaps = fc.array(fc.array(comment, { maxLength: 2 }), { minLength: tokens.length, maxLength: tokens.length });
    fc.assert(
      fc.property(gaps, (comments) => {
        const text = tokens.map((token, at) => token + comments[at].join(' ')).join('');
        expect(read(columns, text)).toMatchObject({ rows, notices });
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

test('a wrapped array is found by its own key, however that is written', () => {
  expect(read('n INT', '{"links":{"events":[{"n":0}]},"events":[{"n":1}]}').rows).toEqual([['1']]);
  expect(read('n INT', '{"donn\\u00e9es":[{"n":1}]}').rows).toEqual([['1']]);
});

describe('times', () => {
  test.each([
    '2025-03-14T10:00:01.5Z',
    '2025-03-14T11:00:01.500+01:00',
    '2025-03-14 05:00:01,5 -0500',
    '2025-03-14T11:00:01.5+01:00[Europe/Paris]',
    '2025/3/14 10:00:01.5 UTC',
    'Fri, 14 Mar 2025 10:00:01.5 GMT',
    'March 14, 2025 10:00:01.5 am +00',
    '14/Mar/2025:10:00:01.5 +0000',
    '1741946401.5',
    '1741946401500',
    '1741946401500000',
    '1741946401500000000',
  ])('%s is one instant in either type', (time) => {
    const { rows } = read('a TIMESTAMP(3), b TIMESTAMP_LTZ(3)', `a;b\n${time};${time}`, { zone: 'Asia/Tokyo' });
    expect(rows).toEqual([['2025-03-14 19:00:01.500', '2025-03-14 19:00:01.500']]);
  });

  test('a time without a zone is on the clocks of the session zone', () => {
    const { rows } = read('a TIMESTAMP_LTZ(3)', 'a\n2025-03-14 10:00:01', { zone: 'Asia/Tokyo' });
    expect(rows).toEqual([['2025-03-14 10:00:01.000']]);
  });

  test('dates that could be read both ways are refused until the order is given', () => {
    const text = 'ts\n01/01/2025\n03/04/2025';
    expect(refusal('ts DATE', text)).toMatch(/^3:1 Column ts: "03\/04\/2025" is ambiguous: the day or the month/);
    expect(read('ts DATE', text, { dateOrder: 'day-first' }).rows[1]).toEqual(['2025-04-03']);
    expect(read('ts DATE', text, { dateOrder: 'month-first' }).rows[1]).toEqual(['2025-03-04']);
  });

  test('any date in the file settles the order, and one that contradicts it is refused', () => {
    expect(read('a DATE, b DATE', 'a,b\n03/04/2025,25/12/2025').rows).toEqual([['2025-04-03', '2025-12-25']]);
    expect(refusal('a DATE', 'a\n25/12/2025\n12/25/2025')).toMatch(/^3:1 .*read day first/);
  });

  test('a number too small for a recent epoch time needs its unit', () => {
    expect(refusal('ts TIMESTAMP(3)', 'ts\n45730.5')).toMatch(/^2:1 .*ambiguous as a time/);
    expect(read('ts TIMESTAMP(3)', 'ts\n45730.5', { timeUnit: 'days' }).rows).toEqual([['2025-03-14 12:00:00.000']]);
    expect(read('ts TIMESTAMP(3)', 'ts\n1500', { timeUnit: 'milliseconds' }).rows).toEqual([
      ['1970-01-01 00:00:01.500'],
    ]);
  });
});

describe('numbers', () => {
  test('1,234 is read by the marks of the other numbers, and refused without any', () => {
    expect(read('k INT, x DOUBLE', 'k;x\n1;1,234\n2;1.234\n3;0,5').rows.map((row) => row[1])).toEqual([
      '1.234',
      '1234.0',
      '0.5',
    ]);
    expect(read('k INT, x DOUBLE', 'k;x\n1;1,234\n2;0.5').rows[0][1]).toBe('1234.0');
    expect(refusal('k INT, x DOUBLE', 'k;x\n1;1,234')).toMatch(/^2:3 .*could be 1.234 or 1234/);
    expect(read('k INT, x DOUBLE', 'k;x\n1;1,234', { decimalMark: 'comma' }).rows[0][1]).toBe('1.234');
  });

  test("Python's NaN is a DOUBLE", () => {
    expect(read('x DOUBLE', '{"x":NaN}\n{"x":-Infinity}').rows).toEqual([['NaN'], ['-Infinity']]);
  });

  test('every digit of a long JSON number is kept', () => {
    const { rows } = read(
      'id BIGINT, d DECIMAL(30, 20), s STRING',
      '{"id":9007199254740993,"d":0.12345678901234567891,"s":"9007199254740993"}',
    );
    expect(rows).toEqual([['9007199254740993', '0.12345678901234567891', '9007199254740993']]);
  });
});

test.each([
  ['x DECIMAL(5, 1)', '1.25', '1.3', '"1.25" on line 2 was rounded'],
  ['x TIMESTAMP(0)', '2025-01-01 00:00:00.9', '2025-01-01 00:00:00', 'was cut to the 0 decimals'],
  ['x DATE', '2025-01-01 10:00', '2025-01-01', 'was cut to its day'],
  ['x INT', 'n/a', null, '"n/a" on line 2 was read as NULL'],
  ['x INT', '\\N', null, 'In column x, "\\N" on line 2 was read as NULL'],
  ['x TIMESTAMP(3)', '1741946401', '2025-03-14 10:00:01.000', 'was read as seconds since 1970'],
])('nothing is changed in silence: %s from %s', (column, cell, value, notice) => {
  expect(read(column, `x\n${cell}`)).toMatchObject({ rows: [[value]], notices: expect.stringContaining(notice) });
});

test('text keeps its quotes, line breaks and quoted spaces, and an empty cell is NULL', () => {
  expect(read('a STRING, b STRING', 'a,b\n"say ""hi""\r\nthere"," x "\n"",NULL\n,5" disk').rows).toEqual([
    ['say "hi"\nthere', ' x '],
    ['', 'NULL'],
    [null, '5" disk'],
  ]);
});

test('a file of nothing but text keeps its first row unless that names the columns', () => {
  expect(read('a STRING, b STRING', 'x,a\ny,z').rows).toHaveLength(2);
  expect(read('a STRING, b STRING', 'B,A\ny,z').rows).toEqual([['z', 'y']]);
});

test('bytes are Base64, and may be empty', () => {
  expect(read('b BYTES', '{"b":"AQI="}\n{"b":""}\n{"b":null}').rows).toEqual([["x'0102'"], ["x''"], [null]]);
});

test('nested JSON fills rows, arrays and maps', () => {
  const text = '{"who":{"Name":"Ann"},"tags":[1,null],"m":{"a":"2025-01-01"},"s":{"x":[1,"y"]}}';
  expect(read('who ROW<name STRING, age INT>, tags ARRAY<INT>, m MAP<STRING, DATE>, s STRING', text).rows).toEqual([
    ['(Ann, NULL)', '[1, NULL]', '{a=2025-01-01}', '{"x":[1,"y"]}'],
  ]);
});

test('a kcat dump gives columns from the payload and key, and the rest from the envelope', () => {
  const message = (partition: number, offset: number, payload: string | null) =>
    JSON.stringify({ topic: 'c', partition, offset, tstype: 'create', ts: 1000 + offset, key: '{"id":7}', payload });
  const result = read(
    'id INT, page STRING',
    [message(1, 40, '{"page":"a"}'), message(0, 8, null), message(0, 9, '{"page":"b"}')].join('\n'),
  );
  expect(result.rows).toEqual([
    ['7', 'a'],
    ['7', 'b'],
  ]);
  expect(result.envelope).toMatchObject({ partitions: [1, 0], offsets: [40, 9], timestamps: [1040, 1009] });
  expect(result.notices).toContain('Skipped 1 of the messages');
});

describe('a kcat dump with an odd message', () => {
  const dump = (...changes) =>
    changes
      .map((change, offset) =>
        JSON.stringify({ topic: 'c', partition: 0, offset, tstype: 'create', ts: 5, payload: '{"n":1}', ...change }),
      )
      .join('\n');

  test('may have its numbers in quotes', () => {
    const { rows, envelope } = read('n INT', dump({ partition: '2', offset: '40', ts: '1000' }));
    expect(rows).toEqual([['1']]);
    expect(envelope).toMatchObject({ partitions: [2], offsets: [40], timestamps: [1000] });
  });

  test('is refused when the first lacks its payload', () => {
    expect(refusal('n INT, ts BIGINT', dump({ payload: undefined }, {}))).toMatch(/^1:1 This kcat message lacks/);
  });

  test('needs a column for a payload that is not JSON', () => {
    const text = dump({}, { payload: 'ping' });
    expect(refusal('n INT', text)).toMatch(/^2:1 This message's payload is "ping", not a JSON object/);
    expect(read('n INT, payload STRING', text).rows).toEqual([
      ['1', null],
      [null, 'ping'],
    ]);
  });
});

test('a feed can name a column that the table does not have', () => {
  const { extras, notices } = read('a INT', 'Arrived At,a\n250,1\n,2', { extra: ['arrived_at'] });
  expect(extras.get('arrived_at')).toEqual(['250', null]);
  expect(notices).toBe('');
});

test.each([
  ['a,b\n1,2\r\n"x\ny",oops', '4:4 Column b: "oops" is not a number.'],
  ['a,b\nx,1.5', '2:3 Column b: "1.5" is not a whole number, as INT must be.'],
  ['a,b\nx,2147483648', '2:3 Column b: "2147483648" is out of range for INT.'],
  ['a,b\nx,', '2:3 Column b: "" holds no value, but the column is NOT NULL.'],
  ['a,b\nx,1\nTotal', '3:1 This row has 1 cell, but the header has 2.'],
  ['a,b\nx,1\nx,1,2', '3:5 This row has 3 cells, but the header has 2. Put quotes around a value that holds ",".'],
  ['a,b\nx,1\n"x,1', '3:1 This quote is never closed.'],
  ['a,c,d\nx,1,2', '1:1 The file has no column b. Its header names a, c, d.'],
  ['x,1,2', '1:1 The file has no header, and has 3 columns where the table has 2. Add a header that names a, b.'],
  [' \n', '1:1 The file is empty.'],
  ['{"a":"x","b":1}\n{"a":"x", "b": true}', '2:16 Column b: "true" is not a number.'],
  ['{"a":"x","b":1}\n{"a":"x","b":1', '2:1 This brace is never closed.'],
  ['[{"a":"x","b":1},', '1:1 This array is never closed: the file is cut off.'],
  ['{"a":"x","b":1}\n42', '2:1 A record must be a JSON object in braces, but this is "42".'],
  ['{"a":"x","b":1}\n{"a":"x","b":one}', '2:14 This is not valid JSON, at "one}".'],
  ['{"a":,"b":1}', '1:6 This is not valid JSON, at ","b":1}".'],
  ['{"a":"x", // a note\n"b":one}', '2:5 This is not valid JSON, at "one}".'],
  ['{"c":[NaN,],"a":"x",\n"b":one}', '2:5 This is not valid JSON, at "one}".'],
  ['{"a":"x", // "b": 1\n"b": // none\n true}', '3:2 Column b: "true" is not a number.'],
  ['{"a":http://x,"b":1}', '1:6 This is not valid JSON, at "http://x,"b":1}".'],
  ['{"a":"x",/* no */"b":1}', '1:10 This is not valid JSON, at "/* no */"b":1}".'],
  ['a,b\nx,C:\\temp\\5" disk', '2:3 Column b: "C:\\temp\\5" disk" is not a number.'],
  ['a,b\nx,"1\n2"', '2:3 Column b: "1\\n2" is not a number.'],
  [`a,b\nx,${'y'.repeat(59)}😀`, `2:3 Column b: "${'y'.repeat(59)}…" is not a number.`],
  ['{"p":1}', '1:1 This record has none of the columns a, b. Its keys: p.'],
])('a fault has its line and column: %j', (text, expected) => {
  expect(refusal('a STRING, b INT NOT NULL', text)).toBe(expected);
});

test('a file of absurd shape is refused, without running out of time or stack', () => {
  expect(refusal('a INT', '1,'.repeat(100_000))).toMatch(/^1:1 .*limit of 2,000 columns/);
  expect(refusal('a INT', `{"a":${'['.repeat(50_000)}`)).toMatch(/levels of nesting/);
  expect(read('a INT', `${'// note\n'.repeat(3_000_000)}{"a":1}`).rows).toEqual([['1']]);
  expect(read('a INT', `{"a":1,${'// note\n'.repeat(100_000)}}`).rows).toEqual([['1']]);
});

test('a day that does not exist is refused, where a CAST would move it', () => {
  expect(refusal('ts TIMESTAMP(3)', 'ts\n2025-02-30 00:00:00')).toMatch(/^2:1 .*not a valid date or time/);
});
