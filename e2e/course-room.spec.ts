/** Lessons as a room takes them: on phones, and on a projector with a clicker. */
import type { Locator, Page } from '@playwright/test';
import { builtInLesson } from '../src/lessons/catalog';
import { button, delaySlider, expectAccessible, position, settled } from './support/app';
import { expectStep, lesson, lessonButton, openGallery, records, startLesson } from './support/course';
import { expect, test } from './support/test';

/** Whether a finger would reach the element's top and bottom, with the page scrolled as it is. */
async function expectUncovered(target: Locator) {
  const uncovered = () =>
    target.evaluate((element) => {
      const { left, width, top, bottom } = element.getBoundingClientRect();
      return [top + 3, bottom - 3].map((y) => element.contains(document.elementFromPoint(left + width / 2, y)));
    });
  await expect.poll(uncovered).toEqual([true, true]);
}

/** Unlike `tap()`, it never scrolls. */
async function touch(target: Locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await target.boundingBox();
  await target.page().touchscreen.tap(x + width * across, y + height * down);
}

test.describe('on a phone', () => {
  // What a browser's own bars leave of a screen of 390 × 844.
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true, reducedMotion: 'reduce' });

  async function expectOneScreen(page: Page, step: number) {
    await expectStep(page, step);
    for (const part of [lesson(page), page.locator('.chart-card'), button(page, 'Play')]) await expectUncovered(part);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  }
  async function next(page: Page, step: number) {
    await touch(lessonButton(page, /^(Next|Skip)$/));
    await expectOneScreen(page, step);
  }

  test('a record is picked and a delay found without scrolling', async ({ page }) => {
    await startLesson(page, 'tumble');
    await expectOneScreen(page, 1);
    await next(page, 2);
    await expectUncovered(delaySlider(page));
    await next(page, 3);
    await touch(records(page).getByRole('option').nth(4));
    await expect(lessonButton(page, 'Check')).toBeEnabled();
    await touch(lessonButton(page, 'Check'));
    await expect(lesson(page)).toContainText('Right.');
    await expectOneScreen(page, 3);
    await next(page, 4);
    await touch(lessonButton(page, 'Hint'));
    await expectOneScreen(page, 4);
    await touch(delaySlider(page), 0.7, 0.8);
    await expect(lesson(page)).toContainText('Solved.');
    await expectOneScreen(page, 4);
    await expectAccessible(page);
    await expect(await openGallery(page)).toContainText('1 of');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test('the goals stay in sight above the editor', async ({ page }) => {
    await startLesson(page, 'session');
    await next(page, 2);
    await touch(lessonButton(page, 'It joins both into one'));
    await expect(lesson(page)).toContainText('Right.');
    await expectOneScreen(page, 2);
    await next(page, 3);
    await touch(lessonButton(page, 'Edit the code'));
    await expect(page.locator('.pointed-code')).toBeInViewport();
    await expectUncovered(lesson(page).getByRole('list', { name: 'Goals' }));
    await touch(lessonButton(page, 'See the chart'));
    await expectOneScreen(page, 3);
  });

  test('the control that a step points at is beside the chart', async ({ page }) => {
    await startLesson(page, 'sort');
    await next(page, 2);
    await expectUncovered(page.getByLabel('Emit strategy'));
    await next(page, 3);
    await next(page, 4);
    await expectUncovered(delaySlider(page));
  });
});

test.describe('with a clicker', () => {
  test.use({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });

  async function present(page: Page, id: string) {
    await startLesson(page, id);
    await button(page, 'Present').click();
    await expectStep(page, 1);
  }

  for (const [id, key, shown] of [
    ['tumble', 'PageDown', "INTERVAL '3:30'"],
    ['session', 'ArrowRight', "INTERVAL '6' MINUTE"],
    ['car-sort', 'ArrowDown', "INTERVAL '36' SECOND"],
  ]) {
    test(`${key} goes through ${id}, and shows what each step speaks of`, async ({ page }) => {
      await present(page, id);
      const { steps } = builtInLesson(id).lesson;
      for (const [index, { point, tab, challenge }] of steps.entries()) {
        await expectStep(page, index + 1);
        if (point?.control === 'delay') await expect(delaySlider(page)).toBeVisible();
        if (point?.code) await expect(lesson(page).getByRole('group', { name: 'Code' })).toContainText(point.code);
        if (tab === 'state') await expect(page.getByRole('tab', { name: 'State', selected: true })).toBeVisible();
        const over = challenge ? 'Solved.' : `Step ${index + 2} of`;
        while (!(await lesson(page).textContent()).includes(over)) {
          await page.keyboard.press(key);
          await settled(page);
          await expect(lesson(page)).toHaveAttribute('aria-busy', 'false');
          if (challenge) await expect(lesson(page)).toContainText(over);
        }
      }
      await expect(lesson(page).getByRole('group', { name: 'Changed code' })).toContainText(shown);
    });
  }

  test('the other key takes back a solution, and returns from the next lesson', async ({ page }) => {
    await present(page, 'event-time');
    await page.keyboard.press('PageUp');
    await expect(lesson(page)).toContainText('Just enough patience');
    await expectStep(page, 4);
    await page.keyboard.press('PageDown');
    await expect(lesson(page)).toContainText('Solved.');
    await page.keyboard.press('PageUp');
    await expect(lesson(page)).toContainText('1 lost');
    await expect(position(page)).toHaveValue('12');
  });
});
