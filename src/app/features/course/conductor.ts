/** Keeps the page in line with the lesson: it opens the session, minds the playhead, points, and has tries judged. */
import { builtInLesson } from '../../../lessons/catalog';
import { stepAt } from '../../../lessons/rules/measures';
import type { Lesson } from '../../../scenario/lesson';
import type { Scenario } from '../../../scenario/scenario';
import { lastStep } from '../../../trace/lookup';
import { ask } from '../../session/answers';
import { pause, seek } from '../../session/playback';
import { useApp, type AppState } from '../../session/state';
import { toast } from '../../ui/toast';
import { parseAddress } from '../workspace/address';
import { useSaving } from '../workspace/autosave';
import { useVeil } from './concealed';
import { readPlace, savePlace } from './places';
import { point } from './pointing';
import { progressKey, readProgress } from './progress';
import { currentSession, isAsking, markDone, updateSession, useSession, type Session } from './session';
import { goToStep, isUntouched, noteOpened } from './steps';

const NUDGE_PAUSE = 5000;
const PLACE_FIELDS = ['at', 'attempts', 'solved'] as const;

let started = false;
let opening: number | undefined;
let judged: unknown;
let nudgedAt = -Infinity;

export function startConducting(): void {
  if (started) return;
  started = true;
  useApp.subscribe(follow);
  useSession.subscribe(({ session }, before) => {
    if (session?.at !== before.session?.at) useVeil.setState({ liftedIn: undefined });
    if (PLACE_FIELDS.some((field) => session?.[field] !== before.session?.[field])) rememberPlace();
    direct();
  });
  useSaving.subscribe(rememberPlace);
  follow(useApp.getState(), useApp.getState());
}

function follow(state: AppState, before: AppState): void {
  const { opened, scenario, past } = state;
  const session = currentSession();
  if (session && (session.opened !== opened || !scenario.lesson)) {
    opening = undefined;
    useSession.setState({ session: undefined });
  }
  if (scenario.lesson?.steps.length && !state.embed && opening !== opened) {
    void open(opened, past.at(0) ?? scenario, scenario.lesson, opening === undefined && state === before);
  }
  if (state.step !== before.step) mindPlayhead(state, before);
  if (state.step !== before.step || state.view !== before.view || state.busy !== before.busy) direct();
}

async function open(opened: number, asOpened: Scenario, lesson: Lesson, withPage: boolean): Promise<void> {
  opening = opened;
  // The router has yet to say whose work this is.
  await Promise.resolve();
  const { work } = useSaving.getState();
  const ours = builtInLesson(lesson.id);
  const builtIn = ours !== undefined && isSameLesson(ours.lesson, lesson);
  const place = work && (await readPlace(work.id, asOpened));
  if (useApp.getState().opened !== opened) return;

  const original = builtIn ? ours : (place?.original ?? asOpened);
  const key = progressKey(lesson, builtIn);
  const progress = readProgress(key);
  const resumed = work ? place?.at : withPage && wasReloaded() ? progress?.at : undefined;
  const at = resumed !== undefined && lesson.steps[resumed] ? resumed : 0;
  const linked = parseAddress(location.hash).step !== undefined;
  noteOpened(original);
  const fresh = { answers: {}, attempts: place?.attempts ?? {}, solved: place?.solved ?? {}, entering: false, linked };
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

/** An open question holds the playhead, and otherwise Play pauses once where the step ends. */
function mindPlayhead({ view, step, playing, scenario }: AppState, before: AppState): void {
  const session = currentSession();
  if (!session || !view || session.entering) return;
  const { from = 0, to = 'end' } = session.steps[session.at];
  if (isAsking(session) && step > stepAt(view.trace, from)) {
    seek(stepAt(view.trace, from));
    if (view === before.view && performance.now() - nudgedAt > NUDGE_PAUSE) {
      nudgedAt = performance.now();
      toast('Make your guess first. Then it plays on.');
    }
    return;
  }
  const end = stepAt(view.trace, to);
  if (!playing || before.step >= end || step < end || !isUntouched(scenario)) return;
  if (step > end) seek(end);
  else pause();
}

function direct(): void {
  const session = currentSession();
  point(session);
  useVeil.setState({
    askingIn: session && isAsking(session) ? session.opened : undefined,
    hushedIn: session && hushesFindings(session) ? session.opened : undefined,
  });
  if (!session) return;
  if (nothingToHide(session)) useVeil.setState({ liftedIn: session.opened });
  void judge(session);
}

function hushesFindings({ steps, at, verdict, linked }: Session): boolean {
  if (steps[at].challenge) return !verdict?.solved;
  const taskAhead = steps.some(({ predict, challenge }, index) => index > at && (predict ?? challenge));
  return taskAhead && !(linked && at === 0) && isUntouched(useApp.getState().scenario);
}

function nothingToHide({ steps, at, answers, entering }: Session): boolean {
  const { view, step, scenario } = useApp.getState();
  if (!steps.some(({ predict }, index) => predict && index >= at && !answers[index])) return true;
  return !entering && (!isUntouched(scenario) || (view !== undefined && step >= lastStep(view.trace)));
}

async function judge({ steps, at, original, entering }: Session): Promise<void> {
  const { view, busy } = useApp.getState();
  if (entering) judged = undefined;
  if (!steps[at].challenge || entering || busy || !view || judged === view) return;
  judged = view;
  const verdict = await ask('challengeVerdict', original, at);
  const session = currentSession();
  if (!verdict || judged !== view || session?.original !== original) return;
  updateSession({ verdict, ...(verdict.solved && { solved: { ...session.solved, [at]: view.scenario } }) });
  if (verdict.solved) markDone(session);
}
