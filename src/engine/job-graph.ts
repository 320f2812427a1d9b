import { createOperator } from '../operators/create-operator';
import { nodesOf, topicsReadBy, traitsOf, type EngineJob, type EngineNode } from '../runtime/engine-plan';
import { connect } from '../runtime/exchange';
import type { RunConfig, JobEnvironment } from '../runtime/job-environment';
import type { MemoryBudget } from '../runtime/memory-budget';
import { OutputSink } from '../runtime/output-sink';
import { Recorder } from '../runtime/recording/recorder';
import type { Subtask } from '../runtime/subtask';
import { OperatorVertex, type Vertex } from '../runtime/vertex';
import type { WorkBudget } from '../runtime/work-budget';
import type { Source } from '../sources/source';
import { TableReader } from '../sources/table-reader';
import type { Delivery } from '../sources/topics/deliver';
import { ValuesSource } from '../sources/values-source';

/** What all the jobs of a run draw on. */
export interface Budgets {
  memory: MemoryBudget;
  work: WorkBudget;
}

/** One run of a job, connected and ready for the clock. The plan is left as it is, and may be run again. */
export interface JobGraph {
  environment: JobEnvironment;
  vertices: Vertex[];
  sources: Source[];
  readers: TableReader[];
  subtasks: Subtask[];
  sinks: OutputSink[];
  /** For each record, its row's number in its topic. It has room for every record that can arrive. */
  topicRows: Int32Array;
}

export function buildGraph(
  job: EngineJob,
  config: RunConfig,
  deliveryOf: (topic: number) => Delivery,
  { memory, work }: Budgets,
): JobGraph {
  const records = topicsReadBy(job).reduce((count, topic) => count + deliveryOf(topic).order.length, 0);
  const name = job.sinks.map((sink) => sink.name).join();
  // Spelled out: a spread gets a new hidden class in each run, which undoes the compiled code.
  const { seed, startTime, tickLead, parallelism } = config;
  const environment: JobEnvironment = {
    seed,
    startTime,
    tickLead,
    parallelism,
    name,
    settings: job.settings,
    recorder: new Recorder(records, memory),
    work,
    clock: 0,
    // `runClock` knows better.
    nextActivity: () => Infinity,
  };
  const nodes = nodesOf(job);
  const [scan, ...otherScans] = nodes.filter((node) => node.kind === 'scan');
  // A lone reader that holds nothing back reads in the order of arrival.
  const alone = scan !== undefined && otherScans.length === 0 && !scan.table.read.alignment;
  const topicRows = alone ? deliveryOf(scan.table.topic).order : new Int32Array(records);
  const graph: JobGraph = { environment, vertices: [], sources: [], readers: [], subtasks: [], sinks: [], topicRows };
  const vertexOf = (node: EngineNode): Vertex => graph.vertices[nodes.indexOf(node)];
  const lookedUp = new Set(nodes.flatMap(lookedUpBy).flatMap(leavesOf));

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
    const vertex = new OperatorVertex(environment, index, node, node.inputs.map(vertexOf), (context) =>
      node.kind === 'process' ? node.create(context) : createOperator(node, context),
    );
    graph.subtasks.push(...vertex.subtasks);
    return vertex;
  };
  nodes.forEach((node, index) => graph.vertices.push(build(node, index)));
  graph.sinks = job.sinks.map((sink) => new OutputSink(environment, sink, vertexOf(sink.input)));

  // A shared stream serves its readers in the order that a walk from the sinks, left to right, reaches it.
  const walked = new Set<EngineNode>();
  const connectInputs = (node: EngineNode): void => {
    const vertex = vertexOf(node);
    if (walked.has(node) || !(vertex instanceof OperatorVertex)) return;
    walked.add(node);
    node.inputs.forEach((input, position) => {
      vertex.connectInput(position);
      connectInputs(input);
    });
  };
  job.sinks.forEach(({ input }, index) => {
    connect(vertexOf(input).outputs, { kind: 'single' }, { subtasks: [graph.sinks[index]], input: 0 });
    connectInputs(input);
  });
  return graph;
}

function add<T, Item extends T>(list: T[], item: Item): Item {
  list.push(item);
  return item;
}

function lookedUpBy(node: EngineNode): EngineNode[] {
  const exchanges = traitsOf(node).exchanges(node);
  return node.inputs.filter((_, input) => exchanges[input].kind === 'lookup');
}

function leavesOf(node: EngineNode): EngineNode[] {
  return node.inputs.length === 0 ? [node] : node.inputs.flatMap(leavesOf);
}
