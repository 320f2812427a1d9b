import type { AssumedAnalysis } from '../assume/analyse-scenario';
import { BOUNDED_MODE, EMIT_STRATEGY, IDLE_TIMEOUT, isGenerated, MONITOR_INTERVAL } from '../plan/catalog/connectors';
import { ownDefinition } from '../plan/catalog/definition';
import type { Declaration } from '../plan/catalog/entries';
import { generatorRate, NUMBER_OF_ROWS } from '../plan/catalog/generator-options';
import {
  DEFAULT_WATERMARK_INTERVAL,
  IDLE_TIMEOUT_KEYS,
  SESSION_BOUNDED_MODE,
  WATERMARK_INTERVAL,
} from '../plan/catalog/settings';
import { type Pace, withRatesOf } from '../scenario/horizon';
import { defaultPace } from '../scenario/pace';
import { withDelaysKept } from '../scenario/samples';
import { entryFor, type Feed, type Scenario } from '../scenario/scenario';
import { applyEdits, inserting, replacing, type TextEdit } from '../sql/edits/text-edit';
import { parseScript } from '../sql/parser/parse-script';
import { FaultError } from '../values/fault';
import { analysisOf, tablesNamed, watermarkedTables } from './controlled-tables';
import type { ControlChange } from './controls';
import { delayEdits } from './delay-edits';
import { optionSites, setOption, setSetting, settingSites, unsetOption } from './option-edits';
import { bucketSpans } from './read-controls';

interface Editing {
  scenario: Scenario;
  analysis: AssumedAnalysis;
  tables: Declaration[];
}

interface Ending {
  bounded: boolean;
  horizon: number;
}

const DURATION_UNITS = Object.entries({ d: 86_400_000, h: 3_600_000, min: 60_000, s: 1000 });

function durationText(millis: number): string {
  const [label, size] = DURATION_UNITS.find(([, unit]) => millis > 0 && millis % unit === 0) ?? ['ms', 1];
  return `${millis / size} ${label}`;
}

function wholeMillis(millis: number): number {
  return Math.max(0, Math.round(millis));
}

function rateOf({ scenario, analysis }: Editing, { table }: Declaration): number {
  return (
    entryFor(scenario.feeds, analysis.program.topics[table.topic].name)?.rowsPerSecond ??
    generatorRate(table).rowsPerSecond
  );
}

function paceOf({ scenario, analysis: { program, declarations } }: Editing): Required<Pace> {
  if (scenario.runFor !== undefined) return { horizon: scenario.runFor, slowed: {} };
  const generators = declarations
    .filter(
      ({ table, references }) => (isGenerated(table.connector) || table.connector === 'example') && references.size > 0,
    )
    .map(({ table }) => program.topics[table.topic]);
  return defaultPace(generators, program.jobs, scenario);
}

/** A generator has no bounded mode. It ends after the rows that it would make before the horizon. */
function generatorEndEdits(editing: Editing, declaration: Declaration, { bounded, horizon }: Ending): TextEdit[] {
  const { script } = editing.scenario;
  if (!bounded) return unsetOption(script, declaration, NUMBER_OF_ROWS);
  if (declaration.table.read.bounded) return [];
  const rows = Math.ceil((horizon * rateOf(editing, declaration)) / 1000);
  return setOption(script, declaration, NUMBER_OF_ROWS, String(rows), false);
}

function boundedEdits(editing: Editing, declaration: Declaration, change: Ending): TextEdit[] {
  const { script } = editing.scenario;
  const { connector, options } = declaration.table;
  if (isGenerated(connector)) return generatorEndEdits(editing, declaration, change);
  if (connector === 'filesystem' && !options.has(BOUNDED_MODE)) {
    if (change.bounded) return unsetOption(script, declaration, MONITOR_INTERVAL);
    return options.has(MONITOR_INTERVAL) ? [] : setOption(script, declaration, MONITOR_INTERVAL, '1 s', false);
  }
  if (change.bounded) return setOption(script, declaration, BOUNDED_MODE, 'latest-offset', false);
  const isBoundedWithout =
    ['jdbc', 'filesystem'].includes(options.get('connector') ?? '') ||
    declaration.create?.like !== undefined ||
    settingSites(editing.analysis, [SESSION_BOUNDED_MODE]).length > 0;
  return isBoundedWithout
    ? setOption(script, declaration, BOUNDED_MODE, 'unbounded', false)
    : unsetOption(script, declaration, BOUNDED_MODE, 'unbounded');
}

