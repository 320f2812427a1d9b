/** Keeps the page in line with the lesson: opens its session, limits the playhead, highlights, and has attempts judged. */
import { shallow } from 'zustand/shallow';
import { builtInLesson } from '../../../lessons/catalog';
import { stepAt } from '../../../lessons/rules/measures';
import type { Lesson, Pointing } from '../../../scenario/lesson';
import type { Scenario } from '../../../scenario/scenario';
import { lastStep } from '../../../trace/lookup';
import { ask } from '../../session/answers';
import { pause, seek } from '../../session/playback';
import { useApp, type AppState, type View } from '../../session/state';
import { parseAddress } from '../../session/workspace/address';
import { useSaving } from '../../session/workspace/autosave';
import { toast } from '../../ui/toast';
import { readPlace, savePlace } from './places';
import { progressKey, readProgress } from './progress';
import { currentSession, isAsking, markDone, updateSession, useSession, type Session } from './session';
import { goToStep, isUntouched } from './steps';

const REMINDER_PAUSE = 5000;
const PLACE_FIELDS = ['at', 'attempts', 'solved'] as const;

export class LessonDriver {
  /** The store's `opened` count for which a session was last started. */
  private opening?: number;
  private judged?: View;
  private remindedAt = -Infinity;
  private pointedAt?: string;

  start(): void {
    useApp.subscribe((state, before) => this.follow(state, before));
    useSession.subscribe(({ session }, before) => {
      if (session?.at !== before.session?.at) useApp.setState({ futureRevealed: false });
      if (PLACE_FIELDS.some((field) => session?.[field] !== before.session?.[field])) rememberPlace();
      this.updatePage();
    });
    useSaving.subscribe(rememberPlace);
  }

  private follow(state: AppState, before: AppState): void {
    const { opened, scenario, past } = state;
    const session = currentSession();
    if (session && (session.opened !== opened || !scenario.lesson)) {
      this.opening = undefined;
      useSession.setState({ session: undefined });
    }
    if (scenario.lesson?.steps.length && !state.embed && this.opening !== opened) {
      void this.open(opened, past.at(0) ?? scenario, scenario.lesson);
    }
    if (state.step !== before.step) this.limitPlayhead(state, before);
    if (state.step !== before.step || state.view !== before.view || state.busy !== before.busy) this.updatePage();
  }

  private async open(opened: number, asOpened: Scenario, lesson: Lesson): Promise<void> {
    this.opening = opened;
    // Lets the router finish, so that the saved work and the address are those of this scenario.
    await Promise.resolve();
    const { work } = useSaving.getState();
    const ours = builtInLesson(lesson.id);
    const builtIn = ours !== undefined && isSameLesson(ours.lesson, lesson);
    const place = work && readPlace(work.id, asOpened);
    if (useApp.getState().opened !== opened) return;

    const original = builtIn ? ours : (place?.original ?? asOpened);
    const key = progressKey(lesson, builtIn);
    const progress = readProgress(key);
    const resumed = work ? place?.at : opened === 1 && wasReloaded() ? progress?.at : undefined;
    const at = resumed !== undefined && lesson.steps[resumed] ? resumed : 0;
    const linked = parseAddress(location.hash).step !== undefined;
    const lastSetup = { setup: { scenario: original, controls: {} }, result: original };
    const fresh = {
      answers: {},
      attempts: place?.attempts ?? {},
      solved: place?.solved ?? {},
      entering: false,
      linked,
      moves: 0,
      lastSetup,
    };
    const { steps } = lesson;
    useSession.setState({
      session: { opened, original, steps, builtIn, progressKey: key, at, done: progress?.done ?? [], ...fresh },
    });

    // An address that names a playhead has the last word, and so has whatever the user did meanwhile.
    const { step, playing, past } = useApp.getState();
    const undisturbed = step === 0 && !playing && past.length === 0 && !linked;
    const { set, keep, output, tab, from } = steps[at];
    const begins = resumed === undefined && undisturbed && (set ?? output ?? tab ?? from) !== undefined;
    // What a step does to the scenario is not saved, so after a reload it is done again.
    const lostItsSetup = resumed !== undefined && !work && past.length === 0 && (set ?? keep) !== undefined;
    if (begins || lostItsSetup) await goToStep(at);
  }

