/** Keeps a case for every script that a lesson runs. After changing a lesson, run this with `-u` and record `lessons`. */
import { expect, test } from 'vitest';
import { LESSONS } from '../src/lessons/catalog';
import { outcomeNamed, runSetup, type Ran } from '../src/lessons/rules/conditions';
import { solutionOf, startOf, stepsOf } from '../src/lessons/rules/setup';
import { formatValue } from '../src/values/format';

const GENERATED_ORDERS = /CREATE TABLE orders \((.*?)\) AS\n.*?FROM examples\.marketplace\.orders;/s;

/** The recorder has no generators, nor tables that take retractions: it gets our rows, and a plain query. */
function withoutGenerator(ran: Ran) {
  const { script, feeds = {} } = ran.scenario;
  if (!GENERATED_ORDERS.test(script)) return { script, feeds };
  const { job, trace } = outcomeNamed(ran, 'orders');
  const rows = [...job.outputRows[0]].map((row) => {
    const [id, price, time] = trace.outputs[0].columns.map(({ type }, at) => formatValue(row[at], type, 'UTC'));
    return `('${id}', ${price}, TIMESTAMP '${time}')`;
  });
  const table = `CREATE TABLE orders (order_id STRING, price DECIMAL(10, 2), ts TIMESTAMP_LTZ(3), $1);
INSERT INTO orders VALUES\n${rows.join(',\n')};`;
  return {
    script: script.replace(GENERATED_ORDERS, table).replace('CREATE TABLE corrected_totals AS', ''),
    feeds: { orders: { arrival: { mode: 'paced', gap: 1000 } } },
  };
}

test.for(LESSONS.filter(({ process }) => !process))('$lesson.id has its case', async (scenario) => {
  const variants = new Map<string, string>();
  for (const [index, { challenge }] of stepsOf(scenario).entries()) {
    const setups = { '': startOf(scenario, index), ...(challenge && { ' solved': solutionOf(scenario, index) }) };
    for (const [state, setup] of Object.entries(setups)) {
      const { script, feeds } = withoutGenerator(await runSetup(setup));
      const directives = Object.entries(feeds).map(([table, feed]) => `-- feed ${table}: ${JSON.stringify(feed)}\n`);
      const text = directives.join('') + script;
      if (!variants.has(text)) variants.set(text, `step ${index + 1}${state}`);
    }
  }
  const { id } = scenario.lesson;
  const parts = [...variants].map(([text, name]) => `-- variant: ${name}\n${text}`);
  const file = [`-- The lesson ${id}, as written out by lessons.test.ts.`, ...parts].join('\n');
  await expect(file).toMatchFileSnapshot(`cases/lessons/${id}.sql`);
});
