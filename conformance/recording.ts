import type { Answer, Change, JobAnswer, OutputAnswer, Rise, SourceAnswer } from './answer';

/** Flink's answer to one case, as kept beside it. */
export interface Recording {
  variant: string;
  fingerprint: string;
  answer: Answer;
}

const NULL_CELL = '<NULL>';
/** Anything else is written as a JSON string. */
const PLAIN = /^(?![ "])[^|\p{C}\p{Zl}\p{Zp}]+(?<! )$/u;
const CELL = /("(?:[^"\\]|\\.)*"|.+?)(?: \| |$)/gsy;
const HEADER = /^== Flink (\S+), scenario (\w+)(?:, (.*))?$/;
const RISE = /^@(\d+) (.+)$/;
const ROW = /^ +(?:@(\d+) +)?([+-][IUD]) (.*)$/s;

export function formatCells(cells: (string | null)[]): string {
  return cells
    .map((cell) => (cell === null ? NULL_CELL : PLAIN.test(cell) && cell !== NULL_CELL ? cell : JSON.stringify(cell)))
    .join(' | ');
}

function parseCells(text: string): (string | null)[] {
  return [...text.matchAll(CELL)].map(([, cell]) =>
    cell === NULL_CELL ? null : cell.startsWith('"') ? (JSON.parse(cell) as string) : cell,
  );
}

/** A burst's first row shows the clock. */
function formatChangelog(changelog: Change[]): string[] {
  return changelog.map(({ clock, burst, op, cells }, index) => {
    const opens = burst !== changelog[index - 1]?.burst;
    return `  ${(opens ? `@${clock}` : '').padEnd(6)} ${op} ${formatCells(cells)}`;
  });
}

export function formatRise({ clock, watermark }: Rise): string {
  return `@${clock} ${watermark}`;
}

/** Most outputs get their source's watermarks as they are, and then only name it. */
function formatWatermarks(rises: Rise[], sources: SourceAnswer[] = []): string[] {
  const listed = (each: Rise[]): string => each.map(formatRise).join(' | ');
  const same = sources.findIndex(({ watermarks }) => listed(watermarks) === listed(rises));
  return rises.length === 0 ? [] : [`watermarks: ${same < 0 ? listed(rises) : `as source ${same + 1}`}`];
}

function parseWatermarks(text: string, sources: SourceAnswer[]): Rise[] {
  const same = sources.find((_, at) => text === `as source ${at + 1}`);
  if (same) return same.watermarks;
  return text.split(' | ').map((rise) => {
    const [, clock, watermark] = RISE.exec(rise) ?? [];
    if (watermark === undefined) throw new Error(`This is not a clock and a watermark: ${rise}`);
    return { clock: Number(clock), watermark };
  });
}

function formatJob(job: JobAnswer, index: number): string[] {
  return [
    `job ${index + 1}`,
    ...(job.plan === undefined ? [] : [job.plan]),
    ...job.sources.flatMap(({ table, watermarks }) => [`source: ${table}`, ...formatWatermarks(watermarks)]),
    ...job.outputs.flatMap(({ name, columns, changelog, watermarks }) => [
      `output: ${name}`,
      `columns: ${formatCells(columns.map((column) => column.name))}`,
      `types: ${formatCells(columns.map((column) => column.type))}`,
      ...formatChangelog(changelog),
      ...formatWatermarks(watermarks, job.sources),
    ]),
    ...(job.late > 0 ? [`late: ${job.late}`] : []),
    ...(job.failure === undefined ? [] : [`job failed: ${job.failure}`]),
  ];
}

export function formatAnswer(answer: Answer): string {
  const verdicts = (['refused', 'unsupported', 'failed'] as const).flatMap((verdict) =>
    answer[verdict] === undefined ? [] : [`${verdict}: ${answer[verdict]}`],
  );
  return [...verdicts, ...answer.jobs.flatMap(formatJob)].map((line) => `${line}\n`).join('');
}

export function formatRecordings(recordings: Recording[]): string {
  return recordings
    .map(({ variant, fingerprint, answer }) => {
      return `== Flink ${answer.flink}, scenario ${fingerprint}${variant && `, ${variant}`}\n${formatAnswer(answer)}`;
    })
    .join('\n');
}

export function parseRecordings(text: string): Recording[] {
  return text
    .split(/^(?=== )/m)
    .filter((section) => section !== '')
    .map((section) => {
      const [first, ...lines] = section.split('\n').filter((line) => line !== '');
      const header = HEADER.exec(first);
      if (!header) throw new Error(`This is not a recording's first line: ${first}`);
      const answer: Answer = { flink: header[1], jobs: [] };
      for (const line of lines) readLine(line, answer);
      return { variant: header[3] ?? '', fingerprint: header[2], answer };
    });
}

function readLine(line: string, answer: Answer): void {
  const [, label, rest] = /^([a-z ]+): (.*)$/s.exec(line) ?? [];
  const job = answer.jobs.at(-1);
  const output = job?.outputs.at(-1);
  const place = output ?? job?.sources.at(-1);
  if (label === 'refused' || label === 'failed') answer[label] = rest;
  else if (/^job \d+$/.test(line)) answer.jobs.push({ sources: [], outputs: [], late: 0 });
  else if (job && label === 'output') job.outputs.push({ name: rest, columns: [], changelog: [], watermarks: [] });
  else if (job && label === 'source') job.sources.push({ table: rest, watermarks: [] });
  else if (job && place && label === 'watermarks') place.watermarks = parseWatermarks(rest, job.sources);
  else if (job && label === 'late') job.late = Number(rest);
  else if (job && label === 'job failed') job.failure = rest;
  else if (output && label === 'columns')
    output.columns = parseCells(rest).map((name) => ({ name: name ?? '', type: '' }));
  else if (output && label === 'types') parseCells(rest).forEach((type, at) => (output.columns[at].type = type ?? ''));
  else readRow(line, output);
}

function readRow(line: string, output: OutputAnswer | undefined): void {
  const [, clock, op, cells] = ROW.exec(line) ?? [];
  if (!output || op === undefined) throw new Error(`This line does not belong in a recording: ${line}`);
  const previous = output.changelog.at(-1) ?? { clock: 0, burst: 0 };
  const when = clock === undefined ? previous : { clock: Number(clock), burst: previous.burst + 1 };
  output.changelog.push({ clock: when.clock, burst: when.burst, op, cells: parseCells(cells) });
}
