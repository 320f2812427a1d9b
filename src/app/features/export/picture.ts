import type { RenderOptions } from '../../../chart/render';
import { useChartFraming } from '../../session/chart-framing';
import { useApp, type View } from '../../session/state';

/** The chart as it stands on screen, at the size of an exported picture. */
export function pictureOf({ trace, output, fates }: View): RenderOptions {
  const { step, theme, selection, highlights, arrivalAxis } = useApp.getState();
  const { framing } = useChartFraming.getState();
  return { trace, output, fates, step, theme, selection, highlights, arrivalAxis, framing, width: 960, height: 640 };
}
