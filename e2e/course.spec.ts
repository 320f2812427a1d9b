import { LESSONS } from '../src/lessons/catalog';
import { carSort } from '../src/lessons/car-sort';
import { tumble } from '../src/lessons/tumble';
import {
  boxOf,
  button,
  delaySlider,
  dragDelay,
  editor,
  editorText,
  expectAccessible,
  expectDropped,
  pasteScript,
  playToEnd,
  position,
  problem,
  reload,
  setDelay,
} from './support/app';
import {
  askForSolution,
  expectStep,
  goToStep,
  lesson,
  lessonButton,
  openGallery,
  records,
  startLesson,
} from './support/course';
import { expect, test } from './support/test';

test('on the first visit, Play drops a click and dragging the delay brings it back', async ({ page }) => {
  await page.goto('./');
  await expectStep(page, 1);
  await playToEnd(page);
  await expectDropped(page, 1);
  await lessonButton(page, 'Next').click();
  await expectStep(page, 2);
  await expectDropped(page, 1);
  await dragDelay(page, 0.75);
  await expectDropped(page, 0);
});

test('nothing gives a prediction away, and it can be answered by keyboard', async ({ page }) => {
  const spoilers = page.locator('.delay-backdrop, .transport .marks, .findings, .inspector, .losses:not(:empty)');
  await startLesson(page, 'tumble');
  await expect(spoilers).toHaveCount(0);
  await playToEnd(page);
  await expect(page.locator('.delay-backdrop')).toBeAttached();
  await goToStep(page, 3);
  await button(page, 'Go to the end').click();
  await expect(page.getByText('Make your guess first')).toBeVisible();
  await button(page, 'Play').click();
  await expect(button(page, 'Play')).toBeVisible();
  await expect(position(page)).toHaveValue('2');

  await records(page).locator('[tabindex="0"]').focus();
  for (const key of ['End', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(lesson(page).getByRole('combobox', { name: 'Your pick' })).toHaveValue('10');
  await expect(spoilers).toHaveCount(0);
  await lessonButton(page, 'Check').press('Enter');
  await expect(lesson(page).getByRole('status')).toContainText('Not quite. It is offset 4.');
  await expect(lesson(page).getByRole('status')).toBeFocused();
  await expectDropped(page, 1);
  await expect(page.getByText('drops 2 of 12')).toBeVisible();
});

test('a challenge takes the learner’s own answer, refuses a cheat, and keeps the try', async ({ page }) => {
  await startLesson(page, 'tumble');
  await goToStep(page, 4);
  await pasteScript(page, tumble.script.replace(/.*12:03:50.*\n/, ''));
  await expect(lesson(page)).toContainText('The events must stay as they are');
  await lessonButton(page, 'Start over').click();
  await expect(lesson(page)).toContainText('1 lost');
  await setDelay(page, '4 min 30 s');
  await expect(lesson(page)).toContainText('now 4 min 30 s');
  await setDelay(page, '3 min 11 s');
  await expect(lesson(page)).toContainText('Solved. With a delay of 3 min 11 s');

  await goToStep(page, 2);
  await expect(delaySlider(page)).toHaveValue('60000');
  await goToStep(page, 4);
  await expect(delaySlider(page)).toHaveValue('191000');
  await pasteScript(page, `${tumble.script} nonsense`);
  await expect(lesson(page)).not.toContainText('Solved.');
});

test('steps point at controls and code, and terms open their meaning', async ({ page }) => {
  const ringed = [
    ['tumble', 1, button(page, 'Play')],
    ['tumble', 2, page.locator('.field.delay')],
    ['sort', 2, page.getByLabel('Emit strategy')],
    ['idle-partition', 3, button(page, 'More settings')],
  ] as const;
  for (const [id, step, control] of ringed) {
    await startLesson(page, id);
    await goToStep(page, step);
    await expect(control).not.toHaveCSS('box-shadow', 'none');
  }
  await startLesson(page, 'late-data');
  await expect(page.locator('.pointed-code')).toBeInViewport();
  await lessonButton(page, 'late').click();
  await expect(page.getByRole('dialog', { name: 'Meaning of late' })).toContainText('At or behind the watermark');
  await button(page, 'All terms').click();
  await expect(page.getByRole('dialog', { name: 'Glossary' })).toContainText('idle timeout');
});

test('progress outlasts a reload, shows in the gallery, and can be reset', async ({ page }) => {
  await startLesson(page, 'lag');
  await goToStep(page, 2);
  await lessonButton(page, 'Half of them').click();
  await expect(lesson(page)).toContainText('Right.');
  await goToStep(page, 3);
  await setDelay(page, '1 ms');
  await expect(lesson(page)).toContainText('Solved.');
  await reload(page);
  await expectStep(page, 3);
  await expect(lesson(page)).toContainText('Solved.');
  await goToStep(page, 1);
  await expect(page.getByRole('radio', { name: 'Periodic' })).toBeChecked();

  const gallery = await openGallery(page);
  await expect(gallery.locator('canvas[data-drawn]')).toHaveCount(LESSONS.length);
  await expect(gallery.getByRole('link', { name: /Done/ })).toHaveText([/The previous reading/]);
  page.once('dialog', (dialog) => dialog.accept());
  await gallery.getByRole('button', { name: 'Reset' }).click();
  await expect(gallery).toContainText(`0 of ${LESSONS.length} done`);
  await gallery.getByRole('link', { name: /Sessions/ }).click();
  await expect(page).toHaveURL(/#lesson=session/);
});

test('a step’s own changes are no saved work, and a reload makes them again', async ({ page }) => {
  await startLesson(page, 'delay-cost');
  await goToStep(page, 2);
  await expect(delaySlider(page)).toHaveValue('600000');
  await reload(page);
  await expectStep(page, 2);
  await expect(delaySlider(page)).toHaveValue('600000');
  await goToStep(page, 3);
  await askForSolution(page);
  await expect(lesson(page)).toContainText('Solved.');
  await button(page, 'My work').click();
  await expect(page.getByRole('dialog')).toContainText('Nothing yet.');
  await page.keyboard.press('Escape');
  await setDelay(page, '4 min');
  await expect(page).toHaveURL(/#work=/);
});

test('no delay is suggested while a challenge asks for one', async ({ page }) => {
  const inspector = page.getByRole('region', { name: 'Inspector' });
  await startLesson(page, 'delay-cost');
  await goToStep(page, 3);
  await setDelay(page, '0');
  await page.getByRole('option', { name: /^Offset 8,/ }).press('Enter');
  await expect(inspector).toContainText('had closed');
  // The curve is worked out by the same worker as a suggestion, and takes far longer.
  await button(page, 'Delay curve').click();
  await expect(page.getByRole('slider', { name: 'Delay on the curve' })).toBeVisible();
  await expect(button(page, /^Lose nothing/)).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(inspector).not.toContainText('would keep it');
  await setDelay(page, '3 min');
  await expect(lesson(page)).toContainText('Solved.');
  await expect(inspector).toContainText('would keep it');
});

test('damaged progress is ignored', async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem('tidemark:progress', '{"tumble":{"at":99,"done":7},"lag":null}'));
  await startLesson(page, 'tumble');
  await expect(await openGallery(page)).toContainText('0 of');
});

test('the car exercise completes the API, survives an endless loop, and carries the learner’s code on', async ({
  page,
}) => {
  await startLesson(page, 'car-exercise');
  await goToStep(page, 2);
  await editor(page, 'Function editor').focus();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('ctx.timerService().reg');
  await expect(page.getByRole('listbox', { name: 'Suggest' })).toContainText('registerEventTimeTimer');
  await page.keyboard.press('Escape');

  await pasteScript(page, 'function keyBy() {\n  for (;;) {}\n}', 'Function editor');
  await expect(problem(page)).toContainText(/line 2/i);
  await expect(lesson(page)).toContainText('the job fails');
  const { height } = await boxOf(lesson(page));
  await lessonButton(page, 'Make room for the editor').click();
  await expect.poll(async () => (await boxOf(lesson(page))).height).toBeLessThan(height * 0.6);
  await lessonButton(page, 'Show the whole step').click();

  await pasteScript(page, carSort.process.source.replace(/ {2}if \(event.ts <=.*?;/s, '// mine'), 'Function editor');
  await expect(lesson(page)).toContainText('Solved.');
  await goToStep(page, 1);
  await reload(page);
  await goToStep(page, 2);
  await expect(lesson(page)).toContainText('Solved.');
  await goToStep(page, 3);
  await expect(editorText(page)).toContainText('PriorityQueue');
  await lessonButton(page, 'Out of order').click();
  await expect(lesson(page)).toContainText('Right.');
});

test('a clicker carries a presented lesson from its start into the next', async ({ page }) => {
  const click = async (times: number, key = 'PageDown') => {
    for (let each = 0; each < times; each++) await page.keyboard.press(key);
  };
  await startLesson(page, 'watermark');
  await button(page, 'Present').click();
  await expectStep(page, 1);
  await click(4);
  await expectStep(page, 2);
  await click(1, 'PageUp');
  await expectStep(page, 1);
  await click(5);
  await expect(lesson(page)).toContainText('It is offset 6.');
  await expect(position(page)).toHaveValue('7');
  await expectAccessible(page);
  await click(5);
  await expect(lesson(page)).toContainText('Solved.');
  await click(1);
  await expect(lesson(page).getByRole('heading')).toHaveText('Behind the line');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the course is accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await startLesson(page, 'delay-cost');
    await goToStep(page, 2);
    await expectAccessible(page);
    await lessonButton(page, 'Two').click();
    await expect(lesson(page)).toContainText('Not quite.');
    await expectAccessible(page);
    await goToStep(page, 3);
    await lessonButton(page, 'Hint').click();
    await expectAccessible(page);
    await setDelay(page, '3 min');
    await expect(lesson(page)).toContainText('Solved.');
    await expectAccessible(page);
    await startLesson(page, 'panes');
    await goToStep(page, 2);
    await lessonButton(page, 'allowed lateness').click();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    for (const name of ['Glossary', 'Write a lesson']) {
      await openGallery(page);
      if (name === 'Glossary') await expectAccessible(page);
      await button(page, name).click();
      await expect(page.getByRole('dialog', { name })).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
    }
  });
}
