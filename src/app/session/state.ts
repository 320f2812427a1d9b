import { create } from 'zustand';
import type { ArrivalAxis, ChartTheme, Highlights } from '../../chart/props';
import type { Controls } from '../../scenario/controls';
import { SCENARIO_VERSION, type Scenario } from '../../scenario/scenario';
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

export interface AppState {
  scenario: Scenario;
  /** Counts the scenarios opened; it stays the same through edits. */
  opened: number;
  past: Scenario[];
  future: Scenario[];

  /** The page's first picture is on screen, so whatever can wait may now load. */
  drawn: boolean;
  busy: boolean;
  /** How many panels still wait for their first answer about the picture on screen. */
  catchingUp: number;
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
  /** The table that the controls and the events grid work on, if the user picked one. */
  table?: string;

  step: number;
  /** See `readingStep`. */
  laggingStep?: number;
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
  showingShortcuts: boolean;
}

export const useApp = create<AppState>(() => ({
  scenario: { version: SCENARIO_VERSION, script: '' },
  opened: 0,
  past: [],
  future: [],
  drawn: false,
  busy: true,
  catchingUp: 0,
  step: 0,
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
  showingShortcuts: false,
}));

/** The picture on screen is of an earlier scenario, and no newer one is about to replace it. */
export function isStale({ view, fault, stopped, progress }: AppState): boolean {
  return view !== undefined && (fault !== undefined || stopped !== undefined || progress !== undefined);
}
