import { expect, test } from 'vitest';
import { applyEdits } from '../edits/text-edit';
import { parseStatements } from './parse-script';

const SCRIPT = `CREATE TABLE t (
  \`value\` INT, \`time\` TIMESTAMP(3),
  WATERMARK FOR \`time\` AS \`time\` - INTERVAL '5' SECOND
) WITH (
  'connector' = 'kafka',
  'topic' = 'clicks', 'format' = 'json'
);
SELECT 'a' FROM t;`;

test.each([
  ["'kafka'", "'kafka"],
  ["'connector'", "'connector"],
  ["'clicks'", "'clicks"],
  ["'json'", "'json"],
  ["'5'", "'5"],
  ['`value`', '`value'],
  ["'kafka'", '"kafka'],
  ["'kafka'", '“kafka'],
  ["'kafka'", "'kafka’"],
  ["'kafka'", `'kafka"`],
])('%s written as %s is the one fault, and its suggestion mends it', (right, wrong) => {
  const script = SCRIPT.replace(right, wrong);
  const faults = parseStatements(script).statements.flatMap((each) => (each.kind === 'unparsed' ? each.fault : []));
  expect(faults).toHaveLength(1);
  const [{ message, place, suggestion }] = faults;
  expect(message).toMatch(/no closing (quote|backtick)/);
  expect(applyEdits(script, [{ ...place.span, text: suggestion }])).toBe(SCRIPT);
});
