import {
  button,
  delaySlider,
  editor,
  editorText,
  expectOutput,
  holdCalls,
  openLesson,
  openScript,
  paste,
  pasteScript,
  settled,
  problem,
  reload,
  enter,
} from './support/app';
import { clickCounts, CLICKS, numbers } from './support/scripts';
import { expect, test } from './support/test';

const firstSuggestion = (page) => page.locator('.suggest-widget.visible .monaco-list-row').first();

test('a mistake is underlined and told in words, over the last good picture, and one click mends it', async ({
  page,
}) => {
  await openScript(page, CLICKS);
  await pasteScript(page, CLICKS.replace('TABLE clicks,', 'TABLE clikcs,'));
  await expect(problem(page)).toContainText(/line 20, column 19.*clikcs/);
  await expect(page.locator('.squiggly-error')).toBeVisible();
  await expect(page.getByText('Stale.')).toBeVisible();
  await expect(delaySlider(page)).toBeDisabled();
  await expectOutput(page, clickCounts(3, 2));

  await button(page, 'Change to clicks').click();
  await expect(problem(page)).toBeHidden();
  await expect(page.getByText('Stale.')).toBeHidden();
  await expect(page.locator('.squiggly-error')).toBeHidden();
});

test('valid Flink that is lacking is refused by name', async ({ page }) => {
  await openScript(page, `SET 'table.sql-dialect' = 'hive';\nSELECT 1;`);
  await expect(problem(page)).toContainText(/Not in Tidemark.*Hive/);
});

test('a job that fails keeps its rows so far, and says why it stopped', async ({ page }) => {
  await openScript(page, numbers(5, 'SELECT 6 / (3 - n) AS share FROM numbers'));
  await expect(problem(page)).toContainText(/The job fails.*zero/);
  await expectOutput(page, ['+I | 3', '+I | 6']);
});

test('an exception in the process function is shown at its line', async ({ page }) => {
  await openLesson(page, 'car-sort', 'end');
  await pasteScript(
    page,
    'function keyBy(e) { return e.car_id; }\nfunction processElement() {\n  nowhere();\n}',
    'Function editor',
  );
  await expect(problem(page)).toContainText(/line 3.*nowhere/);
  await expect(page.locator('.squiggly-error')).toBeVisible();
});

test('an empty script is no mistake', async ({ page }) => {
  await openScript(page, CLICKS);
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('Delete');
  await expect(page.getByText('Nothing to play yet')).toBeVisible();
  await expect(button(page, 'Play')).toBeDisabled();
});

test('markup in names and values stays text', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await openScript(
    page,
    CLICKS.replace(/SELECT[^]*/, `SELECT page AS \`${markup}\` FROM clicks WHERE page LIKE '<%';`).replace(
      'help',
      markup,
    ),
  );
  await expectOutput(page, [`+I | ${markup}`]);
  await expect(page.getByRole('columnheader', { name: markup })).toBeVisible();
  await page.getByRole('tab', { name: /^Events/ }).click();
  await expect(page.getByLabel('page of row 3')).toHaveValue(markup);
  await expect(page.locator('main img')).toHaveCount(0);
});

test('the script reruns as it is typed, with tables and columns completed', async ({ page }) => {
  await openScript(page, CLICKS);
  await page.keyboard.type('SELECT * FROM cli');
  await expect(firstSuggestion(page)).toContainText('clicks');
  await page.keyboard.press('Tab');
  await page.keyboard.type(' WHERE pa');
  await expect(firstSuggestion(page)).toContainText('page');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.keyboard.type(" = 'help';");
  await settled(page);
  await page.getByRole('combobox', { name: 'Showing' }).selectOption('query 2');
  await expectOutput(page, ['+I | help | 2026-03-02 12:03:00.000']);
});

test('completions that come late are for the word at the cursor, not the one they were asked for', async ({ page }) => {
  await openScript(page, CLICKS);
  const release = await holdCalls(page, 'complete');
  await page.keyboard.type('SEL');
  await expect.poll(() => release.evaluate(({ held }) => held.length)).toBeGreaterThan(0);
  await page.keyboard.type('ECT * FROM cli');
  await release.evaluate((release) => release());
  await expect(firstSuggestion(page)).toContainText('clicks');
});

test('Enter makes a new line while no suggestion is chosen', async ({ page }) => {
  await openScript(page, CLICKS);
  await page.keyboard.type('SELECT page AS f');
  await expect(firstSuggestion(page)).toBeVisible();
  await page.keyboard.press('Enter');
  await page.keyboard.type('FROM clicks;');
  await settled(page);
  await expect(editorText(page).locator('.view-line', { hasText: /AS\sf$/ })).toBeVisible();
});

