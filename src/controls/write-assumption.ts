/** Writes an assumption into the script, so that it is the user's own and is no longer listed. */
import { analyseScenario, planScenario } from '../assume/analyse-scenario';
import { type AssumedAnalysis, planAssuming } from '../assume/assuming-planner';
import { removal } from '../assume/assumption-list';
import type { Assumption } from '../scenario/assumption';
import type { Scenario } from '../scenario/scenario';
import { applyEdits, inserting, type TextEdit } from '../sql/edits/text-edit';
import type { Span } from '../values/fault';
import { writeSamples } from './write-samples';

const MOST_ROUNDS = 5;

function withEdits(scenario: Scenario, edits: TextEdit[]): Scenario {
  return { ...scenario, script: applyEdits(scenario.script, edits) };
}

function written(scenario: Scenario, chosen: (assumption: Assumption) => boolean): Scenario {
  return withEdits(
    scenario,
    analyseScenario(scenario)
      .assumptions.filter(chosen)
      .flatMap(({ edits }) => edits),
  );
}

/** Moves each statement that was planned ahead of its place. */
function moves({ script }: Scenario, { statements, assumptions }: AssumedAnalysis): TextEdit[] {
  // A statement that Tidemark added has only the place of a name, and no text to move.
  const isAdded = ({ start }: Span): boolean =>
    assumptions.some(
      ({ kind, value, span }) => span.start === start && (kind === 'query' || (kind === 'table' && value)),
    );
  const own = statements.map(({ span }) => span).filter((span) => !isAdded(span));
  return own.flatMap((span, at) => {
    const earliest = Math.min(...own.slice(at).map(({ start }) => start));
    if (earliest === span.start) return [];
    return [inserting(earliest, `${script.slice(span.start, span.end)};\n\n`), removal(script, span)];
  });
}

/** A plain script must be in order and have no mistakes, so what a document was excused is written in too. */
function asPlainScript(scenario: Scenario): Scenario {
  if (!analyseScenario(scenario).isLifted) return scenario;
  const lenient = (current: Scenario): AssumedAnalysis => planAssuming(current, { isLifted: true });
  const isExcuse = ({ kind, subject }: Assumption): boolean =>
    kind === 'left-out' || kind === 'query' || (kind === 'table' && subject.startsWith('second '));
  let excused = written(scenario, ({ kind }) => kind === 'lifted');
  // Without one statement, a table may be guessed otherwise, and a further statement fail.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const edits = lenient(excused)
      .assumptions.filter(isExcuse)
      .flatMap((excuse) => excuse.edits);
    if (edits.length === 0) break;
    excused = withEdits(excused, edits);
  }
  return withEdits(excused, moves(excused, lenient(excused)));
}

/** The scenario with its sample rows as `INSERT … VALUES`, and with the tables and columns that those need declared. */
export async function withSamplesWritten(scenario: Scenario): Promise<Scenario> {
  if (!scenario.assume) return scenario;
  await planScenario(scenario);
  const declared = written(
    asPlainScript(scenario),
    ({ kind, value }) => kind === 'metadata' || (kind === 'table' && value !== undefined),
  );
  const ended = written(declared, ({ kind }) => kind === 'semicolons');
  return writeSamples(ended, await planScenario(ended));
}

/** An id that the scenario does not have changes nothing. */
export async function writeAssumption(scenario: Scenario, id: string): Promise<Scenario> {
  if (id.startsWith('samples:')) return withSamplesWritten(scenario);
  const { assumptions } = await planScenario(scenario);
  // Text cannot safely be put into a program's strings.
  const needsPlain = id.startsWith('lifted:') || assumptions.some((each) => each.id === 'lifted:program');
  return written(needsPlain ? asPlainScript(scenario) : scenario, (each) => each.id === id);
}
