import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mutations } from '../../scenario/mutations.test-support';
import { FaultError } from '../../values/fault';
import { jsonLines, preview, query, selectAll } from '../../library/files.test-support';

const ANN = { id: 1, name: 'Ann: {x}' };
const BO = { id: 2, name: 'Bo' };
const [A, B] = [ANN, BO].map((value) => JSON.stringify(value));
const ROWS = ['1|Ann: {x}', '2|Bo'];
const COLUMNS = 'id INT, name STRING';
const UPSERT = "'connector' = 'upsert-kafka', 'key.format' = 'json', 'value.format' = 'json'";
const PLACED = `${COLUMNS}, p INT METADATA FROM 'partition', o BIGINT METADATA FROM 'offset', at_ms TIMESTAMP_LTZ(3) METADATA FROM 'timestamp'`;

const kcat = (offset, key, value, more = {}) => ({
  topic: 'x',
  partition: 0,
  offset,
  tstype: 'create',
  ts: 1000 * offset,
  key,
  payload: value && JSON.stringify(value),
  ...more,
});
const record = (partition, offset, value, more = {}) => ({
  topic: 'x',
  partition,
  offset,
  timestamp: offset * 1000,
  value,
  ...more,
});
const inCsv = (json) => `"${json.replaceAll('"', '""')}"`;

const PLACED_DUMPS = {
  'kcat dump': jsonLines(kcat(5, 'k', ANN, { partition: 1 }), kcat(7, null, BO)),
  'rpk dump': [record(1, 5, A, { key: 'k' }), record(0, 7, B)].map((each) => JSON.stringify(each, null, 2)).join('\n'),
  'Confluent download': JSON.stringify(
    [record(1, 5, ANN), record(0, 7, BO)].map((each) => ({ ...each, timestampType: 'CREATE_TIME' })),
  ),
  'Confluent download as CSV': `timestamp,timestampType,partition,offset,key,value,headers\n5000,CREATE_TIME,1,5,k,${inCsv(A)},[]\n7000,CREATE_TIME,0,7,,${inCsv(B)},[]`,
  'kafka-console-consumer output': `CreateTime:5000\tPartition:1\tOffset:5\t${A}\r\nCreateTime:7000\tPartition:0\tOffset:7\t${B}\r\n`,
};

test.each(Object.entries(PLACED_DUMPS))('%s gives rows, partitions, offsets and times', async (name, text) => {
  expect((await query(selectAll(PLACED), text)).rows).toEqual([
    `${ROWS[0]}|1|5|1970-01-01 00:00:05.000`,
    `${ROWS[1]}|0|7|1970-01-01 00:00:07.000`,
  ]);
  expect(preview(text)).toMatchObject({
    description: name.replace(' as CSV', ''),
    feed: { arrival: { mode: 'recorded' } },
  });
});

