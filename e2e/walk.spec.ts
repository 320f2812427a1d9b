/** Walks at random through the page's features, and checks after each action that nothing was lost. */
import fc from 'fast-check';
import { expect, test } from './support/test';
import { ACTIONS, LESSONS } from './walk/actions';
import { watchRuns } from './walk/tab';
import { Walk } from './walk/walk';

const seed = Number(process.env.TIDEMARK_WALK_SEED ?? 1);
const walks = Number(process.env.TIDEMARK_WALKS ?? 2);
const LENGTH = 30;
/** Edits and what can undo them come up more often than the rest. */
const FAVOURED = ['type', 'lessonStep', 'lessonStep', 'lessonTask', 'undo', 'pickTable', 'sendEvent', 'fix'];

/** The page says which actions it offers, so `check` passes all, and those that were taken are counted here. */
type Taken = string[];

const commands = [...Object.keys(ACTIONS), ...FAVOURED].map((name) =>
  fc.nat(299).map((choice): fc.AsyncCommand<Taken, Walk> => ({
    check: () => true,
    async run(taken, walk) {
      if ((await ACTIONS[name](walk, choice)) !== false) taken.push(name);
    },
    toString: () => `${name}(${choice})`,
  })),
);

for (let index = 0; index < walks; index++) {
  const own = seed + index;
  test(`a walk through the page loses nothing, with seed ${own}`, async ({ context }, { annotations }) => {
    test.slow();
    await watchRuns(context);
    const taken: Taken = [];
    const property = fc.asyncProperty(
      fc.commands(commands, { maxCommands: LENGTH, size: 'max' }).filter((all) => [...all].length > LENGTH / 2),
      async (sequence) => {
        const walk = new Walk(context);
        await walk.openTab(`./#lesson=${LESSONS[own % LESSONS.length]}`);
        await fc.asyncModelRun(() => ({ model: taken, real: walk }), sequence);
      },
    );
    // Shrinking would take a browser run for each try. The failure lists the actions up to the one that failed.
    await fc.assert(property, {
      seed: own,
      numRuns: 1,
      endOnFailure: true,
      unbiased: true,
      includeErrorInReport: true,
    });
    annotations.push({ type: 'actions', description: taken.join(' ') });
    expect(taken.length).toBeGreaterThan(LENGTH / 5);
  });
}
