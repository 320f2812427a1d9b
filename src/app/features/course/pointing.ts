import { create } from 'zustand';
import type { Pointing } from '../../../scenario/lesson';
import { useApp } from '../../session/state';
import type { Session } from './session';

/** The text that the editors are to mark. */
export const usePointedCode = create<{ code?: string }>(() => ({}));

let shown: string | undefined;

function pointingOf({ steps, at, answers }: Session): Pointing {
  const { point, predict } = steps[at];
  const right = predict?.pick && answers[at]?.right;
  return { ...point, ...(right && { records: right }) };
}

export function point(session: Session | undefined): void {
  const pointing = session && !session.entering ? pointingOf(session) : {};
  const wanted = JSON.stringify([session?.opened, session?.at, pointing]);
  if (wanted === shown) return;
  shown = wanted;
  const { records, panes, watermark, control = '', code } = pointing;
  useApp.setState({ highlights: records || panes || watermark ? { records, panes, watermark } : undefined });
  // The style sheet knows where each control is.
  document.documentElement.dataset.pointing = control;
  usePointedCode.setState({ code });
  // The lesson loads after the picture, by when the reader may have chosen a tab.
  if (code === undefined || document.activeElement?.matches('.source [role=tab]')) return;
  const { scenario } = useApp.getState();
  useApp.setState({ leftTab: scenario.process?.source.includes(code) ? 'process' : 'sql' });
}