describe('the console consumer', () => {
  const fields = [
    ['LogAppendTime:5000', 'NO_TIMESTAMP'],
    ['Partition:1', 'Partition:0'],
    ['Offset:5', 'Offset:7'],
    ['trace:a,b,retry:1', 'NO_HEADERS'],
    ['user-1', 'null'],
  ];
  const printed = (options: number, separator: string) =>
    [A, B].map((value, row) =>
      [...fields.filter((_, at) => options & (1 << at)).map((field) => field[row]), value].join(separator),
    );

  test.each(['\t', ' | ', '-', ';', ' : '])(
    'with every set of print options, and %j between them',
    async (separator) => {
      for (let options = 0; options < 32; options += 1) {
        const text = `${printed(options, separator).join('\n')}\nProcessed a total of 2 messages\n`;
        expect((await query(selectAll(COLUMNS), text)).rows, text).toEqual(ROWS);
        expect(
          preview(text).lines.map((line) => line.split('|').slice(-2).join('|')),
          text,
        ).toEqual(ROWS);
      }
    },
  );

  test('gives keys, headers and the kind of timestamp', async () => {
    const columns =
      "`key` STRING, id INT, h MAP<STRING, BYTES> METADATA FROM 'headers', kind STRING METADATA FROM 'timestamp-type'";
    expect((await query(selectAll(columns), printed(31, '\t').join('\n'))).rows).toEqual([
      "user-1|1|{trace=x'612c62', retry=x'31'}|LogAppendTime",
      'NULL|2|{}|NoTimestampType',
    ]);
  });

  test.each(['\t', ':', ' '])('takes a JSON key before %j for a key, not a row', async (separator) => {
    const text = `{"id":1}${separator}{"name":"Ann"}\n{"id":2}${separator}{"name":"Bo"}`;
    expect((await query(selectAll(COLUMNS), text)).rows).toEqual(['1|Ann', '2|Bo']);
  });

  test('may come with the rest of the terminal, which is listed as skipped', () => {
    const text = [
      '$ kafka-console-consumer --topic x --timeout-ms 1000',
      '[2025-03-14 10:00:00,123] WARN [Consumer clientId=c] Error while fetching metadata',
      A,
      '% Reached end of topic x [0] at offset 1',
      B,
      '^CProcessed a total of 2 messages',
    ].join('\n');
    const { lines, skipped } = preview(text);
    expect(lines).toEqual(ROWS);
    expect(skipped.map(({ line }) => line)).toEqual([1, 2, 4, 6]);
  });

  test('may have values over several lines, and unknown lines between its records', () => {
    const printed = [ANN, BO].map((value, at) => `Offset:${at}\t${JSON.stringify(value, null, 2)}`);
    const { lines, skipped } = preview(`Starting up\n${printed.join('\n')}`);
    expect(lines).toEqual(ROWS);
    expect(skipped).toMatchObject([{ line: 1, text: 'Starting up' }]);
  });

  test('has values in the format that the table names', async () => {
    const text = 'Offset:0\tk\t1,"Ann, A."\nOffset:1\tk\t2,Bo';
    expect((await query(selectAll(COLUMNS, "'format' = 'csv'"), text)).rows).toEqual(['1|Ann, A.', '2|Bo']);
    expect((await query(selectAll('line STRING', "'format' = 'raw'"), text)).rows[1]).toBe('2,Bo');
  });

  test('has a damaged value reported where it is', async () => {
    await expect(query(selectAll(COLUMNS), `Offset:0\tk\t${A}\nOffset:1\tk\t{"id":2,"name":Bo}`)).rejects.toMatchObject(
      {
        fault: { message: 'This is not valid JSON, at "Bo}".', place: { line: 2 } },
      },
    );
  });
});

describe('what only looks like a dump keeps its rows', () => {
  test.each([
    ['id INT, m MAP<STRING, INT>', '1\t{"a":1}\n2\t{"id":2}', ['1|{a=1}', '2|{id=2}']],
    [COLUMNS, `${A} ${B}\n${A} ${B}`, [...ROWS, ...ROWS]],
    [COLUMNS, `\t${A}\n\t${B}`, ROWS],
    ['`offset` INT, `value` STRING', jsonLines(record(0, 3, A)), [`3|${A}`]],
    ['op STRING, `after` ROW<id INT>', jsonLines({ op: 'u', after: BO }), ['u|(2)']],
    ['payload ROW<id INT>', jsonLines({ schema: { type: 'struct' }, payload: BO }), ['(2)']],
    ['m MAP<STRING, INT>, r ROW<`long` DOUBLE>', '{"m":{"int":1},"r":{"long":9.5}}', ['{int=1}|(9.5)']],
  ])('%s', async (columns, text, rows) => expect((await query(selectAll(columns), text)).rows).toEqual(rows));
});

