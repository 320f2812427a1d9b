/** What a user can do. Each action takes one number, from which it makes its choices, and may find nothing to do. */
import type { Locator, Page } from '@playwright/test';
import { button, editor, enter, pasteScript, position, settled } from '../support/app';
import { lesson } from '../support/course';
import { CLICKS, RIDES } from '../support/scripts';
import { expect } from '../support/test';
import { tablesOf } from './checks';
import { Tab } from './tab';
import type { Walk } from './walk';

/** Returns false where the page offers no such action now. */
type Action = (walk: Walk, choice: number) => Promise<unknown>;

export const LESSONS = ['cumulate', 'interval-join', 'sort', 'delay-cost'];
const ON_EVENT = RIDES.replaceAll("'kafka'", "'kafka', 'scan.watermark.emit.strategy' = 'on-event'");
const SCRIPTS = [ON_EVENT, CLICKS, RIDES];

const pick = <T>(items: T[], choice: number) => items[choice % items.length];
const isUsable = async (control: Locator) => (await control.count()) > 0 && control.first().isEnabled();
const showTab = (page: Page, name: string) => page.getByRole('tab', { name: new RegExp(`^${name}`) }).click();
const jobOf = ({ script, feeds }) => ({ script, feeds: feeds ?? {} });

async function pickOne(controls: Locator, choice: number) {
  const count = await controls.count();
  return count > 0 ? controls.nth(choice % count) : undefined;
}

/** The table that the control bar names, or the only one that it can be about. */
async function shownTables({ page, tab }: Walk) {
  const picker = page.getByRole('combobox', { name: 'Table', exact: true });
  return (await picker.count()) > 0 ? [await picker.inputValue()] : tablesOf(tab.scenario);
}

async function useControl(walk: Walk, control: Locator, use: () => Promise<unknown>, kind?: string) {
  return (await isUsable(control)) && walk.edit(use, { tables: await shownTables(walk), kind });
}

async function inPopover(page: Page, opener: Locator, use: () => Promise<unknown>) {
  await opener.click();
  await use();
  await page.keyboard.press('Escape');
}

/** Selects a row of the Events grid, and acts on its time cell. The table must end up with `added` rows more. */
async function editEvent(walk: Walk, choice: number, added: number, act: (cell: Locator) => Promise<unknown>) {
  const { page } = walk;
  await showTab(page, 'Events');
  await settled(page);
  const rows = page.getByRole('table', { name: 'Events' }).locator('tbody tr[aria-rowindex]');
  const count = await rows.count();
  if (count < 3 || !(await isUsable(button(page, 'Send one more event')))) return false;
  const list = page.getByRole('combobox', { name: 'Events of table' });
  const tables = (await list.count()) > 0 ? [await list.inputValue()] : await shownTables(walk);
  const cell = rows
    .nth(1 + (choice % (count - 1)))
    .getByRole('textbox')
    .first();
  await cell.click();
  const change = await walk.edit(() => act(cell), { tables });
  await expect(rows).toHaveCount(count + added);
  return change;
}

