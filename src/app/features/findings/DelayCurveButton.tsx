import { ChartLine } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Button } from '../../ui/Button';
import { useCurve } from './curve-store';

const DelayCurveDialog = lazy(() => import('./DelayCurveDialog'));

export default function DelayCurveButton(): ReactNode {
  const { curve, table } = useCurve();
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