describe('keys and metadata', () => {
  test('a raw key fills its field, and headers, topic and kind of timestamp come from the dump', async () => {
    const script = selectAll(
      "k STRING, id INT, tp STRING METADATA FROM 'topic', tt STRING METADATA FROM 'timestamp-type', headers MAP<STRING, BYTES> METADATA",
      "'topic' = 'x;y', 'key.format' = 'raw', 'key.fields' = 'k', 'value.format' = 'json'",
    );
    const text = jsonLines(kcat(0, 'ann', ANN, { tstype: 'logappend', headers: ['h', '1', 'none', null] }));
    expect((await query(script, text)).rows).toEqual(["ann|1|x|LogAppendTime|{h=x'31', none=NULL}"]);
    const rpk = jsonLines(record(0, 0, A, { key: 'ann', headers: [{ key: 'h', value: '1' }] }));
    expect((await query(script, rpk)).rows).toEqual(["ann|1|x|CreateTime|{h=x'31'}"]);
  });

  test('a prefix keeps the fields of the key apart from those of the value', async () => {
    const options = "'key.fields' = 'k_id', 'key.fields-prefix' = 'k_', 'value.fields-include' = 'EXCEPT_KEY'";
    expect((await query(selectAll('k_id INT, id INT', options), jsonLines(kcat(0, '{"id":9}', ANN)))).rows).toEqual([
      '9|1',
    ]);
  });

  test('a download that lists the newest first is put in order', async () => {
    const text = JSON.stringify([record(0, 3, BO), record(1, 2, { id: 3 }), record(0, 1, ANN)]);
    expect(await query(selectAll('id INT'), text)).toMatchObject({
      rows: ['1', '3', '2'],
      notices: expect.stringContaining('order of their offsets'),
    });
  });
});

describe('a tombstone', () => {
  const table = selectAll('id INT, name STRING NOT NULL, PRIMARY KEY (id) NOT ENFORCED', UPSERT);

  test.each([
    jsonLines(kcat(0, '{"id":1}', ANN), kcat(1, '{"id":2}', BO), kcat(2, '{"id":1}', null)),
    jsonLines(record(0, 0, A, { key: '1' }), record(0, 1, B, { key: '2' }), record(0, 2, undefined, { key: '1' })),
    `{"id":1}\t${A}\n{"id":2}\t${B}\n{"id":1}\tnull`,
    `{"id":1}:${A}\n{"id":2}:${B}\n{"id":1}:\n`,
  ])('deletes its key: %j', async (text) => expect((await query(table, text)).rows).toEqual(['2|Bo']));

  test('makes a new table an upsert table', async () => {
    const text = jsonLines(kcat(0, '{"id":1}', ANN), kcat(1, '{"id":2}', BO), kcat(2, '{"id":1}', null));
    const { script, changes } = preview(text);
    expect(changes).toEqual(['+I', '+I', '-D']);
    expect((await query(script, text)).rows).toEqual(['2|Bo|1970-01-01 00:00:01.000']);
  });

  test('without its key is refused by an upsert table, and skipped aloud by another', async () => {
    await expect(query(table, `${A}\nnull\n${B}`)).rejects.toThrow('does not say which row it deletes');
    expect(await query(selectAll(COLUMNS), `${A}\nnull\n${B}`)).toMatchObject({
      rows: ROWS,
      notices: expect.stringContaining('Skipped 1'),
    });
  });
});

