import { readFileSync } from 'node:fs';
import { button, delaySlider, reload, setDelay } from './support/app';
import { expectStep, goToStep, lesson, lessonButton, openGallery, placeOf, startLesson } from './support/course';
import { dropFile } from './support/files';
import { expect, test, watchForTrouble } from './support/test';

const [, EXAMPLE] = /```json\n(.*?)```/s.exec(readFileSync('docs/reference/lessons.md', 'utf8'));

test('the docs’ lesson opens as a file, is handed out as written, and is taken from its link', async ({
  page,
  browser,
  origins,
}) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await startLesson(page, 'tumble');
  await dropFile(page, 'lesson.json', EXAMPLE);
  await expect(lesson(page)).toContainText('There are 4 orders.');
  await setDelay(page, '1 min');
  await lesson(page).getByText('For the teacher').click();
  await expect(lesson(page)).toContainText('Every step was tried, and works.');
  await lessonButton(page, 'Hand out').click();
  await button(page, 'Copy link').click();
  await expect(button(page, 'Copied')).toBeVisible();

  const clean = await browser.newContext({ serviceWorkers: 'block' });
  const trouble = await watchForTrouble(clean, origins);
  const learner = await clean.newPage();
  await learner.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expectStep(learner, 1);
  await goToStep(learner, 2);
  await learner.mouse.click(...(await placeOf(learner, 2)));
  await lessonButton(learner, 'Check').click();
  await expect(lesson(learner)).toContainText('Right.');
  await goToStep(learner, 3);
  await setDelay(learner, '11 s');
  await expect(lesson(learner)).toContainText('Solved.');

  await reload(learner);
  await expectStep(learner, 3);
  await expect(lesson(learner)).toContainText('Solved.');
  await lessonButton(learner, 'Start over').click();
  await expect(delaySlider(learner)).toHaveValue('0');
  expect(trouble).toEqual([]);
  await clean.close();
});

test('a lesson written on the page has its faults named, and its prose stays text', async ({ page }) => {
  await startLesson(page, 'tumble');
  await openGallery(page);
  await button(page, 'Write a lesson').click();
  const box = page.getByRole('textbox', { name: 'Lesson as JSON' });
  const starter = await box.inputValue();
  await box.fill(starter.replace('"summary"', '"credits": "", "summary"'));
  await button(page, 'Try the lesson').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText(
    'Line 5: A scenario has no field lesson.credits.',
  );

  await box.fill(starter.replace('Press', '<img src=x> Press').replace('300000', '1000'));
  await button(page, 'Try the lesson').click();
  await expect(lesson(page)).toContainText('<img src=x> Press Play');
  const problems = lesson(page).getByRole('list', { name: 'Problems in the lesson' });
  await expect(problems).toHaveText('Step 3: its solution misses the goal “Lose nothing” (2 lost).');

  await lessonButton(page, 'Edit the lesson').click();
  await box.fill((await box.inputValue()).replace('1000', '200000'));
  await button(page, 'Try the lesson').click();
  await expect(lesson(page)).toContainText('Every step was tried, and works.');
});
