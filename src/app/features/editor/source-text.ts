import { withDelaysKept } from '../../../scenario/samples';
import type { Scenario } from '../../../scenario/scenario';
import type { Fault, Span } from '../../../values/fault';
import { edit } from '../../session/editing';
import { seek } from '../../session/playback';
import { runner } from '../../session/runner';
import { select } from '../../session/selection';
import { useApp, type AppState } from '../../session/state';
import { isAnotherJob, withScript } from './pasted-script';
import type { Language } from './tokens';

export const EDITOR_NAMES: Record<Language, string> = { script: 'SQL editor', process: 'Function editor' };

export function textOf(scenario: Scenario, language: Language): string {
  return language === 'script' ? scenario.script : (scenario.process?.source ?? '');
}

function withText(scenario: Scenario, language: Language, text: string): Scenario {
  if (language === 'script') return withScript(scenario, text, useApp.getState().past[0] ?? scenario);
  return scenario.process ? { ...scenario, process: { ...scenario.process, source: text } } : scenario;
}

export function typeText(language: Language, text: string): void {
  const { scenario, past, run, step, playing } = useApp.getState();
  if (text === textOf(scenario, language)) return;
  const next = withText(scenario, language, text);
  if (language === 'script' && !next.lesson && isAnotherJob(scenario, text, past[0] ?? scenario)) return pasteJob(next);
  // A delay that is typed meets the same sample rows, as one that is dragged does.
  const sampled = run?.samples.filter(({ rows }) => rows > 0) ?? [];
  edit(withDelaysKept(next, sampled), { merge: `typing ${language}` });
  // Before the first step there is nothing to see, and whoever types wants to see what it does.
  if (step === 0 && !playing) seek('end');
}

/** The samples' delays, the output, the playhead and the selection were those of the job before. */
function pasteJob(scenario: Scenario): void {
  edit(scenario.samples?.tables ? { ...scenario, samples: { preset: scenario.samples.preset } } : scenario);
  runner.preferredOutput = undefined;
  select(null);
  seek('end');
}

export function replaceSpan(language: Language, { start, end }: Span, replacement: string): void {
  const { scenario } = useApp.getState();
  const text = textOf(scenario, language);
  edit(withText(scenario, language, text.slice(0, start) + replacement + text.slice(end)));
}

/** What stops the scenario, or else what stopped its jobs. Their spans hold for the current text once no run is pending. */
export function faultsIn({ fault, run, stopped }: Pick<AppState, 'fault' | 'run' | 'stopped'>): Fault[] {
  if (fault) return [fault, ...(fault.others ?? [])];
  return stopped ? [] : (run?.jobs.flatMap(({ failure }) => failure ?? []) ?? []);
}
