import type { LaterLayers } from './draw';
import { clockChangesLayer } from './layers/clock-changes';
import { frameCaptionLayer, frameRowsLayer } from './layers/frame-rows';
import { idlenessLayer } from './layers/idleness';
import { matchesLayer } from './layers/matches';
import { noticeLayer } from './layers/notice';
import { pausesLayer } from './layers/pauses';
import { gaugesLayer, sideTrailsLayer } from './layers/side-watermarks';
import { holdReachLayer, tailsLayer } from './layers/tails';

/** The layers that the first lesson has no use for. The page loads them right after its first picture. */
export const LATER_LAYERS: LaterLayers = {
  margins: [gaugesLayer],
  underTrail: [sideTrailsLayer, frameRowsLayer],
  overTrail: [tailsLayer, matchesLayer],
  beforePaneLabels: [holdReachLayer, pausesLayer, clockChangesLayer],
  beforeNames: [idlenessLayer],
  last: [frameCaptionLayer, noticeLayer],
};
