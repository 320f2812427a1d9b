import dagre from '@dagrejs/dagre';
import type { Trace } from '../../../trace/trace';

interface Point {
  x: number;
  y: number;
}

export interface PlanLayout {
  width: number;
  height: number;
  box: { width: number; height: number };
  /** Top left corners: the operators', then the outputs'. */
  corners: Point[];
  edges: Point[][];
}

const LINE = 16;
/** Two six-digit counts do not fit on one line of a narrow box. */
const MANY_STEPS = 10_000;
export const OUTPUT_HEIGHT = 32;

/** Sources at the top, outputs at the bottom. */
export function layOutPlan({ operators, outputs, steps, drops }: Trace): PlanLayout {
  const inputs = [...operators.map((operator) => operator.inputs), ...outputs.map((output) => [output.operator])];
  const branches = outputs.length > 1 || inputs.some((each) => each.length > 1);
  const lines = (branches ? (steps.count > MANY_STEPS ? 6 : 5) : 3) + (drops.count > 0 ? 1 : 0);
  const box = { width: branches ? 148 : 240, height: (lines + 1) * LINE };
  const heightOf = (node: number): number => (node < operators.length ? box.height : OUTPUT_HEIGHT);
  const graph = new dagre.graphlib.Graph().setGraph({ nodesep: 8, ranksep: 22, edgesep: 8, marginx: 2, marginy: 2 });
  graph.setDefaultEdgeLabel(() => ({}));
  inputs.forEach((_, node) => graph.setNode(String(node), { width: box.width, height: heightOf(node) }));
  inputs.forEach((each, node) => each.forEach((input) => graph.setEdge(String(input), String(node))));
  dagre.layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    box,
    corners: inputs.map((_, node) => {
      const { x, y } = graph.node(String(node)) as Point;
      return { x: x - box.width / 2, y: y - heightOf(node) / 2 };
    }),
    edges: graph.edges().map((edge) => graph.edge(edge).points as Point[]),
  };
}
