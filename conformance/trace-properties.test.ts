import { beforeAll, expect, test } from 'vitest';
import { runScenario } from '../src/engine/run-scenario';
import { findingsFor } from '../src/explain/causes/findings';
import { inspectRecord } from '../src/explain/inspection/inspect-record';
import { inspectPane, inspectRow } from '../src/explain/inspection/inspect-result';
import { describeStep } from '../src/explain/narration/sentences';
import { outcomeOf } from '../src/explain/outcome';
import { plainText, sentenceText } from '../src/explain/phrases';
import { ledgerAt, standingAt } from '../src/trace/ledger';
import { countUpTo, watermarkAt } from '../src/trace/lookup';
import { Fate } from '../src/trace/vocabulary';
import { FaultError } from '../src/values/fault';
import { parseCases } from './case-file';
import { generate } from './random/generate';
import { render } from './random/render';

// What must hold of any trace, over the same random scenarios that Flink referees. No Java is needed.
const SCENARIOS = 400;
const BROKEN_TEXT = /undefined|NaN|Infinity|\[object| {2}| [.,]/;
const outcomes = [];
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

beforeAll(async () => {
  for (const index of upTo(SCENARIOS)) {
    const [{ scenario }] = parseCases(render(generate(77, index)));
    const run = await runScenario(scenario).catch((error) =>
      error instanceof FaultError ? undefined : Promise.reject(error),
    );
    run?.jobs.forEach(({ failure }, job) => failure || outcomes.push(outcomeOf(scenario, run, { job, output: 0 })));
  }
  expect(outcomes.length).toBeGreaterThan(SCENARIOS * 0.8);
});

test('the ledger accounts for every record read, at every step', () => {
  for (const { trace, fates, scenario } of outcomes) {
    for (const step of upTo(trace.steps.count)) {
      const read = upTo(countUpTo(trace.records, step)).filter((record) => fates.fate[record] !== Fate.unrelated);
      const tally = { read: read.length, inResults: 0, waiting: 0, filtered: 0, dropped: 0 };
      for (const record of read) tally[standingAt(fates, record, step) ?? `record ${record} is nowhere`]++;
      expect(ledgerAt(fates, step), `step ${step} of\n${scenario.script}`).toEqual(tally);
    }
  }
});

test('seeking to a step shows what running only as far as that step does', () => {
  for (const { job, trace, scenario } of outcomes) {
    for (const step of upTo(trace.steps.count).filter((each) => each % 3 === 0)) {
      const ran = job.snapshotAt(step);
      const sought = trace.operators.map(({ watermark }, operator) => ({
        watermark: watermarkAt(trace.watermarks[watermark], step),
        dropped: upTo(countUpTo(trace.drops, step)).filter(
          (i) => trace.drops.operator[i] === operator && !trace.drops.partial[i],
        ).length,
      }));
      expect(ran, scenario.script).toMatchObject(sought);
      // Such a sink leaves out rows that its operator has sent.
      if (scenario.script.includes('not-null-enforcer')) continue;
      expect(ran[trace.outputs[0].operator].rowsOut, `step ${step} of\n${scenario.script}`).toBe(
        countUpTo(trace.outputs[0], step),
      );
    }
  }
});

test('every step, record, row and pane can be put into words', async () => {
  for (const outcome of outcomes.slice(0, SCENARIOS / 3)) {
    const { job, trace, fates, scenario } = outcome;
    const last = trace.steps.count - 1;
    const inspections = [
      ...upTo(trace.records.count).map((record) => inspectRecord(job, fates, record, last)),
      ...upTo(Math.min(20, trace.outputs[0].count)).map((row) => inspectRow(job, 0, row)),
      ...upTo(Math.min(20, trace.panes.count)).map((pane) => inspectPane(trace, { kind: 'pane', pane }, last)),
    ];
    const texts = [
      ...upTo(trace.steps.count).map((step) => sentenceText(describeStep(job, fates, step))),
      ...inspections.flatMap(({ facts }) => facts.map(({ text }) => plainText(text))),
      ...(await findingsFor(outcome, false)).map(({ message }) => message),
    ];
    expect(
      texts.filter((text) => BROKEN_TEXT.test(text)),
      scenario.script,
    ).toEqual([]);
  }
});
