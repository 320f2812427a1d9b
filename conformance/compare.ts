import type { Answer, Change, JobAnswer, OutputAnswer, Rise, SourceAnswer } from './answer';
import type { Case, Order } from './case-file';
import { type Engine, errorKinds } from './error-kinds';
import { formatCells, formatRise } from './recording';

const ROWS_SHOWN = 6;
const RISES_SHOWN = 3;

interface Rules extends Pick<Case, 'order' | 'unsupported'> {
  /** Whose words the second answer's errors are in. They are Flink's too when the recorder itself is checked. */
  wording?: Engine;
}

/** What differs between Flink's answer and ours, in words; nothing when they agree. */
export function differences(flink: Answer, ours: Answer, rules: Rules): string[] {
  const [expected, actual] = [verdictOf(flink), verdictOf(ours)];
  const agreed = rules.unsupported ? expected === 'runs it' && actual === 'lacks it' : expected === actual;
  if (!agreed) {
    const note = rules.unsupported ? ' (the case says "unsupported")' : '';
    return [`Flink ${expected}${reasonOf(flink)}\nours ${actual}${reasonOf(ours)}${note}`];
  }
  if (rules.unsupported) return [];
  const [theirError, ourError] = [flink.refused ?? flink.failed, ours.refused ?? ours.failed];
  if (theirError !== undefined && ourError !== undefined) return errorDifferences(theirError, ourError, rules);
  if (flink.jobs.length !== ours.jobs.length) return [`Flink has ${flink.jobs.length} jobs, ours ${ours.jobs.length}`];
  return flink.jobs.flatMap((job, at) =>
    jobDifferences(job, ours.jobs[at], rules).map((difference) => `job ${at + 1}: ${difference}`),
  );
}

function verdictOf(answer: Answer): string {
  if (answer.refused !== undefined) return 'refuses it';
  if (answer.failed !== undefined) return 'fails to fill a table';
  return answer.unsupported === undefined ? 'runs it' : 'lacks it';
}

function reasonOf(answer: Answer): string {
  const reason = answer.refused ?? answer.failed ?? answer.unsupported;
  return reason === undefined ? '' : `: ${reason}`;
}

/** The two engines word their errors differently, so it is enough that they are of one kind. */
function errorDifferences(flink: string, ours: string, { wording = 'ours' }: Rules): string[] {
  const [theirKinds, ourKinds] = [errorKinds('flink', flink), errorKinds(wording, ours)];
  if (theirKinds.some((kind) => ourKinds.includes(kind))) return [];
  const named = (kinds: string[]): string => kinds.join(', ') || 'of no kind in error-kinds.ts';
  return [`the errors differ in kind\n  Flink (${named(theirKinds)}) ${flink}\n  ours  (${named(ourKinds)}) ${ours}`];
}

function jobDifferences(flink: JobAnswer, ours: JobAnswer, rules: Rules): string[] {
  if ((flink.failure === undefined) !== (ours.failure === undefined)) {
    return [flink.failure === undefined ? `only ours fails: ${ours.failure}` : `only Flink fails: ${flink.failure}`];
  }
  const outputs = mergedByName(ours.outputs);
  // Our trace does not say how far a watermark had got when its job failed.
  const sameWatermarks = ours.failure === undefined && !ours.sources.some(({ undeclared }) => undeclared);
  const found = flink.outputs.flatMap((output) => {
    const own = outputs.get(output.name);
    if (!own) return [`no ${output.name}`];
    const rises = sameWatermarks ? riseDifferences(withoutSkipped(output.watermarks, own), own.watermarks) : [];
    return [...outputDifferences(output, own, rules.order), ...rises].map((text) => `${output.name}: ${text}`);
  });
  if (outputs.size > flink.outputs.length) found.push(`our outputs are ${[...outputs.keys()].join(', ')}`);
  if (ours.late !== flink.late) found.push(`late rows: Flink drops ${flink.late}, ours ${ours.late}`);
  if (flink.failure !== undefined && ours.failure !== undefined) {
    found.push(...errorDifferences(flink.failure, ours.failure, rules));
  }
  return [...found, ...sourceDifferences(flink.sources, ours.sources)];
}

/** The engines may read a table a different number of times, so each read must be like one of the other engine's. */
function sourceDifferences(flink: SourceAnswer[], ours: SourceAnswer[]): string[] {
  return [...new Set(flink.map(({ table }) => table))].flatMap((name) => {
    const [theirs, own] = [flink, ours].map((sources) =>
      sources.filter(({ table }) => table === name).map(({ watermarks }) => watermarks),
    );
    if (own.length === 0) return [`only Flink reads ${name}`];
    if (ours.some(({ table, undeclared }) => table === name && undeclared)) return [];
    const lacks = (among: Rise[][]) => (rises: Rise[]) => among.every((other) => riseDifferences(rises, other).length);
    const [theirOdd, ownOdd] = [theirs.find(lacks(own)), own.find(lacks(theirs))];
    if (!theirOdd && !ownOdd) return [];
    return riseDifferences(theirOdd ?? theirs[0], ownOdd ?? own[0]).map((text) => `source ${name}: ${text}`);
  });
}

