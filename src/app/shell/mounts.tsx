/** Where the features plug into the frame. Whatever is not on the first screen is mounted with `lazy()`. */
import { lazy, type ComponentProps, type ReactNode } from 'react';
import { useCompare } from '../features/compare/compare-store';
import { CompareMenu } from '../features/compare/CompareMenu';
import { useAsking, useConcealed, useHushed } from '../features/course/concealed';
import { CourseDialogs, CurrentLesson, LessonsButton } from '../features/course/CourseMounts';
import { AttachedFiles } from '../features/data/AttachedFiles';
import { startRouter } from '../features/workspace/router';
import { MyWorkButton, WorkspaceButtons } from '../features/workspace/WorkspaceButtons';
import { WorkspaceOverlays } from '../features/workspace/WorkspaceOverlays';
import { useApp } from '../session/state';
import type { Tab } from '../ui/Tabs';

const ComparedCharts = lazy(() => import('../features/compare/ComparedCharts'));
const DifferencesTab = lazy(() => import('../features/compare/DifferencesTab'));
const Findings = lazy(() => import('../features/findings/Findings'));
const Inspector = lazy(() => import('../features/inspect/Inspector'));
const PlanTab = lazy(() => import('../features/inspect/PlanTab'));
const StateTab = lazy(() => import('../features/inspect/StateTab'));
const LossCurve = lazy(() => import('../features/findings/DelayBackdrop'));

/** Opens the first scenario, before anything is drawn. */
export function start(): void {
  startRouter();
}

/** Next to the name. */
export function HeaderStart(): ReactNode {
  return (
    <>
      <LessonsButton />
      <MyWorkButton />
    </>
  );
}

/** At the right end of the header. */
export function HeaderActions(): ReactNode {
  return (
    <>
      <CompareMenu />
      <WorkspaceButtons />
    </>
  );
}

/** Above the editor, or while presenting, above the output. */
export function LessonPanel(): ReactNode {
  return (
    <>
      <CurrentLesson />
      <AttachedFiles />
    </>
  );
}

/** Always mounted, embedded and presenting too. */
export function Overlays(): ReactNode {
  return (
    <>
      <WorkspaceOverlays />
      <CourseDialogs />
    </>
  );
}

/** After Output and Dropped. */
export function useExtraResultTabs(): Tab[] {
  const comparing = useCompare((state) => state.against !== undefined);
  return [
    ...(comparing ? [{ id: 'differences', label: 'Diff', content: <DifferencesTab /> }] : []),
    { id: 'state', label: 'State', content: <StateTab /> },
    { id: 'plan', label: 'Plan', content: <PlanTab /> },
  ];
}

/** Under the output's rows. */
export function BelowOutput(): ReactNode {
  const shown = useApp((state) => state.view !== undefined);
  const selected = useApp((state) => state.selection !== null);
  const unread = useApp(
    ({ view, selection, step }) =>
      selection?.kind === 'record' && (view?.trace.records.step[selection.record] ?? 0) > step,
  );
  const [asking, concealed, hushed] = [useAsking(), useConcealed(), useHushed()];
  if (asking || (concealed && unread)) return null;
  return shown && (selected ? <Inspector /> : !hushed && <Findings />);
}

/** Behind the delay slider, whose track runs evenly from 0 to `max` milliseconds. */
export function DelayBackdrop(props: { table: string; max: number }): ReactNode {
  const shown = useApp((state) => state.view !== undefined);
  return !useConcealed() && shown && <LossCurve {...props} />;
}

/** Round the chart. */
export function Stage({ children }: { children: ComponentProps<typeof ComparedCharts>['picture'] }): ReactNode {
  const comparing = useCompare((state) => state.against !== undefined);
  const view = useApp((state) => state.view);
  return comparing && view ? <ComparedCharts view={view} picture={children} /> : children;
}
