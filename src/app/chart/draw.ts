import { arrivalAxisLayer, stepRulesLayer } from './layers/arrival-axis';
import { dragLayer, ringsLayer } from './layers/attention';
import { dropCauseLayer } from './layers/drop-cause';
import { emittedLayer } from './layers/emitted';
import { matchesLayer } from './layers/matches';
import { noticeLayer } from './layers/notice';
import { nowLabelLayer, nowLayer } from './layers/now';
import { paneLabelsLayer } from './layers/pane-labels';
import { panesLayer } from './layers/panes';
import { recordNamesLayer, recordsLayer } from './layers/records';
import { scrollbarLayer } from './layers/scrollbar';
import { gaugesLayer, sideTrailsLayer, statusNotesLayer } from './layers/side-watermarks';
import { holdReachLayer, tailsLayer } from './layers/tails';
import { axisBreaksLayer, timeAxisLayer } from './layers/time-axis';
import { crowdedWatermarkLayer, groundLayer, watermarkLabelLayer, watermarkLayer } from './layers/watermark';
import { windowRulerLayer } from './layers/window-ruler';
import { LabelSpace } from './paint/labels';
import { around, type Painter } from './paint/painter';
import type { Layer, Scene } from './scene/scene';

const MARGINS: Layer[] = [
  timeAxisLayer,
  arrivalAxisLayer,
  gaugesLayer,
  watermarkLabelLayer,
  windowRulerLayer,
  emittedLayer,
  scrollbarLayer,
];
/** Back to front. */
const PLOT: Layer[] = [
  groundLayer,
  stepRulesLayer,
  panesLayer,
  nowLayer,
  sideTrailsLayer,
  watermarkLayer,
  tailsLayer,
  matchesLayer,
  axisBreaksLayer,
];
/** A mark on the plot's edge is drawn whole. Labels are listed by their claim to room. */
const OVER_PLOT: Layer[] = [
  recordsLayer,
  crowdedWatermarkLayer,
  ringsLayer,
  dragLayer,
  dropCauseLayer,
  holdReachLayer,
  paneLabelsLayer,
  statusNotesLayer,
  recordNamesLayer,
  nowLabelLayer,
  noticeLayer,
];

/** Crowded marks are obstacles by the square of this size, so that there are few of them. */
const OBSTACLE_CELL = 8;

export function drawScene(painter: Painter, scene: Scene): void {
  const { plot } = scene;
  const labels = new LabelSpace(plot);
  blockMarks(labels, scene);
  const drawAll = (layers: Layer[]): void => layers.forEach((layer) => layer(painter, scene, labels));
  painter.rect({ left: 0, top: 0, right: scene.width, bottom: scene.height }, { fill: scene.palette.surface });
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
