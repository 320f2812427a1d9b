import { create } from 'zustand';
import type { Framing } from '../../chart/props';

/** The zoom and key filter of the chart on screen, for exports. It changes in every frame, so `useApp` is spared it. */
export const useChartFraming = create<{ framing?: Framing }>(() => ({}));

export function noteFraming(framing: Framing): void {
  useChartFraming.setState({ framing });
}
