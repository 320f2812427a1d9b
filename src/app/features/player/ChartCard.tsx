import { Suspense, type ReactElement, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { ArrivalAxis, ChartEdits, ChartProps } from '../../../chart/props';
import { ask } from '../../session/answers';
import { cancelRun, requestRun } from '../../session/runner';
import { select } from '../../session/selection';
import { isStale, useApp, type View } from '../../session/state';
import { Stage } from '../../shell/mounts';
import { Boundary } from '../../ui/Boundary';
import { Button } from '../../ui/Button';
import { Chart } from '../chart/Chart';
import { useAsking, useConcealed } from '../course/concealed';

export function ChartCard(): ReactElement {
  const view = useApp((state) => state.view);
  const stale = useApp(isStale);
  return (
    <div className="card chart-card">
      <RunStatus />
      <div className={stale ? 'picture stale' : 'picture'}>
        <Boundary retryOn={view}>
          {view ? (
            <Suspense fallback={<Picture view={view} />}>
              <Stage>
                <Picture view={view} />
              </Stage>
            </Suspense>
          ) : (
            <NoPicture />
          )}
        </Boundary>
      </div>
    </div>
  );
}

const setArrivalAxis = (arrivalAxis: ArrivalAxis): void => useApp.setState({ arrivalAxis });
const loadRecordValues = async (record: number): Promise<(string | null)[]> =>
  (await ask('recordValues', record)) ?? [];

const loadEdits = async (): Promise<ChartEdits> => (await import('../events/event-edits')).CHART_EDITS;
const CHART_EDITS: ChartEdits = {
  onMoveInTime: (...args) => void loadEdits().then((edits) => edits.onMoveInTime(...args)),
  onMoveInArrival: (...args) => void loadEdits().then((edits) => edits.onMoveInArrival(...args)),
  onAdd: (...args) => void loadEdits().then((edits) => edits.onAdd(...args)),
  onDelete: (...args) => void loadEdits().then((edits) => edits.onDelete(...args)),
};

/** The stage sets `timeDomain` when it shows two runs side by side. */
function Picture({ view, timeDomain }: { view: View } & Pick<ChartProps, 'timeDomain'>): ReactElement {
  const concealed = useConcealed();
  const asking = useAsking();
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
      edits: state.fault || state.stopped ? undefined : CHART_EDITS,
      viewKey: `${state.opened}/${view.job}`,
    })),
  );
  return (
    <Chart
      {...fromStore}
      trace={view.trace}
      output={view.output}
      fates={view.fates}
      concealed={concealed}
      asking={asking}
      timeDomain={timeDomain}
      onSelect={select}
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
          <Button small onClick={() => requestRun()}>
            Run again
          </Button>
        </div>
      ) : progress !== undefined ? (
        <div className="callout row running">
          <p>Running</p>
          <progress aria-label="Run progress" value={progress || undefined} />
          <Button small onClick={cancelRun}>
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
