import { useEffect, useRef, useState } from 'react';
import type { QuestionName, QUESTIONS } from '../../worker/questions';
import { WorkerGone } from './connection';
import { mainWorker } from './main-worker';
import { restore, settled } from './runner';
import { useApp, type View } from './state';

type Question<Name extends QuestionName> = (typeof QUESTIONS)[Name];
export type Arguments<Name extends QuestionName> =
  Parameters<Question<Name>> extends [unknown, ...infer Rest] ? Rest : never;
export type Answer<Name extends QuestionName> = Awaited<ReturnType<Question<Name>>>;

const MOST_TRIES = 3;

/** Undefined if the view's run is superseded first. */
export async function askAbout<Name extends QuestionName>(
  view: Omit<View, 'fates'>,
  name: Name,
  args: Arguments<Name>,
): Promise<Answer<Name> | undefined> {
  const ref = { run: view.run.id, job: view.job, output: view.output };
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    try {
      const reply = await mainWorker().call((api) => api.ask(ref, name, args));
      if (reply) return reply.answer as Answer<Name>;
    } catch (error) {
      if (!(error instanceof WorkerGone)) throw error;
    }
    await settled();
    const shown = useApp.getState().view;
    if (shown?.run !== view.run) return undefined;
    restore(shown);
    await settled();
  }
  return undefined;
}

/** Asks the worker about the picture on screen. Undefined if there is none, or another run takes its place first. */
export async function ask<Name extends QuestionName>(
  name: Name,
  ...args: Arguments<Name>
): Promise<Answer<Name> | undefined> {
  const { view } = useApp.getState();
  return view && askAbout(view, name, args);
}

/** An answer, with the view and arguments that it is for. */
export interface Answered<Name extends QuestionName> {
  answer: Answer<Name>;
  view: View;
  args: Arguments<Name>;
}

/**
 * Keeps the last answer about this output while the next is on its way, so nothing flickers. One question is out at a
 * time, and of those that come up meanwhile only the newest is asked.
 */
export function useAnswered<Name extends QuestionName>(
  name: Name,
  args: Arguments<Name> | undefined,
): Answered<Name> | undefined {
  const view = useApp((state) => state.view);
  const opened = useApp((state) => state.opened);
  const [last, setLast] = useState<Answered<Name> & { opened: number }>();
  const line = useRef<Line>({ out: false });
  const argsText = args && JSON.stringify(args);

  useEffect(() => {
    if (!view || argsText === undefined) return;
    const own = line.current;
    own.next = async () => {
      const asked = JSON.parse(argsText) as Arguments<Name>;
      const first = own.askedAbout === view ? 0 : 1;
      own.askedAbout = view;
      countCatchingUp(first);
      try {
        const answer = await askAbout(view, name, asked);
        const superseded = answer === undefined && useApp.getState().view !== view;
        if (!superseded) setLast(answer === undefined ? undefined : { answer, view, args: asked, opened });
      } finally {
        countCatchingUp(-first);
      }
    };
    void drain(own);
    return () => {
      own.next = undefined;
    };
  }, [view, opened, name, argsText]);

  return args && last?.opened === opened && last.view.name === view?.name ? last : undefined;
}

export function useAnswer<Name extends QuestionName>(
  name: Name,
  args: Arguments<Name> | undefined,
): Answer<Name> | undefined {
  return useAnswered(name, args)?.answer;
}

interface Line {
  out: boolean;
  next?: () => Promise<void>;
  askedAbout?: View;
}

function countCatchingUp(change: number): void {
  if (change !== 0) useApp.setState(({ catchingUp }) => ({ catchingUp: catchingUp + change }));
}

async function drain(line: Line): Promise<void> {
  if (line.out) return;
  line.out = true;
  for (let next = line.next; next; next = line.next) {
    line.next = undefined;
    await next().catch(reportError);
  }
  line.out = false;
}
