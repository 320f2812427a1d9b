import { runOrder } from '../../engine/job-order';
import { runScenario } from '../../engine/run-scenario';
import { analyseScript } from '../../plan/plan-script';
import type { Job } from '../../plan/program';
import type { Scenario } from '../../scenario/scenario';
import { scriptFault } from '../../values/fault';
import { findHiddenUses } from './hidden-columns';
import { loadRows, type DataFile } from './load-rows';
import { rehearsalNotes, setupNotes, timingNotes } from './notes';
import { differences, outcomeOf, rehearse, type Outcome } from './rehearsal';
import { BASE_SETTINGS, settingChanges } from './session-settings';
import { storedRows, type StoredRows } from './stored-rows';
import { locationOf, planStores, type FlinkTarget } from './stores';
import { Translator, exampleTableName } from './translate';
import { withAssumptionsWritten } from './written-assumptions';

export interface FlinkExport {
  /** For Flink's SQL client. It opens with the notes, as comments. */
  script: string;
  /** Rows that are too many for the script itself. */
  files: DataFile[];
  /** The topics or folders that it uses. */
  locations: string[];
  /** What to expect of it there: the page's rows, other rows for a stated reason, or rows that vary between runs. */
  verdict: 'same' | 'different' | 'timing';
  notes: string[];
  /** What our engine gives for the exported script. */
  expected: Outcome;
}

/** Throws a FaultError for a scenario that does not run, or that the target cannot hold. */
export async function exportToFlink(given: Scenario, target: FlinkTarget): Promise<FlinkExport> {
  const { scenario, notes: assumed } = await withAssumptionsWritten(given);
  const onPage = outcomeOf(await runScenario({ ...scenario, process: undefined }));
  const analysis = analyseScript(scenario.script);
  const { program } = analysis;
  checkOrder(program.jobs);
  const hiddenUse = findHiddenUses(scenario.script, analysis);
  const stores = planStores(analysis, target, hiddenUse);
  const context = { script: scenario.script, analysis, target, stores, hiddenUse };
  const stored = await storedRows(scenario, program, stores);
  const filled = stored.filter(({ rows, store }) => rows.length > 0 && holdsRows(store.topic.table.connector));
  const loads = filled.map((rows) => loadRows(rows, target));
  const files = loads.flatMap(({ file }) => file ?? []);

  const session = new Map(BASE_SETTINGS).set('table.dml-sync', 'true');
  const body = sql(new Translator(context, session).statements);
  const nameOf = ({ store: { topic } }: StoredRows): string =>
    topic.table.connector === 'example' ? exampleTableName(analysis, topic) : topic.name;
  // Two tables may have had one name, so the rows go in by each store's writer, wherever a table shares its address.
  const hasAddress = ({ store }: StoredRows): boolean =>
    !store.keepsConnector &&
    !analysis.declarations.some(({ table }) => stores[table.topic] === store && hiddenUse(table).meetsStar);
  const rehearsal = [
    ...loads.map(({ statements }) => statements[0]),
    ...new Translator({ ...context, isRehearsal: true }, session).statements,
  ];
  const { burst, trickle } = await rehearse(
    scenario,
    sql(rehearsal),
    filled.map((rows, index) => [hasAddress(rows) ? loads[index].writer : nameOf(rows), rows]),
    Math.max(0, ...program.jobs.map(({ settings }) => settings.watermarkInterval)),
  );

  const timing = timingNotes(context, stored);
  const unsteady = differences(burst, trickle);
  const isSteady = timing.length === 0 && unsteady.length === 0;
  const changed = isSteady ? differences(onPage, burst) : [];
  const notes = [
    ...timing,
    ...rehearsalNotes(unsteady, changed, context),
    ...setupNotes(scenario, context, stored, files),
    ...assumed,
  ];
  const sections = [
    [`${scenario.title ?? 'A scenario'}: from Tidemark, for the SQL client of Apache Flink 2.2.`, ...notes]
      .map(comment)
      .join(''),
    sql(settingChanges(new Map(), session)),
    ...loads.map(
      ({ statements }, index) => comment(`The rows of ${nameOf(filled[index])}, in arrival order.`) + sql(statements),
    ),
    comment('The script.') + body,
  ];
  return {
    script: sections.join('\n'),
    files,
    locations: stores.filter((store) => !store.keepsConnector).map((store) => locationOf(store, target)),
    verdict: !isSteady ? 'timing' : changed.length > 0 ? 'different' : 'same',
    notes,
    expected: burst,
  };
}

function holdsRows(connector: string): boolean {
  return !['print', 'blackhole', 'datagen'].includes(connector);
}

/** The page runs a table's writers before its readers wherever they stand; the SQL client runs from the top. */
function checkOrder(jobs: Job[]): void {
  const moved = runOrder(jobs).find((job, place) => job !== place);
  if (moved === undefined) return;
  const [{ name, span }] = jobs[moved].sinks;
  throw scriptFault(
    'unsupported',
    `Move the statement that writes ${name} above those that read it, then export.`,
    span,
  );
}

function sql(statements: string[]): string {
  const isSetting = (statement = ''): boolean => /^(?:RE)?SET /.test(statement);
  return statements
    .map(
      (statement, index) =>
        `${statement};\n${index === statements.length - 1 || (isSetting(statement) && isSetting(statements[index + 1])) ? '' : '\n'}`,
    )
    .join('');
}

/** A line break in a title or a table's name would end the comment, and what follows would run. */
function comment(text: string): string {
  return `-- ${text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}\n`;
}
