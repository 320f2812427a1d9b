import * as v from 'valibot';
import { CONTROLS, FREEDOMS, MEASURES, PICKS, TABS, type Change, type Condition, type Lesson } from './lesson';

const whole = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(Number.MAX_SAFE_INTEGER));
const playhead = v.union([whole, v.literal('end')]);
const someText = v.pipe(v.string(), v.minLength(1));

function listOf<T>(item: v.GenericSchema<T>, least: number): v.GenericSchema<T[]> {
  return v.pipe(v.array(item), v.minLength(least));
}

const change: v.GenericSchema<Change> = v.strictObject({
  delay: v.optional(whole),
  emit: v.optional(v.picklist(['on-periodic', 'on-event'])),
  bounded: v.optional(v.boolean()),
  idleTimeout: v.optional(whole),
  replace: v.optional(v.array(v.strictObject({ find: someText, with: v.string() }))),
  source: v.optional(v.string()),
});

const condition: v.GenericSchema<Condition> = v.strictObject({
  output: v.optional(v.string()),
  at: v.optional(playhead),
  measure: v.optional(v.picklist(MEASURES)),
  atLeast: v.optional(whole),
  atMost: v.optional(whole),
  rows: v.optional(v.array(v.record(v.string(), v.string()))),
  standing: v.optional(whole),
  sortedBy: v.optional(v.string()),
});

const prediction = v.strictObject({
  pick: v.optional(v.picklist(PICKS)),
  choices: v.optional(listOf(v.strictObject({ text: v.string(), if: v.optional(listOf(condition, 1)) }), 2)),
  explanation: v.string(),
});

const challenge = v.strictObject({
  may: v.array(v.picklist(FREEDOMS)),
  goals: listOf(v.strictObject({ text: v.string(), if: listOf(condition, 1) }), 1),
  hints: v.array(v.string()),
  solution: change,
  explanation: v.string(),
});

const pointing = v.strictObject({
  records: v.optional(v.array(whole)),
  panes: v.optional(v.array(whole)),
  watermark: v.optional(v.boolean()),
  control: v.optional(v.picklist(CONTROLS)),
  code: v.optional(someText),
});

const step = v.strictObject({
  title: v.string(),
  text: v.string(),
  set: v.optional(change),
  keep: v.optional(v.boolean()),
  output: v.optional(v.string()),
  tab: v.optional(v.picklist(TABS)),
  from: v.optional(playhead),
  to: v.optional(playhead),
  point: v.optional(pointing),
  predict: v.optional(prediction),
  challenge: v.optional(challenge),
});

export const lessonSchema: v.GenericSchema<Lesson> = v.strictObject({
  id: v.string(),
  summary: v.string(),
  credit: v.optional(v.string()),
  opensOn: v.optional(v.string()),
  steps: v.array(step),
});
