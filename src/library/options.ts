import * as v from 'valibot';
import { planScenario } from '../assume/analyse-scenario';
import { applyControls, readControls } from '../controls/controls';
import { loadRegexEngineFor } from '../expressions/regex-engine';
import { attachData } from '../scenario/attach';
import { type Scenario, SCENARIO_VERSION } from '../scenario/scenario';
import { parseDuration } from '../values/duration';
import { ARRIVAL_ADVICE, isArrivalChoice, withArrival } from './arrival';
import type { ArrivalChoice, Duration, LinkOptions, RunOptions } from './types';

export const DURATION_ADVICE = 'Give a whole number and a unit, such as 500ms, 30s, 5m, 2h or 1d.';
const NO_WATERMARK = 'No table has a watermark, so --delay, --emit and --bounded have nothing to set.';

/** Undefined for what is no duration. */
export function millisOf(duration: Duration | undefined): number | undefined {
  // Flink would read the text '30' as milliseconds, which is seldom what was meant.
  if (typeof duration === 'string' && /^\s*0*[1-9]\d*\s*$/.test(duration)) return undefined;
  const millis = typeof duration === 'string' ? parseDuration(duration) : duration;
  return millis !== undefined && Number.isSafeInteger(millis) && millis >= 0 ? millis : undefined;
}

const duration = v.custom<Duration>((value) => millisOf(value as Duration) !== undefined, DURATION_ADVICE);

function byTable<T>(what: string, isEntry: (entry: unknown) => boolean): v.GenericSchema<Record<string, T>> {
  return v.custom(
    (value) => isPlainObject(value) && Object.values(value).every(isEntry),
    `Give an object with ${what} for each table.`,
  );
}

function isPlainObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** What is inside `data` and `feeds` is checked with the scenario that they become part of. */
const RUN_OPTIONS = {
  delay: v.optional(duration),
  emit: v.optional(v.picklist(['on-event', 'on-periodic'])),
  bounded: v.optional(v.boolean()),
  data: v.optional(byTable("a file's text", (entry) => typeof entry === 'string' || isPlainObject(entry))),
  arrival: v.optional(v.custom<ArrivalChoice>(isArrivalChoice, ARRIVAL_ADVICE)),
  feeds: v.optional(byTable('a feed', isPlainObject)),
  runFor: v.optional(duration),
  seed: v.optional(v.pipe(v.number(), v.safeInteger())),
  assume: v.optional(v.boolean()),
  variables: v.optional(v.record(v.string(), v.string())),
} satisfies Record<keyof RunOptions, v.GenericSchema>;

const OPTIONS = {
  run: RUN_OPTIONS,
  link: {
    ...RUN_OPTIONS,
    site: v.optional(v.pipe(v.string(), v.url())),
  } satisfies Record<keyof LinkOptions, v.GenericSchema>,
};

/** For callers without types. A misspelt option would otherwise let a test pass on another run than was meant. */
export function checkOptions(of: keyof typeof OPTIONS, options: unknown): void {
  const [issue] = v.safeParse(v.strictObject(OPTIONS[of]), options).issues ?? [];
  if (!issue) return;
  const name = v.getDotPath(issue);
  if (name === null) throw new TypeError(`The options of ${of} must be an object.`);
  if (issue.expected !== 'never') throw new TypeError(`Option ${name}: ${issue.message}`);
  throw new TypeError(`${of} has no option ${name}. It has ${Object.keys(OPTIONS[of]).join(', ')}.`);
}

/** The scenario with the options' data, feeds, horizon, seed and assuming. Its script is untouched. */
export function withInputs(
  given: Scenario,
  { data = {}, feeds, runFor, seed, assume, variables }: RunOptions,
): Scenario {
  // Only version 2 has fields for assuming, and asking for it asks for sample rows too.
  let scenario: Scenario = assume || variables ? { ...given, version: SCENARIO_VERSION } : given;
  for (const [table, entry] of Object.entries(data)) {
    scenario = attachData(scenario, table, typeof entry === 'string' ? { text: entry } : entry);
  }
  return {
    ...scenario,
    feeds: feeds ? { ...scenario.feeds, ...feeds } : scenario.feeds,
    runFor: millisOf(runFor) ?? scenario.runFor,
    seed: seed ?? scenario.seed,
    ...(assume !== undefined && { assume }),
    ...(variables && { variables: { ...scenario.variables, ...variables } }),
  };
}

/**
 * A table in a catalog goes by `catalog.database.table`, which its script may never spell. Data for it may have the
 * last part alone, where that fits one table. Throws a FaultError.
 */
export async function withFullTableNames(scenario: Scenario, options: RunOptions): Promise<RunOptions> {
  if (Object.keys({ ...options.data, ...options.feeds }).length === 0) return options;
  const tables = (await planScenario(withInputs(scenario, options))).program.topics.map(({ name }) => name);
  const renamed = <T>(byTable: Record<string, T> | undefined): Record<string, T> | undefined =>
    byTable &&
    Object.fromEntries(
      Object.entries(byTable).map(([name, entry]) => {
        const [full, ...others] = tables.filter((table) => isNameFor(name, table));
        return [full === undefined || others.length > 0 || Object.hasOwn(byTable, full) ? name : full, entry];
      }),
    );
  return { ...options, data: renamed(options.data), feeds: renamed(options.feeds) };
}

export function isNameFor(name: string, table: string): boolean {
  return table === name || table.endsWith(`.${name}`);
}

/** The scenario with the options' controls written into its script and feeds, as the page's are. Throws a FaultError. */
export async function withControls(
  given: Scenario,
  { delay, emit, bounded, arrival }: RunOptions,
  notices: string[],
): Promise<Scenario> {
  const scenario = arrival === undefined ? given : await withArrival(given, arrival, notices);
  if (delay === undefined && emit === undefined && bounded === undefined) return scenario;
  await loadRegexEngineFor(scenario.script);
  if (readControls(scenario).tables.length === 0) notices.push(NO_WATERMARK);
  return applyControls(scenario, { delay: millisOf(delay), emit, bounded });
}
