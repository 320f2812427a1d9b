import { isDeepStrictEqual } from 'node:util';
import type { BrowserContext } from '@playwright/test';
import { button, savedWork } from '../support/app';
import { expect } from '../support/test';
import { checkOneRun, checkOtherTables, checkSaved } from './checks';
import { Tab } from './tab';

const MERGED_WITHIN = 1000;

interface EditOptions {
  /** The tables that it may change; by default any. */
  tables?: string[];
  keys?: number;
  /** Set where the page undoes quick successors together. */
  kind?: string;
}

/** The tabs of one browser, and the model of what it has saved. Each kind of action has its own promises. */
export class Walk {
  tabs: Tab[] = [];
  saved = {};

  constructor(private readonly context: BrowserContext) {}

  /** The one in front. */
  get tab() {
    return this.tabs[0];
  }

  get page() {
    return this.tab.page;
  }

  async openTab(address: string) {
    this.tabs.unshift(new Tab(await this.context.newPage()));
    await this.visit(() => this.page.goto(address));
  }

  /** Opens something. Only a tab that has just closed can have left an edit to be saved. */
  async visit(act: () => Promise<unknown>, leftBehind?: { before: object; after: object }) {
    await act();
    await this.tab.arrive();
    await this.check(leftBehind);
  }

  /** Changes neither the scenario nor what is saved. */
  async look(act: () => Promise<unknown>) {
    const { before, after } = await this.perform(act);
    expect(after).toEqual(before);
    await this.check();
  }

  /** The lesson may put another scenario on screen, but saves nothing. */
  async followLesson(act: () => Promise<unknown>) {
    this.note(await this.perform(act), 1);
    await this.check();
  }

  async edit(act: () => Promise<unknown>, { tables, keys = 1, kind }: EditOptions = {}) {
    const { lastEdit } = this.tab;
    if (kind && lastEdit?.kind === kind) await this.page.waitForTimeout(lastEdit.at + MERGED_WITHIN - Date.now());
    const change = await this.perform(act);
    const isChanged = this.note(change, keys);
    if (isChanged) this.tab.lastEdit = { kind, at: Date.now() };
    if (tables) checkOtherTables(change.before, change.after, tables);
    await this.check(change);
    if (isChanged) expect(Object.values(this.saved), 'the edit is saved').toContainEqual(change.after);
    return change;
  }

  async travel(name: 'Undo' | 'Redo') {
    const { tab } = this;
    const [from, to] = name === 'Undo' ? [tab.done, tab.undone] : [tab.undone, tab.done];
    const change = from.pop();
    const goal = name === 'Undo' ? change.before : change.after;
    // A step may also hold a scenario that looks no different, as when a lesson sets one up afresh.
    for (let left = change.steps; left > 0 && !isDeepStrictEqual(tab.scenario, goal);) {
      const step = await this.perform(() => button(this.page, name).click());
      await this.check(step);
      if (!isDeepStrictEqual(step.before, step.after)) left--;
    }
    expect(tab.scenario, `${name} restores`).toEqual(goal);
    to.push(change);
  }

  private async perform(act: () => Promise<unknown>) {
    const before = this.tab.scenario;
    await act();
    await this.tab.rest();
    return { before, after: this.tab.scenario };
  }

  private note(change: { before: object; after: object }, steps: number) {
    const isChanged = !isDeepStrictEqual(change.before, change.after);
    if (isChanged) this.tab.done.push({ ...change, steps });
    this.tab.undone = [];
    return isChanged;
  }

  private async check(edit?: { before: object; after: object }) {
    const was = this.saved;
    this.saved = await savedWork(this.page);
    checkSaved(was, this.saved, edit);
    await checkOneRun(this.tab);
  }
}
