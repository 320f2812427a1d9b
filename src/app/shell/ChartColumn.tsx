import type { ReactElement } from 'react';
import { useCompare } from '../features/compare/compare-store';
import { ComparedCharts } from '../features/compare/ComparedCharts';
import { ControlBar } from '../features/controls/ControlBar';
import { CHART_EDITS } from '../features/events/event-edits';
import { Narration } from '../features/inspect/Narration';
import { ChartCard, RunChart } from '../features/player/ChartCard';
import { Transport } from '../features/player/Transport';
import { useLessonStep } from '../session/lesson-place';
import { useApp, type View } from '../session/state';
import { Boundary } from '../ui/Boundary';

export function ChartColumn(): ReactElement {
  const presenting = useApp((state) => state.presenting);
  // A presented step that speaks of a control has to show it.
  const pointedAt = useLessonStep(({ point }) => point?.control !== undefined && point.control !== 'play');
  const run = useApp((state) => state.run);
  const view = useApp((state) => state.view);
  return (
    <div className="chart-column">
      {(!presenting || pointedAt) && (
        <Boundary retryOn={run}>
          <ControlBar />
        </Boundary>
      )}
      <ChartCard>{view && <Charts view={view} />}</ChartCard>
      <Boundary retryOn={run}>
        <Narration />
      </Boundary>
      <Transport />
    </div>
  );
}

function Charts({ view }: { view: View }): ReactElement {
  const comparing = useCompare((state) => state.against !== undefined);
  const chart = <RunChart view={view} edits={CHART_EDITS} />;
  return comparing ? <ComparedCharts view={view} picture={chart} /> : chart;
}
