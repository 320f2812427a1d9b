import { type Case, parseCases } from '../case-file';
import { engineAnswer } from '../engine-answer';
import type { Recorder } from '../recorder-client';
import { judge } from '../replay';
import { Tally } from '../tally';
import type { Draft } from './draft';
import { generate } from './generate';
import { type Disagreement, KNOWN_DIFFERENCES } from './known-differences';
import { render } from './render';
import { shrink } from './shrink';

/** Shrinking asks Flink some hundred times, and one fault tends to show in many scenarios. */
const MOST_SHRUNK = 5;

interface Trial extends Omit<Disagreement, 'ours'> {
  /** The known difference that explains its problems. */
  known?: string;
}

async function compare(draft: Draft, recorder: Recorder): Promise<Trial & { testCase: Case }> {
  const [testCase] = parseCases(render(draft));
  const flink = await recorder.ask({ mode: 'scripted', scenario: testCase.scenario });
  return { draft, testCase, flink, problems: await judge(testCase, flink) };
}

async function runsAlike(draft: Draft, recorder: Recorder): Promise<boolean> {
  const { flink, problems } = await compare(draft, recorder);
  return flink.refused === undefined && problems.length === 0;
}

async function attempt(draft: Draft, recorder: Recorder): Promise<Trial> {
  const { testCase, ...trial } = await compare(draft, recorder);
  const { flink } = trial;
  if (trial.problems.length === 0 || trial.problems[0].startsWith('our engine crashed')) return trial;
  const ours = await engineAnswer(testCase.scenario);
  for (const known of KNOWN_DIFFERENCES.filter((each) => each.explains({ ...trial, ours }))) {
    if (known.agreesIn && (await judge({ ...testCase, order: known.agreesIn }, flink)).length > 0) continue;
    if (known.withoutCause && !(await runsAlike(known.withoutCause(draft), recorder))) continue;
    return { ...trial, known: known.name };
  }
  return trial;
}

/** Tells rows that differ from columns that do, from a refusal and so on. */
function kindOf({ problems, known }: Trial): string | undefined {
  const what = problems[0]?.replace(/^job \d+: (query 1|results|s\d): /, '');
  return known ?? what?.replace(/\d/g, '').slice(0, 12);
}

/** The smallest scenario found that has the same kind of difference. */
async function shrinkFailure(original: Trial, recorder: Recorder): Promise<Trial> {
  const tried = new Set([render(original.draft)]);
  const smallest = await shrink(original.draft, async (smaller) => {
    if (tried.has(render(smaller))) return false;
    tried.add(render(smaller));
    return kindOf(await attempt(smaller, recorder)) === kindOf(original);
  });
  return attempt(smallest, recorder);
}

function outcomeOf({ flink }: Trial): string {
  if (flink.refused !== undefined) return 'Flink refuses';
  if (flink.jobs.some((job) => job.failure !== undefined)) return 'Flink fails';
  return flink.jobs.at(-1)?.outputs[0].changelog.length ? 'Flink gives rows' : 'Flink gives no row';
}

/**
 * Prints each difference as the text of a case file. A scenario that shows a known difference is counted apart, and
 * another is drawn in its place.
 */
export async function runRandom(count: number, seed: number, recorder: Recorder): Promise<void> {
  const tally = new Tally();
  const outcomes = new Map<string, number>();
  for (let index = 0, compared = 0, shrunk = 0; compared < count; index++) {
    let trial = await attempt(generate(seed, index), recorder);
    const outcome = trial.known ? `Set aside (${trial.known})` : outcomeOf(trial);
    outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
    if (trial.known) continue;
    compared++;
    const differs = trial.problems.length > 0;
    if (differs && shrunk++ < MOST_SHRUNK) trial = await shrinkFailure(trial, recorder);
    tally.add(`seed ${seed}, scenario ${index}`, differs ? [...trial.problems, '', render(trial.draft)] : []);
  }
  for (const [outcome, times] of [...outcomes].sort()) console.log(`${outcome}: ${times}`);
  tally.close();
}