describe('changelogs', () => {
  const CY = { id: 1, name: 'Cy' };
  const debezium = (op, before, after) => ({
    before,
    after,
    op,
    source: { db: 'd', table: 'x', ts_ms: 1000 },
    ts_ms: 2000,
  });
  const canal = (type, data, old = null) => ({
    data,
    old,
    type,
    id: 99,
    isDdl: data === null,
    database: 'd',
    table: 'x',
    es: 1000,
    ts: 2000,
  });
  const maxwell = (type, data, old?) => ({ database: 'd', table: 'x', type, ts: 2, data, old });
  const CHANGES = {
    'debezium-json': [
      debezium('r', null, ANN),
      debezium('c', null, BO),
      debezium('u', ANN, CY),
      debezium('d', BO, null),
    ],
    'canal-json': [
      canal('CREATE', null),
      canal('INSERT', [ANN, BO]),
      canal('UPDATE', [CY], [{ name: ANN.name }]),
      canal('DELETE', [BO]),
    ],
    'maxwell-json': [
      maxwell('insert', ANN),
      maxwell('insert', BO),
      maxwell('update', CY, { name: ANN.name }),
      maxwell('delete', BO),
    ],
  };
  const WRAPPINGS = {
    alone: (value) => JSON.stringify(value),
    'in kcat': (value, at) => JSON.stringify(kcat(at, null, value)),
    'in the console consumer': (value, at) => `Offset:${at}\tStruct{id=1}\t${JSON.stringify(value)}`,
    'with a schema': (value) => JSON.stringify({ schema: { type: 'struct' }, payload: value }),
  };

  describe.each(Object.entries(CHANGES))('%s', (format, changes) => {
    test.each(Object.entries(WRAPPINGS))('%s', async (_, wrap) => {
      const text = changes.map(wrap).join('\n');
      expect((await query(selectAll(COLUMNS, `'format' = '${format}'`), text)).rows).toEqual(['1|Cy']);
      expect(preview(text)).toMatchObject({
        changes: ['+I', '+I', '-U', '+U', '-D'],
        script: expect.stringContaining(format),
      });
    });

    test('fills an upsert table, and tells a table of inserts which format it needs', async () => {
      const text = jsonLines(...changes);
      expect((await query(selectAll(`${COLUMNS}, PRIMARY KEY (id) NOT ENFORCED`, UPSERT), text)).rows).toEqual([
        '1|Cy',
      ]);
      await expect(query(selectAll(COLUMNS, "'format' = 'json'"), text)).rejects.toThrow(`'format' = '${format}'`);
    });
  });

  test('say when each row changed, and when that was captured', async () => {
    const times =
      "a TIMESTAMP_LTZ(3) METADATA FROM 'value.source.timestamp', b TIMESTAMP_LTZ(3) METADATA FROM 'value.ingestion-timestamp'";
    const text = jsonLines(kcat(9, null, debezium('c', null, ANN)));
    expect((await query(selectAll(`id INT, ${times}`, "'format' = 'debezium-json'"), text)).rows).toEqual([
      '1|1970-01-01 00:00:01.000|1970-01-01 00:00:02.000',
    ]);
  });

  test('are read as such by a table that states no format', async () => {
    expect((await query(selectAll(COLUMNS), jsonLines(...CHANGES['debezium-json']))).rows).toEqual(['1|Cy']);
  });

  test('a field that was NULL before an update is retracted as NULL', async () => {
    const text = jsonLines(canal('INSERT', [{ id: 1, name: null }]), canal('UPDATE', [CY], [{ name: null }]));
    expect((await query(selectAll(COLUMNS, "'format' = 'canal-json'"), text)).rows).toEqual(['1|Cy']);
  });

  test('an update without its old row is refused, as Flink fails on it', async () => {
    const text = jsonLines(debezium('u', null, CY));
    await expect(query(selectAll(COLUMNS, "'format' = 'debezium-json'"), text)).rejects.toThrow('REPLICA IDENTITY');
  });

  test('Debezium in Avro has unions, and dates as days', async () => {
    const text = jsonLines(
      debezium('c', null, { 'db.x.Value': { id: 1, name: { string: 'Ann' }, born: { int: 20161 } } }),
    );
    const script = selectAll(`${COLUMNS}, born DATE`, "'format' = 'debezium-avro-confluent'");
    expect((await query(script, text)).rows).toEqual(['1|Ann|2025-03-14']);
  });
});

test("Connect's schema says which fields are decimals, dates and times", () => {
  const field = (name, logical, more = {}) => ({ field: name, name: logical, ...more });
  const fields = [
    field('price', 'org.apache.kafka.connect.data.Decimal', { parameters: { scale: '2' } }),
    field('born', 'io.debezium.time.Date'),
    field('seen', 'io.debezium.time.MicroTimestamp'),
  ];
  const text = jsonLines({
    schema: { type: 'struct', fields },
    payload: { price: '+y4=', born: 20161, seen: 1500000 },
  });
  expect(preview(text).lines).toEqual(['-12.34|2025-03-14|1970-01-01 00:00:01.500']);
});

test("Avro's unions give their values, at any depth", async () => {
  const text = jsonLines({
    n: { long: 5 },
    tags: { array: [{ string: 'a' }, null] },
    home: { 'com.acme.Address': { city: { string: 'Ulm' } } },
    m: { map: { a: { int: 1 } } },
    price: { bytes: '\u0004\u00d2' },
  });
  const columns = 'n BIGINT, tags ARRAY<STRING>, home ROW<city STRING>, m MAP<STRING, INT>, price DECIMAL(6, 2)';
  expect((await query(selectAll(columns), text)).rows).toEqual(['5|[a, NULL]|(Ulm)|{a=1}|12.34']);
  expect(preview(text).types).toMatch(/^n BIGINT, tags STRING, home ROW<`city` STRING>/);
});

