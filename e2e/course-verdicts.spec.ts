import { session } from '../src/lessons/session';
import { boxOf, chooseEmit, delaySlider, pasteScript, setDelay, settled } from './support/app';
import { expectStep, goToStep, lesson, lessonButton, startLesson } from './support/course';
import { expect, test } from './support/test';

test('a constant does not solve a challenge, and a way of one’s own does', async ({ page }) => {
  await startLesson(page, 'session');
  await goToStep(page, 3);
  await pasteScript(page, session.script.replace('COUNT(*)', 'GREATEST(COUNT(*), 7)'));
  await expect(lesson(page)).toContainText('That works for these very events only.');
  await expect(lesson(page)).not.toContainText('Solved.');
  await pasteScript(page, session.script.replace('COUNT(*)', 'SUM(1)').replace("'3' MINUTE", "'7' MINUTE"));
  await expect(lesson(page)).toContainText('Solved. Your way works too.');
});

test('a sweep across the answer solves nothing, and the value that is settled on does', async ({ page }) => {
  const goalsMet = lesson(page).getByRole('img', { name: 'Met:', exact: true });
  const done = lessonButton(page, /^Step 4:.*done$/);
  await startLesson(page, 'tumble');
  await goToStep(page, 4);
  const { x, y, width, height } = await boxOf(delaySlider(page));
  const most = Number(await delaySlider(page).getAttribute('max'));
  const moveTo = (delay: number) => page.mouse.move(x + (width * delay) / most, y + height - 8, { steps: 3 });
  await moveTo(60_000);
  await page.mouse.down();
  await moveTo(210_000);
  await expect(goalsMet).toHaveCount(2);
  await moveTo(most);
  await page.mouse.up();
  await expect(goalsMet).toHaveCount(1);
  await expect(done).toHaveCount(0);

  // The clock stands still, so that the keys follow each other at once however slow the machine is.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  while (Number(await delaySlider(page).inputValue()) > 220_000) {
    await page.keyboard.press('PageDown');
    await settled(page);
  }
  await expect(goalsMet).toHaveCount(2);
  await expect(done).toHaveCount(0);
  await page.clock.resume();
  await expect(lesson(page)).toContainText('Solved.');
  await expect(done).toHaveCount(1);
});

test('a step says which run its text describes, once the learner has changed it', async ({ page }) => {
  await startLesson(page, 'delay-cost');
  await expect(lesson(page)).toContainText('3 windows report, but 3 of the 11 clicks are lost');
  await expect(lesson(page)).not.toContainText('The text describes');
  await setDelay(page, '10 min');
  await chooseEmit(page, 'Periodic');
  await expect(lesson(page)).toContainText('3 (now 1) windows report, but 3 (now 0) of the 11 clicks are lost');
  await expect(lesson(page)).toContainText('The text describes the run with no delay, On event.');
  await lessonButton(page, 'Show that run').click();
  await expectStep(page, 1);
  await expect(delaySlider(page)).toHaveValue('0');
  await expect(lesson(page)).not.toContainText(/The text describes|\(now/);
});
