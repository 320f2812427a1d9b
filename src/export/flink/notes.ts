import type { TableColumn } from '../../plan/table';
import { nodesOf } from '../../runtime/engine-plan';
import type { Scenario } from '../../scenario/scenario';
import { tokenize } from '../../sql/lexer';
import type { DataFile } from './load-rows';
import type { StoredRows } from './stored-rows';
import { locationOf } from './stores';
import { staysOpen, type TranslationContext } from './translate';

const RANDOM_FUNCTIONS = ['RAND', 'RAND_INTEGER', 'UUID'];
const CLOCK_FUNCTIONS = /^(?:PROCTIME|NOW|LOCALTIME(?:STAMP)?|CURRENT_(?:DATE|TIME|TIMESTAMP|ROW_TIMESTAMP))$/;

const list = (names: string[]): string => new Intl.ListFormat('en').format(new Set(names));

const isRenamedMetadata = (column: TableColumn): boolean =>
  column.kind === 'metadata' && column.virtual && !column.hidden && column.key !== column.name;

/** What makes the rows vary from one run on Flink to the next, seen from the script alone. */
export function timingNotes(context: TranslationContext, stored: StoredRows[]): string[] {
  const { script, analysis, stores, target } = context;
  const { jobs } = analysis.program;
  const words = tokenize(script).map(({ key }) => key);
  const nodes = jobs.flatMap(nodesOf);
  const scans = nodes.flatMap((node) => (node.kind === 'scan' ? [node.table] : []));
  const restamped = scans.filter(
    ({ topic }) => stores[topic].isWrittenByJob && stores[topic].metadata.some(({ key }) => key === 'timestamp'),
  );
  const firesEarly = jobs.some(({ settings }) =>
    [...settings.all].some(([key, value]) => /-fire\.delay$/.test(key) && /[1-9]/.test(value)),
  );
  const severalInputs = jobs.filter((job) => nodesOf(job).filter(({ kind }) => kind === 'scan').length > 1);
  const unfinished = jobs.flatMap((job) =>
    staysOpen(job, context) ? job.sinks.flatMap(({ table }) => (table ? [table.topic] : [])) : [],
  );
  const causes: [names: string[], sentence: (names: string) => string][] = [
    [
      words.filter((word) => RANDOM_FUNCTIONS.includes(word)),
      (names) => `The values of ${names} are drawn anew in each run.`,
    ],
    [words.filter((word) => CLOCK_FUNCTIONS.test(word)), (names) => `The values of ${names} come from the real clock.`],
    [
      scans.filter(({ connector }) => connector === 'datagen').map(({ name }) => name),
      (names) => `Flink's datagen makes its own rows for ${names}.`,
    ],
    [
      severalInputs.flatMap(({ sinks }) => sinks.map(({ name }) => name)),
      (names) =>
        `The inputs of ${names} are read side by side, in no fixed order, and the watermark follows the slowest.`,
    ],
    [
      scans.filter(({ read, topic }) => read.bounded && unfinished.includes(topic)).map(({ name }) => name),
      (names) => `The reading of ${names} ends at whatever has been written when it starts.`,
    ],
    [
      restamped.map(({ name }) => name),
      (names) => `The record timestamps of ${names} are set as its rows are written.`,
    ],
    [
      scans.filter(({ read }) => read.idleTimeout > 0 && target.connector === 'kafka').map(({ name }) => name),
      (names) => `The idle timeout of ${names} runs on the real clock.`,
    ],
    [
      jobs.some(({ settings }) => settings.stateTtl > 0) ? ['State TTL'] : [],
      (name) => `${name} runs on the real clock.`,
    ],
    [firesEarly ? ['Early and late firing'] : [], (name) => `${name} runs on the real clock.`],
    [
      stored
        .filter(({ store, rows }) => store.isWrittenByJob && rows.length > 0 && target.connector === 'filesystem')
        .map(({ store }) => store.topic.name),
      (names) => `The files of ${names} are read in no fixed order.`,
    ],
  ];
  return causes.flatMap(([names, sentence]) => (names.length > 0 ? [sentence(list(names))] : []));
}

/** What to do before running the script, and what was changed on the way. */
export function setupNotes(
  scenario: Scenario,
  context: TranslationContext,
  stored: StoredRows[],
  files: DataFile[],
): string[] {
  const { analysis, stores, target } = context;
  const { jobs } = analysis.program;
  const places = stores.filter((store) => !store.keepsConnector).map((store) => locationOf(store, target));
  const named = (test: (each: StoredRows) => boolean): string =>
    list(stored.filter(test).map(({ store }) => store.topic.name));
  const frozen = named(
    ({ store }) => !store.keepsConnector && ['faker', 'example'].includes(store.topic.table.connector),
  );
  const faked = named(({ store }) => store.keepsConnector && store.topic.table.connector === 'faker');
  const merged = named(({ partitions }) => partitions > 1);
  const lookedUp = named(({ store }) => store.keepsConnector && store.topic.table.connector === 'other');
  const stamped = named(
    ({ store, rows }) => target.connector === 'kafka' && store.metadata.length > 0 && rows.length > 0,
  );
  const alsoHidden = analysis.declarations.some(({ table }) => context.hiddenUse(table).meetsStar)
    ? list(
        analysis.declarations.flatMap(({ table }) => table.columns.filter(isRenamedMetadata).map(({ name }) => name)),
      )
    : '';
  const blocking = jobs.findIndex((job) => !job.sinks[0].table && staysOpen(job, context));
  return [
    places.length > 0 &&
      target.connector === 'kafka' &&
      `It needs the Kafka connector's jar, and these topics, empty and with one partition: ${places.join(', ')}.`,
    places.length > 0 && target.connector === 'filesystem' && `It needs these folders, empty: ${places.join(', ')}.`,
    files.length > 0 && `Put ${list(files.map(({ name }) => name))} in ${target.folder}, where Flink can read it.`,
    stamped && `The records of ${stamped} keep their timestamps, so turn the topic's retention off.`,
    frozen && `Flink has no generator for ${frozen}, so the rows that the page generated go with the script.`,
    faked && `The look-ups in ${faked} need the flink-faker connector's jar, and get other values there.`,
    merged && `Flink SQL cannot choose a row's partition, so the rows of ${merged} go into one, in arrival order.`,
    alsoHidden && `To hide Confluent Cloud's columns from *, Flink also hides ${alsoHidden}. Select it by name.`,
    lookedUp &&
      `A lookup join needs a database, so the script keeps the connector of ${lookedUp}, and writes its rows there.`,
    blocking >= 0 &&
      (blocking === jobs.length - 1
        ? `The input stays open, so ${jobs[blocking].sinks[0].name} runs until you stop it.`
        : `The input stays open, so ${jobs[blocking].sinks[0].name} runs until you stop it: paste the statements after it one at a time.`),
    scenario.process && 'The process function is not SQL, so only its tables and their rows are here.',
  ].filter((note) => typeof note === 'string' && note !== '') as string[];
}

export function rehearsalNotes(unsteady: string[], changed: string[], { target }: TranslationContext): string[] {
  const cause =
    target.connector === 'filesystem'
      ? 'files end, are read in one go, and get a watermark after nearly every row'
      : 'there the rows are all waiting, in one partition, when the job starts';
  return [
    ...(unsteady.length > 0 ? [`The rows of ${list(unsteady)} change with where the periodic watermarks fall.`] : []),
    ...(changed.length > 0 ? [`The rows of ${list(changed)} will differ from the page's: ${cause}.`] : []),
  ];
}
