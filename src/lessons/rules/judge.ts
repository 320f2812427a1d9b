/** Predictions and challenges are judged from the run: a lesson stores no answer. */
import type { Outcome } from '../../explain/outcome';
import type { Condition, LessonStep, RecordPick } from '../../scenario/lesson';
import type { Scenario } from '../../scenario/scenario';
import { standingAt } from '../../trace/ledger';
import { countUpTo } from '../../trace/lookup';
import { Fate } from '../../trace/vocabulary';
import { FaultError } from '../../values/fault';
import { cellsLike, outcomeNamed, resultRows, runSetup, testAll, type Ran, type Test } from './conditions';
import { hasFailed, ruleBrokenBy } from './fair-play';
import { hiddenDataObjection } from './hidden-data';
import { hasSameLogic } from './job-text';
import { lineageObjection } from './lineage-checks';
import { lossStep, stepAt, type Figures } from './measures';
import { outputOf, solutionOf, startOf, stepsOf } from './setup';
import { figuresOf } from './step-run';

const MOST_IMPLIED_ROWS = 200;
const TO_THE_MILLISECOND = '2026-01-01 00:00:00.000';

export interface Verdict {
  solved: boolean;
  /** One for each of the challenge's goals. */
  goals: Test[];
  /** Why the attempt does not count. */
  objection?: string;
  /** Once solved, the run that the explanation speaks of: the learner's, unless they took a way of their own. */
  explained?: { run: 'attempt' | 'solution'; figures?: Figures };
}

export async function judgeChallenge(attempt: Ran, original: Scenario, index: number): Promise<Verdict> {
  const { may = [], goals = [] } = stepsOf(original)[index].challenge ?? {};
  const output = outputOf(original, index);
  const tests = goals.map((goal) => testAll(attempt, goal.if, output));
  const met = tests.every(({ holds }) => holds);
  const start = await runSetup(startOf(original, index));
  const solution = met || hasFailed(start) ? await runSolution(original, index, start) : start;
  const conditions = goals.flatMap((goal) => goal.if.map((condition) => ({ output, ...condition })));
  const objection =
    ruleBrokenBy(attempt, start, solution, may) ??
    (met ? await shortcutTakenBy(attempt, start, solution, conditions) : undefined);
  if (!met || objection !== undefined) return { solved: false, goals: tests, objection };
  const run = isOnlyTuned(attempt, start, solution) ? 'attempt' : 'solution';
  return {
    solved: true,
    goals: tests,
    objection,
    explained: { run, figures: figuresOf({ attempt, solution }[run], output) },
  };
}

/** A solution that does not run is the author's to mend. The start stands in, so that learners are still judged. */
async function runSolution(original: Scenario, index: number, start: Ran): Promise<Ran> {
  try {
    return await runSetup(solutionOf(original, index));
  } catch (error) {
    if (error instanceof FaultError) return start;
    throw error;
  }
}

/** Other lengths and settings leave no room for a trick. */
function isOnlyTuned(attempt: Ran, start: Ran, solution: Ran): boolean {
  return hasSameLogic(attempt, solution) || hasSameLogic(attempt, start);
}

/** Why an attempt that meets the goals has not done what they ask for. */
async function shortcutTakenBy(
  attempt: Ran,
  start: Ran,
  solution: Ran,
  conditions: Condition[],
): Promise<string | undefined> {
  if (hasFailed(attempt) && !hasFailed(solution)) return 'Another job of the script fails.';
  if (isOnlyTuned(attempt, start, solution)) return undefined;
  if (!testAll(solution, conditions).holds) return undefined;
  const implied = conditions.flatMap((condition) => impliedRows(condition, solution));
  if (!testAll(attempt, implied).holds) return 'The rows are in order, but they are not the ones that came in.';
  return (
    lineageObjection(attempt, start, solution, conditions) ??
    hiddenDataObjection(attempt, solution, [...conditions, ...implied])
  );
}

/** "So many rows, sorted by time" means the events' own times: a late one may not pass under a newer time. */
function impliedRows({ output, at, sortedBy, standing }: Condition, solution: Ran): Condition[] {
  const outcome = outcomeNamed(solution, output);
  if (!outcome || sortedBy === undefined || standing === undefined) return [];
  const rows = resultRows(outcome, at).slice(0, MOST_IMPLIED_ROWS);
  return [{ output, at, rows: rows.map(({ row }) => cellsLike(outcome, row, { [sortedBy]: TO_THE_MILLISECOND })) }];
}

/** Records for a pick, else the index of a choice. */
export function rightAnswers(ran: Ran, index: number): number[] {
  const step = stepsOf(ran.scenario)[index];
  const output = outputOf(ran.scenario, index);
  const { pick, choices = [] } = step.predict ?? {};
  if (pick) {
    const outcome = outcomeNamed(ran, output);
    return outcome ? recordsPicked(outcome, pick, step) : [];
  }
  const holding = choices.findIndex((choice) => choice.if && testAll(ran, choice.if, output).holds);
  const right = holding >= 0 ? holding : choices.findIndex((choice) => !choice.if);
  return right < 0 ? [] : [right];
}

function recordsPicked({ trace, fates }: Outcome, pick: RecordPick, step: LessonStep): number[] {
  const [from, to] = [stepAt(trace, step.from ?? 0), stepAt(trace, step.to ?? 'end')];
  const within = (at: number): boolean => at > from && at <= to;
  const rows = trace.outputs[fates.output];
  const nextRow = countUpTo(rows, from);
  const tests: Record<RecordPick, (record: number) => boolean> = {
    lost: (record) => within(lossStep(fates, record)),
    behind: (record) => fates.fate[record] === Fate.behind && within(trace.records.step[record]),
    unused: (record) => standingAt(fates, record, to) === 'filtered' && trace.records.step[record] <= to,
    // Under periodic watermarks the row comes at a tick, and the record is the last one read before it.
    fires: (record) =>
      nextRow < rows.count && within(rows.step[nextRow]) && record === countUpTo(trace.records, rows.step[nextRow]) - 1,
  };
  return Array.from({ length: trace.records.count }, (_, record) => record).filter(tests[pick]);
}
