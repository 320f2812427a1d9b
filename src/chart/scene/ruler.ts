import type { Box } from '../paint/painter';
import type { PaneShape } from './pane-shapes';
import type { Scene } from './scene';

/** Where a window's bar is, if windows overlap enough for a ruler. */
export function rulerBarOf({ model, header, plot, bare }: Scene, { group, pane, box }: PaneShape): Box | undefined {
  const { ruled, merging, lane } = model.kept.groups;
  const top = header.ruler + lane[group] * header.lane + 3;
  if (bare || !ruled || merging[model.trace.panes.operator[pane]] || top + header.lane - 3 > plot.top) return undefined;
  return {
    left: Math.max(box.left, plot.left),
    right: Math.min(box.right, plot.right),
    top,
    bottom: top + header.lane - 3,
  };
}