/** Flink's rises that ours should have: if ours skips some, those at the clocks of its own and of its rows, and the last. */
function withoutSkipped(flink: Rise[], ours: OutputAnswer): Rise[] {
  if (!ours.skipsRises) return flink;
  const clocks = new Set([...ours.watermarks, ...ours.changelog].map(({ clock }) => clock));
  return flink.filter(({ clock, watermark }) => clocks.has(clock) || watermark === 'end');
}

function riseDifferences(flink: Rise[], ours: Rise[]): string[] {
  const [expected, actual] = [flink.map(formatRise), ours.map(formatRise)];
  const first = firstDifference(expected, actual);
  if (first < 0) return [];
  const shown = (rises: string[]): string => rises.slice(first, first + RISES_SHOWN).join(' | ') || '(no more)';
  return [`watermarks differ from rise ${first + 1}\n  Flink ${shown(expected)}\n  ours  ${shown(actual)}`];
}

function firstDifference(a: string[], b: string[]): number {
  return (a.length > b.length ? a : b).findIndex((_, at) => a[at] !== b[at]);
}

/** Flink gives one sink to the statements of a set that write the same table. */
function mergedByName(outputs: OutputAnswer[]): Map<string, OutputAnswer> {
  const merged = new Map<string, OutputAnswer>();
  for (const output of outputs) {
    const changelog = [...(merged.get(output.name)?.changelog ?? []), ...output.changelog];
    merged.set(output.name, { ...output, changelog: changelog.sort((a, b) => a.burst - b.burst) });
  }
  return merged;
}

function outputDifferences(flink: OutputAnswer, ours: OutputAnswer, order: Order): string[] {
  const describe = (output: OutputAnswer): string[] => output.columns.map(({ name, type }) => `${name} ${type}`);
  const [expected, actual] = [describe(flink), describe(ours)];
  if (expected.length !== actual.length)
    return [`columns\n  Flink ${expected.join(', ')}\n  ours  ${actual.join(', ')}`];
  const found = expected.flatMap((column, at) =>
    column === actual[at] ? [] : [`column ${at + 1}: Flink ${column}, ours ${actual[at]}`],
  );
  const [theirRows, ourRows] = [flink, ours].map(({ changelog }) => comparable(changelog, flink.changelog, order));
  const first = firstDifference(theirRows.map(lineOf), ourRows.map(lineOf));
  return first < 0 ? found : [...found, describeRows(theirRows, ourRows, first, flink)];
}

function comparable(changelog: Change[], flink: Change[], order: Order): Change[] {
  if (order === 'exact') return changelog;
  const byText = (a: Change, b: Change): number => Number(lineOf(a) > lineOf(b)) - Number(lineOf(a) < lineOf(b));
  if (order === 'final') return applied(changelog).sort(byText);
  // Both changelogs are cut where Flink's bursts end.
  return changelog
    .map((change, at) => ({ ...change, burst: flink[at]?.burst ?? Number.MAX_SAFE_INTEGER }))
    .sort((a, b) => a.burst - b.burst || byText(a, b));
}

/** The rows left at the end. A retraction that finds no row stays in sight. */
function applied(changelog: Change[]): Change[] {
  const rows: Change[] = [];
  for (const { op, cells } of changelog) {
    const at = op.startsWith('-') ? rows.findIndex((row) => row.op === '+' && sameCells(row.cells, cells)) : -1;
    if (at >= 0) rows.splice(at, 1);
    else rows.push({ clock: 0, burst: 0, op: op[0], cells });
  }
  return rows;
}

function sameCells(a: Change['cells'], b: Change['cells']): boolean {
  return a.every((cell, at) => cell === b[at]);
}

function lineOf({ clock, op, cells }: Change): string {
  return `@${clock} ${op} ${formatCells(cells)}`;
}

function describeRows(flink: Change[], ours: Change[], first: number, { columns }: OutputAnswer): string {
  const heading = `rows differ from row ${first + 1} (Flink has ${flink.length}, ours ${ours.length})`;
  if (columns.length > 8 && flink.length === ours.length) {
    const cells = flink.flatMap((row, at) =>
      row.cells.flatMap((cell, column) => {
        const own = ours[at].cells[column];
        const name = columns[column].name;
        return cell === own
          ? []
          : [`  row ${at + 1}, ${name}: Flink ${formatCells([cell])}, ours ${formatCells([own])}`];
      }),
    );
    if (cells.length > 0) return [heading, ...cells.slice(0, 5 * ROWS_SHOWN)].join('\n');
  }
  const shown = (label: string, rows: Change[]): string[] =>
    first < rows.length
      ? rows.slice(first, first + ROWS_SHOWN).map((row) => `  ${label} ${lineOf(row)}`)
      : [`  ${label} (no more)`];
  return [heading, ...shown('Flink', flink), ...shown('ours ', ours)].join('\n');
}
