/** Keeps the page in line with the lesson: opens its session, limits the playhead, highlights, and has attempts judged. */
import { shallow } from 'zustand/shallow';
import type { Verdict } from '../../../lessons/rules/judge';
import { stepAt } from '../../../lessons/rules/measures';
import type { Pointing } from '../../../scenario/lesson';
import { lastStep } from '../../../trace/lookup';
import { ask } from '../../session/answers';
import { useLessonPlace } from '../../session/lesson-place';
import { pause, seek } from '../../session/playback';
import { holdBusy, useApp, type AppState, type View } from '../../session/state';
import { useSaving } from '../../session/workspace/autosave';
import { router } from '../../session/workspace/router';
import { toast } from '../../ui/toast';
import { openLesson } from './open-lesson';
import { savePlace } from './places';
import { currentSession, isAsking, markDone, updateSession, useSession, type Session } from './session';
import { Settling } from './settling';
import { isUntouched } from './steps';

const REMINDER_PAUSE = 5000;
const PLACE_FIELDS = ['at', 'attempts', 'solved', 'entering'] as const;

export class LessonDriver {
  /** The store's `opened` count for which a session was last started. */
  private opening?: number;
  private judged?: View;
  /** A verdict of solved, on a value that the learner may only be passing through. */
  private unsettled?: { verdict: Verdict; view: View };
  private readonly settling = new Settling(() => this.acceptSolution());
  /** The move whose step's run was last asked for. */
  private describing?: string;
  private remindedAt = -Infinity;
  private pointedAt?: string;

  start(): void {
    this.settling.listen();
    useApp.subscribe((state, before) => this.follow(state, before));
    useSession.subscribe(({ session }, before) => {
      if (session?.at !== before.session?.at) useApp.setState({ futureRevealed: false });
      if (PLACE_FIELDS.some((field) => session?.[field] !== before.session?.[field])) rememberPlace();
      if (session?.lastSetup !== before.session?.lastSetup) publishPlace(session);
      if (session && before.session && session.at !== before.session.at) router.noteLessonStep(session.at + 1);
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
      this.opening = opened;
      const release = holdBusy();
      void openLesson(opened, past.at(0) ?? scenario, scenario.lesson).finally(release);
    }
    if (state.step !== before.step) this.limitPlayhead(state, before);
    if (state.step !== before.step || state.view !== before.view || state.busy !== before.busy) this.updatePage();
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
    if (!session) return;
    void this.describe(session);
    void this.judge(session);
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

  private async describe({ opened, moves, at, original, solved, entering, described }: Session): Promise<void> {
    const move = `${opened}/${moves}`;
    if (described || entering || !useApp.getState().view || this.describing === move) return;
    this.describing = move;
    const release = holdBusy();
    const { view } = useApp.getState();
    // A step that does not run has nothing to describe, and its author is told so.
    const run = await ask('describedRun', original, at, solved)
      .catch(() => undefined)
      .finally(release);
    const session = currentSession();
    if (`${session?.opened}/${session?.moves}` !== move) return;
    if (run) return updateSession({ described: { ...run, scenario: { ...run.scenario, data: original.data } } });
    if (useApp.getState().view === view) return;
    this.describing = undefined;
    this.updatePage();
  }

  private async judge({ steps, at, original, entering }: Session): Promise<void> {
    const { view, busy } = useApp.getState();
    if (entering) this.judged = undefined;
    if (!steps[at].challenge || entering || busy || !view || this.judged === view) return;
    this.judged = view;
    const verdict = await ask('challengeVerdict', original, at);
    const session = currentSession();
    if (!verdict || this.judged !== view || session?.original !== original) return;
    this.unsettled = verdict.solved ? { verdict, view } : undefined;
    if (verdict.solved && this.settling.isSettled) this.acceptSolution();
    else updateSession({ verdict: { ...verdict, solved: false } });
  }

  private acceptSolution(): void {
    const { view, busy } = useApp.getState();
    const session = currentSession();
    const { unsettled } = this;
    this.unsettled = undefined;
    if (!session || !unsettled || unsettled.view !== view || this.judged !== view) return;
    // Another run is on its way, or this one is about to be confirmed. It is judged again either way.
    if (busy) return void (this.judged = undefined);
    updateSession({ verdict: unsettled.verdict, solved: { ...session.solved, [session.at]: view.scenario } });
    markDone(session);
  }
}

function publishPlace(session: Session | undefined): void {
  if (!session) return useLessonPlace.setState({ place: undefined });
  const { at, original, steps, lastSetup } = session;
  const asSetUp = lastSetup.kind === 'start' && !steps[at].keep ? lastSetup.result : undefined;
  useLessonPlace.setState({ place: { index: at, original, asSetUp } });
}

function rememberPlace(): void {
  // Opening other work names it a moment before its scenario is shown.
  queueMicrotask(() => {
    const session = currentSession();
    const { work } = useSaving.getState();
    // Saved work belongs to the step at which its text was on screen.
    if (work && session && !session.entering) savePlace(work.id, session);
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
