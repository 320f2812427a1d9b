/**
 * What becomes of the statements that fail though everything missing was supplied. A mistake refuses the script. What
 * is valid but beyond Tidemark is left out instead, and so is one of a document's many examples, so long as something
 * is left to run.
 */
import { refusal, type ScriptPlanner } from '../plan/plan-script';
import type { Fault } from '../values/fault';
import type { AssumptionList } from './assumption-list';
import type { Step } from './script-outline';

export interface Failure {
  step: Step;
  fault: Fault;
  /** It failed only because another statement did. */
  isEcho: boolean;
}

/** The statements after `SET 'table.sql-dialect' = 'hive'` would be misread without it. */
function isMistake({ step, fault }: Failure): boolean {
  return fault.kind === 'invalid' || (step.kind === 'set' && step.option.key === 'table.sql-dialect');
}

/** Whether the text is about this statement, so that showing a table in its place would mislead. */
function isSubstantial({ step }: Failure): boolean {
  return step.kind === 'unparsed' ? step.holdsQuery === true || step.creates !== undefined : step.kind !== 'set';
}

/** Throws the refusal, or lists what is left out. */
export function settleFailures(
  failures: Failure[],
  isLifted: boolean,
  { jobs, catalog }: ScriptPlanner,
  assumptions: AssumptionList,
): void {
  const causes = failures.filter(({ isEcho }) => !isEcho);
  const hasNothingLeft = jobs.length === 0 && (failures.some(isSubstantial) || catalog.declarations.length === 0);
  const mistakes = isLifted ? [] : causes.filter(isMistake);
  const refused = hasNothingLeft && mistakes.length === 0 ? causes : mistakes;
  if (refused.length > 0) throw refusal(refused.map(({ fault }) => fault));
  failures.forEach(({ step, fault, isEcho }, index) => {
    const span = 'span' in fault.place ? fault.place.span : step.span;
    const message = `This statement is left out. ${isEcho ? 'It needs a table or view that is left out.' : fault.message}`;
    const edits = [assumptions.commentOut(step.span)];
    assumptions.add({
      kind: 'left-out',
      subject: String(index + 1),
      message,
      span,
      affectsTiming: step.kind === 'set',
      edits,
    });
    // It was refused, which a list that is closed must not hide.
    if (!isEcho) catalog.notices.push({ message, span });
  });
}
