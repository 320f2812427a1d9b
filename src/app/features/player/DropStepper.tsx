import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { dropClusters, type DropCluster } from '../../../trace/drop-clusters';
import { lastStep } from '../../../trace/lookup';
import { counted } from '../../../values/counts';
import { showOverview, type Spotlight } from '../../session/long-runs';
import { seek } from '../../session/playback';
import { select } from '../../session/selection';
import { useApp, type View } from '../../session/state';
import { Button } from '../../ui/Button';

/** Selecting the drop makes the chart close in on it and name its cause. */
function visit({ record, step }: DropCluster): void {
  seek(step);
  select({ kind: 'record', record });
}

/** Steps from one cluster of drops to the next. With a spotlight, only its drops count. */
export function DropStepper({ view, spotlight }: { view: View; spotlight?: Spotlight }): ReactElement {
  const clusters = useMemo(() => {
    const only = spotlight && new Set(spotlight.records);
    return dropClusters(view.fates.dropped, lastStep(view.trace), only && ((record) => only.has(record)));
  }, [view, spotlight]);
  const visited = useApp(({ selection }) =>
    selection?.kind === 'record' ? clusters.findIndex(({ record }) => record === selection.record) : -1,
  );
  const move = (by: 1 | -1): void => {
    const { step } = useApp.getState();
    const nearest =
      by > 0 ? clusters.findIndex((each) => each.step > step) : clusters.findLastIndex((each) => each.step < step);
    const next = visited >= 0 ? visited + by : nearest >= 0 || by < 0 ? nearest : 0;
    visit(clusters[(next + clusters.length) % clusters.length]);
  };
  const drops = clusters.reduce((sum, { count }) => sum + count, 0);
  return (
    <div className="drop-stepper row" role="group" aria-label="Drops">
      {clusters.length > 0 && (
        <>
          <Button small icon={ChevronLeft} label="Previous cluster of drops" onClick={() => move(-1)} />
          <Button small icon={ChevronRight} label="Next cluster of drops" onClick={() => move(1)} />
          <p aria-live="polite">
            {visited >= 0
              ? `Cluster ${visited + 1} of ${clusters.length}: ${counted(clusters[visited].count, 'drop')}`
              : `${counted(drops, 'drop')} in ${counted(clusters.length, 'cluster')}`}
          </p>
        </>
      )}
      <Button small variant="quiet" onClick={() => showOverview(spotlight)}>
        Overview
      </Button>
      {spotlight && (
        <Button small className="spotlight" icon={X} title="Show all records again" onClick={() => showOverview()}>
          <span>Only {spotlight.label}</span>
        </Button>
      )}
    </div>
  );
}
