/**
 * No number in a lesson's prose goes unchecked. A time must be one of its runs', a duration one of its settings, and a
 * number in a goal or choice one of its own conditions'. Any other must be in a phrase that is built here from a run.
 */
import { expect, test } from 'vitest';
import { DEFAULT_START_TIME } from '../scenario/scenario';
import { watermarkMet } from '../trace/lookup';
import { timeTextFor } from '../trace/time-text';
import { parseDuration } from '../values/duration';
import { formatValue } from '../values/format';
import { LESSONS } from './catalog';
import { outcomeNamed, runSetup } from './rules/conditions';
import { measure } from './rules/measures';
import { outputOf, solutionOf, startOf, stepsOf } from './rules/setup';

const WORDS = ['zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten', 'eleven'];
/** "One" is left out: it is mostly a pronoun. */
const NUMBER = new RegExp(`\\b(\\d+(\\.\\d+)?|half|${WORDS.toSpliced(1, 1).join('|')})\\b`, 'g');
const TIME = /\b\d\d:\d\d(:\d\d)?\b/g;
const DURATION = /\b\d+ (ms|seconds?|minutes?)\b/g;
const HOUR = 3_600_000;

async function viewOf(setup, output) {
  const outcome = outcomeNamed(await runSetup(setup), output);
  const { trace, fates, job, place } = outcome;
  const { records, panes } = trace;
  const text = timeTextFor(trace);
  const { columns } = trace.outputs[place.output];
  const all = Array.from({ length: records.count }, (_, record) => record);
  return {
    ...outcome,
    all,
    rows: [...job.outputRows[place.output]].map((row) =>
      Object.fromEntries(columns.map(({ name, type }, at) => [name, formatValue(row[at], type, trace.zone)])),
    ),
    count: (name, at) => measure(outcome, name, at),
    time: (record) => text.time(records.time[record]),
    met: (record) => text.time(watermarkMet(trace, record)),
    arrival: (record) => text.time(trace.startTime + trace.steps.clock[records.step[record]]),
    late: all.filter((record) => fates.behind[record]),
    /** The number of windows that the first record is in. */
    overlap: panes.step.slice(0, panes.count).filter((step) => step === 1).length,
    cell: (record, column) => job.recordRow(record)[column],
  };
}

const word = (count) => WORDS[count];
const share = (part, whole) => (2 * part === whole ? 'half' : 'not half');
const distinct = (values) => new Set(values).size;
const minutesBetween = ({ trace }, first, second) => (trace.records.time[second] - trace.records.time[first]) / 60_000;

/** From the run at each step's start, and that of the last solution. */
const PHRASES = {
  tumble: ([, , none, start]) => [
    `the delay is ${word(none.count('delay'))}`,
    `the click at ${none.time(3)} takes`,
    `the one from ${none.time(4)} is right behind`,
    `flink has seen ${start.time(6)}`,
  ],
  'event-time': ([start, byArrival]) => [
    `has ${word(start.trace.sources[0].columns.filter(({ type }) => type.kind.startsWith('TIMESTAMP')).length)} times`,
    `${word(start.rows[0].n)} clicks happened before`,
    `leaves its tunnel at ${byArrival.arrival(3)}`,
  ],
  watermark: ([start]) => [
    `the one at ${start.time(6)} lifts the watermark to ${start.met(7)}`,
    `offset ${start.trace.records.offset[5]} happened at ${start.time(5)}`,
    ...['one, offset', 'out by offset'].map((lead) => `${lead} ${start.trace.records.step.indexOf(6)}`),
  ],
  behind: ([start]) => [`${word(start.late.length - 1)} more are late`],
  'delay-cost': ([start, long]) => [`${word(start.count('rows'))}, as before`, `the last click is at ${long.time(10)}`],
  'never-fires': ([start]) => [`the click at ${start.time(start.all.at(-1))} is the last`],
  sort: ([start]) => [
    `all ${start.count('records')} readings`,
    `has seen ${start.time(7)}`,
    `reading, ${start.time(0)}`,
  ],
  lag: ([start, tied]) => [
    `${word(distinct(start.rows.map((row) => row.sensor_id)))} sensors`,
    `${share(tied.count('lost'), tied.count('records'))} of them`,
    `sensor ${tied.cell(0, 0)} takes`,
    `sensor ${[...new Set(tied.late.map((record) => tied.cell(record, 0)))]}’s reading`,
    `a delay of ${word(tied.count('delay'))}`,
  ],
  'top-n': ([start, eager]) => [
    `${start.rows[0].genre} won the hour from 19:00, with ${start.rows[0].n} views`,
    `second view is from ${eager.time(1).slice(0, 5)}`,
    `has seen ${eager.met(16).slice(0, 5)}`,
  ],
  'idle-partition': ([{ trace, time }]) => [
    `${word(trace.sources[0].partitions)} lanes`,
    `${word(trace.sources[0].partitions)} [[partitions]]`,
    `with p1 at ${time(trace.records.partition.lastIndexOf(1))}`,
  ],
  future: ([start]) => [
    `${word(start.count('records') - 3)} honest clicks follow`,
    `jumps to ${start.met(3)}`,
    `the earlier of the ${word(start.trace.sources[0].columns.length)} times`,
  ],
  hop: ([start], solved) => [`counts in ${word(start.overlap)} of them`, `now in ${word(solved.overlap)} windows`],
  cumulate: ([{ rows }]) => [
    `are ${rows[0].n} and ${rows[1].n}, and every 5 minutes bring ${rows[2].n - rows[1].n} more`,
  ],
  session: ([{ trace, rows }]) => {
    const { step, closedStep, rows: sizes } = trace.panes;
    const open = [...step.keys()].filter((pane) => pane < trace.panes.count && step[pane] <= 4 && closedStep[pane] > 4);
    return [
      `see ${word(open.length)} of them form`,
      `with ${[...new Set(open.map((pane) => sizes[pane]))]} clicks each`,
      `session of ${rows[0].n} clicks`,
    ];
  },
  'time-zones': ([start], solved) => {
    const clockOf = (view) => Date.parse(`${timeTextFor(view.trace).full(view.trace.records.time[0])}Z`);
    const hours = (clockOf(start) - clockOf(solved)) / HOUR;
    return [
      `the ${solved.rows[0].n} ringed ones`,
      `till says ${solved.rows[0].n}`,
      `the last at ${solved.time(4).slice(-8, -3)}`,
      `is ${hours} hours ahead`,
      `is ${24 - hours}:00 in new york`,
    ];
  },
  panes: ([start]) => [`the watermark is at ${start.met(7)}`],
  'late-data': ([start]) => {
    const { records, steps } = start.trace;
    const age = (record) => (DEFAULT_START_TIME + steps.clock[records.step[record]] - records.time[record]) / 60_000;
    return [`arrive ${[...new Set(start.late.map(age))]} minutes late`];
  },
  dedup: ([start]) => [`in the ${start.cell(2, 1)}, at ${start.time(2)}`, `${start.cell(3, 1)}, from ${start.time(3)}`],
  'interval-join': ([start]) => [
    `${word(start.trace.sources.length)} streams`,
    `the ${word(start.all.slice(3).filter((record) => start.trace.records.source[record] === 1).length)} payments`,
    `paid after ${minutesBetween(start, 1, 4)} minutes`,
  ],
  'temporal-join': ([{ rows, time, trace }], solved) => [
    `costs ${rows[0].price} from ${time(0).slice(0, 5)}, and ${rows[2].price} from ${time(2).slice(0, 5)}`,
    `up to ${solved.rows[2].price} at ${time(6).slice(0, 5)}`,
    `its ${word(trace.sources.length)} watermarks`,
  ],
  'car-sort': ([start, , short]) => [
    `first ${short.count('records', 4)} readings`,
    `is from ${short.time(0)}, and puts the watermark at ${short.met(1)}`,
    `is from ${start.time(start.late[0])}, and arrives after the one from ${start.time(start.late[0] - 1)}`,
  ],
  'car-exercise': ([, , none]) => [
    `a delay of ${word(none.count('delay'))}, so ${share(none.late.length, none.count('records'))} the readings`,
  ],
};

