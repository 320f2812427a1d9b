/** Decides which tables get sample rows, and hands those to the run as an `INSERT … VALUES` and a feed would. */
import { literal } from '../../expressions/build';
import type { Expr } from '../../expressions/expr';
import { loadRegexEngineFor } from '../../expressions/regex-engine';
import { isGenerated } from '../../plan/catalog/connectors';
import type { PlanNode } from '../../plan/nodes';
import { writtenColumns, type Program, type Sink, type ValuesInsert } from '../../plan/program';
import type { TableColumn } from '../../plan/table';
import type { SampledTable } from '../../scenario/samples';
import {
  DEFAULT_SEED,
  DEFAULT_START_TIME,
  entryFor,
  SAMPLE_PRESETS,
  samplePresetFor,
  type Feed,
  type SamplePreset,
  type Scenario,
} from '../../scenario/scenario';
import { SECOND } from '../../values/calendar';
import { casterFor } from '../../values/cast';
import type { Value } from '../../values/value';
import type { SampleRow } from './changes';
import { givenRowsOf } from './given-rows';
import { makeSamples, pacemakerOf } from './make-samples';
import { needsOf, sinksWriting } from './needs';
import { nthValue } from './plausible';
import { isStream, type Track } from './presets';
import { eventTimeOf, reads, RECORD_TIME, type Source } from './source';
import { summaryOf } from './summary';

export interface Sampled {
  /** With a feed for each sampled table. What the user's own feed says stays. */
  scenario: Scenario;
  /** With an insert for each. */
  program: Program;
  samples: SampledTable[];
}

/** For a watermark that is not its column less a constant. */
const LIKELY_DELAY = 5 * SECOND;

/** The topics that a sink's rows come from, through any tables that jobs write. */
function topicsBehind(sink: Sink, program: Program): number[] {
  const nodes = new Set<PlanNode>([sink.input]);
  const topics: number[] = [];
  for (const node of nodes) {
    node.inputs.forEach((input) => nodes.add(input));
    if (node.kind !== 'scan') continue;
    const writers = sinksWriting(program, node.table.topic);
    if (writers.length === 0) topics.push(node.table.topic);
    for (const { input } of writers) nodes.add(input);
  }
  return topics;
}

/** Sinks that share a source are served by the same rows. Other groups keep their own time. */
function groupsOf(program: Program): { sinks: Sink[]; topics: number[] }[] {
  let groups: { sinks: Sink[]; topics: number[] }[] = [];
  for (const sink of program.jobs.flatMap(({ sinks }) => sinks)) {
    const topics = topicsBehind(sink, program);
    const met = groups.filter((group) => group.topics.some((topic) => topics.includes(topic)));
    const merged = {
      sinks: [...met.flatMap(({ sinks }) => sinks), sink],
      topics: [...new Set([...met.flatMap((group) => group.topics), ...topics])],
    };
    groups = [...groups.filter((group) => !met.includes(group)), merged];
  }
  return groups;
}

function lacksRows(topic: number, scenario: Scenario, { topics, inserts }: Program): boolean {
  const { name, table } = topics[topic];
  if (isGenerated(table.connector) || table.connector === 'example' || entryFor(scenario.data, name)) return false;
  const { process: job } = scenario;
  if (job && [job.output, ...(job.sideOutputs ?? [])].includes(name)) return false;
  return !inserts.some((insert) => insert.table.topic === topic);
}

function presetsFor(source: Source, keepsOwnTime: boolean, isBatch: boolean): SamplePreset[] {
  if (!keepsOwnTime || (!isStream(source) && source.role === 'lookup')) return ['in-order', 'empty'];
  const eventTime = eventTimeOf(source);
  if (!eventTime || !reads(eventTime, source))
    return isStream(source) ? ['in-order', 'burst', 'empty'] : ['in-order', 'empty'];
  if (isBatch) return ['in-order', 'out-of-order', 'empty'];
  if (!isStream(source)) return ['in-order', 'future-clock', 'empty'];
  // Without push-down there is one watermark for all partitions.
  return SAMPLE_PRESETS.filter((preset) => preset !== 'quiet-partition' || source.table.read.pushedDown);
}

function delayOf({ topic, table: { watermark } }: Source, scenario: Scenario): number | undefined {
  const kept = entryFor(scenario.samples?.tables, topic.name)?.delay;
  return watermark && Math.max(0, kept ?? watermark.delay ?? LIKELY_DELAY);
}

function cellOf(column: TableColumn, { cells, time }: SampleRow, { fields }: Source, zone: string): Value {
  if (column.kind === 'physical') return casterFor(fields[column.field].type, column.type, zone)(cells[column.field]);
  if (column.kind === 'metadata' && column.key === 'timestamp')
    return casterFor(RECORD_TIME, column.type, zone)(cells[cells.length - 1]);
  return nthValue(column.name, column.type, 0, time, zone);
}

