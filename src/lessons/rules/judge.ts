/** Predictions and challenges are judged from the run: a lesson stores no answer. */
import type { Outcome } from '../../explain/outcome';
import type { LessonStep, RecordPick } from '../../scenario/lesson';
import type { Scenario } from '../../scenario/scenario';
import { standingAt } from '../../trace/ledger';
import { countUpTo } from '../../trace/lookup';
import { Fate } from '../../trace/vocabulary';
import { outcomeNamed, runSetup, testAll, type Ran, type Test } from './conditions';
import { ruleBrokenBy } from './fair-play';
import { lossStep, stepAt } from './measures';
import { outputOf, startOf, stepsOf } from './setup';

export interface Verdict {
  solved: boolean;
  /** One for each of the challenge's goals. */
  goals: Test[];
  /** Why the attempt does not count. */
  objection?: string;
}

export async function judgeChallenge(attempt: Ran, original: Scenario, index: number): Promise<Verdict> {
  const { may = [], goals = [] } = stepsOf(original)[index].challenge ?? {};
  const tests = goals.map((goal) => testAll(attempt, goal.if, outputOf(original, index)));
  const objection = ruleBrokenBy(attempt, await runSetup(startOf(original, index)), may);
  return { solved: objection === undefined && tests.every(({ holds }) => holds), goals: tests, objection };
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
