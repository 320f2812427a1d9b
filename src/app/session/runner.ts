import type { Scenario } from '../../scenario/scenario';
import type { News, RunReply } from '../../worker/api';
import type { PlayheadQuestion } from '../../worker/at-playhead';
import type { Rewrite } from '../../worker/rewrites';
import { unpack } from '../../worker/scenario-message';
import { toast } from '../ui/toast';
import { WorkerGone } from './connection';
import { record } from './history';
import { mainWorker, STUCK } from './main-worker';
import { showView } from './playback';
import { useApp, type View } from './state';

export interface EditOptions {
  /** Edits that follow each other closely with the same key are undone as one. */
  merge?: string;
  /** Hears why a rewrite could not be made. Without it, a toast says so. */
  onRefusal?: (reason: string) => void;
}

interface QueuedRewrite extends EditOptions {
  rewrite: Rewrite;
}

type Started = Extract<News, { kind: 'started' }>;

/** A run shows its progress once it has taken this long. */
const LONG_RUN = 400;
/** A run that is over this soon shows its rewritten script together with its picture, in one render. */
const SHORT_RUN = 50;

/** Keeps the picture in line with the scenario, one run at a time. */
class Runner {
  /** The name of the output to show after each run. */
  preferredOutput?: string;
  /** What the panels on screen ask at the playhead. Each run is asked the same. */
  readonly playheadQuestions = new Set<PlayheadQuestion>();
  private lastId = 0;
  /** The scenario as it stands still needs a run. */
  private wanted = false;
  /** Each stays here until the worker has made it, so that none is lost with a worker. */
  private rewrites: QueuedRewrite[] = [];
  private waitingForRewrites: (() => void)[] = [];
  private working?: Promise<void>;

  /** The user has made a change that the scenario does not hold yet. */
  get isRewriting(): boolean {
    return this.rewrites.length > 0;
  }

  /** At once if none is pending, and never if they are dropped. */
  afterRewrites(act: () => void): void {
    if (this.isRewriting) this.waitingForRewrites.push(act);
    else act();
  }

  /** A newer request supersedes all older ones. */
  request(queued?: QueuedRewrite): void {
    if (queued) {
      const superseded = queued.merge !== undefined && this.rewrites.at(-1)?.merge === queued.merge;
      this.rewrites = [...(superseded ? this.rewrites.slice(0, -1) : this.rewrites), queued];
    }
    this.wanted = true;
    useApp.setState({ busy: true, stopped: undefined });
    mainWorker.abandon('soon');
    this.working ??= this.work();
  }

  cancel(): void {
    this.wanted = false;
    this.dropRewrites();
    useApp.setState({ stopped: 'The run was cancelled.' });
    mainWorker.abandon('now');
  }

  dropRewrites(): void {
    this.rewrites = [];
    this.waitingForRewrites = [];
  }

  /** Resolves when no run is pending. */
  async settled(): Promise<void> {
    while (this.working) await this.working;
  }

  /** Gives the worker back the rows of the picture on screen, after it was replaced. */
  restore(view: View): void {
    this.working ??= this.work(view);
  }

  private async work(lost?: View): Promise<void> {
    // Lets the caller finish first: it may have more edits to make.
    await Promise.resolve();
    if (lost && !this.wanted) {
      const { run, scenario } = lost;
      const send = mainWorker.watchedCall(
        run.id,
        () => undefined,
        (worker) => worker.call((api) => api.restore(run.id, worker.pack(scenario))),
      );
      // The question that needed the rows goes unanswered, and the picture stays.
      await send.catch(() => undefined);
    }
    let crashes = 0;
    while (this.wanted) {
      this.wanted = false;
      try {
        await this.runOnce();
      } catch (error) {
        if (this.wanted || useApp.getState().stopped) continue;
        if (error instanceof WorkerGone && error.message !== STUCK && ++crashes === 1) this.wanted = true;
        else this.giveUp(error);
      }
    }
    this.working = undefined;
    useApp.setState({ busy: false, progress: undefined });
  }

  private giveUp(error: unknown): void {
    this.dropRewrites();
    const cause = error instanceof Error ? error.message : String(error);
    const stopped =
      error instanceof WorkerGone
        ? `The run was stopped: ${cause}. Your text is untouched.`
        : `Tidemark broke down on this scenario, through a fault of its own: ${cause}`;
    useApp.setState({ stopped, fault: undefined });
  }

  private async runOnce(): Promise<void> {
    const id = ++this.lastId;
    const sent = this.rewrites;
    const { opened, view } = useApp.getState();
    let { scenario } = useApp.getState();

    let share = 0;
    let start: Started | undefined;
    const timers: ReturnType<typeof setTimeout>[] = [];
    const showProgress = (): void => useApp.setState({ progress: share });

    const showStart = (): void => {
      const news = start;
      start = undefined;
      const now = useApp.getState();
      // If the user has typed meanwhile, the rewrites wait for the next run and are made on the new text.
      if (!news || now.scenario !== scenario || now.opened !== opened) return;
      this.rewrites = this.rewrites.filter((queued) => !sent.includes(queued));
      if (news.refusal) (sent.at(-1)?.onRefusal ?? tellRefusal)(news.refusal);
      if (news.message) {
        // No rewrite changes the lesson, and its panel and the undo history are better off without copies of it.
        const { data, lesson } = scenario;
        scenario = { ...unpack(news.message, data), ...(lesson && { lesson }) };
        record(scenario, sent.at(-1)?.merge);
      }
      if (news.controls) useApp.setState({ controls: news.controls, controlsScript: scenario.script });
      if (!this.isRewriting) for (const act of this.waitingForRewrites.splice(0)) act();
    };
    const onNews = (news: News): void => {
      if (news.kind === 'started') {
        start = news;
        timers.push(setTimeout(showStart, SHORT_RUN), setTimeout(showProgress, LONG_RUN));
      } else {
        share = news.share;
        if (useApp.getState().progress !== undefined) showProgress();
      }
    };
    let reply: RunReply;
    try {
      reply = await mainWorker.watchedCall(id, onNews, (worker) => {
        const request = {
          id,
          message: worker.pack(scenario),
          rewrites: sent.map(({ rewrite }) => rewrite),
          outputName: this.preferredOutput,
          job: view?.job,
          playhead: useApp.getState().bookmark,
          questions: [...this.playheadQuestions],
        };
        return worker.call<RunReply>((api) => api.run(request));
      });
    } finally {
      timers.forEach(clearTimeout);
      showStart();
    }
    if (useApp.getState().opened === opened) this.accept(reply, scenario);
  }

  private accept(reply: RunReply, scenario: Scenario): void {
    const current = useApp.getState().scenario === scenario;
    if ('fault' in reply) {
      if (current) useApp.setState({ fault: reply.fault, overrides: reply.overrides });
    } else if (current) {
      const { result: run, shown, controls, overrides } = reply;
      const view = shown && { ...shown, run, scenario, trace: run.jobs[shown.job].trace };
      showView(view, {
        ...(controls && { controls, controlsScript: scenario.script }),
        run,
        overrides,
        fault: undefined,
        stopped: undefined,
        progress: undefined,
        busy: this.wanted,
      });
    }
  }
}

export const runner = new Runner();

function tellRefusal(reason: string): void {
  toast(`Nothing was changed. ${reason}`, { tone: 'error' });
}
