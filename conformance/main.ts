import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { caseFiles, parseCases, readCases } from './case-file';
import { checkAgainstKafka, KAFKA_CASES } from './kafka-check';
import { record } from './record';
import { openRecorder, type Recorder, RecorderError } from './recorder-client';
import { formatAnswer } from './recording';
import { Tally } from './tally';

interface Options {
  replay?: boolean;
  accept?: boolean;
  ask?: string;
  explain?: boolean;
  random?: number;
  seed: number;
  kafka?: boolean;
  carSort?: boolean;
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const command = new Command('npm run conformance --')
  .description('Records cases on Apache Flink and compares our engine with it.')
  .argument('[cases...]', 'case files or folders; all of them by default')
  .option('--replay', 'compare with the recordings as they are; needs no Java')
  .option('--accept', 'keep our present answer to each case that is marked "differs"')
  .option('--ask <file>', "print Flink's answer to a script or case; - is standard input")
  .option('--explain', "with --ask: also print each job's plan")
  .option('--random <count>', 'compare on this many generated scenarios, and shrink what differs', wholeNumber)
  .option('--seed <seed>', 'with --random: which series of scenarios', wholeNumber, 1)
  .option('--kafka', 'check the recorder against a MiniCluster and a real Kafka broker')
  .option('--car-sort', 'check the car lesson against a real KeyedProcessFunction')
  .parse();
const options = command.opts<Options>();

function chosenFiles(byDefault: string[]): string[] {
  return (command.args.length > 0 ? command.args : byDefault).flatMap((path) => caseFiles(path));
}

async function ask(file: string, recorder: Recorder): Promise<void> {
  for (const { variant, scenario } of parseCases(readFileSync(file === '-' ? 0 : file, 'utf8'))) {
    const answer = await recorder.ask({ mode: options.explain ? 'explain' : 'scripted', scenario });
    process.stdout.write((variant && `== ${variant}\n`) + formatAnswer(answer));
  }
}

async function checkCases(recorder?: Recorder): Promise<void> {
  const tally = new Tally();
  const files: string[] = [];
  for (const file of chosenFiles(['.'])) {
    try {
      const outcome = recorder ? await record(file, recorder) : 'unchanged';
      if (outcome !== 'unchanged') console.log(`${outcome} recording: ${relative('.', file)}`);
      files.push(file);
    } catch (error) {
      if (!(error instanceof RecorderError)) throw error;
      tally.add(relative('.', file), [error.message]);
    }
  }
  // Loaded last, so that Flink can be recorded while the engine is broken.
  const { acceptDifferences, replay } = await import('./replay');
  for (const file of files) {
    if (options.accept) await acceptDifferences(file);
    for (const testCase of readCases(file)) {
      tally.add(`${relative('.', file)} ${testCase.variant}`, await replay(file, testCase));
    }
  }
  tally.close();
}

async function consult(recorder: Recorder): Promise<void> {
  if (options.ask !== undefined) return ask(options.ask, recorder);
  if (options.kafka) return checkAgainstKafka(chosenFiles(KAFKA_CASES), recorder);
  if (options.carSort) return (await import('./car-sort-check')).checkCarSort(recorder);
  if (options.random === undefined) return checkCases(recorder);
  const { runRandom } = await import('./random/run-random');
  return runRandom(options.random, options.seed, recorder);
}

if (options.replay) {
  await checkCases();
} else {
  const recorder = openRecorder();
  await consult(recorder).finally(() => recorder.close());
}
