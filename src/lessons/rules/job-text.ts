/** What a scenario's code says, whatever its layout, comments and the case of its keywords. */
import { analysisOf } from '../../controls/controlled-tables';
import { tokenize } from '../../sql/lexer';
import type { Statement } from '../../sql/statements';
import type { Span } from '../../values/fault';
import type { Ran } from './conditions';

const INTERVAL = /INTERVAL '[^']*' \w+/g;

function wordsIn(script: string, { start, end }: Span): string {
  const tokens = tokenize(script.slice(start, end));
  return tokens.map(({ kind, text }) => (kind === 'string' ? `'${text}'` : text.toUpperCase())).join(' ');
}

function querySpans(statement: Statement): Span[] {
  switch (statement.kind) {
    case 'insert':
      return statement.query.kind === 'values' ? [] : [statement.span];
    case 'statement-set':
      return statement.inserts.flatMap(querySpans);
    case 'query':
    case 'create-view':
      return [statement.span];
    case 'create-table':
      return statement.query ? [statement.query.span] : [];
    default:
      return [];
  }
}

/** With what they lean on: the views, the stand-in functions and the variables that they name. */
export function queriesOf({ scenario }: Ran): string[] {
  const { script, standIns = {}, variables = {} } = scenario;
  const spans = analysisOf(scenario).statements.flatMap(querySpans);
  const isNamed = (name: string): boolean => spans.some(({ start, end }) => script.slice(start, end).includes(name));
  const values = Object.entries(variables).filter(([name]) => isNamed(name));
  return [...spans.map((span) => wordsIn(script, span)), JSON.stringify([standIns, values])];
}

/** The watermarks that are more than a time minus a constant. */
export function customWatermarksOf({ scenario, run }: Ran): string[] {
  return run.program.tables.flatMap(({ watermark }) =>
    watermark && watermark.delay === undefined ? [wordsIn(scenario.script, watermark.span)] : [],
  );
}

function codeOf(ran: Ran): string {
  const { scenario, run } = ran;
  const computed = run.program.tables.flatMap(({ columns }) => columns.filter(({ kind }) => kind === 'computed'));
  const expressions = computed.map((column) => wordsIn(scenario.script, column.span));
  const timeColumns = run.jobs.flatMap(({ trace }) => trace.sources.map(({ timeColumn }) => timeColumn));
  return [...queriesOf(ran), ...customWatermarksOf(ran), ...expressions, ...timeColumns].join('\n');
}

/** Whether the two differ at most in their settings, their events and the lengths of their intervals. */
export function hasSameLogic(first: Ran, second: Ran): boolean {
  const logicOf = (ran: Ran): string => codeOf(ran).replace(INTERVAL, 'INTERVAL');
  return first.scenario.process?.source === second.scenario.process?.source && logicOf(first) === logicOf(second);
}

export function intervalsOf(ran: Ran): string[] {
  return codeOf(ran).match(INTERVAL) ?? [];
}
