import type { Declaration } from '../../plan/catalog/entries';
import type { Analysis } from '../../plan/plan-script';
import type { Table } from '../../plan/table';
import { tokenize, type Token } from '../../sql/lexer';
import type { Span } from '../../values/fault';

/** Confluent Cloud's undeclared columns of one table. Flink needs those that are used declared. */
interface HiddenUse {
  columns: Table['columns'];
  /** The table is also read with `*`, which must go on leaving them out. */
  meetsStar: boolean;
}

export type HiddenUses = (table: Table) => HiddenUse;

export function findHiddenUses(script: string, analysis: Analysis): HiddenUses {
  const tokens = tokenize(script);
  const useOf = (declaration: Declaration): HiddenUse => {
    const hidden = declaration.table.columns.filter((column) => column.hidden);
    const spans = hidden.length > 0 ? placesUsing(declaration, analysis) : [];
    const own = tokens.filter(({ start }) => spans.some((span) => start >= span.start && start < span.end));
    const columns = hidden.filter(({ name }) => own.some(({ kind, text }) => text === name && kind !== 'string'));
    return { columns, meetsStar: columns.length > 0 && own.some(isSelectStar) };
  };
  const uses = new Map(analysis.declarations.map((declaration) => [declaration.table, useOf(declaration)]));
  return (table) => uses.get(table) ?? { columns: [], meetsStar: false };
}

/** Its own clauses, the jobs that read it, and the views that name it. */
function placesUsing(declaration: Declaration, { program, reads, statements }: Analysis): Span[] {
  const { create, alters, references } = declaration;
  const views = statements.filter(
    ({ kind, span }) =>
      kind === 'create-view' && [...references].some(({ span: { start } }) => start >= span.start && start < span.end),
  );
  const jobs = program.jobs.filter((_, job) => reads[job].has(declaration));
  return [...(create?.schema ? [create.schema] : []), ...alters, ...views, ...jobs].map(({ span }) => span);
}

function isSelectStar({ key }: Token, index: number, tokens: Token[]): boolean {
  return key === '*' && ['SELECT', 'DISTINCT', ',', '.'].includes(tokens[index - 1]?.key);
}
