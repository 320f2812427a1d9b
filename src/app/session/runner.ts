import type { Scenario } from '../../scenario/scenario';
import type { News, RunReply } from '../../worker/api';
import type { Rewrite } from '../../worker/rewrites';
import { unpack } from '../../worker/scenario-message';
import { toast } from '../ui/toast';
import { WorkerGone } from './connection';
import { record } from './history';
import { abandonFlight, fly, STUCK } from './main-worker';
import { currentBookmark } from './playback';
import { show } from './showing';
import { standingQuestions } from './standing-questions';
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

let lastId = 0;
/** The scenario as it stands still needs a run. */
let wanted = false;
/** Each stays here until the worker has made it, so that none is lost with a worker. */
let rewrites: QueuedRewrite[] = [];
let outputName: string | undefined;
let working: Promise<void> | undefined;

export function preferOutput(name: string | undefined): void {
  outputName = name;
}

export function dropRewrites(): void {
  rewrites = [];
}

/** A newer request supersedes all older ones. */
export function requestRun(queued?: QueuedRewrite): void {
  if (queued) {
    const superseded = queued.merge !== undefined && rewrites.at(-1)?.merge === queued.merge;
    rewrites = [...(superseded ? rewrites.slice(0, -1) : rewrites), queued];
  }
  wanted = true;
  useApp.setState({ busy: true, stopped: undefined });
  abandonFlight('soon');
  working ??= work();
}

export function cancelRun(): void {
  wanted = false;
  dropRewrites();
  useApp.setState({ stopped: 'The run was cancelled.' });
  abandonFlight('now');
}

/** Resolves when no run is pending. */
export async function settled(): Promise<void> {
  while (working) await working;
}

/** Gives the worker back the rows of the picture on screen, after it was replaced. */
export function restore(view: View): void {
  working ??= work(view);
}

async function work(lost?: View): Promise<void> {
  // Lets the caller finish first: it may have more edits to make.
  await Promise.resolve();
  if (lost && !wanted) {
    const { run, scenario } = lost;
    const send = fly(
      run.id,
      () => undefined,
      (worker) => worker.call((api) => api.restore(run.id, worker.pack(scenario))),
    );
    // The question that needed the rows goes unanswered, and the picture stays.
    await send.catch(() => undefined);
  }
  let crashes = 0;
  while (wanted) {
    wanted = false;
    try {
      await runOnce();
    } catch (error) {
      if (wanted || useApp.getState().stopped) continue;
      if (error instanceof WorkerGone && error.message !== STUCK && ++crashes === 1) wanted = true;
      else giveUp(error);
    }
  }
  working = undefined;
  useApp.setState({ busy: false, progress: undefined });
}

function giveUp(error: unknown): void {
  dropRewrites();
  const cause = error instanceof Error ? error.message : String(error);
  const stopped =
    error instanceof WorkerGone
      ? `The run was stopped: ${cause}. Your text is untouched.`
      : `Tidemark broke down on this scenario, through a fault of its own: ${cause}`;
  useApp.setState({ stopped, fault: undefined });
}

async function runOnce(): Promise<void> {
  const id = ++lastId;
  const sent = rewrites;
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
    rewrites = rewrites.filter((queued) => !sent.includes(queued));
    if (news.refusal) (sent.at(-1)?.onRefusal ?? tellRefusal)(news.refusal);
    if (news.message) {
      // No rewrite changes the lesson, and its panel and the undo history are better off without copies of it.
      const { data, lesson } = scenario;
      scenario = { ...unpack(news.message, data), ...(lesson && { lesson }) };
      record(scenario, sent.at(-1)?.merge);
    }
    if (news.controls) useApp.setState({ controls: news.controls, controlsScript: scenario.script });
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
    reply = await fly(id, onNews, (worker) => {
      const request = {
        id,
        message: worker.pack(scenario),
        rewrites: sent.map(({ rewrite }) => rewrite),
        outputName,
        job: view?.job,
        playhead: currentBookmark(),
        questions: [...standingQuestions],
      };
      return worker.call<RunReply>((api) => api.run(request));
    });
  } finally {
    timers.forEach(clearTimeout);
    showStart();
  }
  if (useApp.getState().opened === opened) accept(reply, scenario);
}

function tellRefusal(reason: string): void {
  toast(`Nothing was changed. ${reason}`, { tone: 'error' });
}

function accept(reply: RunReply, scenario: Scenario): void {
  const current = useApp.getState().scenario === scenario;
  if ('fault' in reply) {
    if (current) useApp.setState({ fault: reply.fault });
  } else if (current) {
    const { result: run, shown, controls } = reply;
    const view = shown && { ...shown, run, scenario, trace: run.jobs[shown.job].trace };
    show(view, {
      ...(controls && { controls, controlsScript: scenario.script }),
      run,
      fault: undefined,
      stopped: undefined,
      progress: undefined,
      busy: wanted,
    });
  }
}
