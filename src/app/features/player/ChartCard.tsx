import type { ReactElement, ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { ArrivalAxis, ChartProps } from '../../../chart/props';
import { ask } from '../../session/answers';
import { noteFraming } from '../../session/chart-framing';
import { opensOnOverview, useLongRun, useSpotlight } from '../../session/long-runs';
import { runner } from '../../session/runner';
import { select } from '../../session/selection';
import { useAsking, useFutureHidden } from '../../session/spoilers';
import { isStale, useApp, type View } from '../../session/state';
import { Boundary } from '../../ui/Boundary';
import { Button } from '../../ui/Button';
import { Chart } from '../../ui/chart/Chart';
import { DropStepper } from './DropStepper';
import './player.css';

export function ChartCard({ children }: { children: ReactNode }): ReactElement {
  const view = useApp((state) => state.view);
  const stale = useApp(isStale);
  const spotlight = useSpotlight(view);
  return (
    <div className="card chart-card">
      <RunStatus />
      {view && (spotlight || opensOnOverview(view)) && <DropStepper view={view} spotlight={spotlight} />}
      <div className={stale ? 'picture stale' : 'picture'}>
        <Boundary retryOn={view}>{children ?? <NoPicture />}</Boundary>
      </div>
    </div>
  );
}

const setArrivalAxis = (arrivalAxis: ArrivalAxis): void => useApp.setState({ arrivalAxis });
const loadRecordValues = async (record: number): Promise<(string | null)[]> =>
  (await ask('recordValues', record)) ?? [];

/** The chart of the run on screen. A comparison sets `timeDomain`, to line it up with the other run's. */
export function RunChart({
  view,
  edits,
  timeDomain,
}: { view: View } & Pick<ChartProps, 'edits' | 'timeDomain'>): ReactElement {
  const futureHidden = useFutureHidden();
  const asking = useAsking();
  const spotlight = useSpotlight(view);
  const overviews = useLongRun((state) => state.overviews);
  const fromStore = useApp(
    useShallow(({ step, stepDuration, theme, selection, highlights, arrivalAxis, ...state }) => ({
      step,
      stepDuration,
      racing: (state.laggingStep ?? step) !== step,
      theme,
      selection,
      highlights,
      arrivalAxis,
      size: state.presenting ? ('large' as const) : ('normal' as const),
      edits: state.fault || state.stopped ? undefined : edits,
      viewKey: `${state.opened}/${view.job}/${overviews}`,
    })),
  );
  return (
    <Chart
      {...fromStore}
      trace={view.trace}
      output={view.output}
      fates={view.fates}
      futureHidden={futureHidden}
      asking={asking}
      overview={spotlight !== undefined || opensOnOverview(view)}
      onlyRecords={spotlight?.records}
      timeDomain={timeDomain}
      onSelect={select}
      onFraming={noteFraming}
      onArrivalAxisChange={setArrivalAxis}
      loadRecordValues={loadRecordValues}
    />
  );
}

function NoPicture(): ReactNode {
  const { run, fault, stopped, progress } = useApp();
  if (stopped || progress !== undefined) return null;
  return (
    <div className="empty no-picture">
      {fault ? (
        <>
          <h2>No picture yet</h2>
          <p>{fault.message}</p>
        </>
      ) : run ? (
        <>
          <h2>Nothing to play yet</h2>
          <p>Paste or write Flink SQL: a table with a watermark, some rows, and a query over them.</p>
        </>
      ) : (
        <p>Starting…</p>
      )}
    </div>
  );
}

/** Floats over the picture, so that nothing moves while the user types. */
function RunStatus(): ReactElement {
  const progress = useApp((state) => state.progress);
  const stopped = useApp((state) => state.stopped);
  const faulty = useApp(({ fault, view }) => fault !== undefined && view !== undefined);
  return (
    <div className="run-status" role="status">
      {stopped ? (
        <div className="callout row">
          <p>{stopped}</p>
          <Button small onClick={() => runner.request()}>
            Run again
          </Button>
        </div>
      ) : progress !== undefined ? (
        <div className="callout row running">
          <p>Running</p>
          <progress aria-label="Run progress" value={progress || undefined} />
          <Button small onClick={() => runner.cancel()}>
            Cancel
          </Button>
        </div>
      ) : (
        faulty && (
          <p className="callout">
            <b>Stale.</b> This is the last run that worked.
          </p>
        )
      )}
    </div>
  );
}
