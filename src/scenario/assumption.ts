import type { TextEdit } from '../sql/edits/text-edit';
import type { Span } from '../values/fault';
import { entryFor, SAMPLE_PRESETS, type Scenario, type StandIn, upgraded } from './scenario';

export type AssumptionKind =
  /** The SQL was taken out of Markdown, a transcript or a program. */
  | 'lifted'
  | 'variable'
  | 'semicolons'
  /** Options that are left out, unquoted, or have their Flink 1.x names. */
  | 'options'
  | 'catalog'
  | 'database'
  | 'connector'
  | 'metadata'
  | 'jar'
  | 'function'
  /** A table that is never declared, or is declared twice. */
  | 'table'
  /** A query added to a script that has none. */
  | 'query'
  /** A statement that does not run. */
  | 'left-out'
  | 'samples';

/** Something that the script lacks, and what a run took in its place. Plain data. */
export interface Assumption {
  /** The kind and what it is about, such as `variable:ENV`. It stays the same while other parts of the script change. */
  id: string;
  kind: AssumptionKind;
  /** The variable, table, function… that it is about. */
  subject: string;
  /** What was assumed, in a sentence or two. */
  message: string;
  /** In the user's own text. */
  span: Span;
  /** From 1. */
  line: number;
  /** Whether another choice could change which rows are late, or when results come. */
  affectsTiming: boolean;
  /** The jobs whose results rest on it, by index. */
  jobs: number[];
  /** Set when `changeAssumption` can change it: a variable's value, a table's DDL, a stand-in's type, a preset. */
  value?: string;
  /** Set when the value is one of a few. */
  choices?: readonly string[];
  /** For `writeAssumption`, which writes it into the script. Empty where SQL cannot say it, and for samples. */
  edits: TextEdit[];
  standIn?: StandInUse;
}

export interface StandInUse extends Required<Omit<StandIn, 'body'>> {
  /** The user's JavaScript, if they gave any. */
  body?: string;
  /** What its result decides, beyond being shown. */
  feeds: ('event time' | 'a key' | 'a filter')[];
  /** The output columns that are computed from it. */
  columns: { job: number; output: number; column: string }[];
}

function withEntry<T>(record: Record<string, T> | undefined, key: string, value: T | undefined): Record<string, T> {
  const others = Object.entries(record ?? {}).filter(([other]) => other !== key);
  return Object.fromEntries(value === undefined ? others : [...others, [key, value]]);
}

export function changeStandIn(scenario: Scenario, name: string, change: StandIn): Scenario {
  const key = name.toLowerCase();
  const standIn = { ...entryFor(scenario.standIns, key), ...change };
  return { ...upgraded(scenario), standIns: withEntry(scenario.standIns, key, standIn) };
}

/** The scenario with the user's value for the assumption, or without one. The script stays as it is. */
export function changeAssumption(
  scenario: Scenario,
  { id, kind, subject }: Pick<Assumption, 'id' | 'kind' | 'subject'>,
  value: string | undefined,
): Scenario {
  const current = upgraded(scenario);
  switch (kind) {
    case 'variable':
      return { ...current, variables: withEntry(current.variables, subject, value) };
    case 'function':
      return changeStandIn(current, subject, { returns: value });
    case 'samples': {
      const tables = current.samples?.tables;
      const own = { ...entryFor(tables, subject), preset: SAMPLE_PRESETS.find((preset) => preset === value) };
      return { ...current, samples: { ...current.samples, tables: withEntry(tables, subject, own) } };
    }
    default:
      return { ...current, assumed: withEntry(current.assumed, id, value) };
  }
}

/** Those that can affect the timing of a job, and so what is found about it. */
export function timingAssumptions(assumptions: Assumption[], job: number): Assumption[] {
  return assumptions.filter(({ affectsTiming, jobs }) => affectsTiming && jobs.includes(job));
}

export function canWrite({ kind, edits, value }: Assumption): boolean {
  return kind === 'samples' ? value !== 'empty' : edits.length > 0;
}