function insertOf(source: Source, rows: SampleRow[], { settings }: Program): ValuesInsert {
  const { table } = source;
  const valuesOf = (row: SampleRow): Expr[] =>
    writtenColumns(table).map((column) => literal(cellOf(column, row, source, settings.zone), column.type, table.span));
  return { table, settings, rows: rows.map((row) => ({ values: valuesOf(row), span: table.span })) };
}

function feedOf({ source: { table, topic }, partitions }: Track, rows: SampleRow[]): Feed {
  const isStamped = table.columns.some((one) => one.kind === 'metadata' && one.key === 'timestamp' && one.virtual);
  return {
    arrival: { mode: 'explicit', times: rows.map(({ arrival }) => arrival) },
    ...(partitions !== topic.partitions && { partitions }),
    ...(partitions > 1 && { placement: rows.map(({ partition }) => partition) }),
    ...(isStamped && { timestamps: rows.map(({ cells }) => Number(cells.at(-1))) }),
    ...(table.changelog !== 'append' && { changes: rows.map(({ change }) => change) }),
  };
}

interface Made {
  sample: SampledTable;
  insert?: ValuesInsert;
}

async function sampleGroup(sinks: Sink[], scenario: Scenario, program: Program): Promise<Made[]> {
  const needs = needsOf(sinks, program);
  const empty = needs.sources.filter(({ table }) => lacksRows(table.topic, scenario, program));
  const wanted = empty.filter(({ topic }) => samplePresetFor(scenario, topic.name) !== 'empty');
  const others = wanted.length > 0 ? needs.sources.filter((source) => !empty.includes(source)) : [];
  const given = await givenRowsOf(others, scenario, program);
  const streams = (wanted.length > 0 ? wanted : empty).filter(isStream);
  const lead =
    streams.find(({ isTimed, table }) => isTimed && table.watermark) ??
    streams.find(({ uniqueBy }) => uniqueBy.length === 0) ??
    streams.at(0);
  const isBatch = program.settings.all.get('execution.runtime-mode')?.toLowerCase() === 'batch';
  const presetsOf = (source: Source): SamplePreset[] => presetsFor(source, !pacemakerOf(given, wanted), isBatch);

  const trackOf = (source: Source): Track => {
    const { topic } = source;
    const asked = samplePresetFor(scenario, topic.name);
    // A join goes by its lower watermark, so a clock in the future shows only if both sides have it.
    const isForAll = asked === 'empty' || asked === 'future-clock';
    const isOwn = entryFor(scenario.samples?.tables, topic.name)?.preset !== undefined;
    const chosen = source === lead || isForAll || isOwn ? asked : 'in-order';
    return {
      source,
      preset: presetsOf(source).includes(chosen) ? chosen : 'in-order',
      delay: delayOf(source, scenario),
      partitions: entryFor(scenario.feeds, topic.name)?.partitions ?? topic.partitions,
      entries: [],
    };
  };
  const all = empty.map(trackOf);
  const tracks = all
    .filter(({ preset }) => preset !== 'empty')
    .sort((a, b) => Number(b.source === lead) - Number(a.source === lead));
  const { seed = DEFAULT_SEED, startTime = DEFAULT_START_TIME } = scenario;
  const made =
    tracks.length > 0 ? makeSamples({ needs, tracks, given, settings: program.settings, seed, startTime }) : undefined;

  return all.map((track) => {
    const { source, preset, delay } = track;
    const rows = made?.get(track) ?? [];
    const sample: SampledTable = {
      table: source.topic.name,
      span: source.table.span,
      preset,
      presets: presetsOf(source),
      leads: source === lead,
      rows: rows.length,
      delay,
      summary: summaryOf(track, rows),
    };
    return rows.length > 0
      ? { sample: { ...sample, feed: feedOf(track, rows) }, insert: insertOf(source, rows, program) }
      : { sample };
  });
}

/** Gives sample rows to each table that a job reads and nothing fills. */
export async function withSamples(scenario: Scenario, program: Program): Promise<Sampled> {
  await loadRegexEngineFor(scenario.script);
  const made: Made[] = [];
  for (const { sinks, topics } of groupsOf(program)) {
    if (topics.some((topic) => lacksRows(topic, scenario, program)))
      made.push(...(await sampleGroup(sinks, scenario, program)));
  }
  let { feeds } = scenario;
  for (const { table, feed } of made.map(({ sample }) => sample)) {
    if (feed) feeds = { ...feeds, [table]: { ...feed, ...entryFor(feeds, table) } };
  }
  return {
    scenario: feeds === scenario.feeds ? scenario : { ...scenario, feeds },
    program: { ...program, inserts: [...program.inserts, ...made.flatMap(({ insert }) => insert ?? [])] },
    samples: made.map(({ sample }) => sample).sort((a, b) => a.span.start - b.span.start),
  };
}
