import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { tumble } from '../src/lessons/tumble';
import { button, delaySlider, position, setDelay, settled } from './support/app';
import { expectStep, goToStep, lesson, lessonButton, openGallery, startLesson } from './support/course';
import { dropFile } from './support/files';
import { expect, test } from './support/test';

const QUESTION = { choices: [{ text: 'Yes' }, { text: 'No', if: [{ standing: 99 }] }], explanation: 'So it is.' };
const steps = [
  { title: 'One', text: 'First.', set: { delay: 5000 }, from: 3 },
  { title: 'Two', text: 'Second.', from: 2 },
  { title: 'Three', text: 'Third?', set: { delay: 7000 }, from: 1, predict: QUESTION },
];
const OWN = { ...tumble, title: 'Mine', lesson: { id: 'my-lesson', summary: '', steps } };

const packed = (scenario: object) => deflateSync(JSON.stringify(scenario)).toString('base64url');

/** Loads the page afresh, as a learner who follows a link does. */
async function visit(page: Page, address: string) {
  await page.goto('about:blank');
  await page.goto(address);
}

async function followLink(page: Page) {
  await visit(page, await page.getByRole('textbox', { name: 'Link' }).inputValue());
}

async function expectShown(page: Page, step: number, delay: number, playhead: number) {
  await expectStep(page, step);
  await expect(delaySlider(page)).toHaveValue(String(delay));
  await expect(position(page)).toHaveValue(String(playhead));
}

test('a handed-out lesson begins as its first step says', async ({ page }) => {
  await startLesson(page, 'tumble');
  await dropFile(page, 'lesson.json', JSON.stringify(OWN));
  await expect(lesson(page)).toContainText('First.');
  await expectShown(page, 1, 5000, 3);
  await lesson(page).getByText('For the teacher').click();
  await lessonButton(page, 'Hand out').click();
  await followLink(page);
  await expectShown(page, 1, 5000, 3);
  await goToStep(page, 2);
  await expectShown(page, 2, 60_000, 2);

  // As the first release wrote it.
  await visit(page, `./#step=0&scenario=${packed(OWN)}`);
  await expectShown(page, 1, 5000, 3);
});

test('a shared link opens on the same step, with its edits and its answer', async ({ page }) => {
  const share = async () => {
    await button(page, 'Share').click();
    await followLink(page);
  };
  await visit(page, `./#scenario=${packed(OWN)}`);
  await goToStep(page, 3);
  await share();
  await expectShown(page, 3, 7000, 1);
  await lessonButton(page, 'Yes').click();
  await expect(lesson(page)).toContainText('Right.');
  await position(page).fill('9');
  await setDelay(page, '9 s');
  await share();
  await expectShown(page, 3, 9000, 9);
  await expect(lesson(page)).toContainText('So it is.');
  await goToStep(page, 2);
  await expectShown(page, 2, 60_000, 2);
});

test('the address names the step of a course lesson', async ({ page }) => {
  await startLesson(page, 'tumble');
  await goToStep(page, 3);
  await expect(page).toHaveURL(/#lesson=tumble&lesson-step=3/);
  await visit(page, page.url());
  await expectShown(page, 3, 0, 2);
});

test('each lesson from the starter has its own id', async ({ page }) => {
  const ids = new Set();
  for (const id of ['tumble', 'sort']) {
    await startLesson(page, id);
    await openGallery(page);
    await button(page, 'Write a lesson').click();
    ids.add(JSON.parse(await page.getByRole('textbox', { name: 'Lesson as JSON' }).inputValue()).lesson.id);
    await page.keyboard.press('Escape');
  }
  expect(ids.size).toBe(2);
});

test('the first release’s lessons and progress open whole, and its starter’s lessons part ways', async ({ page }) => {
  const done = lessonButton(page, /, done$/);
  await startLesson(page, 'tumble');
  await page.evaluate(() => {
    const progress = { 'own/my-lesson': { at: 2, done: [2] }, 'late-data': { at: 3, done: [2, 3] } };
    localStorage.setItem('tidemark:progress', JSON.stringify(progress));
  });
  const another = { ...OWN, lesson: { ...OWN.lesson, summary: 'Another' } };
  const reworded = JSON.parse(readFileSync('src/lessons/fixtures/version-1.late-data.json', 'utf8'));
  for (const [scenario, count] of [
    [OWN, 1],
    [another, 0],
    [OWN, 1],
    [reworded, 2],
  ]) {
    await visit(page, `./#scenario=${packed(scenario)}`);
    await expectStep(page, 1);
    await settled(page);
    await expect(done).toHaveCount(count);
  }
  await expect(lesson(page)).not.toContainText('For the teacher');
});
