import { CommandError, ExitCode, writeAll, type Terminal } from '../terminal';
import { findTests } from './find-tests';
import { junitReport, totalsText, verdictText, type Judged, type REPORTERS } from './reporters';
import { runTest, type TestOptions } from './run-test';

export interface TestFlags extends TestOptions {
  reporter: (typeof REPORTERS)[number];
}

/** Holds each job to its snapshot, and gives the exit code. */
export async function test(paths: string[], { reporter, ...options }: TestFlags, terminal: Terminal): Promise<number> {
  if ([...paths, ...(options.data ?? []).map(({ file }) => file)].includes('-')) {
    throw new CommandError('error: test reads files, not standard input', ExitCode.usage);
  }
  // A report goes to a file, and the log of the build should still say what went wrong.
  const log = reporter === 'text' ? terminal.stdout : terminal.stderr;
  const judged: Judged[] = [];
  for (const found of await findTests(paths)) {
    const start = performance.now();
    const verdict = await runTest(found, options, terminal);
    const one = { ...verdict, job: found.job, seconds: (performance.now() - start) / 1000 };
    judged.push(one);
    await writeAll(log, [verdictText(one)]);
  }
  await writeAll(log, [totalsText(judged)]);
  if (reporter === 'junit') await writeAll(terminal.stdout, [junitReport(judged)]);
  if (judged.every(({ status }) => status === 'skipped')) throw new CommandError('Nothing was tested.');
  return judged.some(({ status }) => status === 'failed' || status === 'error') ? ExitCode.fault : ExitCode.success;
}
