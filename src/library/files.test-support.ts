import { runScenario } from '../engine/run-scenario';
import { outputsOf, resultRows } from '../export/results';
import type { AttachedData, Feed } from '../scenario/scenario';
import type { Run } from '../trace/run';
import { outlineFile } from '../formats/guess-columns';
import { planImport, type ImportChoices, type ImportPlan } from '../formats/plan-import';

type File = string | AttachedData;

function dataOf(file: File): AttachedData {
  return typeof file === 'string' ? { text: file } : file;
}

export function jsonLines(...records: unknown[]): string {
  return records.map((record) => JSON.stringify(record)).join('\n');
}

/** Runs a script over a file that fills its table `t`. Each row of the result is its cells with bars between. */
export async function query(
  script: string,
  file: File,
  feed: Feed = {},
): Promise<{ rows: string[]; notices: string; run: Run }> {
  const run = await runScenario({ version: 1, script, data: { t: dataOf(file) }, feeds: { t: feed } });
  const rows = [...resultRows(outputsOf(run)[0])].map((row) => row.map((cell) => cell ?? 'NULL').join('|'));
  return { rows, notices: run.notices.map(({ message }) => message).join('\n'), run };
}

export function selectAll(columns: string, options = ''): string {
  const connector = options.includes("'connector'") ? options : `'connector' = 'kafka'${options && ', '}${options}`;
  return `CREATE TABLE t (${columns}) WITH (${connector}); SELECT * FROM t;`;
}

/** What the preview shows for a file that gets a new table. */
export function preview(
  file: File,
  choices: ImportChoices = {},
): ImportPlan & { description: string; types: string; lines: string[] } {
  const data = { name: 't', ...dataOf(file) };
  const outline = outlineFile(data, '');
  const plan = planImport(data, outline, choices);
  return {
    ...plan,
    description: outline.description,
    types: plan.columns.map(({ name, type }) => `${name} ${type}`).join(', '),
    lines: plan.rows.map((row) => row.map((cell) => cell ?? 'NULL').join('|')),
  };
}
