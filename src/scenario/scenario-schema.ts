import * as v from 'valibot';
import { LIMITS } from '../values/limits';
import { lessonSchema } from './lesson-schema';
import {
  SAMPLE_PRESETS,
  SCENARIO_VERSION,
  type Arrival,
  type AttachedData,
  type Feed,
  type Scenario,
  type StandIn,
} from './scenario';

const LAST_DATE = 253_402_300_799_999;

function whole(least: number, most: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
}

const milliseconds = whole(0, LAST_DATE);
const partition = whole(0, LIMITS.partitions.most - 1);

const arrival: v.GenericSchema<Arrival> = v.variant('mode', [
  v.strictObject({ mode: v.literal('backlog') }),
  v.strictObject({ mode: v.literal('paced'), gap: milliseconds }),
  v.strictObject({ mode: v.literal('live'), maxLag: milliseconds, keepOrder: v.optional(v.boolean()) }),
  v.strictObject({ mode: v.literal('recorded') }),
  v.strictObject({ mode: v.literal('explicit'), times: v.array(milliseconds) }),
  v.strictObject({ mode: v.literal('column'), column: v.string() }),
]);

const feed: v.GenericSchema<Feed> = v.strictObject({
  arrival: v.optional(arrival),
  partitions: v.optional(whole(1, LIMITS.partitions.most)),
  placement: v.optional(v.union([v.array(partition), v.strictObject({ column: v.string() })])),
  pauses: v.optional(v.array(v.strictObject({ partition, from: milliseconds, until: v.optional(milliseconds) }))),
  rowsPerSecond: v.optional(v.pipe(v.number(), v.minValue(0.000001), v.maxValue(1e9))),
  timestamps: v.optional(v.array(milliseconds)),
  changes: v.optional(v.array(v.picklist(['+I', '-U', '+U', '-D']))),
});

const attachedData: v.GenericSchema<AttachedData> = v.strictObject({
  name: v.optional(v.string()),
  text: v.string(),
  dateOrder: v.optional(v.picklist(['day-first', 'month-first'])),
  decimalMark: v.optional(v.picklist(['point', 'comma'])),
  timeUnit: v.optional(v.picklist(['seconds', 'milliseconds', 'days'])),
  header: v.optional(v.boolean()),
  firstLine: v.optional(whole(1, Number.MAX_SAFE_INTEGER)),
  totalsRow: v.optional(v.boolean()),
});

const standIn: v.GenericSchema<StandIn> = v.strictObject({
  kind: v.optional(v.picklist(['scalar', 'table', 'aggregate'])),
  returns: v.optional(v.string()),
  body: v.optional(v.string()),
});

const samplePreset = v.optional(v.picklist(SAMPLE_PRESETS));
const tableSamples = v.strictObject({ preset: samplePreset, delay: v.optional(milliseconds) });

/** Unknown fields are refused, so that a misspelt one is not ignored. */
export const scenarioSchema: v.GenericSchema<Scenario & { $schema?: string }> = v.strictObject({
  $schema: v.optional(v.string()),
  version: v.picklist([1, SCENARIO_VERSION]),
  title: v.optional(v.string()),
  script: v.string(),
  process: v.optional(
    v.strictObject({
      table: v.string(),
      output: v.string(),
      sideOutputs: v.optional(v.array(v.string())),
      source: v.string(),
    }),
  ),
  feeds: v.optional(v.record(v.string(), feed)),
  data: v.optional(v.record(v.string(), attachedData)),
  seed: v.optional(whole(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)),
  startTime: v.optional(milliseconds),
  runFor: v.optional(milliseconds),
  lesson: v.optional(lessonSchema),
  assume: v.optional(v.boolean()),
  variables: v.optional(v.record(v.string(), v.string())),
  assumed: v.optional(v.record(v.string(), v.string())),
  standIns: v.optional(v.record(v.string(), standIn)),
  samples: v.optional(v.strictObject({ preset: samplePreset, tables: v.optional(v.record(v.string(), tableSamples)) })),
});
