import type { Page } from '@playwright/test';
import { button, centreOf, settled } from './app';
import { expect } from './test';

export const lesson = (page: Page) => page.getByRole('region', { name: 'Lesson', exact: true });
export const lessonButton = (page: Page, name: string | RegExp) =>
  lesson(page).getByRole('button', { name, exact: true });
export const records = (page: Page) => page.getByRole('listbox', { name: 'Records' });

export async function expectStep(page: Page, step: number) {
  await settled(page);
  await expect(lesson(page)).toContainText(`Step ${step} of`);
  await expect(lesson(page)).toHaveAttribute('aria-busy', 'false');
  await settled(page);
}

export async function startLesson(page: Page, id: string) {
  await page.goto(`./#lesson=${id}`);
  await expectStep(page, 1);
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('16');
}

export async function goToStep(page: Page, step: number) {
  await lessonButton(page, new RegExp(`^Step ${step}:`)).click();
  await expectStep(page, step);
}

/** The middle of a record's mark, numbered down the chart. */
export async function placeOf(page: Page, record: number) {
  const { x, y } = await centreOf(records(page).getByRole('option').nth(record));
  return [x, y] as const;
}

export async function askForSolution(page: Page) {
  const help = lessonButton(page, /^(Hint|Another hint|Show the solution)$/);
  while ((await help.textContent()) !== 'Show the solution') await help.click();
  await help.click();
}

export async function openGallery(page: Page) {
  await button(page, /^Lessons/).click();
  const gallery = page.getByRole('dialog', { name: 'Lessons' });
  await expect(gallery).toBeVisible();
  return gallery;
}
