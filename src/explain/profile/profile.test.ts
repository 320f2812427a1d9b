import { describe, expect, test, vi } from 'vitest';
import { runScenario } from '../../engine/run-scenario';
import { profileReport } from '../../export/profile-report';
import { findingsFor } from '../causes/findings';
import { lostRecords, rerunWith } from '../outcome';
import { outcomeFor, QUERIES } from '../test-scripts';
import { kcatDump, PER_MINUTE, READINGS } from './dumps.test-support';
import { profilesOf } from './profile';
import { blameNotes, culpritText, trustNotes } from './wording';

vi.mock('../../engine/run-scenario', { spy: true });

const MINUTE = 60_000;
const replay = (text, query = PER_MINUTE, arrival = { mode: 'recorded' }) =>
  outcomeFor({ version: 2, script: READINGS + query, data: { t: { text } }, feeds: { t: { arrival } } });
const profileOf = async (...args) => (await profilesOf([await replay(...args)]))[0];
const dump = (plant, seed = 1, records = 4000) => kcatDump(plant, { records, seed, gap: 500 });

describe.each([1, 2, 3])('who is late, with seed %i', (seed) => {
  test.each([
    ['slow-clock', 'device', 'd17', 'slow-clock', 10.9, 11.1],
    ['fast-clock', 'device', 'd17', 'fast-clock', 2.9, 3.1],
    ['slow-delivery', 'device', 'd17', 'slow-delivery', 5, 9],
    ['partition', 'partition', '2', 'slow-delivery', 2, 4],
  ])('%s', async (plant, column, value, cause, least, most) => {
    const { culprits, lost } = await profileOf(dump(plant, seed));
    expect(culprits).toMatchObject([{ column, value, cause }]);
    expect(culprits[0].lost).toBeGreaterThan(lost / 2);
    expect(culprits[0].by / MINUTE).toBeGreaterThan(least);
    expect(culprits[0].by / MINUTE).toBeLessThan(most);
  });

  test('nobody', async () => {
    const profile = await profileOf(dump('none', seed));
    expect(profile.lost).toBeGreaterThan(10);
    expect(profile.culprits).toEqual([]);
    expect(blameNotes(profile)).toEqual([expect.stringContaining('There is no culprit')]);
  });
});

test("a culprit's figures are its own records", async () => {
  const outcome = await replay(dump('slow-clock'));
  const [profile] = await profilesOf([outcome]);
  const [{ lost, records }] = profile.culprits;
  const isOwn = (record) => outcome.job.recordRow(record)[1] === 'd17';
  expect(lost).toBe(lostRecords(outcome).filter(isOwn).length);
  expect([...records]).toEqual([...Array(4000).keys()].filter(isOwn));
  expect(culpritText(profile.culprits[0], profile)).toContain(`${lost} of ${profile.lost}, about 11 min behind`);
});

test('two culprits are both named, also inside a ROW', async () => {
  const rows = dump('slow-clock', 1, 6000)
    .trim()
    .split('\n')
    .map((line) => {
      const envelope = JSON.parse(line);
      const { id, device, ts } = JSON.parse(envelope.payload);
      const stamp = Date.parse(`${ts.replace(' ', 'T')}Z`) - (device === 'd4' && id % 3 === 0 ? id * 100 : 0);
      const payload = { sender: { name: device }, ts: new Date(stamp).toISOString().slice(0, 23).replace('T', ' ') };
      return JSON.stringify({ ...envelope, payload: JSON.stringify(payload) });
    });
  const script = READINGS.replace(/id INT.*kind STRING/, 'sender ROW<name STRING>') + PER_MINUTE;
  const feeds = { t: { arrival: { mode: 'recorded' } } };
  const [{ culprits }] = await profilesOf([
    await outcomeFor({ version: 2, script, data: { t: { text: rows.join('\n') } }, feeds }),
  ]);
  expect(culprits).toMatchObject([
    { column: 'sender.name', value: 'd17', cause: 'slow-clock' },
    { column: 'sender.name', value: 'd4', cause: 'slow-delivery' },
  ]);
});

test('what a filter lets through is no culprit', async () => {
  const query = PER_MINUTE.replace('GROUP BY', "WHERE kind = 'ping' GROUP BY");
  const profile = await profileOf(dump('none', 1, 12_000), query);
  expect(profile.lost).toBeGreaterThan(15);
  expect(profile.culprits).toEqual([]);
});

test('clocks are told apart without arrival times too', async () => {
  const live = { mode: 'live', maxLag: 0, keepOrder: true };
  expect((await profileOf(dump('slow-clock'), PER_MINUTE, live)).culprits).toMatchObject([{ cause: 'slow-clock' }]);
});

