import { LESSONS } from '../src/lessons/catalog';
import { runSetup } from '../src/lessons/rules/conditions';
import { rightAnswers } from '../src/lessons/rules/judge';
import { startOf } from '../src/lessons/rules/setup';
import { button, position } from './support/app';
import { askForSolution, expectStep, lesson, lessonButton, placeOf, startLesson } from './support/course';
import { expect, test } from './support/test';

for (const [number, scenario] of LESSONS.entries()) {
  const { id, steps } = scenario.lesson;

  test(`${id} can be completed`, async ({ page }) => {
    await startLesson(page, id);
    for (const [index, { title, to, predict, challenge }] of steps.entries()) {
      await expectStep(page, index + 1);
      await expect(lesson(page).getByRole('heading')).toHaveText(title);
      if (challenge) {
        await expect(lesson(page).getByRole('img', { name: 'Not met:' }).first()).toBeVisible();
        await askForSolution(page);
        await expect(lesson(page)).toContainText('Solved.');
      } else if (predict) {
        const [right] = rightAnswers(await runSetup(startOf(scenario, index)), index);
        if (predict.pick) await page.mouse.click(...(await placeOf(page, right)));
        await lessonButton(page, predict.pick ? 'Check' : predict.choices[right].text).click();
        await expect(lesson(page)).toContainText('Right.');
      } else {
        await button(page, 'Play').click();
      }
      if (!challenge) {
        await expect(position(page)).toHaveValue(String(to ?? (await position(page).getAttribute('max'))));
        await expect(button(page, 'Play')).toBeVisible();
      }
      await expect(lesson(page)).not.toContainText(/[{}`*]|\[\[/);
      await lessonButton(page, /^(Next|Next lesson|All lessons)$/).click();
    }
    const next = LESSONS.at(number + 1);
    if (next) await expect(page).toHaveTitle(`${next.title} · Tidemark`);
    else await expect(page.getByRole('dialog', { name: 'Lessons' })).toContainText(`1 of ${LESSONS.length} done`);
  });
}
