/** Where the features plug into the frame. Whatever is not on the first screen is mounted with `lazy()`. */
import type { ReactNode } from 'react';
import { LessonMenu } from './course/LessonMenu';
import { LessonSteps } from './course/LessonSteps';
import type { Tab } from './ui/Tabs';
import { startRouter } from './workspace/router';
import { MyWorkButton, WorkspaceButtons } from './workspace/WorkspaceButtons';
import { WorkspaceOverlays } from './workspace/WorkspaceOverlays';

/** Opens the first scenario, before anything is drawn. */
export function start(): void {
  startRouter();
}

/** Next to the name. */
export function HeaderStart(): ReactNode {
  return (
    <>
      <LessonMenu />
      <MyWorkButton />
    </>
  );
}

/** At the right end of the header. */
export function HeaderActions(): ReactNode {
  return <WorkspaceButtons />;
}

/** Above the editor. */
export function LessonPanel(): ReactNode {
  return <LessonSteps />;
}

/** Always mounted, embedded and presenting too. */
export function Overlays(): ReactNode {
  return <WorkspaceOverlays />;
}

/** After Output and Dropped. */
export function useExtraResultTabs(): Tab[] {
  return [];
}

/** Under the output's rows. */
export function BelowOutput(): ReactNode {
  return null;
}

/** Behind the delay slider, whose track runs evenly from 0 to `max` milliseconds. */
export const DelayBackdrop: (props: { table: string; max: number }) => ReactNode = () => null;

/** Round the chart. */
export function Stage({ children }: { children: ReactNode }): ReactNode {
  return children;
}
