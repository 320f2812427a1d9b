import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { description, version } from '../../package.json';
import { USUAL_HOST } from '../library/address';
import { ARRIVAL_ADVICE, isArrivalChoice } from '../library/arrival';
import { DURATION_ADVICE, millisOf } from '../library/options';
import type { DataFile } from './job';
import { listLessons } from './lessons';
import { profile, PROFILE_FORMATS, type ProfileFlags } from './profile';
import { FAIL_ON, run, type FailOn, type RunFlags } from './run';
import { serve } from './serve';
import { CommandError, ExitCode, type Terminal } from './terminal';
import { REPORTERS } from './test/reporters';
import { test, type TestFlags } from './test/test';

/** Runs one command line, and gives its exit code. `serve` returns once it is listening. */
export async function main(args: string[], terminal: Terminal): Promise<number> {
  let exitCode: number = ExitCode.success;
  try {
    await commands(terminal, (code) => (exitCode = code)).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.success : ExitCode.usage;
    if (!(error instanceof CommandError)) throw error;
    terminal.stderr.write(`${error.message}\n`);
    return error.exitCode;
  }
}

function commands(terminal: Terminal, exitWith: (code: number) => void): Command {
  const program = new Command('tidemark')
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    });

  program
    .command('serve')
    .description('serve the app')
    .option(
      '--port <number>',
      'the port; 0 takes any free one (default: 4180, or the next free)',
      wholeNumber(0, 65_535),
    )
    .option('--host <address>', 'the address to listen on; 0.0.0.0 serves a whole room', USUAL_HOST)
    .action(async (options: { port?: number; host: string }) => {
      await serve(options, terminal);
    });

  program
    .command('lessons')
    .description('list the lessons')
    .action(async () => listLessons(terminal));

  withRunArguments(program.command('run'), ['table', 'json', 'csv'])
    .description('run a script, a scenario or a lesson, and print its results')
    .action(async (file: string | undefined, flags: RunFlags) => run(file, flags, terminal));

  withRunArguments(program.command('profile'), PROFILE_FORMATS)
    .description('tell how late the records are, which watermark delay keeps them, and who is late')
    .action(async (file: string | undefined, flags: ProfileFlags) => profile(file, flags, terminal));

  withJobFlags(program.command('test'))
    .description("compare each job's rows, drops and findings with the snapshot beside it")
    .argument('<paths...>', '.sql scripts, .json scenarios, or folders of them')
    .option('--update', 'write the snapshots from this run')
    .addOption(new Option('--reporter <name>', 'how to print').choices(REPORTERS).default('text'))
    .action(async (paths: string[], flags: TestFlags) => exitWith(await test(paths, flags, terminal)));

  return program;
}

function withRunArguments(command: Command, formats: readonly string[]): Command {
  return withJobFlags(command)
    .argument('[file]', 'a .sql script, a .json scenario, or - for standard input')
    .option('--lesson <id>', 'run a lesson in place of a file')
    .addOption(new Option('--format <format>', 'how to print').choices(formats).default('table'))
    .option('--fail-on <drops|findings>', 'exit 1 if the run has any; may be repeated', failOn);
}

/** The flags that change a job before it runs. */
function withJobFlags(command: Command): Command {
  return command
    .option('--delay <duration>', 'the watermark delay of every watermarked table, such as 5m', duration)
    .addOption(new Option('--emit <strategy>', 'their emit strategy').choices(['on-event', 'on-periodic']))
    .option('--bounded', 'end their input after the last row')
    .option('--data <table=file>', "replace a table's rows with a file's; may be repeated", dataFile)
    .option('--arrival <mode>', "when the files' rows arrive: recorded, backlog, live or column:NAME", arrival)
    .option('--assume', 'assume what the script lacks, such as its catalog, functions and rows, and list it')
    .option('--var <name=value>', 'the value of a placeholder such as ${NAME}; may be repeated', variable)
    .option('--run-for <duration>', 'stop generators after this long, such as 2h', duration)
    .option('--seed <number>', 'the seed of generators', wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER));
}

function arrival(text: string): string {
  if (!isArrivalChoice(text)) throw new InvalidArgumentError(ARRIVAL_ADVICE);
  return text;
}

function variable(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Give a name and a value, such as DELAY=5.');
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) };
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function duration(text: string): number {
  const millis = millisOf(text);
  if (millis === undefined) throw new InvalidArgumentError(DURATION_ADVICE);
  return millis;
}

function failOn(text: string, earlier: FailOn[] = []): FailOn[] {
  const named = text.split(',').map((word) => FAIL_ON.find((each) => each === word));
  if (!named.every((each) => each !== undefined)) throw new InvalidArgumentError('Give drops or findings.');
  return [...earlier, ...named];
}

function dataFile(text: string, earlier: DataFile[] = []): DataFile[] {
  const [, table, file] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!table) throw new InvalidArgumentError('Give a table and a file, such as clicks=clicks.csv.');
  if (earlier.some((other) => other.table === table)) throw new InvalidArgumentError(`${table} already has a file.`);
  return [...earlier, { table, file }];
}
