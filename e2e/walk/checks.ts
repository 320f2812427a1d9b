/** What must hold after every action. */
import { isDeepStrictEqual } from 'node:util';
import { fateAt } from '../../src/trace/fates';
import { countUpTo, lastStep } from '../../src/trace/lookup';
import { Fate } from '../../src/trace/vocabulary';
import { CHANGE_LABELS } from '../../src/values/value';
import { WorkerApi } from '../../src/worker/api';
import { expect } from '../support/test';
import type { Tab } from './tab';

/** An edit may change the one saved scenario that was on screen, or add one. Anything else changes none. */
export function checkSaved(was, now, edit?: { before: object; after: object }) {
  const changed = Object.keys({ ...was, ...now }).filter((id) => !isDeepStrictEqual(was[id], now[id]));
  expect(changed.length, 'saved scenarios that changed').toBeLessThanOrEqual(edit ? 1 : 0);
  for (const id of changed) {
    expect(now[id], 'what is saved is what is on screen').toEqual(edit.after);
    if (id in was) expect(was[id], 'what was saved over is what was edited').toEqual(edit.before);
  }
}

export const tablesOf = ({ script }) => Array.from(script.matchAll(/CREATE TABLE (\w+)/g), ([, name]) => name);

/** The table's CREATE, its INSERTs and its feed. */
function partsOf({ script, feeds }, table: string) {
  return [script.match(new RegExp(`(CREATE TABLE|INSERT INTO) ${table}\\b[^;]*`, 'g')), feeds?.[table] ?? {}];
}

export function checkOtherTables(before, after, own: string[]) {
  for (const table of tablesOf(before).filter((name) => !own.includes(name))) {
    expect(partsOf(after, table), `${table}, after an action on ${own}`).toEqual(partsOf(before, table));
  }
}

function readPicture() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const slider = document.querySelector('[aria-label="Playback position"]');
  const table = document.querySelector('[aria-label="Query output"]');
  return {
    output: document.querySelector('.output-picker select')?.value,
    step: Number(slider.value),
    last: Number(slider.max),
    stale: document.querySelector('.picture.stale') !== null,
    counts: all('[role=tab]').flatMap(({ textContent }) => textContent.match(/^(Output|Dropped) \d+/)?.[0] ?? []),
    rows:
      table &&
      all('[aria-label="Query output"] tbody tr[aria-rowindex]').map((row) =>
        [...row.children].map((cell) => cell.textContent),
      ),
    records: all('[aria-label=Records] [role=option]').map(({ ariaLabel }) => ariaLabel),
  };
}

/** Chart, output and Dropped are those of a run of the scenario that is made here, outside the browser. */
export async function checkOneRun({ page, scenario }: Tab) {
  await expect(async () => {
    const seen = await page.evaluate(readPicture);
    const api = new WorkerApi(() => undefined);
    const request = { id: 1, message: scenario, rewrites: [], outputName: seen.output, playhead: 'end', questions: [] };
    const { fault, result, shown } = await api.run(request);
    if (fault) return expect(seen.stale || seen.last === 0, 'a faulty script has no current picture').toBe(true);

    const { trace } = result.jobs[shown.job];
    const { step } = seen;
    const { answer } = await api.ask({ ...shown, run: 1 }, 'changelogRows', [step, 'tail']);
    expect(seen).toMatchObject({
      stale: false,
      last: lastStep(trace),
      counts: [`Output ${answer.count}`, `Dropped ${countUpTo(shown.fates.dropped, step)}`],
      rows: seen.rows && answer.rows.map(({ change, cells }) => [CHANGE_LABELS[change], ...cells.map(cellText)]),
    });
    for (const label of seen.records) {
      const record = recordNamed(trace, label);
      const isDropped = trace.records.step[record] <= step && fateAt(shown.fates, record, step) === Fate.dropped;
      expect({ label, isKnown: record >= 0, isDropped }).toEqual({
        label,
        isKnown: true,
        isDropped: /, dropped/.test(label),
      });
    }
  }).toPass({ timeout: 30_000 });
}

const cellText = (text) => text ?? 'NULL';

function recordNamed({ records, sources }, label: string) {
  const [, table, partition = 0, offset] = /^(?:(?!partition)(\w+) )?(?:partition (\d+) )?offset (\d+)/i.exec(label);
  return Array.from({ length: records.count }).findIndex(
    (_, record) =>
      (table === undefined || sources[records.source[record]].table === table) &&
      records.partition[record] === Number(partition) &&
      records.offset[record] === Number(offset),
  );
}
