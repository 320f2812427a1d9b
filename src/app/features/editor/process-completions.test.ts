import { expect, test } from 'vitest';
import { runScenario } from '../../../engine/run-scenario';
import { carExercise } from '../../../lessons/car-exercise';
import { API, completionsAt } from './process-completions';

function offered(body: string) {
  const source = `function processElement(reading, c, sink) {\n  ${body}\n}`;
  const names = { fields: ['car_id', 'ts'], sideOutputs: ['late'] };
  return completionsAt(source.replace('|', ''), source.indexOf('|'), names).items;
}

test.for([
  ['c.|', 'timerService'],
  ['c.tim|', 'timerService'],
  ['sink.|', 'collect'],
  ['reading.|', 'car_id'],
  ['c.timerService().|', 'currentWatermark'],
  ['c.timerService()\n    .|', 'currentWatermark'],
  ["c.listState('a').|", 'get'],
  ["const kept = c.valueState('a');\n  kept.|", 'value'],
  ['const timers = c.timerService()\n  timers.|', 'currentWatermark'],
  ['const q = state.value() ??\n    new PriorityQueue((a, b) => a.ts - b.ts);\n  q.|', 'add'],
  ['q.peek().|', 'car_id'],
  ['for (const each of list) each.|', 'car_id'],
  ['new Pri|', 'PriorityQueue'],
  ['Math.|', undefined],
  ['const a = b; const b = a; a.|', undefined],
  ['// c.|', undefined],
])('%j offers %s first', ([body, first]) => {
  expect(offered(body)[0]?.name).toBe(first);
});

test('a call comes with its arguments to fill in', () => {
  expect(offered('c.|').find(({ name }) => name === 'output').snippet).toBe("output('${1:late}', ${2:row})");
});

test('it offers exactly what the sandbox has', async () => {
  const source = `const keyBy = () => 0;
    function processElement(event, ctx, out) {
      const objects = { context: ctx, collector: out, timerService: ctx.timerService(), valueState: ctx.valueState('a'),
        listState: ctx.listState('b'), mapState: ctx.mapState('c'), queue: PriorityQueue.prototype };
      for (const [kind, object] of Object.entries(objects))
        for (const name of Object.getOwnPropertyNames(object))
          if (name !== 'constructor' && name !== 'toJSON') out.collect({ name: kind + '.' + name });
    }`;
  const script = `${carExercise.script}CREATE TABLE names (name STRING);`;
  const { jobs } = await runScenario({ version: 1, script, process: { table: 'car_events', output: 'names', source } });
  const listed = Object.entries(API).flatMap(([kind, calls]) =>
    Object.keys(calls).map((call) => `${kind}.${call.split('(')[0]}`),
  );
  expect(new Set([...jobs[0].outputRows[0]].flat())).toEqual(new Set(listed));
});
