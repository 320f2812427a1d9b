import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Answer } from './answer';
import { type Case, fingerprint, ownAnswersPath, readCases, recordingPath } from './case-file';
import { differences } from './compare';
import { engineAnswer } from './engine-answer';
import { formatAnswer, parseRecordings } from './recording';

/** Runs a case on our engine, and says how that differs from Flink's answer. A crash is a difference too. */
export async function judge(testCase: Case, flink: Answer): Promise<string[]> {
  try {
    return differences(flink, await engineAnswer(testCase.scenario), testCase);
  } catch (error) {
    const text = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return [`our engine crashed: ${text.split('\n').slice(0, 5).join('\n')}`];
  }
}

/** Judges a case by the recording beside its file, which must be of this very scenario. */
export async function replay(file: string, testCase: Case): Promise<string[]> {
  const recording = parseRecordings(textOf(recordingPath(file))).find(({ variant }) => variant === testCase.variant);
  if (!recording) return ['It has no recording. Run `npm run conformance` on it.'];
  if (recording.fingerprint !== fingerprint(testCase.scenario)) {
    return ['It has changed since it was recorded. Run `npm run conformance` on it.'];
  }
  const found = await judge(testCase, recording.answer);
  if (!testCase.differs) return found;
  if (found.length === 0) return ['It no longer differs. Take it off the list of known differences.'];
  const now = await ownAnswer(testCase);
  const accepted = textOf(ownAnswersPath(file)).split(/^(?=== )/m);
  return accepted.includes(now)
    ? []
    : [`This is not the difference that was accepted with --accept. Ours is now\n${now}`];
}

/** Keeps what our engine now answers to those of the file's cases that show a known difference. */
export async function acceptDifferences(file: string): Promise<void> {
  let text = '';
  for (const testCase of readCases(file)) if (testCase.differs) text += await ownAnswer(testCase);
  if (text === '') rmSync(ownAnswersPath(file), { force: true });
  else writeFileSync(ownAnswersPath(file), text);
}

async function ownAnswer({ variant, scenario }: Case): Promise<string> {
  const header = `== Tidemark, scenario ${fingerprint(scenario)}${variant && `, ${variant}`}`;
  return `${header}\n${formatAnswer(await engineAnswer(scenario))}`;
}

function textOf(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}
