import type { LaterLayers } from './draw';
import { axisBreaksLayer, breakLabelsLayer } from './layers/axis-breaks';
import { clockChangesLayer } from './layers/clock-changes';
import { dragLayer } from './layers/drag';
import { frameCaptionLayer, frameRowsLayer } from './layers/frame-rows';
import { idlenessLayer } from './layers/idleness';
import { matchesLayer } from './layers/matches';
import { noticeLayer } from './layers/notice';
import { pausesLayer } from './layers/pauses';
import { recordNamesLayer } from './layers/record-names';
import { sessionBarsLayer, sessionLabelsLayer } from './layers/session-bars';
import { gaugesLayer, sideTrailsLayer } from './layers/side-watermarks';
import { holdReachLayer, tailsLayer } from './layers/tails';
import { windowRulerLayer } from './layers/window-ruler';

/** The layers that the first lesson's opening picture has no use for. The page loads them right after it. */
export const LATER_LAYERS: LaterLayers = {
  underPill: [gaugesLayer],
  overPill: [windowRulerLayer],
  underTrail: [sessionBarsLayer, sideTrailsLayer, frameRowsLayer],
  overTrail: [tailsLayer, matchesLayer, axisBreaksLayer],
  beforePaneLabels: [breakLabelsLayer, dragLayer, holdReachLayer, pausesLayer, clockChangesLayer],
  names: [sessionLabelsLayer, idlenessLayer, recordNamesLayer],
  last: [frameCaptionLayer, noticeLayer],
};
