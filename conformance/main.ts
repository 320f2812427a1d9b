import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { Command } from 'commander';
import { caseFiles, parseCases, readCases } from './case-file';
import { record } from './record';
import { openRecorder, type Recorder, RecorderError } from './recorder';
import { formatAnswer } from './recording';
import { Tally } from './tally';

interface Options {
  replay?: boolean;
  ask?: string;
  explain?: boolean;
}

const command = new Command('npm run conformance --')
  .description('Records cases on Apache Flink and compares our engine with it.')
  .argument('[cases...]', 'case files or folders; all of them by default')
  .option('--replay', 'compare with the recordings as they are; needs no Java')
  .option('--ask <file>', "print Flink's answer to a script or case; - is standard input")
  .option('--explain', "with --ask: also print each job's plan")
  .parse();
const options = command.opts<Options>();

async function ask(file: string, recorder: Recorder): Promise<void> {
  for (const { variant, scenario } of parseCases(readFileSync(file === '-' ? 0 : file, 'utf8'))) {
    const answer = await recorder.ask({ mode: options.explain ? 'explain' : 'scripted', scenario });
    process.stdout.write((variant && `== ${variant}\n`) + formatAnswer(answer));
  }
}

async function checkCases(recorder?: Recorder): Promise<void> {
  const tally = new Tally();
  const files: string[] = [];
  for (const file of command.args.length > 0 ? command.args.flatMap((path) => caseFiles(path)) : caseFiles()) {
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
  const { replay } = await import('./replay');
  for (const file of files) {
    for (const testCase of readCases(file)) {
      tally.add(`${relative('.', file)} ${testCase.variant}`, await replay(file, testCase));
    }
  }
  tally.close();
}

const recorder = options.replay ? undefined : openRecorder();
try {
  if (recorder && options.ask !== undefined) await ask(options.ask, recorder);
  else await checkCases(recorder);
} finally {
  recorder?.close();
}
