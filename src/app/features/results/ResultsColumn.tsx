import { lazy, type ReactElement, type ReactNode } from 'react';
import { countUpTo } from '../../../trace/lookup';
import { grouped } from '../../../values/counts';
import { chooseOutput } from '../../session/outputs';
import { readingStep } from '../../session/reading-step';
import { isStale, useApp } from '../../session/state';
import { useLaterParts } from '../../shell/first-picture';
import { BelowOutput, useExtraResultTabs } from '../../shell/mounts';
import { AfterPicture } from '../../ui/AfterPicture';
import '../../ui/table.css';
import { Tabs, type Tab } from '../../ui/Tabs';
import { LedgerBar } from './LedgerBar';
import './results.css';

const DroppedTab = lazy(() => import('./DroppedTab'));

export function ResultsColumn(): ReactElement {
  const { OutputTab } = useLaterParts();
  const tab = useApp((state) => state.rightTab);
  const presenting = useApp((state) => state.presenting);
  const stale = useApp(isStale);
  const run = useApp((state) => state.run);
  const listKey = useApp(({ opened, view }) => `${opened}/${view?.name}`);
  const extraTabs = useExtraResultTabs();
  const below = !presenting && (
    <div className="below-output">
      <AfterPicture retryOn={run}>
        <BelowOutput />
      </AfterPicture>
    </div>
  );
  const tabs: Tab[] = [
    { id: 'output', label: <OutputLabel />, content: OutputTab && <OutputTab key={listKey}>{below}</OutputTab> },
    { id: 'dropped', label: <DroppedLabel />, content: <DroppedTab key={listKey}>{below}</DroppedTab> },
    ...(presenting ? [] : extraTabs),
  ];
  return (
    <section className={stale ? 'results stale' : 'results'} aria-label="Results">
      <OutputPicker />
      <Tabs label="Results" tabs={tabs} value={tab} onChange={(rightTab) => useApp.setState({ rightTab })} />
      <LedgerBar />
    </section>
  );
}

function OutputLabel(): ReactNode {
  const count = useApp((state) =>
    state.view ? countUpTo(state.view.trace.outputs[state.view.output], readingStep(state)) : 0,
  );
  return <>Output {grouped(count)}</>;
}

function DroppedLabel(): ReactNode {
  const count = useApp((state) => (state.view ? countUpTo(state.view.fates.dropped, readingStep(state)) : 0));
  return (
    <>
      Dropped <span className={count > 0 ? 'dropped-count' : undefined}>{grouped(count)}</span>
    </>
  );
}

function OutputPicker(): ReactNode {
  const view = useApp((state) => state.view);
  if (!view || view.run.outputs.length < 2) return null;
  return (
    <label className="output-picker row">
      <span className="field-label">Showing</span>
      <select className="input" value={view.name} onChange={(event) => void chooseOutput(event.target.value)}>
        {view.run.outputs.map(({ name, job }) => {
          const { trace, failure } = view.run.jobs[job];
          const tables = [...new Set(trace.sources.map(({ table }) => table))].join(', ');
          return (
            <option key={name} value={name}>
              {name}
              {tables && ` ← ${tables}`}
              {failure && ' (failed)'}
            </option>
          );
        })}
      </select>
    </label>
  );
}
