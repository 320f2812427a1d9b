import type { PictureOptions } from '../../../chart/props';
import { useApp, type View } from '../../session/state';

/** The chart as it stands on screen, at the size of an exported picture. */
export function pictureOf({ trace, output, fates }: View): PictureOptions & { width: number; height: number } {
  const { step, theme, selection, arrivalAxis } = useApp.getState();
  return { trace, output, fates, step, theme, selection, arrivalAxis, width: 960, height: 640 };
}
