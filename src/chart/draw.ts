import { arrivalAxisLayer, stepRulesLayer } from './layers/arrival-axis';
import { ringsLayer } from './layers/attention';
import { axisBreaksLayer, breakLabelsLayer } from './layers/axis-breaks';
import { clockChangesLayer } from './layers/clock-changes';
import { dragLayer } from './layers/drag';
import { dropCauseLayer } from './layers/drop-cause';
import { emittedLayer } from './layers/emitted';
import { frameCaptionLayer, frameRowsLayer } from './layers/frame-rows';
import { idlenessLayer } from './layers/idleness';
import { matchesLayer } from './layers/matches';
import { noticeLayer } from './layers/notice';
import { nowLabelLayer, nowLayer } from './layers/now';
import { firedLabelsLayer, openLabelsLayer } from './layers/pane-labels';
import { panesLayer } from './layers/panes';
import { pausesLayer } from './layers/pauses';
import { recordNamesLayer } from './layers/record-names';
import { recordsLayer } from './layers/records';
import { scrollbarLayer } from './layers/scrollbar';
import { sessionBarsLayer, sessionLabelsLayer } from './layers/session-bars';
import { gaugesLayer, sideTrailsLayer } from './layers/side-watermarks';
import { holdReachLayer, tailsLayer } from './layers/tails';
import { timeAxisLayer } from './layers/time-axis';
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
  sessionBarsLayer,
  sideTrailsLayer,
  frameRowsLayer,
  watermarkLayer,
  tailsLayer,
  matchesLayer,
  axisBreaksLayer,
];
/** A mark on the plot's edge is drawn whole. Labels drawn earlier get the better places. */
const OVER_PLOT: Layer[] = [
  recordsLayer,
  crowdedWatermarkLayer,
  ringsLayer,
  dropCauseLayer,
  breakLabelsLayer,
  dragLayer,
  holdReachLayer,
  pausesLayer,
  clockChangesLayer,
  firedLabelsLayer,
  sessionLabelsLayer,
  idlenessLayer,
  recordNamesLayer,
  openLabelsLayer,
  nowLabelLayer,
  frameCaptionLayer,
  noticeLayer,
];

/** In a crowded chart, labels avoid one mark per grid cell of this size, which keeps the obstacles few. */
const OBSTACLE_CELL = 8;

export function drawScene(painter: Painter, scene: Scene): void {
  const { plot } = scene;
  const labels = new LabelSpace(plot);
  blockMarks(labels, scene);
  const drawAll = (layers: Layer[]): void => {
    for (const layer of layers) layer(painter, scene, labels);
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
