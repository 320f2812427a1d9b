import { lazy, type ReactElement, type ReactNode } from 'react';
import { countUpTo } from '../../trace/lookup';
import { grouped } from '../../values/counts';
import { useCompare } from '../features/compare/compare-store';
import { DifferencesTab } from '../features/compare/DifferencesTab';
import { Findings } from '../features/findings/Findings';
import { Inspector } from '../features/inspect/Inspector';
import { StateTab } from '../features/inspect/StateTab';
import { hasProfile } from '../features/profile/has-profile';
import { DroppedTab } from '../features/results/DroppedTab';
import { LedgerBar } from '../features/results/LedgerBar';
import { OutputTab } from '../features/results/OutputTab';
import '../features/results/results.css';
import { useLessonStep } from '../session/lesson-place';
import { chooseOutput } from '../session/outputs';
import { readingStep } from '../session/reading-step';
import { useAsking, useFutureHidden, useHintsHidden } from '../session/spoilers';
import { isStale, useApp } from '../session/state';
import { Boundary } from '../ui/Boundary';
import { Tabs, type Tab } from '../ui/Tabs';

// Loaded late, since it brings dagre.
const PlanTab = lazy(() => import('../features/inspect/PlanTab'));
const ProfileTab = lazy(() => import('../features/profile/ProfileTab'));

export function ResultsColumn(): ReactElement {
  const tab = useApp((state) => state.rightTab);
  const presenting = useApp((state) => state.presenting);
  const stale = useApp(isStale);
  const run = useApp((state) => state.run);
  const listKey = useApp(({ opened, view }) => `${opened}/${view?.name}`);
  const comparing = useCompare((state) => state.against !== undefined);
  const profiled = useApp(hasProfile);
  const aboutState = useLessonStep((step) => step.tab === 'state');
  const below = !presenting && (
    <div className="below-output">
      <Boundary retryOn={run}>
        <BelowOutput />
      </Boundary>
    </div>
  );
  const tabs: Tab[] = [
    { id: 'output', label: <OutputLabel />, content: <OutputTab key={listKey}>{below}</OutputTab> },
    { id: 'dropped', label: <DroppedLabel />, content: <DroppedTab key={listKey}>{below}</DroppedTab> },
  ];
  if (profiled) tabs.push({ id: 'profile', label: 'Profile', content: <ProfileTab /> });
  if (!presenting && comparing) tabs.push({ id: 'differences', label: 'Diff', content: <DifferencesTab /> });
  if (!presenting || aboutState) tabs.push({ id: 'state', label: 'State', content: <StateTab /> });
  if (!presenting) tabs.push({ id: 'plan', label: 'Plan', content: <PlanTab /> });
  return (
    <section className={stale ? 'results stale' : 'results'} aria-label="Results">
      <OutputPicker />
      <Tabs label="Results" tabs={tabs} value={tab} onChange={(rightTab) => useApp.setState({ rightTab })} />
      <LedgerBar />
    </section>
  );
}

/** Explains the selection, or else the run, unless that would answer what a lesson asks. */
function BelowOutput(): ReactNode {
  const shown = useApp((state) => state.view !== undefined);
  const selected = useApp((state) => state.selection !== null);
  const unread = useApp(
    ({ view, selection, step }) =>
      selection?.kind === 'record' && (view?.trace.records.step[selection.record] ?? 0) > step,
  );
  const [asking, futureHidden, hintsHidden] = [useAsking(), useFutureHidden(), useHintsHidden()];
  if (asking || (futureHidden && unread)) return null;
  return shown && (selected ? <Inspector /> : !hintsHidden && <Findings />);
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
