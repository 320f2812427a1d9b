import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

// A zone and a locale are fixed as a process starts, so each machine is a process of its own.
async function onMachine(TZ: string, LC_ALL: string) {
  const args = ['--import', 'tsx', 'conformance/print-results.ts'];
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    env: { ...process.env, TZ, LC_ALL },
    maxBuffer: 2 ** 28,
  });
  const [machine, ...results] = stdout.trim().split('\n');
  return { machine, results };
}

test("rows, sentences and findings do not depend on the machine's zone or locale", async () => {
  const [usual, ...others] = await Promise.all([
    onMachine('UTC', 'en_US.UTF-8'),
    // Half an hour of daylight saving; a dotless i, and a decimal comma.
    onMachine('Australia/Lord_Howe', 'tr_TR.UTF-8'),
    // Behind UTC by part of an hour; digits and a calendar of its own.
    onMachine('America/St_Johns', 'fa_IR.UTF-8'),
  ]);
  expect(usual.results.length).toBeGreaterThan(100);
  expect(others.map(({ machine }) => machine)).toEqual(['Australia/Lord_Howe tr-TR', 'America/St_Johns fa-IR']);
  for (const { results } of others) expect(results).toEqual(usual.results);
}, 900_000);
