import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { AT_PLAYHEAD } from '../../worker/at-playhead';
import type { QuestionName, QUESTIONS } from '../../worker/questions';
import { WorkerGone } from './connection';
import { mainWorker } from './main-worker';
import { runner } from './runner';
import { holdBusy, useApp, type View } from './state';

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
      const reply = await mainWorker.connect().call((api) => api.ask(ref, name, args));
      if (reply) return reply.answer as Answer<Name>;
    } catch (error) {
      if (!(error instanceof WorkerGone)) throw error;
    }
    await runner.settled();
    const shown = useApp.getState().view;
    if (shown?.run !== view.run) return undefined;
    runner.restore(shown);
    await runner.settled();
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
 * Keeps the last answer about this output while the next is on its way, so nothing flickers. One question is pending at a
 * time, and of those that come up meanwhile only the newest is asked.
 */
export function useAnswered<Name extends QuestionName>(
  name: Name,
  args: Arguments<Name> | undefined,
): Answered<Name> | undefined {
  const view = useApp((state) => state.view);
  const opened = useApp((state) => state.opened);
  const [subscription] = useState(() => new Subscription<Name>());
  const argsText = args && JSON.stringify(args);

  const prepared = useMemo(() => {
    const found = view?.prepared.find((each) => each.name === name && JSON.stringify(each.args) === argsText);
    return view && found && { answer: found.answer as Answer<Name>, args: found.args as Arguments<Name>, view, opened };
  }, [view, opened, name, argsText]);
  const last = useSyncExternalStore(subscription.subscribe, () => prepared ?? subscription.last);

  useEffect(() => {
    if (!view || argsText === undefined) return;
    const question = { name, args: JSON.parse(argsText) as Arguments<Name> };
    if (name in AT_PLAYHEAD) runner.playheadQuestions.add(question);
    if (prepared) subscription.take(prepared);
    else subscription.ask(name, { view, opened, args: question.args });
    return () => {
      runner.playheadQuestions.delete(question);
      subscription.withdraw();
    };
  }, [subscription, view, opened, name, argsText, prepared]);

  return args && last?.opened === opened && last.view.name === view?.name ? last : undefined;
}

type Received<Name extends QuestionName> = Answered<Name> & { opened: number };

/** One panel's questions to the worker, and the last answer. */
class Subscription<Name extends QuestionName> {
  last?: Received<Name>;
  private pending = false;
  private next?: () => Promise<void>;
  private askedAbout?: View;
  private onChange?: () => void;

  readonly subscribe = (onChange: () => void): (() => void) => {
    this.onChange = onChange;
    return () => (this.onChange = undefined);
  };

  /** An answer that needed no asking. */
  take(received: Received<Name>): void {
    this.last = received;
    this.askedAbout = received.view;
  }

  ask(name: Name, question: Omit<Received<Name>, 'answer'>): void {
    const { view, args } = question;
    this.next = async () => {
      const release = this.askedAbout === view ? undefined : holdBusy();
      const before = this.last;
      this.askedAbout = view;
      try {
        const answer = await askAbout(view, name, args);
        const superseded = answer === undefined && useApp.getState().view !== view;
        if (superseded || this.last !== before) return;
        this.last = answer === undefined ? undefined : { ...question, answer };
        this.onChange?.();
      } finally {
        release?.();
      }
    };
    void this.drain();
  }

  withdraw(): void {
    this.next = undefined;
  }

  private async drain(): Promise<void> {
    if (this.pending) return;
    this.pending = true;
    for (let next = this.next; next; next = this.next) {
      this.next = undefined;
      await next().catch(reportError);
    }
    this.pending = false;
  }
}
