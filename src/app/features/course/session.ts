/** The lesson being taken. */
import { create } from 'zustand';
import type { Verdict } from '../../../lessons/rules/judge';
import type { Setup } from '../../../lessons/rules/setup';
import type { StepRun } from '../../../lessons/rules/wording';
import type { LessonStep } from '../../../scenario/lesson';
import type { Scenario } from '../../../scenario/scenario';
import { saveProgress } from './progress';

export type ByStep<T> = Partial<Record<number, T>>;

export interface Answer {
  /** A record or a choice; none if the learner asked to be shown. */
  given?: number;
  right: number[];
}

/** A step as the lesson has it, a learner's own version of it, or its challenge solved for them. */
export type SetupKind = 'start' | 'attempt' | 'solution';

export interface Session {
  /** The store's count when this lesson opened. */
  opened: number;
  /** The scenario as it was handed out. */
  original: Scenario;
  steps: LessonStep[];
  builtIn: boolean;
  /** Its address named a playhead, so the visitor came for the run more than for the steps. */
  linked: boolean;
  progressKey: string;
  at: number;
  done: number[];
  answers: ByStep<Answer>;
  /** The learner's last try at each challenge, and those of them that passed. */
  attempts: ByStep<Scenario>;
  solved: ByStep<Scenario>;
  /** On this step's challenge. */
  verdict?: Verdict;
  /** The run that this step's text describes. */
  described?: StepRun;
  /** While a step is being set up, the picture on screen is still the last one's. */
  entering: boolean;
  /** Counts the moves between steps, since each supersedes those before it. */
  moves: number;
  /** The last setup, and the scenario that came of it. */
  lastSetup: { kind: SetupKind; setup: Setup; result: Scenario };
}

export const useSession = create<{ session?: Session }>(() => ({}));

export function currentSession(): Session | undefined {
  return useSession.getState().session;
}

export function updateSession(change: Partial<Session>): void {
  const before = currentSession();
  if (!before) return;
  const session = { ...before, ...change };
  useSession.setState({ session });
  if (session.at !== before.at || session.done !== before.done) {
    saveProgress(session.progressKey, { at: session.at, done: session.done });
  }
}

export function markDone({ at, done }: Session): void {
  if (!done.includes(at)) updateSession({ done: [...done, at] });
}

export function isAsking({ steps, at, answers }: Session): boolean {
  return steps[at].predict !== undefined && answers[at] === undefined;
}