function timesIn({ trace }) {
  const { records, panes, watermarks } = trace;
  const columns = [records.time, panes.start, panes.end, ...watermarks.map(({ value }) => value)];
  return columns.flatMap((column) => [...column].map((time) => timeTextFor(trace).full(time).slice(11, 19)));
}

function durationsIn({ scenario, trace }) {
  const settings = scenario.script.matchAll(/INTERVAL '(\d+)' (\w+)|= '(\d+ \w+)'/g);
  return [
    ...Array.from(settings, ([, count, unit, option]) => parseDuration(option ?? `${count} ${unit}`)),
    ...trace.sources.map(({ delay }) => delay),
    trace.watermarkInterval,
  ];
}

/** Each text, with the conditions that it speaks for. */
function textsOf({ title, text, predict, challenge }) {
  const plain = [title, text, predict?.explanation, challenge?.explanation, ...(challenge?.hints ?? [])];
  return [...plain.filter(Boolean).map((text) => ({ text })), ...(predict?.choices ?? []), ...(challenge?.goals ?? [])];
}

test.for(LESSONS)('$lesson.id', async (scenario) => {
  const steps = stepsOf(scenario);
  const viewsBy = (setupOf) => Promise.all(steps.map((_, at) => viewOf(setupOf(scenario, at), outputOf(scenario, at))));
  const [starts, solutions] = [await viewsBy(startOf), await viewsBy(solutionOf)];
  const phrases = (PHRASES[scenario.lesson.id]?.(starts, solutions.at(-1)) ?? []).map((phrase) => phrase.toLowerCase());
  const times = [...starts, ...solutions].flatMap(timesIn);
  const durations = [...starts, ...solutions].flatMap(durationsIn);

  const texts = [{ text: scenario.lesson.summary }, ...steps.flatMap(textsOf)];
  const whole = texts.map(({ text }) => text.toLowerCase()).join('\n');
  expect(phrases.filter((phrase) => !whole.includes(phrase))).toEqual([]);

  const unchecked = texts.flatMap(({ text, if: conditions = [] }) => {
    const stated = conditions.flatMap(({ atLeast, atMost, standing, rows = [] }) =>
      [atLeast, atMost, standing, ...rows.flatMap(Object.values)].map(String),
    );
    const isSet = (millis) => durations.includes(millis) || stated.includes(String(millis));
    const rest = phrases
      .reduce((left, phrase) => left.replaceAll(phrase, ''), text.toLowerCase())
      .replace(TIME, (time) => (times.includes(time.padEnd(8, ':00')) ? '' : time))
      .replace(DURATION, (duration) => (isSet(parseDuration(duration)) ? '' : duration));
    const numbers = rest.match(NUMBER) ?? [];
    const isStated = (number) => stated.includes(number) || stated.includes(String(WORDS.indexOf(number)));
    return numbers.filter((number) => !isStated(number)).map((number) => `${number} in: ${text}`);
  });
  expect(unchecked).toEqual([]);
});
