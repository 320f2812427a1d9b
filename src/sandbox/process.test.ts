import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { runScenario } from '../engine/run-scenario';
import { computeFates } from '../trace/fates';
import { ledgerAt } from '../trace/ledger';
import { NEVER } from '../trace/trace';
import { Fate } from '../trace/vocabulary';
import { LIMITS } from '../values/limits';

const script = `
  CREATE TABLE events (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
    WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
  CREATE TABLE kept (k STRING, v INT);
  CREATE TABLE late (v INT, ts TIMESTAMP(3));
  INSERT INTO events VALUES ('a', 1, TIMESTAMP '1970-01-01 00:00:02'), ('b', 2, TIMESTAMP '1970-01-01 00:00:03'),
    ('a', 4, TIMESTAMP '1970-01-01 00:00:01'), ('a', 8, TIMESTAMP '1970-01-01 00:00:09');`;
const KEYED = 'const keyBy = (event) => event.k;\n';

async function run(source, sql = script) {
  const process = { table: 'events', output: 'kept', sideOutputs: ['late'], source };
  return (await runScenario({ version: 1, script: sql, process })).jobs[0];
}

/** The message and line of whatever stopped it. */
async function faultOf(source) {
  const fault = await run(source).then(
    ({ failure }) => failure,
    (error) => error.fault,
  );
  expect(fault.place.in).toBe('process');
  return { message: fault.message, line: source.slice(0, fault.place.span.start).split('\n').length };
}

test('state and timers are kept for each key, and a derived row is traced to its events', async () => {
  const job = await run(`${KEYED}
    function processElement(event, ctx) {
      const sum = ctx.valueState('sum');
      sum.update((sum.value() ?? 0) + event.v);
      ctx.timerService().registerEventTimeTimer(5000);
    }
    function onTimer(time, ctx, out) {
      out.collect({ k: ctx.getCurrentKey(), v: ctx.valueState('sum').value() });
    }`);
  expect([...job.outputRows[0]]).toEqual([
    ['a', 13],
    ['b', 2],
  ]);
  expect(ledgerAt(computeFates(job.trace, 0), NEVER)).toMatchObject({ inResults: 4, dropped: 0 });
  expect(job.snapshotAt(3)[1]).toMatchObject({
    state: [
      { key: 'a', text: 'sum: 5' },
      { key: 'b', text: 'sum: 2' },
    ],
    timers: [
      { key: 'a', time: 5000 },
      { key: 'b', time: 5000 },
    ],
  });
});

test('keys that print alike have their own timers', async () => {
  const job = await run(`const keyBy = (event) => (event.k === 'a' ? 1 : '1');
    const processElement = (event, ctx) => ctx.timerService().registerEventTimeTimer(60000);
    const onTimer = (time, ctx, out) => out.collect({ k: typeof ctx.getCurrentKey(), v: 0 });`);
  expect(job.outputRows[0].column(0)).toEqual(['number', 'string']);
});

test('an event in state is held, one sent aside is filtered, and a late one that is ignored is dropped', async () => {
  const source = (onLate) => `${KEYED}
    function processElement(event, ctx) {
      if (event.ts <= ctx.timerService().currentWatermark()) return ${onLate};
      ctx.mapState('byTime').put(event.ts + 2000, event);
      ctx.timerService().registerEventTimeTimer(event.ts + 2000);
    }
    function onTimer(time, ctx, out) {
      out.collect({ ...ctx.mapState('byTime').get(time), k: 'copy' });
      ctx.mapState('byTime').remove(time);
    }`;
  const aside = await run(source("ctx.output('late', event)"));
  expect(aside.outputRows.map((rows) => [...rows])).toEqual([
    [
      ['copy', 1],
      ['copy', 2],
      ['copy', 8],
    ],
    [[4, 1000]],
  ]);
  expect([...aside.trace.holds.until]).toEqual([4000, 5000, 11000]);
  expect([...aside.trace.holds.endStep]).toEqual([4, 4, 5]);
  expect(computeFates(aside.trace, 0).fate[2]).toBe(Fate.filtered);
  expect(computeFates((await run(source(''))).trace, 0).fate[2]).toBe(Fate.dropped);
});

test('every record has its key, also one that is dropped', async () => {
  const { trace } = await run(`${KEYED} function processElement() {}`);
  const { keyLabels, recordKeys } = trace.operators[trace.drops.operator[0]];
  expect(computeFates(trace, 0).fate[2]).toBe(Fate.dropped);
  expect([...recordKeys].map((key) => keyLabels[key])).toEqual(['a', 'b', 'a', 'a']);
});

test.each([
  ['ARRAY<INT>', '[1]'],
  ['ARRAY<INT>', "'[1]'"],
  ['MAP<STRING, INT>', 'new Map()'],
  ['ROW<n INT>', '{ n: 1 }'],
])('a column of %s takes null, and says why it refuses %s', async (type, value) => {
  const sql = script.replace('kept (k STRING, v INT)', `kept (a ${type})`);
  const collecting = (a) => run(`${KEYED} const processElement = (e, c, out) => out.collect({ a: ${a} });`, sql);
  expect((await collecting('null')).outputRows[0].column(0)).toEqual([null, null, null, null]);
  expect((await collecting(value)).failure.message).toMatch(
    /^The field a is \w+<.*>, but a process function cannot output arrays, maps, multisets or rows\. Set it to null/,
  );
});

test('the code sees no network, storage, page or real clock', async () => {
  const names = [
    'fetch',
    'XMLHttpRequest',
    'localStorage',
    'document',
    'postMessage',
    'process',
    'require',
    'setTimeout',
  ];
  const source = `${KEYED} function processElement(event, ctx, out) {
    out.collect({ k: ${JSON.stringify(names)}.filter((name) => name in globalThis) + Date.now(), v: Math.random() * 1e6 }); }`;
  const [first, second] = [await run(source), await run(source)];
  expect([...first.outputRows[0]][0][0]).toBe(String(Date.UTC(2026, 0, 1, 12)));
  expect(second.outputRows).toEqual(first.outputRows);
});

