import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { PlanNode } from '../nodes';
import { planScript } from '../plan-script';

const page = readFileSync(new URL('../../../docs/reference/sql-queries.md', import.meta.url), 'utf8');
const [tables, ...examples] = [...page.matchAll(/```sql\n(.*?)```/gs)].map(([, text]) => text);

const mainOperator = (node: PlanNode): string => (node.kind === 'calc' ? mainOperator(node.inputs[0]) : node.kind);

test("each example in the manual gets its section's operator", () => {
  const jobs = examples.flatMap((example) => planScript(tables + example).jobs);
  expect(jobs.map(({ sinks }) => mainOperator(sinks[0].input))).toEqual([
    'group-aggregate',
    'window-aggregate',
    'group-window',
    'over',
    'deduplicate',
    'interval-join',
    'temporal-join',
    'lookup-join',
    'unnest',
    'join',
    'join',
    'rank',
    'match',
  ]);
});