/** A source that makes its own watermarks has an option for it; any other knows only the session's setting. */
function idleTimeoutEdits(
  { scenario: { script }, analysis }: Editing,
  declaration: Declaration,
  timeout: number,
): TextEdit[] {
  const value = durationText(timeout);
  const hasSetting = settingSites(analysis, IDLE_TIMEOUT_KEYS).length > 0;
  const hasOwn = optionSites(declaration, IDLE_TIMEOUT).length > 0;
  const isSettingItsOwn = hasSetting && !hasOwn && analysis.declarations.length === 1 && !declaration.assumed;
  if (!declaration.table.read.pushedDown || isSettingItsOwn)
    return setSetting(script, analysis, IDLE_TIMEOUT_KEYS, value, timeout === 0);
  return setOption(script, declaration, IDLE_TIMEOUT, value, timeout === 0 && !hasSetting);
}

type TableEdits = (declaration: Declaration, editing: Editing) => TextEdit[];

/** An assumed table's text is its DDL, which the scenario keeps beside the script. */
function withAssumedEdited(
  scenario: Scenario,
  declaration: Declaration,
  editing: Editing,
  editsOf: TableEdits,
): Scenario {
  const { assumed } = declaration;
  const create = assumed && parseScript(assumed.ddl).at(0);
  if (!assumed || create?.kind !== 'create-table') return scenario;
  const own = { ...declaration, create, versions: [ownDefinition(create)], alters: [], references: new Set<never>() };
  const ddl = applyEdits(assumed.ddl, editsOf(own, { ...editing, scenario: { ...scenario, script: assumed.ddl } }));
  return ddl === assumed.ddl ? scenario : { ...scenario, assumed: { ...scenario.assumed, [assumed.id]: ddl } };
}

/** So that a change of delay shows its effect on the same sample rows. */
function withSamplesKept({ scenario, analysis: { program }, tables }: Editing): Scenario {
  const lacksRows = ({ table }: Declaration): boolean =>
    !isGenerated(table.connector) &&
    !program.inserts.some((insert) => insert.table.topic === table.topic) &&
    !entryFor(scenario.data, program.topics[table.topic].name);
  const sampled = tables
    .filter(lacksRows)
    .map(({ table }) => ({ table: program.topics[table.topic].name, delay: table.watermark?.delay }));
  return scenario.assume ? withDelaysKept(scenario, sampled) : scenario;
}

/** Empty where SQL cannot say it: Flink's own connectors refuse a distribution. */
function bucketEdits(declaration: Declaration, count: number): TextEdit[] {
  const { create, table } = declaration;
  const spans = declaration.assumed ? [] : bucketSpans(declaration);
  if (spans.length > 0) return spans.map((span) => replacing(span, String(count)));
  if (!create || table.connector !== 'cloud' || count === 1 || declaration.alters.length > 0 || create.like) return [];
  const { distribution, slots } = create;
  return [
    distribution
      ? inserting(distribution.span.end, ` INTO ${count} BUCKETS`)
      : inserting(slots.distribution, ` DISTRIBUTED INTO ${count} BUCKETS`),
  ];
}

function fitFeed(feed: Feed, count: number): Feed {
  const { placement, pauses } = feed;
  return {
    ...feed,
    ...(Array.isArray(placement) && { placement: placement.map((partition) => partition % count) }),
    ...(pauses && { pauses: pauses.filter(({ partition }) => partition < count) }),
  };
}

