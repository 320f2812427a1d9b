import type { RuntimeTraits } from '../plan/kinds/definition';
import type { ScanNode } from '../plan/nodes';
import { writtenColumns, type Program } from '../plan/program';
import type { Table } from '../plan/table';
import type { CodeNode, EngineJob, EngineNode, EngineSink } from '../runtime/engine-plan';
import type { ProcessJob } from '../scenario/scenario';
import { didYouMean, nearName } from '../sql/near-name';
import { DiscardReason } from '../trace/vocabulary';
import { FaultError, scriptFault } from '../values/fault';
import { PriorityQueue } from '../values/priority-queue';
import type { Row } from '../values/value';
import { startGuest, type GuestSetup } from './guest';
import { keyedProcess } from './keyed-process';
import { loadSandboxEngine, Sandbox } from './sandbox';

const PROCESS: RuntimeTraits<EngineNode> = {
  wording: { noun: 'the process function' },
  // Its key is worked out by the user's code, inside the operator.
  exchanges: () => [{ kind: 'single' }],
  time: () => 'rowtime',
  state: () => [],
  computes: () => true,
};

/** The job that reads one of the script's tables through a process function, into others. */
export async function planProcessJob(process: ProcessJob, program: Program): Promise<EngineJob> {
  const input = tableNamed(program, process.table, 'table');
  const outputs = [
    tableNamed(program, process.output, 'output'),
    ...(process.sideOutputs ?? []).map((name) => tableNamed(program, name, 'sideOutputs')),
  ];
  const { watermark, span } = input;
  if (!watermark) throw scriptFault('invalid', `The process function needs a WATERMARK clause on ${input.name}.`, span);
  const shape = {
    input: input.columns,
    timeColumn: watermark.column,
    outputs: outputs.map((table) => ({ table: table.name, fields: writtenColumns(table) })),
  };
  const columns = Object.fromEntries(shape.outputs.map(({ table, fields }) => [table, fields.map(({ name }) => name)]));
  const quickJs = await loadSandboxEngine();

  const appendOnly = { updating: false, updateBefore: false, span };
  const scan: ScanNode = { ...appendOnly, kind: 'scan', table: input, inputs: [], columns: input.columns };
  const node: CodeNode = {
    ...appendOnly,
    kind: 'process',
    inputs: [scan],
    columns: [],
    traits: PROCESS,
    create(context) {
      const seed = Math.floor(context.surroundings.random() * 2 ** 32);
      const setup: GuestSetup = { output: process.output, columns, seed };
      const sandbox = new Sandbox(quickJs, {
        guest: `globalThis.PriorityQueue = ${PriorityQueue}; (${startGuest})(${JSON.stringify(setup)})`,
        source: process.source,
        placeOf: (span) => ({ in: 'process', span }),
      });
      return keyedProcess(sandbox, shape, context);
    },
  };
  return { sinks: outputs.map((table, index) => sinkFor(node, table, index)), settings: program.settings, span };
}

/** Picks one output's rows out of all that the function emits. */
function sinkFor(process: CodeNode, table: Table, output: number): EngineSink {
  const input: CodeNode = {
    ...process,
    inputs: [process],
    columns: writtenColumns(table),
    span: table.span,
    create: (context) => ({
      label: output === 0 ? 'main output' : 'side output',
      onRow([target, row], change, origin) {
        if (target === output) context.emit(row as Row, change, origin);
        else context.report.discard(origin, DiscardReason.filtered);
      },
    }),
  };
  return { name: table.name, input, table, span: table.span };
}

function tableNamed({ tables }: Program, name: string, part: keyof ProcessJob): Table {
  const table = tables.find((each) => each.name === name);
  if (table) return table;
  const near = nearName(
    name,
    tables.map((each) => each.name),
  );
  const message = `The process function uses ${name}, but the script has no such table.${didYouMean(near)}`;
  throw new FaultError({ kind: 'invalid', message, place: { in: 'scenario', path: `process.${part}` } });
}
