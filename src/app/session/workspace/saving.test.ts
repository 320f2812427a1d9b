import { beforeEach, describe, expect, it, vi } from 'vitest';

/** What the tabs of one browser share. */
const browser = vi.hoisted(() => ({
  records: new Map(),
  local: new Map(),
  turn: undefined,
  full: false,
  frozen: false,
}));

vi.mock('idb-keyval', () => {
  const records = {
    get: (key) => ({ result: structuredClone(browser.records.get(key)) }),
    put(value, key) {
      if (browser.full) throw new DOMException('', 'QuotaExceededError');
      browser.records.set(key, structuredClone(value));
    },
    transaction: {},
  };
  const transact = (_, use) => {
    if (browser.frozen) return new Promise(() => undefined);
    const done = Promise.resolve(browser.turn).then(() => use(records));
    browser.turn = done.catch(() => undefined);
    return done;
  };
  return { createStore: () => transact, promisifyRequest: async ({ result }) => result };
});

const persist = vi.fn(async () => true);

beforeEach(() => {
  Object.assign(browser, { records: new Map(), local: new Map(), full: false, frozen: false });
  persist.mockClear();
  vi.stubGlobal('navigator', { storage: { persist } });
  vi.stubGlobal('localStorage', {
    get length() {
      return browser.local.size;
    },
    key: (index) => [...browser.local.keys()][index],
    getItem: (key) => browser.local.get(key) ?? null,
    setItem: (key, value) => browser.local.set(key, value),
    removeItem: (key) => browser.local.delete(key),
  });
});

const scenarioOf = (script, more = {}) => ({ version: 1, script, ...more });
const savedScripts = () =>
  [...browser.records].flatMap(([key, record]) => (key.startsWith('work/') ? record.scenario.script : []));

/** A tab with modules of its own, open on saved work or else on a lesson. */
async function openTab(id?: string) {
  vi.resetModules();
  const autosave = await import('./autosave');
  const { workTracker } = await import('./work-tracker');
  const { newGesture, record, travel } = await import('../history');
  const { useApp } = await import('../state');
  const { useToasts } = await import('../../ui/toast');
  const { scenario, work } = id ? await autosave.loadWork(id) : { scenario: scenarioOf('step 1'), work: undefined };
  useApp.setState({ scenario });
  workTracker.opened(scenario, work);
  useApp.subscribe((state, before) => workTracker.changed(state, before.scenario));
  const shown = () => useApp.getState().scenario;
  return {
    ...autosave,
    shown,
    id: () => autosave.useSaving.getState().work?.id,
    told: () => useToasts.getState().map(({ message }) => message),
    type: (script, more?) => record({ ...shown(), script, ...more }),
    setUp(script) {
      const lessonEdit = newGesture();
      autosave.useSaving.setState({ lessonEdit });
      record({ ...shown(), script }, lessonEdit);
    },
    undo: () => travel('past'),
    redo: () => travel('future'),
    async saved() {
      await autosave.allSaved();
      return savedScripts();
    },
  };
}

async function tabWithWork(more?) {
  const tab = await openTab();
  tab.type('mine', more);
  await tab.allSaved();
  return tab;
}

describe('a lesson’s set-up', () => {
  it('is no work, and leaves the user’s as it is', async () => {
    const tab = await openTab();
    tab.setUp('step 2');
    expect(await tab.saved()).toEqual([]);
    tab.type('mine');
    tab.setUp('step 3');
    expect(await tab.saved()).toEqual(['mine']);
    expect(tab.told()).toEqual(['Your version is kept under My work.']);
    tab.type('mine too');
    expect(await tab.saved()).toEqual(['mine', 'mine too']);
  });

  it('is crossed by undo and redo without a write to either side', async () => {
    const tab = await tabWithWork();
    const first = tab.id();
    tab.setUp('step 2');
    tab.type('mine too');
    const seen = [];
    for (const move of [tab.undo, tab.undo, tab.redo, tab.redo, tab.undo, tab.undo]) {
      move();
      seen.push(await tab.saved());
    }
    expect(seen.map(([one]) => one)).toEqual(Array(6).fill('mine'));
    expect(seen.map(([, two]) => two)).toEqual(['step 2', 'step 2', 'step 2', 'mine too', 'step 2', 'step 2']);
    expect(tab.id()).toBe(first);
  });

  it('that brings the user’s try back goes on with that work', async () => {
    const tab = await tabWithWork();
    tab.setUp('step 2');
    tab.setUp('mine');
    tab.type('mine, improved');
    expect(await tab.saved()).toEqual(['mine, improved']);
  });
});

