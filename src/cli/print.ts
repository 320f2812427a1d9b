import { replayWords } from '../explain/profile/wording';
import { droppedEntries, jsonArray, outputJson, outputsOf, resultCsv, resultRows, type Cells } from '../export/results';
import { cellWidth, printable } from '../library/printable';
import { streamedResult, type Report } from '../library/report';
import { counted, grouped } from '../values/counts';

const MOST_DROPS_LISTED = 20;

export function* printJson(report: Report): Generator<string> {
  const { outputs, ...lists } = streamedResult(report);
  yield '{\n  "outputs": [';
  for (const [index, output] of outputs.entries()) {
    yield index === 0 ? '\n    ' : ',\n    ';
    yield* outputJson(output, '    ');
  }
  yield '\n  ]';
  for (const [name, items] of Object.entries(lists)) {
    yield `,\n  "${name}": `;
    yield* jsonArray(items, '  ');
  }
  yield '\n}\n';
}

export function* printCsv({ run }: Report): Generator<string> {
  const outputs = outputsOf(run);
  for (const [index, shown] of outputs.entries()) {
    if (index > 0) yield '\n';
    yield* resultCsv(shown);
  }
}

/** Assumptions, findings and notices, for people. */
export function* printRemarks(report: Report): Generator<string> {
  for (const { line, message, affectsTiming } of report.run.assumptions)
    yield `assumed${affectsTiming ? ' (can affect timing)' : ''}: Line ${line}: ${printable(message)}\n`;
  for (const { code, message } of report.findings) yield `${code}: ${printable(message)}\n`;
  for (const notice of report.notices) yield `note: ${printable(notice)}\n`;
}

export function* printTables(report: Report): Generator<string> {
  const outputs = outputsOf(report.run);
  if (outputs.length === 0) yield 'The script has no query, so there is nothing to print.\n';
  for (const [index, shown] of outputs.entries()) {
    const { name, columns } = shown.job.trace.outputs[shown.output];
    const { jobs, assumptions } = report.run;
    const stoodIn = assumptions
      .flatMap(({ standIn }) => standIn?.columns ?? [])
      .filter(({ job, output }) => jobs[job] === shown.job && output === shown.output);
    const heading = (column: string): string =>
      stoodIn.some((each) => each.column === column) ? `${column} (stand-in)` : column;
    const rows = [...resultRows(shown)];
    const drops: string[] = [];
    const dropped = droppedEntries(shown);
    for (const { table, partition, offset, reason } of dropped) {
      if (drops.length === MOST_DROPS_LISTED) break;
      drops.push(`dropped: ${printable(`${table}, partition ${partition}, offset ${offset}: ${reason}`)}\n`);
    }
    const count = counted(rows.length, 'row');
    const backlog = report.backlogLosses[index];
    const caveat = backlog
      ? `, none dropped as a backlog, but ${grouped(backlog.lost)} lost ${replayWords(backlog)}`
      : '';
    yield `${printable(name)}: ${count}${dropped.count > 0 ? `, ${grouped(dropped.count)} dropped` : caveat}\n`;
    yield* grid([columns.map((column) => heading(column.name)), ...rows]);
    yield* drops;
    if (dropped.count > drops.length)
      yield `dropped: ${grouped(dropped.count - drops.length)} more; --format json lists them all.\n`;
    yield '\n';
  }
  yield* printRemarks(report);
}

/** Right-aligned between rules, as Flink's SQL client draws it. The first row is the header. */
export function* grid(rows: Cells[]): Generator<string> {
  const texts = rows.map((row) => row.map((cell) => (cell === null ? '<NULL>' : printable(cell))));
  const widths = texts[0].map((_, column) => texts.reduce((most, row) => Math.max(most, cellWidth(row[column])), 0));
  const rule = `+${widths.map((width) => '-'.repeat(width + 2)).join('+')}+\n`;
  yield rule;
  for (const [index, row] of texts.entries()) {
    yield `| ${row.map((text, column) => ' '.repeat(widths[column] - cellWidth(text)) + text).join(' | ')} |\n`;
    if (index === 0 && texts.length > 1) yield rule;
  }
  yield rule;
}
