import type { Page } from '@playwright/test';
import { button, expectAccessible, openLesson } from './support/app';
import { chooseExport, downloaded, openScenarioFile, sortScenario } from './support/files';
import { expect, test } from './support/test';

const MARKUP = '<script>alert(1)</script>';
const FORMULA = '=HYPERLINK("x")';

const exported = (page: Page, item: string) => downloaded(page, () => chooseExport(page, item));

/** Each frame's size, and how many of its pixels have the red of a drop. */
function decodeFrames(page: Page, bytes: Buffer, type: string) {
  return page.evaluate(
    async ([base64, type]) => {
      const decoder = new ImageDecoder({ data: Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)), type });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const frames = [];
      for (let frameIndex = 0; frameIndex < (decoder.tracks.selectedTrack?.frameCount ?? 0); frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const [width, height] = [image.displayWidth, image.displayHeight];
        const context = new OffscreenCanvas(width, height).getContext('2d');
        context?.drawImage(image, 0, 0);
        image.close();
        const pixels = context?.getImageData(0, 0, width, height).data ?? [];
        let red = 0;
        for (let at = 0; at < pixels.length; at += 4)
          if (pixels[at] > 170 && pixels[at + 1] < 80 && pixels[at + 2] < 90) red++;
        frames.push({ width, height, red });
      }
      return frames;
    },
    [bytes.toString('base64'), type],
  );
}

test.beforeEach(async ({ page }) => {
  await openLesson(page, 'sort');
  await openScenarioFile(page, sortScenario('My sort', [FORMULA, "@it's late", 'é']));
});

test('results and dropped records, as CSV and JSON', async ({ page }) => {
  expect(await exported(page, 'Results as CSV')).toMatchObject({
    name: 'my-sort-results.csv',
    text: `\ufeffk\n"'=HYPERLINK(""x"")"\né\n`,
  });
  expect(JSON.parse((await exported(page, 'Results as JSON')).text)).toEqual({
    name: 'query 1',
    columns: ['k'],
    changelog: [
      { op: '+I', values: [FORMULA] },
      { op: '+I', values: ['é'] },
    ],
    rows: [[FORMULA], ['é']],
  });
  expect((await exported(page, 'Dropped records as CSV')).text.split('\n')).toEqual([
    'dropped_table,dropped_partition,dropped_offset,dropped_reason,k,ts',
    expect.stringMatching(/^t,0,1,.+00:00:05.+,'@it's late,2025-01-01 00:00:01\.000$/),
    '',
  ]);
  expect(JSON.parse((await exported(page, 'Dropped records as JSON')).text)).toMatchObject([
    {
      output: 'query 1',
      table: 't',
      partition: 0,
      offset: 1,
      values: { k: "@it's late", ts: '2025-01-01 00:00:01.000' },
    },
  ]);
});

test('the chart as SVG, in which markup stays text', async ({ page }) => {
  const { script, data } = sortScenario();
  const table = `\`${MARKUP}\``;
  await openScenarioFile(page, {
    script: script.replace('TABLE t', `TABLE ${table}`).replace('FROM t', `FROM ${table}`),
    data: { [MARKUP]: data.t },
  });
  const svg = await page.evaluate(
    (text) => {
      const { documentElement: root } = new DOMParser().parseFromString(text, 'image/svg+xml');
      return {
        tag: root.tagName,
        unwanted: root.querySelectorAll('script, parsererror').length,
        text: root.textContent,
      };
    },
    (await exported(page, 'Chart as SVG')).text,
  );
  expect(svg).toEqual({ tag: 'svg', unwanted: 0, text: expect.stringContaining(MARKUP) });
  expect(svg.text).toContain('Event time');
});

test('the chart as PNG, at the playhead', async ({ page }) => {
  const picture = async () => (await decodeFrames(page, (await exported(page, 'Chart as PNG')).bytes, 'image/png'))[0];
  const atEnd = await picture();
  expect(atEnd).toMatchObject({ width: 1920, height: 1280 });
  await page.getByRole('slider', { name: 'Playback position' }).press('Home');
  expect(atEnd.red).toBeGreaterThan((await picture()).red + 100);
});