test('dates follow the virtual clock and UTC, whatever the machine’s zone', async () => {
  vi.stubEnv('TZ', 'Asia/Kolkata');
  onTestFinished(() => void vi.unstubAllEnvs());
  const hours = {
    'new Date()': 12,
    'new Date(0)': 0,
    'new Date(2026, 0, 1, 7)': 7,
    "new Date('2026-01-01')": 0,
    "new Date('2026-01-01T08:00')": 8,
    "new Date('2026-01-01 09:00:00.000')": 9,
    "new Date('2026-01-01T10:00:00+02:00')": 8,
    'new Date(String(new Date(3600000)))': 1,
  };
  const { outputRows } = await run(`${KEYED} function processElement(event, ctx, out) {
    for (const k of ${JSON.stringify(Object.keys(hours))}) out.collect({ k, v: eval(k).getHours() }); }`);
  expect(Object.fromEntries(outputRows[0])).toEqual(hours);
});

describe('a fault names its line, and the next run works', () => {
  test.each([
    ['a syntax error', 'let x = ;', 'SyntaxError'],
    [
      'an exception',
      'event.nothing.here;',
      "cannot read property 'here' of undefined. The job stopped at offset 0 of events.",
    ],
    ['an endless loop', 'while (true) { try { for (;;); } catch {} }', 'endless loop'],
    ['an empty endless loop', 'while (true) {}', 'endless loop'],
    ['a pattern that backtracks', "/(a+)+$/.test('a'.repeat(50) + 'b');", 'million steps'],
    ['endless recursion', 'processElement(event, ctx, out);', 'nested too deeply'],
    ['a hoard', 'const all = []; for (;;) all.push(new Array(1e6).fill(1));', '64 MB'],
    ['a hoard of small things', 'const all = []; for (;;) all.push({ a: [1], b: {} });', '64 MB'],
    ['a hoard of texts', "globalThis.all = []; for (;;) all.push('x'.repeat(100) + all.length);", '64 MB'],
    ['a missing field', 'out.collect({ k: 1 });', 'needs the field v'],
    ['an unknown output', "ctx.output('nowhere', event);", 'not one of this job'],
    ['a timer without a time', 'ctx.timerService().registerEventTimeTimer(event.time);', 'not undefined'],
  ])('%s', async (_, statement, words) => {
    const { message, line } = await faultOf(`${KEYED}function processElement(event, ctx, out) {\n  ${statement}\n}`);
    expect(message).toContain(words);
    expect(line).toBe(3);
    expect((await run(`${KEYED} function processElement(e, c, out) { out.collect(e); }`)).outputRows[0]).toHaveLength(
      4,
    );
  });

  test('a missing function, and a value of the wrong type', async () => {
    expect((await faultOf(KEYED)).message).toContain('a function named processElement');
    const wrong = `${KEYED} function processElement(e, c, out) { out.collect({ k: 'a', v: [] }); }`;
    expect((await faultOf(wrong)).message).toContain('The field v must be INT');
  });
});

describe('a timer that sets the next', () => {
  const repeating = (domain, condition) => `${KEYED}
    const set = (ctx, time) => ctx.timerService().register${domain}TimeTimer(time + 1000);
    const processElement = (event, ctx) => set(ctx, ${domain === 'Event' ? 'event.ts' : 'Date.now()'});
    function onTimer(time, ctx, out) {
      out.collect({ k: ctx.getCurrentKey(), v: 0 });
      if (${condition}) set(ctx, time);
    }`;

  test('ends if it follows the advice in the message', async () => {
    const job = await run(repeating('Event', 'ctx.timerService().currentWatermark() < Infinity'));
    expect([job.failure, job.outputRows[0].length > 4]).toEqual([undefined, true]);
  });

  test('by the wall clock is stopped too, and its rows are kept', async () => {
    const { most } = LIMITS.timerChain;
    LIMITS.timerChain.most = 50;
    onTestFinished(() => void (LIMITS.timerChain.most = most));
    const job = await run(
      repeating('Processing', 'true'),
      script.replace(", 'scan.bounded.mode' = 'latest-offset'", ''),
    );
    expect(job.failure.message).toMatch(/^onTimer keeps setting another timer: 55 so far.*something left to do/);
    expect(job.outputRows[0]).toHaveLength(55);
  });
});

test('instrumented code means what it meant', async () => {
  const { outputRows } = await run(`${KEYED}
    function strict() { 'use strict'
      return this === undefined; }
    class Box { get size() { return 1; } *items() { yield 2; } }
    const pair = (a) => (b) => ({ a, b });
    function processElement(event, ctx, out) {
      let last; outer: for (const n of [3]) do last = () => n; while (false)
      out.collect({ k: [strict(), new Box().size, ...new Box().items(), last(), pair(4)(5).b].join(), v: 0 });
    }`);
  expect(outputRows[0].cell(0, 0)).toBe('true,1,2,3,5');
});

test('a job that filled its memory with state can still be looked into', async () => {
  const job = await run(`${KEYED} function processElement(event, ctx) {
    for (const list = ctx.listState('all'); event.v > 1; ) list.add(new Array(1000).fill(1));
    ctx.valueState('v').update(event.v); }`);
  expect(job.snapshotAt(2)[1].state[0].text).toMatch(/^The state cannot be shown.*64 MB/);
  expect(job.snapshotAt(1)[1].state).toEqual([{ key: 'a', text: 'v: 1' }]);
});
