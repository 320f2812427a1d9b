import type { Answer, Change, JobAnswer, OutputAnswer } from './answer';
import type { Case, Order } from './case-file';
import { formatCells } from './recording';

const ROWS_SHOWN = 6;

/** What differs between Flink's answer and ours, in words; nothing when they agree. */
export function differences(flink: Answer, ours: Answer, rules: Pick<Case, 'order' | 'unsupported'>): string[] {
  const [expected, actual] = [verdictOf(flink), verdictOf(ours)];
  const agreed = rules.unsupported ? expected === 'runs it' && actual === 'lacks it' : expected === actual;
  if (!agreed) {
    const note = rules.unsupported ? ' (the case says "unsupported")' : '';
    return [`Flink ${expected}${reasonOf(flink)}\nours ${actual}${reasonOf(ours)}${note}`];
  }
  if (rules.unsupported) return [];
  if (flink.jobs.length !== ours.jobs.length) return [`Flink has ${flink.jobs.length} jobs, ours ${ours.jobs.length}`];
  return flink.jobs.flatMap((job, at) =>
    jobDifferences(job, ours.jobs[at], rules.order).map((difference) => `job ${at + 1}: ${difference}`),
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

function jobDifferences(flink: JobAnswer, ours: JobAnswer, order: Order): string[] {
  if ((flink.failure === undefined) !== (ours.failure === undefined)) {
    return [flink.failure === undefined ? `only ours fails: ${ours.failure}` : `only Flink fails: ${flink.failure}`];
  }
  const outputs = mergedByName(ours.outputs);
  const found = flink.outputs.flatMap((output) => {
    const own = outputs.get(output.name);
    return own ? outputDifferences(output, own, order).map((text) => `${output.name}: ${text}`) : [`no ${output.name}`];
  });
  if (outputs.size > flink.outputs.length) found.push(`our outputs are ${[...outputs.keys()].join(', ')}`);
  // Flink counts in only some operators, and may count several rows as one, so its sum is a floor.
  if (ours.late < flink.late) found.push(`Flink counts ${flink.late} late rows, ours drops ${ours.late}`);
  return found;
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
  const first = Array.from({ length: Math.max(theirRows.length, ourRows.length) }).findIndex(
    (_, at) => !theirRows[at] || !ourRows[at] || lineOf(theirRows[at]) !== lineOf(ourRows[at]),
  );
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