test('the playback as a GIF, in which the drop appears', async ({ page }) => {
  // The dialog may be gone before a test could look, so the page notes what it showed.
  const shares = await page.evaluateHandle(() => {
    const seen = [];
    const note = () => seen.push(document.querySelector('dialog[open] progress[aria-label="Frames drawn"]')?.value);
    new MutationObserver(note).observe(document.body, { subtree: true, attributeFilter: ['value'] });
    return seen;
  });
  const { bytes } = await exported(page, 'Playback as GIF');
  expect((await shares.jsonValue()).filter((share) => share > 0 && share < 1)).not.toEqual([]);
  const frames = await decodeFrames(page, bytes, 'image/gif');
  // The start, then five frames for each of three records and the end of input.
  expect(frames).toHaveLength(21);
  expect(frames[20].red).toBeGreaterThan(frames[0].red + 25);
});

test('the scenario as a file', async ({ page }) => {
  expect(JSON.parse((await exported(page, 'Scenario file')).text)).toEqual({
    version: 1,
    ...sortScenario('My sort', [FORMULA, "@it's late", 'é']),
  });
});

test('a script for Flink, on either connector', async ({ page }) => {
  await chooseExport(page, 'Take it to Flink');
  const script = async () =>
    (await downloaded(page, () => page.getByRole('button', { name: 'Download script' }).click())).text;
  await expect(page.getByRole('dialog')).toContainText('It should give the rows that you see here.');
  await expectAccessible(page);
  await page.getByRole('textbox', { name: 'Kafka brokers' }).fill('broker:9092');
  const onKafka = await script();
  expect(onKafka).toContain("'properties.bootstrap.servers' = 'broker:9092'");
  expect(onKafka).toContain("('@it''s late', '2025-01-01 00:00:01.000')");
  expect(onKafka).toContain('SELECT k FROM t ORDER BY ts;');
  await page.getByRole('radio', { name: 'Filesystem' }).check();
  expect(await script()).toContain("'path' = '/tmp/tidemark/t'");
});

test('pictures and the playback keep the zoom and the key filter', async ({ page }) => {
  const texts = async () => (await exported(page, 'Chart as SVG')).text.match(/(?<=>)[^<]+(?=<\/text>)/g);
  const redAtEnd = async (item: string, type: string) =>
    (await decodeFrames(page, (await exported(page, item)).bytes, type)).at(-1).red;
  const reds = async () => [
    await redAtEnd('Chart as PNG', 'image/png'),
    await redAtEnd('Playback as GIF', 'image/gif'),
  ];
  const [whole, wholeReds] = [await texts(), await reds()];
  // The dropped record is at the far left.
  for (let times = 0; times < 4; times++) await button(page, 'Zoom in').click();
  for (let times = 0; times < 12; times++) await page.getByRole('group', { name: 'Plot' }).press('Shift+ArrowRight');
  expect(whole).toContain('00:00:02');
  expect(await texts()).not.toContain('00:00:02');
  (await reds()).forEach((red, kind) => expect(red).toBeLessThan(wholeReds[kind] - 20));
  await button(page, 'Reset zoom').click();
  expect(await texts()).toEqual(whole);

  const keyed = `SELECT k, COUNT(*) AS n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '4' SECOND)
    GROUP BY k, window_start, window_end`;
  const { script, data } = sortScenario();
  await openScenarioFile(page, { script: script.replace('SELECT k FROM t ORDER BY ts', keyed), data });
  const firings = async () => (await texts()).filter((label) => label.startsWith('fired'));
  expect(await firings()).toHaveLength(2);
  await page.getByRole('combobox', { name: 'Key to show' }).selectOption({ label: 'b' });
  expect(await firings()).toHaveLength(1);
  expect(await texts()).toContain('Only the key b');
});