test('a long INSERT is folded, and a click on one of its rows selects that record', async ({ page }) => {
  await openScript(page, CLICKS);
  await reload(page);
  await page.keyboard.press('End');
  await expect(editorText(page)).toContainText(/VALUES\s…\s7\srows/);
  await expect(editorText(page)).not.toContainText('help');
  await page.locator('.codicon-folding-collapsed').click();
  await editorText(page).getByText("'help'").click();
  await expect(page.getByRole('option', { name: /^Offset 3,/ })).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('table', { name: 'Query output' }).locator('tr.lit')).toHaveText(/12:00:00/);
  await expect(page.locator('.lit-clause').first()).toBeVisible();
});

test('a script with Windows line ends keeps its places', async ({ page }) => {
  await openScript(page, CLICKS.replace('COUNT(*)', 'COUNT(paeg)').replaceAll('\n', '\r\n'));
  await editor(page).press('ControlOrMeta+.');
  await expectOutput(page, clickCounts(3, 2));
});

test('a lesson offers its place to SQL of your own', async ({ page }) => {
  await openLesson(page, 'sort');
  await expect(editorText(page)).toContainText('readings');
  await button(page, 'Use your SQL').click();
  await expect(editor(page)).toBeFocused();
  await paste(page, CLICKS);
  await expectOutput(page, clickCounts(3, 2));
  await expect(button(page, 'Use your SQL')).toBeHidden();
});

test('a fold hides nothing of a script that is pasted over it', async ({ page }) => {
  await openLesson(page, 'tumble');
  await expect(editorText(page)).toContainText(/…\s12\srows/);
  const columns = Array.from({ length: 28 }, (_, column) => `      column_number_${column} INT`);
  await pasteScript(page, `CREATE TABLE wide (\n${columns.join(',\n')}\n);\nSELECT * FROM wide;`);
  await settled(page);
  await expect(editorText(page).locator('.view-line', { hasText: 'column_number' })).toHaveCount(28);
});

test('a paste is shown whole, and so is the text that Undo puts under a fold', async ({ page }) => {
  const options = Array.from({ length: 12 }, (_, option) => `  'properties.option${option}' = 'x'`);
  const script = CLICKS.replace("  'connector'", `${options.join(',\n')},\n  'connector'`);
  const lines = (text: string) => editorText(page).locator('.view-line', { hasText: text });
  await page.setViewportSize({ width: 1440, height: 1400 });
  await openLesson(page, 'tumble');
  await expect(editorText(page)).toContainText(/…\s12\srows/);
  await pasteScript(page, script);
  await expectOutput(page, clickCounts(3, 2));
  await expect(lines('properties.option')).toHaveCount(12);
  await expect(lines('2026-03-02')).toHaveCount(7);

  await pasteScript(page, CLICKS);
  await reload(page);
  await expect(editorText(page)).toContainText(/…\s7\srows/);
  await pasteScript(page, script);
  await expect(lines('properties.option')).toHaveCount(12);
  await button(page, 'Undo').click();
  // Monaco moves its fold marks some time after an edit, and a click on one that is out of date folds nothing.
  await expect(async () => {
    for (const mark of await page.locator('.codicon-folding-expanded').all()) await mark.click({ timeout: 5000 });
    await expect(editorText(page)).toContainText(/…\s7\srows/, { timeout: 2000 });
  }).toPass({ timeout: 60_000 });
  await button(page, 'Redo').click();
  await expect(lines('properties.option')).toHaveCount(12);
});

test('buckets that disagree with the Partitions control are pointed out, and can have their way', async ({ page }) => {
  const partitions = page.getByRole('textbox', { name: 'Partitions' });
  await openScript(page, CLICKS);
  await button(page, 'More settings').click();
  await enter(page, 'Partitions', '3');
  await page.keyboard.press('Escape');
  await pasteScript(page, CLICKS.replace(') WITH', ') DISTRIBUTED BY (page) INTO 2 BUCKETS WITH'));
  await expect(page.getByText(/2 buckets.*3 partitions/)).toBeVisible();
  await button(page, 'Drop the setting').click();
  await expect(page.getByText(/2 buckets.*3 partitions/)).toBeHidden();
  await button(page, 'More settings').click();
  await expect(partitions).toHaveValue('2');
});

test('the findings of one script are not shown beside the next', async ({ page }) => {
  await openLesson(page, 'sort', 'end');
  const findings = page.getByRole('region', { name: 'Findings' });
  await expect(findings).toContainText('readings');
  await pasteScript(page, CLICKS);
  await expect(page.getByRole('tab', { name: 'Events 7' })).toBeVisible();
  expect((await findings.allTextContents()).join()).not.toContain('readings');
});
