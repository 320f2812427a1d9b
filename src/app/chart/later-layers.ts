import type { LaterLayers } from './draw';
import { clockChangesLayer } from './layers/clock-changes';
import { dragLayer } from './layers/drag';
import { frameCaptionLayer, frameRowsLayer } from './layers/frame-rows';
import { idlenessLayer } from './layers/idleness';
import { matchesLayer } from './layers/matches';
import { noticeLayer } from './layers/notice';
import { pausesLayer } from './layers/pauses';
import { gaugesLayer, sideTrailsLayer } from './layers/side-watermarks';
import { holdReachLayer, tailsLayer } from './layers/tails';
import { windowRulerLayer } from './layers/window-ruler';

/** The layers that the first lesson's opening picture has no use for. The page loads them right after it. */
export const LATER_LAYERS: LaterLayers = {
  underPill: [gaugesLayer],
  overPill: [windowRulerLayer],
  underTrail: [sideTrailsLayer, frameRowsLayer],
  overTrail: [tailsLayer, matchesLayer],
  beforePaneLabels: [dragLayer, holdReachLayer, pausesLayer, clockChangesLayer],
  beforeNames: [idlenessLayer],
  last: [frameCaptionLayer, noticeLayer],
};
