import { profilesOf, type TableProfile } from '../explain/profile/profile';
import * as words from '../explain/profile/wording';
import { csvLines } from '../export/csv';
import { profileReport } from '../export/profile-report';
import { withRecordedTimes } from '../library/arrival';
import { printable } from '../library/printable';
import { grouped } from '../values/counts';
import { formatDuration } from '../values/duration';
import { grid, printRemarks } from './print';
import { failIfUnwanted, runChosen, type ChoiceFlags } from './run';
import { writeAll, type Terminal } from './terminal';

export const PROFILE_FORMATS = ['table', 'json', 'csv', 'html'] as const;

export interface ProfileFlags extends ChoiceFlags {
  format: (typeof PROFILE_FORMATS)[number];
}

const BAR_WIDTH = 24;
const SPARKS = ' ▁▂▃▄▅▆▇█';
const CLEAR_LINE = '\r\u001b[K';

export async function profile(
  file: string | undefined,
  { format, ...flags }: ProfileFlags,
  terminal: Terminal,
): Promise<void> {
  const { stdout, stderr } = terminal;
  const status = (text: string): void => void (stderr.isTTY && stderr.write(`${CLEAR_LINE}${text}`));
  let profiles: TableProfile[] = [];
  const ran = await runChosen(file, flags, terminal, {
    prepare(scenario) {
      status('Running the job');
      return flags.arrival === undefined ? withRecordedTimes(scenario) : scenario;
    },
    async examine(outcomes) {
      profiles = await profilesOf(outcomes, (share) => status(`Trying delays: ${Math.round(share * 100)}%`));
    },
  }).finally(() => status(''));

  const remarks = [...printRemarks(ran.report)];
  if (format === 'table') await writeAll(stdout, [...printProfiles(profiles), ...remarks]);
  else if (format === 'html') await writeAll(stdout, [profileReport(ran.name, profiles, remarks)]);
  else {
    await writeAll(stdout, format === 'json' ? printJson(profiles) : printCsv(profiles));
    await writeAll(stderr, remarks);
  }
  failIfUnwanted(ran, flags);
}

function* printJson(profiles: TableProfile[]): Generator<string> {
  const tables = profiles.map(({ table, records, lost, delays, culprits }) => ({
    table,
    records,
    lost,
    delays: delays.map(({ share, delay, lost }) => ({ share, delay, lost })),
    culprits: culprits.map(({ column, value, lost }) => ({ column, value, lost })),
  }));
  yield `${JSON.stringify({ tables }, null, 2)}\n`;
}

function printCsv(profiles: TableProfile[]): Iterable<string> {
  return csvLines(
    ['table', 'share', 'delay', 'lost'].map((name) => ({ name, isText: name === 'table' })),
    profiles.flatMap(({ table, delays }) =>
      delays.map(({ share, delay, lost }) => [table, share, delay, lost].map(String)),
    ),
  );
}

function* printProfiles(profiles: TableProfile[]): Generator<string> {
  const lines = (texts: string[]): string => texts.map((text) => `${printable(text)}\n`).join('');
  if (profiles.length === 0) yield lines([words.NOTHING_TO_PROFILE]);
  for (const each of profiles) {
    const culprits = each.culprits.map((one) => `${words.culpritName(one)}: ${words.culpritText(one, each)}`);
    yield lines([
      words.headline(each),
      ...(each.backlog ? [words.backlogSentence(each.backlog)] : []),
      '',
      'Which delay',
    ]);
    yield* grid(words.delayTable(each));
    yield lines([...words.delayNotes(each), '', 'Who is late', ...culprits, ...words.blameNotes(each)]);
    yield lines(['', 'How late records are (log scale)']);
    yield* grid(histogramTable(each));
    yield lines(['', 'Worst lateness over time (log scale)', ...sparkline(each), '', 'Partitions']);
    yield* grid(words.partitionTable(each));
    yield lines([...words.partitionNotes(each), '', 'How far to trust it', ...words.trustNotes(each), '']);
  }
}

function logShare(value: number, highest: number): number {
  return Math.log1p(value) / Math.log1p(Math.max(1, highest));
}

function histogramTable({ histogram }: TableProfile): words.TextTable {
  const highest = Math.max(...histogram.map(({ records }) => records));
  const bar = (records: number): string =>
    '#'.repeat(Math.ceil(BAR_WIDTH * logShare(records, highest))).padEnd(BAR_WIDTH);
  const first = histogram.findIndex(({ from, records }) => from > 0 && records > 0);
  return [
    ['Behind by', 'Records', 'Lost', ''],
    ...histogram
      .filter((_, bin) => bin === 0 || bin >= first)
      .map(({ from, records, lost }) => [
        from === 0 ? 'in order' : `from ${formatDuration(from)}`,
        grouped(records),
        grouped(lost),
        bar(records),
      ]),
  ];
}

function sparkline({ overTime }: TableProfile): string[] {
  const highest = Math.max(...overTime.map(({ worst }) => worst));
  const sparks = overTime.map(({ worst }) => SPARKS[Math.ceil((SPARKS.length - 1) * logShare(worst, highest))]);
  const times = overTime.map(({ time }) => time).filter(Boolean);
  return [`${times[0]} |${sparks.join('')}| ${times[times.length - 1]}`, `The highest is ${words.roughly(highest)}.`];
}
