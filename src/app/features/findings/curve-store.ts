import { create } from 'zustand';
import type { DelayCurve } from '../../../explain/profile/delay-curve';

/** The curve that is behind the slider, for the full chart to show too. */
export const useCurve = create<{ curve?: DelayCurve; table: string }>(() => ({ table: '' }));
