/** Keeps the address, the history, saved work and the scenario on screen in step. */
import { builtInLesson, FIRST_LESSON } from '../../../lessons/catalog';
import { unpackScenario } from '../../../scenario/link';
import type { Scenario } from '../../../scenario/scenario';
import { lastStep } from '../../../trace/lookup';
import { FaultError } from '../../../values/fault';
import { toast } from '../../ui/toast';
import { openScenario } from '../editing';
import { runner } from '../runner';
import { holdBusy, useApp, type AppState } from '../state';
import { formatAddress, parseAddress, type Address, type Source } from './address';
import { isWorkAtRisk, loadWork, useSaving, type Work } from './autosave';
import { storageProblem, warmUp } from './work-store';
import { workTracker } from './work-tracker';

const LAST_OPENED = 'tidemark:last-opened';
/** Browsers limit how often the address may change. */
const ADDRESS_PAUSE = 400;

class Router {
  private current: Address = {};
  private visits = 0;
  private isOpening = false;
  private playheadTimer?: number;
  /** Once the learner has moved on from the step that opened. */
  private lessonStep?: number;

  start(): void {
    useApp.subscribe((state, before) => this.follow(state, before));
    useSaving.subscribe(({ work }, before) => this.followWork(work, before.work));
    addEventListener('popstate', () => void this.visit());
    addEventListener('beforeunload', (event) => {
      if (isWorkAtRisk() || runner.isRewriting) event.preventDefault();
    });
    void this.visit();
    if (!useApp.getState().embed) warmUp().catch(() => undefined);
  }

  navigate(source: Source, place: Pick<Address, 'lessonStep'> = {}): void {
    history.pushState(null, '', formatAddress({ source, ...place }));
    void this.visit();
  }

  /** Counts from 1. Saved work remembers its own step, and a link with edits belongs to the step it was made in. */
  noteLessonStep(step: number): void {
    const { source, original } = this.current;
    this.lessonStep = step;
    if (original !== undefined) return;
    const isNamed = source?.kind === 'work' ? !useSaving.getState().work : step > 1;
    this.setAddress({ source, lessonStep: isNamed ? step : undefined }, 'replaceState');
  }

  private async visit(): Promise<void> {
    clearTimeout(this.playheadTimer);
    const address = parseAddress(location.hash);
    const source = address.source ?? (address.embed ? undefined : lastOpened()) ?? firstLesson();
    const own = ++this.visits;
    const release = holdBusy();
    useApp.setState({ embed: Boolean(address.embed) });
    const found = await find(source).catch((error: unknown) =>
      error instanceof FaultError
        ? error.message
        : `${source.kind === 'work' ? storageProblem(error) : String(error)}.`,
    );
    if (own === this.visits) {
      // Work that is gone is worth a message only if the address asked for it.
      if (typeof found === 'string' && address.source) toast(found, { tone: 'error' });
      if (typeof found !== 'string') this.show(found, { ...address, source });
      else if (!this.current.source)
        this.show({ scenario: FIRST_LESSON }, { source: firstLesson(), embed: address.embed });
      else this.setAddress(this.current, 'replaceState');
    }
    release();
  }

  private show({ scenario, work }: { scenario: Scenario; work?: Work }, address: Address): void {
    this.setAddress(address, 'replaceState');
    this.isOpening = true;
    openScenario(scenario, { step: address.step, output: address.output });
    workTracker.opened(useApp.getState().scenario, work);
    this.isOpening = false;
  }

  private follow(state: AppState, before: AppState): void {
    if (state.scenario.title !== before.scenario.title) {
      document.title = state.scenario.title ? `${state.scenario.title} · Tidemark` : 'Tidemark';
    }
    const isNew = state.opened !== before.opened;
    if (isNew) this.lessonStep = undefined;
    if (this.isOpening || state.embed) return;
    if (isNew) workTracker.openedAsNewWork(state.scenario);
    else if (state.scenario !== before.scenario) workTracker.changed(state, before.scenario);
    const hasMoved = state.step !== before.step || state.view?.name !== before.view?.name;
    if (before.view && (hasMoved || state.playing !== before.playing)) {
      clearTimeout(this.playheadTimer);
      if (!state.playing) this.playheadTimer = window.setTimeout(() => this.notePlayhead(), ADDRESS_PAUSE);
    }
  }

  private followWork(work: Work | undefined, before: Work | undefined): void {
    if (this.isOpening) return;
    const { source } = this.current;
    if (work === before) {
      // A save that met another tab's has moved to a copy.
      if (work && source?.value !== work.id)
        this.setAddress({ ...this.current, source: sourceOf(work) }, 'replaceState');
    } else if (work) {
      // The first edit of a lesson or a link starts work of the user's own, and Back returns to the original.
      this.setAddress({ source: sourceOf(work) }, work.baseline ? 'replaceState' : 'pushState');
    } else {
      // The lesson has gone on. The address still names the work, which remembers the learner's solutions.
      this.setAddress({ source, lessonStep: this.lessonStep }, 'replaceState');
    }
  }

  private notePlayhead(): void {
    this.setAddress({ ...this.current, ...playhead(useApp.getState()) }, 'replaceState');
  }

  private setAddress(address: Address, how: 'pushState' | 'replaceState'): void {
    this.current = address;
    history[how](null, '', formatAddress(address));
    if (useApp.getState().embed !== Boolean(address.embed)) useApp.setState({ embed: Boolean(address.embed) });
    if (address.embed || address.source?.kind === 'scenario') return;
    try {
      localStorage.setItem(LAST_OPENED, formatAddress({ source: address.source }));
    } catch {
      // Blocked storage is reported when there is work to save.
    }
  }
}

export const router = new Router();

/** The playhead and output on screen, as an address gives them. */
export function playhead({ view, step }: AppState): Pick<Address, 'step' | 'output'> {
  if (!view) return {};
  const output = view.run.outputs.length > 1 ? view.name : undefined;
  return { step: step > 0 && step === lastStep(view.trace) ? 'end' : step, output };
}

export function firstLesson(): Source {
  return { kind: 'lesson', value: FIRST_LESSON.lesson?.id ?? '' };
}

const sourceOf = ({ id }: Work): Source => ({ kind: 'work', value: id });

/** The scenario, or why there is none. */
async function find({ kind, value }: Source): Promise<{ scenario: Scenario; work?: Work } | string> {
  if (kind === 'scenario') return { scenario: await unpackScenario(value) };
  if (kind === 'work') {
    const elsewhere = 'This address names saved work that is not in this browser. To pass work on, use Share.';
    return (await loadWork(value)) ?? elsewhere;
  }
  const scenario = builtInLesson(value);
  return scenario ? { scenario } : `There is no lesson “${value.slice(0, 60)}”.`;
}

function lastOpened(): Source | undefined {
  try {
    return parseAddress(localStorage.getItem(LAST_OPENED) ?? '').source;
  } catch {
    return undefined;
  }
}