function withPartitions({ scenario, analysis, tables }: Editing, count: number): Scenario {
  const edits: TextEdit[] = [];
  let { feeds } = scenario;
  for (const declaration of tables) {
    const topic = analysis.program.topics[declaration.table.topic];
    const inScript = bucketEdits(declaration, count);
    edits.push(...inScript);
    const feed = fitFeed(entryFor(scenario.feeds, topic.name) ?? {}, count);
    if (inScript.length === 0 && count !== topic.partitions) feed.partitions = count;
    else delete feed.partitions;
    if (Object.keys(feed).length > 0 || entryFor(scenario.feeds, topic.name)) feeds = { ...feeds, [topic.name]: feed };
  }
  return { ...scenario, ...(feeds && { feeds }), script: applyEdits(scenario.script, edits) };
}

/** A clause that comes from a variable, or from another of a program's strings, has no text of its own to edit. */
function checkStillPlans(before: AssumedAnalysis, edited: Scenario): void {
  if (!before.isLifted && !edited.variables) return;
  try {
    if (analysisOf(edited).statements.length >= before.statements.length) return;
  } catch (error) {
    if (!(error instanceof FaultError)) throw error;
  }
  const message =
    'This clause comes from a variable or another string, so it cannot be edited here. Write that into the SQL first.';
  throw new FaultError({ kind: 'unsupported', message, place: { in: 'scenario', path: 'script' } });
}

/**
 * The scenario with the change written into its script, for the named table or else for every watermarked one. The
 * change holds for every job, so later ALTER statements and hints are rewritten too. Throws a FaultError when the
 * script has a mistake.
 */
export function applyControls(scenario: Scenario, change: ControlChange, table?: string): Scenario {
  const before = analysisOf(scenario);
  let current = scenario;
  // Two controls may add the same clause, so each one reads what the one before wrote.
  const read = (): Editing => {
    const analysis = analysisOf(current);
    return {
      scenario: current,
      analysis,
      tables: table === undefined ? watermarkedTables(current.script, analysis) : tablesNamed(analysis, table),
    };
  };
  const edit = (editsOf: (editing: Editing) => TextEdit[]): void => {
    current = { ...current, script: applyEdits(current.script, editsOf(read())) };
  };
  const editTables = (editsOf: TableEdits, isInDdl: (declaration: Declaration) => boolean = () => true): void => {
    const editing = read();
    const apart = editing.tables.filter((one) => one.assumed && isInDdl(one));
    const edits = editing.tables.flatMap((one) => (apart.includes(one) ? [] : editsOf(one, editing)));
    for (const one of apart) current = withAssumedEdited(current, one, editing, editsOf);
    current = { ...current, script: applyEdits(current.script, edits) };
  };

  const { emit, bounded, idleTimeout, partitions, interval, delay } = change;
  if (emit !== undefined) {
    editTables((one, { scenario: { script } }) =>
      one.table.read.pushedDown ? setOption(script, one, EMIT_STRATEGY, emit, emit === 'on-periodic') : [],
    );
  }
  if (bounded !== undefined) {
    const pace = paceOf(read());
    if (bounded) current = withRatesOf(current, pace);
    editTables((one, editing) => boundedEdits(editing, one, { bounded, horizon: change.horizon ?? pace.horizon }));
  }
  if (idleTimeout !== undefined) {
    editTables(
      (one, editing) => idleTimeoutEdits(editing, one, wholeMillis(idleTimeout)),
      (one) => one.table.read.pushedDown,
    );
  }
  if (partitions !== undefined) current = withPartitions(read(), Math.max(1, Math.round(partitions)));
  if (interval !== undefined) {
    const value = durationText(wholeMillis(interval));
    edit(({ analysis }) =>
      setSetting(current.script, analysis, [WATERMARK_INTERVAL], value, interval === DEFAULT_WATERMARK_INTERVAL),
    );
  }
  if (delay !== undefined) {
    current = withSamplesKept(read());
    editTables(
      (one, editing) => delayEdits(editing.scenario.script, one, wholeMillis(delay)),
      (one) => !one.versions.slice(1).some(({ watermark }) => watermark !== one.versions[0].watermark),
    );
  }
  checkStillPlans(before, current);
  return current;
}
