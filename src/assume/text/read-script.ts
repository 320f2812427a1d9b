/** From the user's text to statements whose places are in that text. */
import type { Scenario } from '../../scenario/scenario';
import { inserting } from '../../sql/edits/text-edit';
import { type ParsedScript, parseStatements } from '../../sql/parser/parse-script';
import { scriptFault } from '../../values/fault';
import type { AssumptionList } from '../assumption-list';
import type { Step } from '../script-outline';
import { foreignKind, type Lifted, liftSql } from './lift';
import { MappedText } from './mapped-text';
import { afterComments } from './statement-start';
import { withoutDots, withPlainTables, withQuotedOptions, withQuotedSettings } from './token-mends';
import { fillVariables } from './variables';

const LIFTED: Record<Lifted['from'], string> = {
  Markdown: "The SQL is taken from this Markdown's code blocks, in order.",
  transcript: 'The SQL is taken from this session of the SQL client, without its prompts and replies.',
  program: "The SQL is taken from this program's strings. The rest, Table API calls included, is not run.",
  text: 'The SQL statements are taken from this text, and the lines between them are passed over.',
};

const NO_SQL = {
  Markdown: 'This is Markdown, and none of its code blocks holds a SQL statement.',
  program:
    'This is a program, and none of its strings is a SQL statement. Tidemark does not run Table API or DataStream code.',
};

export interface ReadScript {
  statements: Step[];
  liftedFrom?: Lifted['from'];
}

/** Nothing is assumed: only the variables that were given are filled in. */
export function readStrictly({ script, variables }: Scenario): ParsedScript {
  if (!variables) return parseStatements(script);
  return parseStatements(script, fillVariables([MappedText.copy(script)], variables)[0].tokens());
}

function asScript(blocks: MappedText[]): string {
  const closed = ({ text }: MappedText): string => {
    const trimmed = text.trim();
    return /;(?:\s*--.*)*$/.test(trimmed) ? trimmed : `${trimmed}${/--.*$/.test(trimmed) ? '\n' : ''};`;
  };
  return `${blocks.map(closed).join('\n\n')}\n`;
}

/** A document also shows the DDL of the databases around the job. Such a table is still to be guessed for Flink. */
function apartFromFlink(step: Step, script: string): Step {
  if (step.kind !== 'unparsed' || step.holdsQuery) return step;
  return /WATERMARK|connector|ENFORCED/i.test(script.slice(step.span.start, step.span.end))
    ? step
    : { ...step, creates: undefined };
}

export function readAssuming({ script, variables }: Scenario, assumptions: AssumptionList): ReadScript {
  const lifted = liftSql(script);
  const foreign = lifted ? undefined : foreignKind(script);
  if (foreign) {
    const start = afterComments(script);
    throw scriptFault('invalid', NO_SQL[foreign], { start, end: Math.min(start + 1, script.length) });
  }
  if (lifted) {
    const [first] = lifted.blocks;
    const start = first.text.search(/\S/);
    assumptions.add({
      kind: 'lifted',
      subject: lifted.from,
      message: LIFTED[lifted.from],
      span: first.origin({ start, end: start + 1 }),
      affectsTiming: false,
      edits: [{ start: 0, end: script.length, text: asScript(lifted.blocks) }],
    });
  }
  const statements = fillVariables(lifted?.blocks ?? [MappedText.copy(script)], variables, assumptions).flatMap(
    (block) => {
      let tokens = withoutDots(block.tokens(), script, assumptions);
      tokens = withQuotedSettings(withQuotedOptions(tokens, assumptions), script, assumptions);
      const parsed = parseStatements(script, withPlainTables(tokens, assumptions));
      for (const { place } of parsed.missingSemicolons) {
        if (!('span' in place)) continue;
        assumptions.add({
          kind: 'semicolons',
          subject: 'missing',
          message: 'A statement without a semicolon is taken to end where the next one starts a line.',
          span: place.span,
          affectsTiming: false,
          edits: [inserting(place.span.end, ';')],
        });
      }
      return lifted ? parsed.statements.map((statement) => apartFromFlink(statement, script)) : parsed.statements;
    },
  );
  return { statements, liftedFrom: lifted?.from };
}
