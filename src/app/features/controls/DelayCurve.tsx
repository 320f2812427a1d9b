import { ChartLine } from 'lucide-react';
import { lazy, Suspense, useCallback, useState, type ReactElement } from 'react';
import type { DelayCurve } from '../../../explain/profile/delay-curve';
import { inBackground } from '../../session/background';
import { useCurveYields } from '../../session/long-runs';
import { useFutureHidden } from '../../session/spoilers';
import { AFTER_THE_OTHERS, useAnalysis, type Analyse } from '../../session/use-analysis';
import { Button } from '../../ui/Button';
import { highest, lossArea } from './curve-paths';
import './delay-curve.css';

const DelayCurveDialog = lazy(() => import('./DelayCurveDialog'));

/** Records lost against a table's delay, from 0 to `max` milliseconds. */
export function useDelayCurve(table: string, max: number): DelayCurve | undefined {
  const measure = useCallback<Analyse<{ curve: DelayCurve; table: string }>>(
    async (signal, scenario, output) => ({
      table,
      curve: await inBackground(signal, 'curve', scenario, output, table, max),
    }),
    [table, max],
  );
  const [futureHidden, yields] = [useFutureHidden(), useCurveYields()];
  const measured = useAnalysis(futureHidden || yields ? undefined : measure, AFTER_THE_OTHERS)?.result;
  return measured?.table === table && measured.curve.points.length > 1 ? measured.curve : undefined;
}

/** The curve behind the slider, whose track runs evenly from 0 to `max`. */
export function DelayBackdrop({ curve, max }: { curve: DelayCurve; max: number }): ReactElement {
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

export function DelayCurveButton({ curve, table }: { curve?: DelayCurve; table: string }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="quiet"
        small
        icon={ChartLine}
        label="Delay curve"
        disabled={!curve}
        onClick={() => setOpen(true)}
      />
      {open && curve && (
        <Suspense>
          <DelayCurveDialog curve={curve} table={table} onClose={() => setOpen(false)} />
        </Suspense>
      )}
    </>
  );
}
