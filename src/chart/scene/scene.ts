import type { LabelSpace } from '../paint/labels';
import type { Painter } from '../paint/painter';
import { frameOf, type Frame, type FrameOptions } from './frame';
import type { Layout } from './layout';
import { marksIn, type Mark } from './marks';
import { paneShapesIn, type PaneShape } from './pane-shapes';
import { tailsIn, type Tail } from './tails';

/** A frame with what is in sight of it. Layers draw from it, and the pointer picks from it. */
export interface Scene extends Frame {
  marks: Mark[];
  shapes: PaneShape[];
  tails: Tail[];
}

export type Layer = (painter: Painter, scene: Scene, labels: LabelSpace) => void;

export function sceneOf(layout: Layout, options: FrameOptions): Scene {
  const frame = frameOf(layout, options);
  return { ...frame, marks: marksIn(frame), shapes: paneShapesIn(frame), tails: tailsIn(frame) };
}
