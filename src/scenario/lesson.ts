/** The teaching that goes with a scenario. docs/reference/lessons.md describes each field for authors. */
export interface Lesson {
  id: string;
  summary: string;
  /** Where the rows come from, when they are not the author's. */
  credit?: string;
  /** The output to show, where the script has several and a step names none. */
  opensOn?: string;
  steps: LessonStep[];
}

/** A step of the run, as in the address. */
export type Playhead = number | 'end';

/** Each step starts from the scenario as it was written, so its prose holds whatever the learner did before. */
export interface LessonStep {
  title: string;
  text: string;
  set?: Change;
  /** Starts instead from the last challenge before it, as the learner solved it or else as its solution does. */
  keep?: boolean;
  output?: string;
  tab?: (typeof TABS)[number];
  /** The playhead is put at `from`, and Play pauses at `to`. By default, the whole run. */
  from?: Playhead;
  to?: Playhead;
  point?: Pointing;
  predict?: Prediction;
  challenge?: Challenge;
}

export const TABS = ['output', 'dropped', 'state'] as const;
export const CONTROLS = ['play', 'delay', 'emit', 'input', 'settings'] as const;
export const PICKS = ['lost', 'behind', 'unused', 'fires'] as const;
export const MEASURES = ['records', 'used', 'waiting', 'lost', 'rows', 'delay'] as const;
export const FREEDOMS = ['watermark', 'emit', 'input', 'idleTimeout', 'arrival', 'newEvents', 'query'] as const;

export type RecordPick = (typeof PICKS)[number];
export type Measure = (typeof MEASURES)[number];
export type Freedom = (typeof FREEDOMS)[number];

/** The controls apply to every watermarked table, after the text has changed. */
export interface Change {
  delay?: number;
  emit?: 'on-periodic' | 'on-event';
  bounded?: boolean;
  idleTimeout?: number;
  /** In the script, each at the first place where it is found. */
  replace?: { find: string; with: string }[];
  /** The whole process function. */
  source?: string;
}

export interface Pointing {
  /** Numbered from 0 in the order read. */
  records?: number[];
  /** Numbered from 0 in the order opened. */
  panes?: number[];
  watermark?: boolean;
  control?: (typeof CONTROLS)[number];
  /** A piece of the script or the process function. */
  code?: string;
}

/** It has either `pick` or `choices`. */
export interface Prediction {
  /** What must happen, between `from` and `to`, to the record that the learner picks. */
  pick?: RecordPick;
  choices?: Choice[];
  explanation: string;
}

/** The right one is the first whose conditions all hold, else the one that has none. */
export interface Choice {
  text: string;
  if?: Condition[];
}

/** Holds if all that it states is true of the run. By default it is about the step's output, at the end. */
export interface Condition {
  output?: string;
  at?: Playhead;
  measure?: Measure;
  atLeast?: number;
  atMost?: number;
  /** Each must be among the output's rows, which may have more columns. */
  rows?: Record<string, string>[];
  /** How many rows stand once the changelog is applied. */
  standing?: number;
  sortedBy?: string;
}

export interface Challenge {
  /** What the learner may change, besides a process function. The events that are there must always stay. */
  may: Freedom[];
  goals: Goal[];
  hints: string[];
  solution: Change;
  explanation: string;
}

export interface Goal {
  text: string;
  if: Condition[];
}
