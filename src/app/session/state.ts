import { create } from 'zustand';
import type { ArrivalAxis, ChartTheme, Highlights } from '../../chart/props';
import type { Controls } from '../../controls/controls';
import type { Override } from '../../controls/overrides';
import { SCENARIO_VERSION, type Scenario } from '../../scenario/scenario';
import type { Bookmark } from '../../trace/bookmark';
import type { Fates } from '../../trace/fates';
import type { Selection } from '../../trace/selection';
import type { Trace } from '../../trace/trace';
import type { Fault, Span } from '../../values/fault';
import type { Prepared } from '../../worker/at-playhead';
import type { OutputRef, RunResult } from '../../worker/results';

/** One output of one run: all that the picture is drawn from. */
export interface View extends OutputRef {
  run: RunResult;
  /** What was run. While a run is pending or faulty, the store's own scenario is newer. */
  scenario: Scenario;
  trace: Trace;
  fates: Fates;
  /** Answers that came with the run. */
  prepared: Prepared[];
}

export type OpenDialog =
  | { name: 'flink' | 'gallery' | 'gif' | 'glossary' | 'paste' | 'shortcuts' | 'work' | 'write' }
  /** `handout` is a lesson as it was written, to pass on in place of what is on screen. */
  | { name: 'share'; handout?: Scenario }
  /** `from` is the table that already holds the file, when it is opened again. */
  | { name: 'import'; file?: File; from?: string };

export interface AppState {
  scenario: Scenario;
  /** Counts the scenarios opened; it stays the same through edits. */
  opened: number;
  past: Scenario[];
  future: Scenario[];
  /** For merging the next edit into the same undo step. */
  lastEdit?: { merge?: string; at: number };

  busy: boolean;
  /** See `holdBusy`. */
  busyHolds: number;
  /** From 0 to 1, once a pending run has proved long. */
  progress?: number;
  /** Why the scenario as it stands has no picture. */
  fault?: Fault;
  /** Set when its run was cancelled or broke down, through no fault in the script. */
  stopped?: string;
  /** The last run that succeeded. It has no view if its script has no query. */
  run?: RunResult;
  view?: View;
  /** What the controls showed for the last script that could be read, and that script. */
  controls?: Controls;
  controlsScript?: string;
  /** Where the feeds contradict the script as it last ran. */
  overrides?: Override[];
  /** The table that the user picked, by its name or by one of its records; see `shownTable`. */
  table?: string;

  step: number;
  /** Where the user last put the playhead. Reruns leave it alone, so dragging a control to and fro comes back to it. */
  bookmark: Bookmark;
  /** See `readingStep`. */
  laggingStep?: number;
  /** A timer is set to move `laggingStep` on. */
  catchUpDue: boolean;
  /** Milliseconds that the move to this step should take on screen. */
  stepDuration: number;
  playing: boolean;
  speed: number;

  selection: Selection | null;
  highlights?: Highlights;
  arrivalAxis: ArrivalAxis;
  outputForm: 'changelogRows' | 'tableRows';
  /** The place that the editor was last asked to go to. */
  revealed?: { in: 'script' | 'process'; span: Span };
  leftTab: string;
  rightTab: string;
  theme: ChartTheme;
  presenting: boolean;
  embed: boolean;
  dialog?: OpenDialog;

  /** Set by the lesson being taken; see `spoilers.ts`. */
  asking: boolean;
  hintsHidden: boolean;
  futureRevealed: boolean;
  /** The text that the lesson's step has the editors mark. */
  pointedCode?: { text: string };
}

export const useApp = create<AppState>(() => ({
  scenario: { version: SCENARIO_VERSION, script: '' },
  opened: 0,
  past: [],
  future: [],
  busy: true,
  busyHolds: 0,
  step: 0,
  bookmark: { step: 0 },
  catchUpDue: false,
  stepDuration: 0,
  playing: false,
  speed: 1,
  selection: null,
  arrivalAxis: 'steps',
  outputForm: 'changelogRows',
  leftTab: 'sql',
  rightTab: 'output',
  theme: 'light',
  presenting: false,
  embed: false,
  asking: false,
  hintsHidden: false,
  futureRevealed: false,
}));

export function tableOfRecord({ trace }: View, record: number): string | undefined {
  return record < trace.records.count ? trace.sources[trace.records.source[record]].table : undefined;
}

/** The picture on screen is of an earlier scenario, and no newer one is about to replace it. */
export function isStale({ view, fault, stopped, progress }: AppState): boolean {
  return view !== undefined && (fault !== undefined || stopped !== undefined || progress !== undefined);
}

/** The page does not count as settled until the returned function is called. */
export function holdBusy(): () => void {
  const count = (change: number): void => useApp.setState(({ busyHolds }) => ({ busyHolds: busyHolds + change }));
  count(1);
  return () => count(-1);
}