test.each([
  ['tumble', PER_MINUTE],
  ['hop', QUERIES.hop],
  ['session', "SELECT COUNT(*) FROM t GROUP BY device, SESSION(ts, INTERVAL '10' SECOND);"],
  ['sort', 'SELECT id FROM t ORDER BY ts;'],
  ['over', 'SELECT COUNT(*) OVER (PARTITION BY device ORDER BY ts ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) FROM t;'],
  ['join', "SELECT l.id FROM t l JOIN t r ON l.id = r.id AND r.ts BETWEEN l.ts AND l.ts + INTERVAL '2' SECOND;"],
])('%s: each delay loses what it says, and 2%% less loses too many', async (_, query) => {
  const outcome = await replay(dump('slow-delivery', 1, 2000), query);
  const [{ delays, records }] = await profilesOf([outcome]);
  const lostAt = async (delay) => {
    const run = await rerunWith(outcome, { delay }, 't');
    return new Set(lostRecords(run).map((record) => run.job.recordPlace(record).index)).size;
  };
  expect([records, delays.map(({ share }) => share)]).toEqual([2000, [0.99, 0.999, 1]]);
  for (const [index, { delay, lost }] of delays.entries()) {
    const allowed = [20, 2, 0][index];
    expect(await lostAt(delay)).toBe(lost);
    expect(lost).toBeLessThanOrEqual(allowed);
    expect(await lostAt(Math.floor(delay * 0.98))).toBeGreaterThan(allowed);
  }
});

test.each([PER_MINUTE, QUERIES.hop])(
  'after the findings, windows take one run for 99%% and one for 99.9%%',
  async (query) => {
    const outcome = await replay(dump('slow-delivery'), query);
    await findingsFor(outcome, false);
    runScenario.mockClear();
    const [{ delays }] = await profilesOf([outcome]);
    expect(runScenario).toHaveBeenCalledTimes(2);
    expect(delays[2].wait).toBeGreaterThan(delays[0].wait);
  },
);

test('a delay that is too long is brought down', async () => {
  const outcome = await replay(dump('none'));
  const [[short], [long]] = [
    await profilesOf([outcome]),
    await profilesOf([await rerunWith(outcome, { delay: 60 * MINUTE })]),
  ];
  expect(long.lost).toBe(0);
  expect(long.delays).toEqual(short.delays);
});

test('200 records give no 99.9%', async () => {
  const profile = await profileOf(dump('none', 1, 200));
  expect(profile.delays.map(({ share }) => share)).toEqual([0.99, 1]);
  expect(trustNotes(profile)).toContain('That is too few to tell 99.9%, which takes 1,000.');
});

test('no delay keeps a record without a time', async () => {
  const text = dump('none', 1, 200).replace(/\\"ts\\":\\"[^\\]+\\"/, '\\"ts\\":null');
  const { delays, outOfReach } = await profileOf(
    text,
    PER_MINUTE.replace(/COUNT.*FROM/, 'id FROM').replace(/GROUP BY.*/, ';'),
  );
  expect([delays.map(({ share }) => share), outOfReach]).toEqual([[0.99], [1]]);
});

test('the histogram and the slices each account for every record and loss', async () => {
  const { histogram, overTime, lost } = await profileOf(dump('slow-clock'));
  const sum = (items, field) => items.reduce((total, item) => total + item[field], 0);
  expect([sum(histogram, 'records'), sum(histogram, 'lost'), sum(overTime, 'lost')]).toEqual([4000, lost, lost]);
  expect(histogram.at(-1)).toMatchObject({ from: 10 * MINUTE, to: 30 * MINUTE });
});

test("a partition's silence gives an idle timeout under which it never goes idle", async () => {
  const isSilenced = ({ partition, payload }) => partition === 1 && Math.abs(JSON.parse(payload).id - 1000) < 300;
  const lines = dump('none').trim().split('\n');
  const outcome = await replay(lines.filter((line) => !isSilenced(JSON.parse(line))).join('\n'));
  const [{ partitions, idleTimeout }] = await profilesOf([outcome]);
  expect(partitions.map(({ silence }) => Math.floor(silence / MINUTE))).toEqual([0, 5, 0, 0]);
  const lastRecord = outcome.trace.steps.clock[outcome.trace.records.step[outcome.trace.records.count - 1]];
  const early = async (timeout) => {
    const { trace } = await rerunWith(outcome, { idleTimeout: timeout });
    return [...trace.idleness.step].filter((step) => trace.steps.clock[step] < lastRecord).length;
  };
  expect([await early(idleTimeout), await early(4 * MINUTE)]).toEqual([0, 2]);
});

test("the report keeps users' text as text", async () => {
  const profile = await profileOf(dump('slow-clock').replaceAll('d17', '<script>&'));
  const html = profileReport('<b>job</b>', [profile], ['<img src=x>']);
  expect(html).toContain('device &#60;script&#62;&#38;');
  expect(html).not.toMatch(/<script|<img|<b>job/);
});
