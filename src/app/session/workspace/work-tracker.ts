import { isSameJob } from '../../../lessons/rules/setup';
import type { Scenario } from '../../../scenario/scenario';
import { toast } from '../../ui/toast';
import { lastEditWasPartOf } from '../history';
import type { AppState } from '../state';
import { newWork, save, useSaving, type Work } from './autosave';

/** The undo steps from one of a lesson's set-ups to the next. The user's first edit among them starts their work. */
interface Stretch {
  work?: Work;
}

/**
 * Knows which saved work each scenario in the undo history belongs to, so that work changes only by the user's edit of
 * it. What a lesson puts on screen takes the work's place and leaves it as it is.
 */
export class WorkTracker {
  private readonly stretches = new WeakMap<Scenario, Stretch>();
  /** The work that has been on screen since the scenario opened, as it now stands. */
  private readonly works = new Map<Work, Scenario>();
  private hasEdited = false;
  private hasExplained = false;

  opened(scenario: Scenario, work: Work | undefined): void {
    this.works.clear();
    this.hasEdited = this.hasExplained = false;
    if (work) this.works.set(work, scenario);
    this.enter(scenario, { work });
  }

  /** For a scenario that no address names, such as a file's. */
  openedAsNewWork(scenario: Scenario): void {
    const work = newWork();
    save(work, scenario);
    this.opened(scenario, work);
  }

  changed({ scenario, lastEdit }: AppState, before: Scenario): void {
    const { work, lessonEdit } = useSaving.getState();
    if (lastEditWasPartOf(lessonEdit)) {
      const same = this.workThatHolds(scenario);
      if (work && !same) this.explain();
      return this.enter(scenario, { work: same });
    }
    const stretch = this.stretches.get(before) ?? {};
    const travelledTo = lastEdit ? undefined : this.stretches.get(scenario);
    if (travelledTo && travelledTo !== stretch) return this.enter(scenario, travelledTo);
    // A job that is pasted over a lesson is new work, beside what the user had made of the lesson.
    const isAnotherJob = work && lastEdit && before.lesson && !scenario.lesson && before.script.trim() !== '';
    if (isAnotherJob) this.explain();
    const own = isAnotherJob ? { work: newWork() } : Object.assign(stretch, { work: work ?? newWork() });
    this.works.set(own.work, scenario);
    this.hasEdited = true;
    save(own.work, scenario);
    this.enter(scenario, own);
  }

  /** The work was renamed or deleted while out of sight, so the undo history no longer holds it. */
  release(id: string): void {
    for (const work of this.works.keys()) if (work.id === id) this.works.delete(work);
  }

  private enter(scenario: Scenario, stretch: Stretch): void {
    this.stretches.set(scenario, stretch);
    const work = stretch.work && this.works.has(stretch.work) ? stretch.work : undefined;
    if (work !== useSaving.getState().work) useSaving.setState({ work });
  }

  /** A lesson brings the learner's own try back when they return to its step. */
  private workThatHolds(scenario: Scenario): Work | undefined {
    const holds = (held: Scenario): boolean =>
      held.title === scenario.title && held.data === scenario.data && isSameJob(held, scenario);
    return [...this.works].findLast(([, held]) => holds(held))?.[0];
  }

  private explain(): void {
    if (!this.hasEdited || this.hasExplained) return;
    this.hasExplained = true;
    toast('Your version is kept under My work.');
  }
}

export const workTracker = new WorkTracker();
