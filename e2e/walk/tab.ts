import type { BrowserContext, Page } from '@playwright/test';
import { allSaved, settled } from '../support/app';
import { expect } from '../support/test';

/** Notes the scenario that the page last had run, which is all that the walk reads beyond what a user sees. */
export const watchRuns = (context: BrowserContext) =>
  context.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        this.addEventListener('message', ({ data }) => (window.lastRun = data.news?.message ?? window.lastRun));
      }
      postMessage(message, options) {
        if (message.path?.[0] === 'run') window.lastRun = message.argumentList[0].value.message;
        super.postMessage(message, options);
      }
    };
  });

/** One of the user's actions, as the undo history should hold it. */
interface Change {
  before: object;
  after: object;
  /** The most undo steps that it may take. Keys that are slow to follow each other are undone apart. */
  steps: number;
}

/** A browser tab, and the model of its undo history. */
export class Tab {
  scenario;
  done: Change[] = [];
  undone: Change[] = [];
  /** Edits of one kind that come within a second are undone as one. */
  lastEdit?: { kind: string; at: number };

  constructor(readonly page: Page) {}

  /** Waits until the page has come to rest, and reads its scenario. */
  async rest() {
    await settled(this.page);
    await expect(this.page.locator('[aria-label=Lesson][aria-busy=true]')).toHaveCount(0);
    await allSaved(this.page);
    await settled(this.page);
    this.scenario = JSON.parse(await this.page.evaluate(() => JSON.stringify(window.lastRun)));
  }

  /** After opening something, which starts a new history. */
  async arrive() {
    await this.rest();
    this.done = [];
    this.undone = [];
  }
}
