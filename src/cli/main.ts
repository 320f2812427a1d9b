import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { description, version } from '../../package.json';
import { parseDuration } from '../values/duration';
import { listLessons } from './lessons';
import type { RunOptions } from './run';
import { run } from './run';
import { serve } from './serve';
import { CommandError, ExitCode, type Terminal } from './terminal';

/** Runs one command line, and gives its exit code. `serve` returns once it is listening. */
export async function main(args: string[], terminal: Terminal): Promise<number> {
  try {
    await commands(terminal).parseAsync(args, { from: 'user' });
    return ExitCode.success;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.success : ExitCode.usage;
    if (!(error instanceof CommandError)) throw error;
    terminal.stderr.write(`${error.message}\n`);
    return error.exitCode;
  }
}

function commands(terminal: Terminal): Command {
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
    .option('--host <address>', 'the address to listen on; 0.0.0.0 serves a whole room', '127.0.0.1')
    .action(async (options: { port?: number; host: string }) => {
      await serve(options, terminal);
    });

  program
    .command('lessons')
    .description('list the lessons')
    .action(async () => listLessons(terminal));

  program
    .command('run')
    .description('run a script, a scenario or a lesson, and print its results')
    .argument('[file]', 'a .sql script, a .json scenario, or - for standard input')
    .option('--lesson <id>', 'run a lesson in place of a file')
    .option('--delay <duration>', 'the watermark delay of every watermarked table, such as 5m', duration)
    .addOption(new Option('--emit <strategy>', 'their emit strategy').choices(['on-event', 'on-periodic']))
    .option('--bounded', 'end their input after the last row')
    .option('--data <table=file>', "replace a table's rows with a file's; may be repeated", dataFile)
    .option('--run-for <duration>', 'stop generators after this long, such as 2h', duration)
    .option('--seed <number>', 'the seed of generators', wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER))
    .addOption(new Option('--format <format>', 'how to print').choices(['table', 'json', 'csv']).default('table'))
    .action(async (file: string | undefined, options: RunOptions) => run(file, options, terminal));

  return program;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function duration(text: string): number {
  const millis = parseDuration(text);
  // Flink would read a bare 30 as milliseconds, which is seldom what was meant.
  if (millis !== undefined && Number.isSafeInteger(millis) && !/^\s*0*[1-9]\d*\s*$/.test(text)) return millis;
  throw new InvalidArgumentError('Give a whole number and a unit, such as 500ms, 30s, 5m, 2h or 1d.');
}

function dataFile(text: string, earlier: RunOptions['data'] = []): RunOptions['data'] {
  const [, table, file] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!table) throw new InvalidArgumentError('Give a table and a file, such as clicks=clicks.csv.');
  if (earlier.some((other) => other.table === table)) throw new InvalidArgumentError(`${table} already has a file.`);
  return [...earlier, { table, file }];
}
