/**
 * Keeps a step's words true. They are written for the run that the step starts with, so once the learner has changed
 * that run, a caption says which one they describe, and their figures stay that run's.
 */
import type { Measure } from '../../scenario/lesson';
import type { Scenario } from '../../scenario/scenario';
import type { Trace } from '../../trace/trace';
import { formatDuration } from '../../values/duration';
import { measure, measureText, type Figures, type Measured } from './measures';
import { isSameJob } from './setup';

const EMIT_NAMES = { 'on-event': 'On event', 'on-periodic': 'Periodic', assigner: 'Periodic' };

export interface StepRun {
  scenario: Scenario;
  output: string;
  emit?: string;
  figures: Figures;
}

/** The run on screen. */
export interface Screen extends Measured {
  scenario: Scenario;
}

/** The emit strategy as the control names it, if the job's watermarked tables have just one. */
export function emitOf({ sources }: Trace): string | undefined {
  const names = new Set(sources.flatMap(({ generator }) => (generator === 'none' ? [] : [EMIT_NAMES[generator]])));
  return names.size === 1 ? [...names][0] : undefined;
}

/** None while the run on screen is the step's own. */
export function captionFor({ scenario, emit, figures: { delay } }: StepRun, screen: Screen): string | undefined {
  if (isSameJob(scenario, screen.scenario)) return undefined;
  const sameControls = Object.is(delay, measure(screen, 'delay')) && emit === emitOf(screen.trace);
  if (sameControls || Number.isNaN(delay) || !emit) return 'The text describes the run before your changes.';
  return `The text describes the run with ${delay === 0 ? 'no delay' : `a delay of ${formatDuration(delay)}`}, ${emit}.`;
}

/** The step's own figure, and the one on screen where that is another. */
export function figureTexts(name: Measure, step: StepRun, screen: Screen): { text: string; now?: string } {
  const text = measureText(name, step.figures[name]);
  const comparable = screen.trace.outputs[screen.fates.output].name === step.output;
  if (!comparable || isSameJob(step.scenario, screen.scenario)) return { text };
  const now = measureText(name, measure(screen, name));
  return now === text ? { text } : { text, now };
}
