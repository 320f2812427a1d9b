import { createOperator } from '../operators/create-operator';
import { nodesOf, topicsReadBy, type EngineJob, type EngineNode } from '../runtime/engine-plan';
import type { RunConfig, JobEnvironment } from '../runtime/job-environment';
import type { MemoryBudget } from '../runtime/memory-budget';
import { OperatorHost, type Vertex } from '../runtime/operator-host';
import { OutputSink } from '../runtime/output-sink';
import { Recorder } from '../runtime/recording/recorder';
import type { StreamReader } from '../runtime/stream';
import type { Source } from '../sources/source';
import { TableReader } from '../sources/table-reader';
import type { Delivery } from '../sources/topics/deliver';
import { ValuesSource } from '../sources/values-source';

/** A job's parts, connected and ready for the clock. */
export interface JobGraph {
  environment: JobEnvironment;
  vertices: Vertex[];
  sources: Source[];
  readers: TableReader[];
  hosts: OperatorHost[];
  sinks: OutputSink[];
  /** For each record, its row's number in its topic. It has room for every record that can arrive. */
  topicRows: Int32Array;
}

export function buildGraph(
  job: EngineJob,
  config: RunConfig,
  deliveryOf: (topic: number) => Delivery,
  memory: MemoryBudget,
): JobGraph {
  const records = topicsReadBy(job).reduce((count, topic) => count + deliveryOf(topic).order.length, 0);
  const name = job.sinks.map((sink) => sink.name).join();
  // Spelled out: a spread gets a new hidden class in each run, which undoes the compiled code.
  const { seed, startTime, tickLead } = config;
  const environment = {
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
  const graph: JobGraph = { environment, vertices: [], sources: [], readers: [], hosts: [], sinks: [], topicRows };
  const vertexOf = (node: EngineNode): Vertex => graph.vertices[nodes.indexOf(node)];
  const lookedUp = new Set(nodes.flatMap((node) => (node.kind === 'lookup-join' ? leavesOf(node.inputs[1]) : [])));

  const build = (node: EngineNode, index: number): Vertex => {
    if (node.kind === 'values') return add(graph.sources, new ValuesSource(environment, index, node));
    if (node.kind === 'scan') {
      const delivery = deliveryOf(node.table.topic);
      const reader = new TableReader(
        environment,
        index,
        graph.readers.length,
        node,
        delivery,
        topicRows,
        lookedUp.has(node),
      );
      return add(graph.sources, add(graph.readers, reader));
    }
    const host = new OperatorHost(environment, index, node, node.inputs.map(vertexOf), (context) =>
      node.kind === 'process' ? node.create(context) : createOperator(node, context),
    );
    return add(graph.hosts, host);
  };
  nodes.forEach((node, index) => graph.vertices.push(build(node, index)));
  graph.sinks = job.sinks.map((sink) => new OutputSink(environment, sink, vertexOf(sink.input)));

  // A shared stream serves its readers in the order that a walk from the sinks, left to right, reaches it.
  const walked = new Set<EngineNode>();
  const connect = (node: EngineNode, reader: StreamReader, input: number): void => {
    const vertex = vertexOf(node);
    vertex.output.connect(reader, input);
    if (walked.has(node) || !(vertex instanceof OperatorHost)) return;
    walked.add(node);
    node.inputs.forEach((each, position) => connect(each, vertex, position));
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