it('a job that is pasted over an edited lesson leaves that work as it is', async () => {
  const tab = await tabWithWork({ lesson: { id: 'own', summary: '', steps: [] } });
  tab.type('my job', { lesson: undefined });
  expect(await tab.saved()).toEqual(['mine', 'my job']);
  tab.undo();
  expect(await tab.saved()).toEqual(['mine', 'my job']);
});

describe('an edit whose tab closes before it is written', () => {
  async function typeAndClose(tab, script) {
    browser.frozen = true;
    tab.type(script);
    expect(tab.isWorkAtRisk()).toBe(false);
    await new Promise((resolve) => setTimeout(resolve));
    browser.frozen = false;
  }

  it('is there on the next visit, with the work’s data', async () => {
    const data = { t: { text: 'k\n1' } };
    const tab = await tabWithWork({ data });
    await typeAndClose(tab, 'mine!');
    expect((await openTab(tab.id())).shown()).toEqual(scenarioOf('mine!', { data }));
    expect(savedScripts()).toEqual(['mine!']);
    expect(browser.local.size).toBe(0);
  });

  it('is there although it was the first', async () => {
    const tab = await openTab();
    await typeAndClose(tab, 'first');
    expect((await openTab(tab.id())).shown().script).toBe('first');
  });

  it('becomes a copy if another tab has saved meanwhile', async () => {
    const tab = await tabWithWork();
    const other = await openTab(tab.id());
    await typeAndClose(tab, 'closed');
    other.type('open');
    expect(await other.saved()).toEqual(['open', 'closed']);
  });

  it('is at risk while it has data that storage lacks', async () => {
    const tab = await tabWithWork();
    tab.type('with data', { data: { t: { text: 'k\n1' } } });
    expect(tab.isWorkAtRisk()).toBe(true);
    await tab.allSaved();
    expect(tab.isWorkAtRisk()).toBe(false);
  });
});

describe('two tabs', () => {
  it('leave both versions, and each goes on with its own', async () => {
    const first = await tabWithWork();
    const second = await openTab(first.id());
    for (const round of [1, 2]) {
      first.type(`first ${round}`);
      second.type(`second ${round}`);
      await first.allSaved();
      expect(await second.saved()).toEqual([`first ${round}`, `second ${round}`]);
    }
    expect(second.told()).toEqual([expect.stringContaining('another tab')]);
  });

  it('make no copy when one finds the other’s edit on its way', async () => {
    const first = await tabWithWork();
    const second = await openTab();
    const recovering = second.allSaved();
    first.type('once');
    await recovering;
    first.type('twice');
    expect(await first.saved()).toEqual(['twice']);
    expect([...first.told(), ...second.told()]).toEqual([]);
  });
});

it('full storage is told once, and the work is saved when there is room again', async () => {
  const tab = await tabWithWork();
  browser.full = true;
  tab.type('more');
  expect(await tab.allSaved()).toBe(false);
  expect(tab.told()).toEqual([expect.stringContaining('storage is full')]);
  expect(tab.isWorkAtRisk()).toBe(true);
  expect((await openTab(tab.id())).shown().script).toBe('more');
  browser.full = false;
  expect((await tab.saved())[0]).toBe('more');
  expect(tab.useSaving.getState().failed).toBe(false);
});

it('the browser is asked to keep its storage once there is work', async () => {
  const tab = await openTab();
  expect(persist).not.toHaveBeenCalled();
  tab.type('one');
  tab.type('two');
  expect(persist).toHaveBeenCalledOnce();
  await tab.allSaved();
});