  /** An open question holds the playhead, and otherwise Play pauses once where the step ends. */
  private limitPlayhead({ view, step, playing, scenario }: AppState, before: AppState): void {
    const session = currentSession();
    if (!session || !view || session.entering) return;
    // The playhead that an address names is not held back.
    if (session.linked && !before.view) return;
    const { from = 0, to = 'end' } = session.steps[session.at];
    if (isAsking(session) && step > stepAt(view.trace, from)) {
      seek(stepAt(view.trace, from));
      if (view === before.view && performance.now() - this.remindedAt > REMINDER_PAUSE) {
        this.remindedAt = performance.now();
        toast('Make your guess first. Then it plays on.');
      }
      return;
    }
    const end = stepAt(view.trace, to);
    if (!playing || before.step >= end || step < end || !isUntouched(scenario)) return;
    if (step > end) seek(end);
    else pause();
  }

  private updatePage(): void {
    const session = currentSession();
    this.point(session);
    const now = useApp.getState();
    const next = {
      asking: session !== undefined && isAsking(session),
      hintsHidden: session !== undefined && hidesHints(session),
      futureRevealed: now.futureRevealed || (session !== undefined && nothingToHide(session)),
    };
    // This runs in every frame of playback.
    if (!shallow(now, { ...now, ...next })) useApp.setState(next);
    if (session) void this.judge(session);
  }

  private point(session: Session | undefined): void {
    const pointing = session && !session.entering ? pointingOf(session) : {};
    const key = JSON.stringify([session?.opened, session?.at, pointing]);
    if (key === this.pointedAt) return;
    this.pointedAt = key;
    const { records, panes, watermark, control = '', code } = pointing;
    useApp.setState({
      highlights: records || panes || watermark ? { records, panes, watermark } : undefined,
      pointedCode: code === undefined ? undefined : { text: code },
    });
    // The style sheet knows where each control is.
    document.documentElement.dataset.pointing = control;
    // A tab that the reader has just chosen stays.
    if (code === undefined || document.activeElement?.matches('.source [role=tab]')) return;
    const { scenario } = useApp.getState();
    useApp.setState({ leftTab: scenario.process?.source.includes(code) ? 'process' : 'sql' });
  }

  private async judge({ steps, at, original, entering }: Session): Promise<void> {
    const { view, busy } = useApp.getState();
    if (entering) this.judged = undefined;
    if (!steps[at].challenge || entering || busy || !view || this.judged === view) return;
    this.judged = view;
    const verdict = await ask('challengeVerdict', original, at);
    const session = currentSession();
    if (!verdict || this.judged !== view || session?.original !== original) return;
    updateSession({ verdict, ...(verdict.solved && { solved: { ...session.solved, [at]: view.scenario } }) });
    if (verdict.solved) markDone(session);
  }
}

/** Parsing puts a lesson's fields in another order. */
function isSameLesson(first: unknown, second: unknown): boolean {
  const sorted = (_: string, value: unknown): unknown =>
    value && typeof value === 'object' ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)) : value;
  const textOf = (value: unknown): string =>
    JSON.stringify(value, (key, inner: unknown) => (Array.isArray(inner) ? inner : sorted(key, inner)));
  return textOf(first) === textOf(second);
}

function wasReloaded(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload';
}

function rememberPlace(): void {
  // Opening other work names it a moment before its scenario is shown.
  queueMicrotask(() => {
    const session = currentSession();
    const { work } = useSaving.getState();
    if (work && session) savePlace(work.id, session);
  });
}

function hidesHints({ steps, at, verdict, linked }: Session): boolean {
  if (steps[at].challenge) return !verdict?.solved;
  const taskAhead = steps.some(({ predict, challenge }, index) => index > at && (predict ?? challenge));
  return taskAhead && !(linked && at === 0) && isUntouched(useApp.getState().scenario);
}

function nothingToHide({ steps, at, answers, entering }: Session): boolean {
  const { view, step, scenario } = useApp.getState();
  if (!steps.some(({ predict }, index) => predict && index >= at && !answers[index])) return true;
  return !entering && (!isUntouched(scenario) || (view !== undefined && step >= lastStep(view.trace)));
}

function pointingOf({ steps, at, answers }: Session): Pointing {
  const { point, predict } = steps[at];
  const right = predict?.pick && answers[at]?.right;
  return { ...point, ...(right && { records: right }) };
}
