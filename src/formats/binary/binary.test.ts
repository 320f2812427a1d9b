import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import avro from 'avsc';
import { strToU8, zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, test } from 'vitest';
import { decodeFile } from '../decode-file';
import { preview } from '../../library/files.test-support';

describe('gzip and ZIP', () => {
  test('give the file inside, from every member', async () => {
    const members = Buffer.concat([gzipSync('a\n1\n'), gzipSync('2\n')]);
    expect(await decodeFile(members)).toEqual({ text: 'a\n1\n2\n', containers: ['gzip'], notices: [] });
    expect((await decodeFile(zipSync({ 'a.csv': strToU8('a\n1') }))).text).toBe('a\n1');
  });

  test('are refused when cut off, or when they hold several files', async () => {
    await expect(decodeFile(gzipSync('a,b\n1,2\n3,4').subarray(0, 15))).rejects.toThrow(/gzip file .*cut off/);
    await expect(decodeFile(zipSync({ a: strToU8('1'), b: strToU8('2') }))).rejects.toThrow('holds a, b');
  });

  test('stop unpacking at the limit on a file', async () => {
    const bomb = Buffer.concat(Array(257).fill(gzipSync(Buffer.alloc(2 ** 20))));
    await expect(decodeFile(bomb)).rejects.toThrow('bytes in one file');
  });
});

describe('Avro', () => {
  const logical = (type, logicalType, more = {}) => ({ type, logicalType, ...more });
  const types = {
    id: 'long',
    name: ['null', 'string'],
    price: logical('bytes', 'decimal', { precision: 6, scale: 2 }),
    at: logical('long', 'timestamp-micros'),
    day: logical('int', 'date'),
    ratio: 'float',
    kind: { type: 'enum', name: 'Kind', symbols: ['A', 'B'] },
    kinds: { type: 'map', values: { type: 'array', items: 'Kind' } },
    next: ['null', 'a.Event'],
  };
  const schema = {
    type: 'record',
    name: 'a.Event',
    fields: Object.entries(types).map(([name, type]) => ({ name, type })),
  };
  const event = {
    id: -(2 ** 40),
    name: 'Zoë',
    price: Buffer.of(0xfb, 0x2e),
    at: 1741946401000005,
    day: 20161,
    ratio: 0.1,
    kind: 'B',
    kinds: { x: ['A'] },
    next: null,
  };
  const read = { ...event, price: -12.34, at: '2025-03-14T10:00:01.000005000Z', day: '2025-03-14' };

  async function container(codec: string) {
    const encoder = new avro.streams.BlockEncoder(schema, { codec, blockSize: 100 });
    const pieces = [];
    encoder.on('data', (piece) => pieces.push(piece));
    encoder.write(event);
    encoder.end({ ...event, name: null, next: event });
    await once(encoder, 'end');
    return Buffer.concat(pieces);
  }

  test.each(['null', 'deflate'])('with the codec %s gives what another library wrote', async (codec) => {
    const { text } = await decodeFile(await container(codec));
    expect(
      text
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual([read, { ...read, name: null, next: read }]);
  });

  test('is refused when cut off', async () => {
    await expect(decodeFile((await container('null')).subarray(0, -20))).rejects.toThrow(/Avro file .*cut off/);
  });
});

describe('Parquet', () => {
  const optional = { repetition_type: 'OPTIONAL' } as const;
  const file = new Uint8Array(
    parquetWriteBuffer({
      rowGroupSize: 1,
      schema: [
        { name: 'root', num_children: 5 },
        { name: 'id', type: 'INT64', ...optional },
        { name: 'name', type: 'BYTE_ARRAY', converted_type: 'UTF8', ...optional },
        { name: 'price', type: 'INT64', converted_type: 'DECIMAL', precision: 18, scale: 2, ...optional },
        { name: 'at', type: 'INT64', converted_type: 'TIMESTAMP_MICROS', ...optional },
        {
          name: 'local',
          type: 'INT64',
          logical_type: { type: 'TIMESTAMP', unit: 'MILLIS', isAdjustedToUTC: false },
          ...optional,
        },
      ],
      columnData: [
        { name: 'id', data: [2n ** 62n, 2n] },
        { name: 'name', data: ['Zoë', null] },
        { name: 'price', data: [123456789012345678n, -50n] },
        { name: 'at', data: [1741946401000005n, null] },
        { name: 'local', data: [1741946401000n, null] },
      ],
    }),
  );

  test('keeps every digit, and tells instants from local times', async () => {
    expect((await decodeFile(file)).text).toBe(
      '{"id":4611686018427387904,"name":"Zoë","price":1234567890123456.78,"at":"2025-03-14T10:00:01.000005000Z","local":"2025-03-14T10:00:01.000"}\n' +
        '{"id":2,"name":null,"price":-0.50,"at":null,"local":null}\n',
    );
  });

  test('is refused when cut off, and not suspected of a header that starts like it', async () => {
    await expect(decodeFile(file.subarray(0, 60))).rejects.toThrow(/Parquet file .*cut off/);
    expect((await decodeFile(strToU8('PAR1,PAR2\n1,2'))).containers).toEqual([]);
  });
});

describe('a workbook', () => {
  const text = (value) => `t="inlineStr"><is><t>${value}</t></is>`;
  const number = (value, style = 0) => `s="${style}"><v>${value}</v>`;
  const sheet = (rows: string[][]) =>
    `<worksheet><sheetData>${rows
      .map(
        (cells, row) =>
          `<row r="${row + 1}">${cells.map((cell, at) => `<c r="${'ABCD'[at]}${row + 1}" ${cell}</c>`).join('')}</row>`,
      )
      .join('')}</sheetData></worksheet>`;
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const parts = {
    'xl/workbook.xml':
      '<workbook><sheets><sheet name="Cover" sheetId="1" r:id="a"/><sheet name="Data" sheetId="2" r:id="b"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships>${relation('a', 'worksheet', 'a.xml')}${relation('b', 'worksheet', 'b.xml')}${relation('c', 'styles', 'styles.xml')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="21"/></cellXfs></styleSheet>',
    'xl/a.xml': sheet([[text('About')]]),
    'xl/b.xml': sheet([
      [text('Sales')],
      ['Day', 'Time', 'Place', 'Sum paid'].map(text),
      ...[36001, 36002.2].map((second) => [
        number(45730, 1),
        number(second / 86400, 2),
        text('Ulm, "Mitte"'),
        number(0.1 + 0.2),
      ]),
    ]),
  };
  const file = zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));

  test('gives its longest sheet as it looks, to the millisecond, and names the others', async () => {
    const { text: csv, notices } = await decodeFile(file);
    expect(notices).toEqual(['Read the sheet "Data", and not Cover.']);
    expect(preview(csv).lines).toEqual([
      '2025-03-14 10:00:01.000|Ulm, "Mitte"|0.3',
      '2025-03-14 10:00:02.200|Ulm, "Mitte"|0.3',
    ]);
  });

  test('gives the sheet that is asked for', async () => {
    expect((await decodeFile(file, 'Cover')).text).toBe('About\n');
  });
});