export const ACTIONS: Record<string, Action> = {
  async type(walk, choice) {
    const { page } = walk;
    const text = `SELECT ${choice} AS f`;
    await showTab(page, 'SQL');
    const type = async () => {
      await editor(page).press('ControlOrMeta+End');
      await page.keyboard.insertText(`\n-- ${text.slice(0, -1)}`);
      await page.keyboard.press('f');
      await page.keyboard.press('Enter');
    };
    const { before, after } = await walk.edit(type, { tables: [], keys: 3, kind: 'text' });
    // A new line takes over the last one's indentation.
    expect(after.script.replace(/ *(-- .*\n) *$/, '$1')).toBe(`${before.script}\n-- ${text}\n`);
  },

  async mistype(walk) {
    await showTab(walk.page, 'SQL');
    await editor(walk.page).press('ControlOrMeta+Home');
    await walk.edit(() => walk.page.keyboard.press('?'), { tables: [], kind: 'text' });
    await walk.travel('Undo');
  },

  async paste(walk, choice) {
    const script = pick(SCRIPTS, choice);
    await showTab(walk.page, 'SQL');
    const { after } = await walk.edit(() => pasteScript(walk.page, script), { kind: 'text' });
    expect(after.script).toBe(script);
  },

  async pickTable(walk, choice) {
    const picker = walk.page.getByRole('combobox', { name: 'Table', exact: true });
    if (!(await isUsable(picker))) return false;
    const count = await picker.getByRole('option').count();
    await walk.look(() => picker.selectOption({ index: choice % count }));
  },

  delay(walk, choice) {
    const field = walk.page.getByRole('textbox', { name: 'Exact delay' });
    return useControl(walk, field, () => enter(walk.page, 'Exact delay', `${choice} s`), 'delay');
  },

  emit(walk, choice) {
    const radio = walk.page.getByRole('radio', { name: pick(['Periodic', 'On event'], choice) });
    return useControl(walk, radio, () => radio.check());
  },

  input(walk, choice) {
    const select = walk.page.getByRole('combobox', { name: 'Input' });
    return useControl(walk, select, () => select.selectOption(pick(['open', 'bounded'], choice)));
  },

  arrival(walk, choice) {
    const opener = button(walk.page, /^Arrival:/);
    const radio = walk.page.getByRole('radio', { name: pick([/^Paced/, /^Live/, /^Backlog/], choice) });
    return useControl(walk, opener, () => inPopover(walk.page, opener, () => radio.check()));
  },

  partitions(walk, choice) {
    const opener = button(walk.page, 'More settings');
    const set = () => enter(walk.page, 'Partitions', String(1 + (choice % 3)));
    return useControl(walk, opener, () => inPopover(walk.page, opener, set));
  },

  async seek(walk, choice) {
    const slider = position(walk.page);
    if (!(await isUsable(slider))) return false;
    await walk.look(() => slider.press(pick(['End', 'ArrowLeft', 'End', 'ArrowRight', 'Home'], choice)));
  },

  async fix(walk, choice) {
    const { page } = walk;
    if (!(await isUsable(position(page)))) return false;
    await position(page).press('End');
    await page.keyboard.press('Escape');
    // Nothing says when a run has no findings.
    const findings = page.locator('[aria-label=Findings][aria-busy=false]');
    await findings.waitFor({ timeout: 3000 }).catch(() => undefined);
    const finding = await pickOne(findings.locator('.finding[open]', { hasText: 'Tried:' }), choice);
    if (!finding) return false;
    const words = await finding.textContent();
    const named = tablesOf(walk.tab.scenario).filter((table) => words.includes(table));
    await walk.edit(() => finding.getByRole('button').first().dblclick(), {
      tables: named.length > 0 ? named : undefined,
    });
  },

  async sendEvent(walk) {
    const slider = position(walk.page);
    return useControl(walk, slider, async () => {
      await slider.focus();
      await walk.page.keyboard.press('n');
    });
  },

  deleteEvent: (walk, choice) => editEvent(walk, choice, -1, () => button(walk.page, 'Delete event').dblclick()),
  copyEvent: (walk, choice) => editEvent(walk, choice, 1, () => button(walk.page, 'Copy event').dblclick()),
  moveEvent: (walk, choice) => editEvent(walk, choice, 0, (cell) => cell.press('Alt+ArrowUp')),

  async editInChart(walk, choice) {
    const records = walk.page.getByRole('listbox', { name: 'Records' }).getByRole('option');
    if ((await records.count()) < 7) return false;
    const record = await pickOne(records, choice);
    const [first] = (await record.getAttribute('aria-label')).split(' ');
    const tables = tablesOf(walk.tab.scenario);
    const key = pick(['Delete', 'Shift+ArrowRight', 'Shift+ArrowUp'], choice);
    await walk.edit(() => record.press(key), { tables: tables.includes(first) ? [first] : tables, kind: key });
  },

  async retime(walk, choice) {
    const exists = choice % 4 > 0;
    const change = await editEvent(walk, choice, 0, async (cell) => {
      const old = await cell.inputValue();
      await cell.fill(exists ? old.replace(/:\d\d(\.\d+)?$/, `:${10 + (choice % 50)}`) : '2026-02-30 12:00:00');
      await cell.press('Enter');
      await settled(walk.page);
      if (!exists) await cell.press('Escape');
    });
    if (change && !exists) expect(change.after).toEqual(change.before);
    return change;
  },

  async lessonStep(walk, choice) {
    const step = await pickOne(lesson(walk.page).getByRole('button', { name: /^Step \d+:/ }), choice);
    return step !== undefined && walk.followLesson(() => step.click());
  },

  async lessonTask(walk, choice) {
    const guess = lesson(walk.page).getByRole('combobox', { name: 'Your pick' });
    if (await isUsable(guess)) await guess.selectOption({ index: 1 });
    const name = /^(Hint|Another hint|Show the solution|Start over|Show that run|Check)$/;
    const offer = await pickOne(lesson(walk.page).getByRole('button', { name }), choice);
    if (!offer) return false;
    await walk.followLesson(async () => {
      await offer.click();
      await settled(walk.page);
      // An answer plays on.
      await position(walk.page).press('Home');
    });
  },

  async openLesson(walk, choice) {
    await walk.visit(() => goTo(walk.page, `./#lesson=${pick(LESSONS, choice)}`));
  },

  async openWork(walk, choice) {
    const id = pick(Object.keys(walk.saved), choice);
    if (id === undefined) return false;
    await walk.visit(() => goTo(walk.page, `./#work=${id}`));
    expect(walk.tab.scenario, 'saved work opens as it was saved').toEqual(walk.saved[id]);
  },

  undo: async (walk) => walk.tab.done.length > 0 && walk.travel('Undo'),

  async undoAndRedo(walk, choice) {
    const count = Math.min(walk.tab.done.length, 1 + (choice % 3));
    for (const name of ['Undo', 'Redo'] as const) for (let each = 0; each < count; each++) await walk.travel(name);
    return count > 0;
  },

  async reload(walk) {
    const address = new URLSearchParams(new URL(walk.page.url()).hash.slice(1));
    await walk.visit(() => walk.page.reload());
    if (address.has('work') && !address.has('lesson-step')) {
      expect(walk.tab.scenario, 'a reload shows the saved work').toEqual(walk.saved[address.get('work')]);
    }
  },

  async link(walk) {
    const { page, tab } = walk;
    const shared = tab.scenario;
    await button(page, 'Share').click();
    const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
    await page.keyboard.press('Escape');
    await walk.visit(() => goTo(page, link));
    expect(jobOf(tab.scenario), 'a link opens what was shared').toEqual(jobOf(shared));
  },

  async otherTab(walk) {
    if (walk.tabs.length === 1) return walk.openTab(walk.page.url());
    walk.tabs.reverse();
    await walk.look(() => walk.page.bringToFront());
  },

  async typeAndClose(walk) {
    const { page, tab } = walk;
    const edit = { before: tab.scenario, after: { ...tab.scenario, script: `${tab.scenario.script} ` } };
    await showTab(page, 'SQL');
    await editor(page).press('ControlOrMeta+End');
    await page.keyboard.press('Space');
    await page.close();
    walk.tabs[0] = new Tab(await page.context().newPage());
    await walk.visit(() => walk.page.goto('./'), edit);
    expect(Object.values(walk.saved), 'the last key is saved').toContainEqual(edit.after);
  },
};

/** Within one page, the scenario opens a moment after the address has changed. */
async function goTo(page: Page, address: string) {
  const isReloaded = new URL(address, page.url()).href === page.url();
  await page.evaluate(() => delete window.lastRun);
  await (isReloaded ? page.reload() : page.goto(address));
  await page.waitForFunction(() => window.lastRun);
}