test('a time in a nested field becomes the event time', async () => {
  const text = jsonLines(
    ...[0, 8].map((second) => kcat(second, null, { meta: { ts: 1741946400000 + second * 1000 }, n: 1 })),
  );
  const { timeColumn, script } = preview(text);
  expect(timeColumn).toBe('meta.ts');
  expect((await query(script, text)).rows.map((row) => row.slice(0, 19))).toEqual([
    '2025-03-14 10:00:00',
    '2025-03-14 10:00:08',
  ]);
});

const TABLE = `Flink SQL> SELECT * FROM t;
+----+----+----------+
| op | id |     name |
+----+----+----------+
| +I |  1 |    a | b |
| +I |  2 |   <NULL> |
| +I |  3 |     東京 |
| -U |  3 |     東京 |
| +U |  3 | Wolfe... |
^CQuery terminated, received a total of 5 rows
`;

test("the SQL client's table is a changelog, and says where a value was cut", async () => {
  expect(await query(selectAll(COLUMNS, "'format' = 'debezium-json'"), TABLE)).toMatchObject({
    rows: ['1|a | b', '2|NULL', '3|Wolfe...'],
    notices: expect.stringContaining('"Wolfe..." on line 9 may have been cut'),
  });
});

describe('replaying a dump as recorded', () => {
  // Partition 1 was printed last, and its second record has an older timestamp than its first.
  const text = (tstype) =>
    jsonLines(
      ...[
        [0, 1000],
        [0, 4000],
        [1, 3000],
        [1, 2000],
        [1, 9000],
      ].map(([partition, ts], id) => kcat(id, null, { id }, { partition, ts, tstype })),
    );
  const script = selectAll('id INT');
  const recorded = { arrival: { mode: 'recorded' } } as const;

  test('merges the partitions by time, keeps the order of each, and runs the clock by it', async () => {
    const { rows, run, notices } = await query(script, text('logappend'), recorded);
    const { records, steps } = run.jobs[0].trace;
    expect(rows).toEqual(['0', '2', '3', '1', '4']);
    expect(rows.map((_, at) => steps.clock[records.step[at]])).toEqual([0, 2000, 2000, 3000, 8000]);
    expect(notices).toBe('');
  });

  test("says when the times are the producers'", async () => {
    expect((await query(script, text('create'), recorded)).notices).toContain('(CreateTime)');
  });

  test('is not done unasked, but offered', async () => {
    expect(await query(script, text('create'))).toMatchObject({
      rows: ['0', '1', '2', '3', '4'],
      notices: expect.stringContaining('set its arrival to "recorded"'),
    });
    expect((await query(script, text('create'), { arrival: { mode: 'backlog' } })).notices).toBe('');
  });

  test('says so when there are no times', async () => {
    expect((await query(script, '{"id":1}', recorded)).notices).toContain('has no record timestamps');
  });
});

test('a damaged dump gives rows or a placed fault', async () => {
  const samples = [
    ...Object.values(PLACED_DUMPS),
    TABLE,
    `{"id":1}\t${A}\n{"id":1}\tnull`,
    jsonLines({
      schema: { type: 'struct', fields: [{ field: 'after' }] },
      payload: { op: 'u', before: ANN, after: { ...BO, m: { ts: 1741946400 } } },
    }),
    jsonLines({ data: [ANN], old: [BO], type: 'UPDATE', isDdl: false, ts: 5 }),
  ];
  const property = fc.asyncProperty(mutations(samples), async (text) => {
    try {
      const { problem, script, feed } = preview(text);
      if (problem) expect(problem.message).toMatch(/line \d+/i);
      else await query(script, text, feed);
    } catch (error) {
      if (!(error instanceof FaultError)) throw error;
      expect(error.fault.place, error.message).toMatchObject({ in: expect.stringMatching(/data|scenario/) });
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 600 });
});
