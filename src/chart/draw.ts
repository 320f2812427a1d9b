import { arrivalAxisLayer, stepRulesLayer } from './layers/arrival-axis';
import { ringsLayer } from './layers/attention';
import { dropCauseLayer } from './layers/drop-cause';
import { emittedLayer } from './layers/emitted';
import { nowLabelLayer, nowLayer } from './layers/now';
import { firedLabelsLayer, openLabelsLayer } from './layers/pane-labels';
import { panesLayer } from './layers/panes';
import { recordsLayer } from './layers/records';
import { scrollbarLayer } from './layers/scrollbar';
import { timeAxisLayer } from './layers/time-axis';
import { crowdedWatermarkLayer, groundLayer, watermarkLabelLayer, watermarkLayer } from './layers/watermark';
import { LabelSpace } from './paint/labels';
import { around, type Painter } from './paint/painter';
import type { Layer, Scene } from './scene/scene';

/** By the place where they go in the lists below. */
export type LaterLayers = Record<
  'underPill' | 'overPill' | 'underTrail' | 'overTrail' | 'beforePaneLabels' | 'names' | 'last',
  Layer[]
>;
type Layers = (Layer | keyof LaterLayers)[];

const MARGINS: Layers = [
  timeAxisLayer,
  arrivalAxisLayer,
  'underPill',
  watermarkLabelLayer,
  'overPill',
  emittedLayer,
  scrollbarLayer,
];
/** Back to front. */
const PLOT: Layers = [groundLayer, stepRulesLayer, panesLayer, nowLayer, 'underTrail', watermarkLayer, 'overTrail'];
/** A mark on the plot's edge is drawn whole. Labels are listed by their claim to room. */
const OVER_PLOT: Layers = [
  recordsLayer,
  crowdedWatermarkLayer,
  ringsLayer,
  dropCauseLayer,
  'beforePaneLabels',
  firedLabelsLayer,
  'names',
  openLabelsLayer,
  nowLabelLayer,
  'last',
];

/** Crowded marks are obstacles by the square of this size, so that there are few of them. */
const OBSTACLE_CELL = 8;

export function drawScene(painter: Painter, scene: Scene, later: LaterLayers | undefined): void {
  const { plot } = scene;
  const labels = new LabelSpace(plot);
  blockMarks(labels, scene);
  const drawAll = (layers: Layers): void => {
    for (const layer of layers.flatMap((each) => (typeof each === 'string' ? (later?.[each] ?? []) : each)))
      layer(painter, scene, labels);
  };
  // A pixel over, since at some zoom levels the canvas ends part of the way through one.
  painter.rect({ left: 0, top: 0, right: scene.width + 1, bottom: scene.height + 1 }, { fill: scene.palette.surface });
  drawAll(MARGINS);
  painter.clip(plot, () => drawAll(PLOT));
  painter.clip({ ...plot, left: plot.left - 8, right: plot.right + 8 }, () => drawAll(OVER_PLOT));
}

function blockMarks(labels: LabelSpace, { marks, radius, rowHeight }: Scene): void {
  const cells = new Set<number>();
  for (const { x, y } of marks) {
    const cell = Math.round(y / OBSTACLE_CELL) * 4096 + Math.round(x / OBSTACLE_CELL);
    if (rowHeight < radius && cells.has(cell)) continue;
    cells.add(cell);
    labels.block(around(x, y, radius + 1));
  }
}
