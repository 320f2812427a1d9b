import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fingerprint, readCases, recordingPath } from './case-file';
import type { Recorder } from './recorder-client';
import { formatRecordings, type Recording } from './recording';

/** Asks Flink about every case in the file, and writes its answers beside it. */
export async function record(file: string, recorder: Recorder): Promise<'new' | 'changed' | 'unchanged'> {
  const recordings: Recording[] = [];
  for (const { variant, scenario } of readCases(file)) {
    const answer = await recorder.ask({ mode: 'scripted', scenario });
    recordings.push({ variant, fingerprint: fingerprint(scenario), answer });
  }
  const path = recordingPath(file);
  const before = existsSync(path) ? readFileSync(path, 'utf8') : undefined;
  const after = formatRecordings(recordings);
  if (after === before) return 'unchanged';
  writeFileSync(path, after);
  return before === undefined ? 'new' : 'changed';
}
