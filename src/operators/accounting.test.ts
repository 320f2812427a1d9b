import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { caseFiles, CASES_FOLDER, readCases } from '../../conformance/case-file';
import { runScenario } from '../engine/run-scenario';
import { computeFates } from '../trace/fates';
import { standingAt } from '../trace/ledger';
import { NEVER } from '../trace/trace';
import { Fate } from '../trace/vocabulary';

const TOPICS = `bounded-over calc cumulate deduplicate group-aggregate group-window hop interval-join join limit
  lookup-join materialize normalize rank session sort temporal-join tumble unbounded-over union unnest updating-over
  window-deduplicate window-join window-rank window-table`.split(/\s+/);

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

for (const file of TOPICS.flatMap((topic) => caseFiles(topic))) {
  test(`every row is accounted for in ${relative(CASES_FOLDER, file)}`, async () => {
    const [{ scenario }] = readCases(file);
    for (const { trace, failure, snapshotAt } of (await runScenario(scenario)).jobs) {
      if (failure) continue;
      const { panes, holds, steps, sources } = trace;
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
        for (const { text } of halfway[operator].state) expect(text).not.toMatch(/undefined|NaN|\$/);
      });

      if (!sources.every(({ bounded }) => bounded)) continue;
      // As in Flink, the end of input closes every window but those that wait for the wall clock.
      const waitsForClock = snapshotAt(last).map(({ timers }) => timers.some(({ domain }) => domain === 'processing'));
      const open = indexes(panes.count).filter((pane) => panes.closedStep[pane] === NEVER);
      expect(open.filter((pane) => !waitsForClock[panes.operator[pane]])).toEqual([]);
      const stuck = indexes(holds.count).filter((i) => holds.endStep[i] === NEVER && !Number.isNaN(holds.until[i]));
      expect(stuck).toEqual([]);
    }
  });
}
