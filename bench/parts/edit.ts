import { timeOnFlink } from '../baselines/flink';
import { timeNextEdit } from '../browser/in-page';
import { inBrowser, openScenario, shownRows, untilResting } from '../browser/session';
import { median, ms, requireEqual, type Figure } from '../figures';
import { tumblingTotals } from '../queries';
import { digestOf, events, insertOf, TABLE } from '../workload';

const WARM_UPS = 30;
const TIMED = 20;
const RECORDS = events(20, { keys: 2, gap: 1000 });
/** The edit types a last 0, and then takes it away again. */
const QUERY = `${tumblingTotals(5)} HAVING SUM(v) > 100`;
const ROUTES = { client: 'its SQL client', submit: 'a job with no client' };

export function edit(): AsyncGenerator<Figure> {
  const queries = Array.from({ length: WARM_UPS + TIMED }, (_, turn) => (turn % 2 === 0 ? `${QUERY}0` : QUERY));
  const jobs = queries.flatMap((query) => (['client', 'submit'] as const).map((measure) => ({ measure, query })));
  const onFlink = timeOnFlink(RECORDS, jobs);

  return inBrowser(async function* (session) {
    const { page } = session;
    await openScenario(session, { version: 1, script: [TABLE, insertOf(RECORDS), QUERY].join('\n') });
    await page.getByRole('textbox', { name: 'SQL editor' }).press('ControlOrMeta+End');
    await untilResting(session);
    const waits: number[] = [];
    for (const turn of queries.keys()) {
      const timer = await page.evaluateHandle(timeNextEdit);
      await page.keyboard.press(turn % 2 === 0 ? '0' : 'Backspace');
      waits.push(await timer.evaluate(({ millis }) => millis));
      await page.waitForTimeout(100);
      const rows = (await shownRows(page)).map(([k, start, ...rest]) => [k, Date.parse(`${start}Z`), ...rest]);
      const [client, submit] = onFlink.slice(2 * turn);
      requireEqual("The page's rows and Flink's", [rows.length, digestOf(rows)], [client.rows, submit.digest]);
    }
    const ours = median(waits.slice(WARM_UPS));
    for (const [route, name] of Object.entries(ROUTES)) {
      const timings = onFlink.filter((_, index) => jobs[index].measure === route).slice(WARM_UPS);
      const theirs = median(timings.map(({ millis }) => millis[0]));
      yield {
        what: `edit to result, Flink by ${name}`,
        from: `${ms(ours)} against ${ms(theirs)}`,
        value: theirs / ours,
        reach: { least: 20 },
      };
    }
  });
}
