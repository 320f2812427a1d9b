import { rangeAt, watermarkAt } from '../../trace/lookup';
import { PaneEvent, StepKind } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { dropCaption, fateName, recordName, timeName } from '../wording';
import type { Model } from './model';

const MOST_SEARCHED = 2000;
const MOST_WINDOWS = 4;
const FIRINGS: Record<number, string> = {
  [PaneEvent.firedEarly]: 'fired early',
  [PaneEvent.firedOnTime]: 'fired',
  [PaneEvent.firedLate]: 'fired late',
};

/** One row of the chart, in words. */
export interface StepFacts {
  what: string;
  time: string;
  fate: string;
  watermark: string;
  effects: string;
}

/** For a step after `playhead`, it tells only what the chart shows of unread records. */
export function factsOf(model: Model, step: number, playhead: number): StepFacts {
  const { trace, text, fates, watermarks } = model;
  const { kind, subject } = trace.steps;
  const facts = {
    what: kind[step] === StepKind.tick ? 'Periodic tick' : 'Timer',
    time: '',
    fate: '',
    watermark: '',
    effects: '',
  };
  if (kind[step] === StepKind.endOfInput) facts.what = `End of ${trace.sources[subject[step]]?.table ?? 'input'}`;
  if (kind[step] === StepKind.record) {
    const record = subject[step];
    facts.what = recordName(model, record);
    facts.time = timeName(model, record);
    facts.fate = fateName(model, record, playhead);
    if (fates.dropStep[record] <= playhead) facts.fate += `: ${dropCaption(model, fates.drop[record])}`;
  }
  if (step > playhead) return facts;
  const watermark = watermarks.main ? text.watermark(watermarkAt(watermarks.main, step)) : '';
  return { ...facts, watermark, effects: effectsOf(model, step).join('; ') };
}

function effectsOf({ trace, text, feeding, fates }: Model, step: number): string[] {
  const { paneEvents, panes } = trace;
  const fired = new Set<string>();
  const seen = new Set<string>();
  const [from, to] = rangeAt(paneEvents, step);
  for (let event = from; event < Math.min(to, from + MOST_SEARCHED) && fired.size < MOST_WINDOWS; event++) {
    const pane = paneEvents.pane[event];
    const verb = FIRINGS[paneEvents.kind[event]];
    const id = `${panes.start[pane]} ${panes.end[pane]} ${verb}`;
    if (!verb || !feeding[panes.operator[pane]] || seen.has(id)) continue;
    seen.add(id);
    fired.add(`${text.window(panes.start[pane], panes.end[pane])} ${verb}`);
  }
  const [firstRow, endRow] = rangeAt(trace.outputs[fates.output], step);
  return endRow > firstRow ? [...fired, `${counted(endRow - firstRow, 'row')} out`] : [...fired];
}
