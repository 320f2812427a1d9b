import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { caseFiles, CASES_FOLDER, readCases, recordingPath } from '../../conformance/case-file';
import { parseRecordings } from '../../conformance/recording';
import { runScenario } from '../engine/run-scenario';
import { computeFates } from '../trace/fates';
import { standingAt } from '../trace/ledger';
import { NEVER } from '../trace/trace';
import { Fate } from '../trace/vocabulary';

/** `EXPR$0` is Flink's name for an unnamed column. Any other name with a `$` is the planner's own. */
const BROKEN_TEXT = /undefined|NaN|(?<!EXPR)\$/;

const indexes = (count) => Array.from({ length: count }, (_, index) => index);

function recordsWithoutStanding(trace, step) {
  const fates = computeFates(trace, 0);
  return indexes(trace.records.count).filter(
    (record) =>
      trace.records.step[record] <= step &&
      fates.fate[record] !== Fate.unrelated &&
      standingAt(fates, record, step) === undefined,
  );
}

function expectAccounted({ trace, snapshotAt }) {
  const { panes, holds, steps } = trace;
  const last = steps.count - 1;
  expect(recordsWithoutStanding(trace, last)).toEqual([]);

  const halfway = snapshotAt(last >> 1);
  trace.operators.forEach((_, operator) => {
    const keeps = (table, end) =>
      indexes(table.count).some(
        (i) => table.operator[i] === operator && table.step[i] <= last >> 1 && end[i] > last >> 1,
      );
    if (keeps(panes, panes.closedStep) || keeps(holds, holds.endStep)) {
      expect(halfway[operator].stateCount).toBeGreaterThan(0);
    }
    for (const { text } of halfway[operator].state) expect(text).not.toMatch(BROKEN_TEXT);
  });

  // As in Flink, the end of input closes every window but those that wait for the wall clock.
  const final = snapshotAt(last);
  const isDone = (operator) =>
    final[operator].watermark === Infinity && !final[operator].timers.some(({ domain }) => domain === 'processing');
  expect(indexes(panes.count).filter((i) => panes.closedStep[i] === NEVER && isDone(panes.operator[i]))).toEqual([]);
  // It frees every row that waits for a watermark too, but a partial match keeps its rows.
  const mayKeep = (operator) =>
    final[operator].watermark < Infinity ||
    final[operator].state.some(({ text }) => text.startsWith('a partial match'));
  const waiting = indexes(holds.count).filter((i) => holds.endStep[i] === NEVER && !Number.isNaN(holds.until[i]));
  expect(waiting.filter((i) => !mayKeep(holds.operator[i]))).toEqual([]);
}

for (const file of caseFiles()) {
  const recordings = parseRecordings(readFileSync(recordingPath(file), 'utf8'));
  for (const { variant, scenario, unsupported } of readCases(file)) {
    const flink = recordings.find((recording) => recording.variant === variant).answer;
    if (unsupported || flink.jobs.every(({ failure }) => failure)) continue;
    test(`every row is accounted for in ${relative(CASES_FOLDER, file)} ${variant}`, async () => {
      for (const job of (await runScenario(scenario)).jobs) if (!job.failure) expectAccounted(job);
    });
  }
}
