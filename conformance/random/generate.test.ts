import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { SETTING_KEYS } from '../../src/plan/catalog/settings';
import { NODE_KINDS } from '../../src/plan/kinds/definitions';
import { planScript } from '../../src/plan/plan-script';
import { nodesOf } from '../../src/runtime/engine-plan';
import { FaultError } from '../../src/values/fault';
import { parseCases } from '../case-file';
import { generate } from './generate';
import { render } from './render';

const SCENARIOS = 1000;

/** Each with the reason why Flink cannot referee it. */
const NODES_NOT_DRAWN = {
  'faker-lookup': 'The recorder cannot play a faker table.',
  'batch-over': 'In a batch, rows that tie have no one order.',
};
const REFUSED = 'Tidemark refuses by name any value that would change the rows.';
const NOTICE = 'It only brings a notice.';
const SETTINGS_NOT_DRAWN = {
  'execution.checkpointing.interval': NOTICE,
  'table.optimizer.distinct-agg.split.enabled': NOTICE,
  'sql.snapshot.mode': REFUSED,
  'table.column-expansion-strategy': REFUSED,
  'table.exec.legacy-cast-behaviour': REFUSED,
  'table.sql-dialect': REFUSED,
  'sql.tables.scan.bounded.mode': 'Only Confluent Cloud has it.',
};

const scripts = Array.from({ length: SCENARIOS }, (_, at) => parseCases(render(generate(1, at)))[0].scenario.script);
const planned = [];

beforeAll(() => {
  for (const script of scripts) {
    try {
      planned.push({ script, nodes: planScript(script).jobs.flatMap(nodesOf) });
    } catch (error) {
      if (!(error instanceof FaultError)) throw error;
    }
  }
});

/** What the pattern captures in the engine's source, so that anything new is found without being listed here. */
function foundIn(folders, pattern) {
  const files = folders.flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)));
  return files
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(pattern)].map(([, found]) => found));
}

const neverDrawn = (all, isDrawn) => [...new Set(all)].filter((each) => !isDrawn(each)).sort();

test('nearly every scenario can be planned', () => {
  expect(planned.length).toBeGreaterThan(0.95 * SCENARIOS);
});

test('every kind of node is drawn', () => {
  const drawn = new Set(planned.flatMap(({ nodes }) => nodes.map(({ kind }) => kind)));
  expect(neverDrawn(NODE_KINDS, (kind) => drawn.has(kind))).toEqual(Object.keys(NODES_NOT_DRAWN).sort());
});

test('every setting that the engine reads is drawn', () => {
  const folders = ['src/plan', 'src/operators', 'src/runtime', 'src/sources', 'src/engine'];
  const read = foundIn(folders, /'((?:table|pipeline|execution|scan\.watermark)\.[a-z.-]+[a-z])'/g);
  const isDrawn = (key) => scripts.some((script) => script.includes(`'${key}' =`));
  expect(neverDrawn([...SETTING_KEYS, ...read], isDrawn)).toEqual(Object.keys(SETTINGS_NOT_DRAWN).sort());
});

test.for([
  ['INTERSECT ALL', /INTERSECT ALL/],
  ['EXCEPT ALL', /EXCEPT ALL/],
  ['a statement set', /STATEMENT SET/],
  ['LIMIT with OFFSET', /LIMIT \d OFFSET/],
  ['an outer UNNEST', /LEFT JOIN UNNEST/],
  ['a CDC source', /debezium-json/],
  ['a STATE_TTL hint on a join', /STATE_TTL\('[lr]'/],
  ['a STATE_TTL hint on an aggregation', /STATE_TTL\('g'/],
  ['a NULL event time', /CAST\(NULL AS TIMESTAMP\(3\)\)/],
  ['DECIMAL', /v DECIMAL/],
  ['DOUBLE', /v DOUBLE/],
])('%s is drawn in a script that runs', ([, pattern]) => {
  expect(planned.some(({ script }) => pattern.test(script))).toBe(true);
});

test.for(['early', 'late'])('%s firing is drawn with a SESSION, which Flink refuses', (firing) => {
  const isDrawn = (script) => script.includes(`${firing}-fire.enabled`) && script.includes('SESSION_END');
  expect(scripts.some(isDrawn)).toBe(true);
});
