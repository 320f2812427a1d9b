import { nodesOf, topicsReadBy, type EngineJob, type EngineNode } from './engine-plan';
import type { Beginning, JobWorld } from './job-world';
import type { MemoryBudget } from './memory-budget';
import { OperatorHost, type Stage } from './operator-host';
import { createOperator } from './operators/create-operator';
import { OutputSink } from './output-sink';
import { Recorder } from './recording/recorder';
import type { Source } from './sources/source';
import { TableReader } from './sources/table-reader';
import { ValuesSource } from './sources/values-source';
import type { StreamReader } from './stream';
import type { Delivery } from './topics/deliver';

/** A job's parts, connected and ready for the clock. */
export interface JobGraph {
  world: JobWorld;
  stages: Stage[];
  sources: Source[];
  readers: TableReader[];
  hosts: OperatorHost[];
  sinks: OutputSink[];
  /** For each record, its row's number in its topic. It has room for every record that can arrive. */
  topicRows: Int32Array;
}

export function buildGraph(
  job: EngineJob,
  beginning: Beginning,
  deliveryOf: (topic: number) => Delivery,
  memory: MemoryBudget,
): JobGraph {
  const records = topicsReadBy(job).reduce((count, topic) => count + deliveryOf(topic).order.length, 0);
  const name = job.sinks.map((sink) => sink.name).join();
  // Spelled out: a spread gets a new hidden class in each run, which undoes the compiled code.
  const { seed, startTime, tickLead } = beginning;
  const world = {
    seed,
    startTime,
    tickLead,
    name,
    settings: job.settings,
    recorder: new Recorder(records, memory),
    clock: 0,
  };
  const nodes = nodesOf(job);
  const [scan, ...otherScans] = nodes.filter((node) => node.kind === 'scan');
  // A lone reader that holds nothing back reads in the order of arrival.
  const alone = scan !== undefined && otherScans.length === 0 && !scan.table.read.alignment;
  const topicRows = alone ? deliveryOf(scan.table.topic).order : new Int32Array(records);
  const graph: JobGraph = { world, stages: [], sources: [], readers: [], hosts: [], sinks: [], topicRows };
  const stageOf = (node: EngineNode): Stage => graph.stages[nodes.indexOf(node)];
  const lookedUp = new Set(nodes.flatMap((node) => (node.kind === 'lookup-join' ? leavesOf(node.inputs[1]) : [])));

  const build = (node: EngineNode, index: number): Stage => {
    if (node.kind === 'values') return add(graph.sources, new ValuesSource(world, index, node));
    if (node.kind === 'scan') {
      const delivery = deliveryOf(node.table.topic);
      const reader = new TableReader(world, index, graph.readers.length, node, delivery, topicRows, lookedUp.has(node));
      return add(graph.sources, add(graph.readers, reader));
    }
    const host = new OperatorHost(world, index, node, node.inputs.map(stageOf), (context) =>
      node.kind === 'process' ? node.create(context) : createOperator(node, context),
    );
    return add(graph.hosts, host);
  };
  nodes.forEach((node, index) => graph.stages.push(build(node, index)));
  graph.sinks = job.sinks.map((sink) => new OutputSink(world, sink, stageOf(sink.input)));

  // A shared stream serves its readers in the order that a walk from the sinks, left to right, reaches it.
  const walked = new Set<EngineNode>();
  const connect = (node: EngineNode, reader: StreamReader, input: number): void => {
    const stage = stageOf(node);
    stage.output.connect(reader, input);
    if (walked.has(node) || !(stage instanceof OperatorHost)) return;
    walked.add(node);
    node.inputs.forEach((each, position) => connect(each, stage, position));
  };
  job.sinks.forEach((sink, index) => connect(sink.input, graph.sinks[index], 0));
  return graph;
}

function add<T, Item extends T>(list: T[], item: Item): Item {
  list.push(item);
  return item;
}

function leavesOf(node: EngineNode): EngineNode[] {
  return node.inputs.length === 0 ? [node] : node.inputs.flatMap(leavesOf);
}
