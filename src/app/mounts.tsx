/** Where the features plug into the frame. Whatever is not on the first screen is mounted with `lazy()`. */
import type { ReactNode } from 'react';
import { LESSONS } from '../lessons/catalog';
import { LessonMenu } from './course/LessonMenu';
import { LessonSteps } from './course/LessonSteps';
import { openScenario } from './store/editing';
import type { Tab } from './ui/Tabs';

/** Opens the first scenario, before anything is drawn. */
export function start(): void {
  const openFromAddress = (): void => {
    const address = new URLSearchParams(location.hash.slice(1));
    const lesson = LESSONS.find((each) => each.lesson?.id === address.get('lesson')) ?? LESSONS[0];
    const step = address.get('step');
    openScenario(lesson, { step: step === 'end' ? step : Math.floor(Number(step)) || 0 });
  };
  addEventListener('hashchange', openFromAddress);
  openFromAddress();
}

/** Next to the name. */
export function HeaderStart(): ReactNode {
  return <LessonMenu />;
}

/** At the right end of the header. */
export function HeaderActions(): ReactNode {
  return null;
}

/** Above the editor. */
export function LessonPanel(): ReactNode {
  return <LessonSteps />;
}

/** Always mounted, embedded and presenting too. */
export function Overlays(): ReactNode {
  return null;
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
