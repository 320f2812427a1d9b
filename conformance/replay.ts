import { existsSync, readFileSync } from 'node:fs';
import type { Answer } from './answer';
import { type Case, fingerprint, recordingPath } from './case-file';
import { differences } from './compare';
import { engineAnswer } from './engine-answer';
import { parseRecordings } from './recording';

/** Runs a case on our engine, and says how that differs from Flink's answer. A crash is a difference too. */
export async function judge(testCase: Case, flink: Answer): Promise<string[]> {
  try {
    const found = differences(flink, await engineAnswer(testCase.scenario), testCase);
    if (!testCase.differs) return found;
    return found.length > 0 ? [] : ['It no longer differs. Take it off the list of known differences.'];
  } catch (error) {
    const text = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return [`our engine crashed: ${text.split('\n').slice(0, 5).join('\n')}`];
  }
}

/** Judges a case by the recording beside its file, which must be of this very scenario. */
export async function replay(file: string, testCase: Case): Promise<string[]> {
  const path = recordingPath(file);
  const recordings = existsSync(path) ? parseRecordings(readFileSync(path, 'utf8')) : [];
  const recording = recordings.find(({ variant }) => variant === testCase.variant);
  if (!recording) return ['It has no recording. Run `npm run conformance` on it.'];
  if (recording.fingerprint !== fingerprint(testCase.scenario)) {
    return ['It has changed since it was recorded. Run `npm run conformance` on it.'];
  }
  return judge(testCase, recording.answer);
}
