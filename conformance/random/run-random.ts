import type { Answer } from '../answer';
import { parseCases } from '../case-file';
import type { Recorder } from '../recorder-client';
import { judge } from '../replay';
import { Tally } from '../tally';
import { type Draft, render } from './draft';
import { generate } from './generate';
import { shrink } from './shrink';

/** Shrinking asks Flink some hundred times, and one fault tends to show in many scenarios. */
const MOST_SHRUNK = 5;

interface Trial {
  flink: Answer;
  problems: string[];
}

export async function attempt(draft: Draft, recorder: Recorder): Promise<Trial> {
  const [testCase] = parseCases(render(draft));
  const flink = await recorder.ask({ mode: 'scripted', scenario: testCase.scenario });
  return { flink, problems: await judge(testCase, flink) };
}

/** Tells rows that differ from columns that do, from a refusal and so on. */
function kindOf({ problems }: Trial): string | undefined {
  return problems[0]
    ?.replace(/^job \d+: (query 1|results|s\d): /, '')
    .replace(/\d/g, '')
    .slice(0, 12);
}

/** A smaller draft with the same kind of difference. */
export async function shrinkFailure(draft: Draft, original: Trial, recorder: Recorder): Promise<Draft> {
  const tried = new Set([render(draft)]);
  return shrink(draft, async (smaller) => {
    if (tried.has(render(smaller))) return false;
    tried.add(render(smaller));
    return kindOf(await attempt(smaller, recorder)) === kindOf(original);
  });
}

/** Prints each difference as the text of a case file. */
export async function runRandom(count: number, seed: number, recorder: Recorder): Promise<void> {
  const tally = new Tally();
  const seen = { refused: 0, failed: 0, silent: 0, rows: 0 };
  let shrunk = 0;
  for (let index = 0; index < count; index++) {
    let draft = generate(seed, index);
    let trial = await attempt(draft, recorder);
    const { refused, jobs } = trial.flink;
    const rows = jobs.at(-1)?.outputs[0].changelog.length ?? 0;
    seen.rows += rows;
    if (refused !== undefined) seen.refused++;
    else if (jobs.some((job) => job.failure !== undefined)) seen.failed++;
    else if (rows === 0) seen.silent++;
    if (trial.problems.length > 0 && shrunk++ < MOST_SHRUNK) {
      draft = await shrinkFailure(draft, trial, recorder);
      trial = await attempt(draft, recorder);
    }
    tally.add(
      `seed ${seed}, scenario ${index}`,
      trial.problems.length > 0 ? [...trial.problems, '', render(draft)] : [],
    );
  }
  console.log(
    `Flink gave ${seen.rows} rows. It refused ${seen.refused}, failed in ${seen.failed} and gave no row in ${seen.silent}.`,
  );
  tally.close();
}
