import { useCallback, useEffect, type ReactNode } from 'react';
import type { DelayCurve } from '../../../explain/profile/delay-curve';
import { inBackground } from '../../session/background';
import { highest, lossArea } from './curve-paths';
import { useCurve } from './curve-store';
import './findings.css';
import { AFTER_THE_OTHERS, useAnalysis, type Analyse } from './use-analysis';

/** Records lost against delay, behind the slider. */
export default function DelayBackdrop({ table, max }: { table: string; max: number }): ReactNode {
  const measure = useCallback<Analyse<{ curve: DelayCurve; table: string }>>(
    async (signal, scenario, output) => ({
      table,
      curve: await inBackground(signal, 'curve', scenario, output, table, max),
    }),
    [table, max],
  );
  const measured = useAnalysis(measure, AFTER_THE_OTHERS)?.result;
  const curve = measured?.table === table && measured.curve.points.length > 1 ? measured.curve : undefined;
  useEffect(() => {
    useCurve.setState({ curve, table });
    return () => useCurve.setState({ curve: undefined });
  }, [curve, table]);

  if (!curve) return null;
  const most = highest(curve.points, 'lost');
  const area = lossArea(
    curve.points,
    (delay) => Math.min(1, delay / max),
    (lost) => 1 - lost / most,
  );
  return (
    <svg className="delay-backdrop" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
      <path d={area} />
    </svg>
  );
}
