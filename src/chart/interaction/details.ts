import { watermarkMet } from '../../trace/lookup';
import type { Selection } from '../../trace/selection';
import { NEVER, NONE } from '../../trace/trace';
import { Fate } from '../../trace/vocabulary';
import type { Model } from '../model/model';
import { leaderOf } from '../model/pane-groups';
import { paneStateAt } from '../model/pane-state';
import { clockLabel } from '../scales/time-ticks';
import { selectionOf } from '../scene/pane-shapes';
import type { Scene } from '../scene/scene';
import { dropCaption, fateName, recordName, timeName } from '../wording';
import { sameSelection } from './pick';

/** What a tooltip says. */
export interface Details {
  title: string;
  verdict: string;
  lost: boolean;
  facts: [name: string, value: string][];
}

export function detailsOf(scene: Scene, picked: Selection): Details | undefined {
  if (picked.kind === 'record')
    return picked.record < scene.model.trace.records.count ? recordDetails(scene, picked.record) : undefined;
  const shape = scene.shapes.find(
    ({ group, merged }) => !merged && sameSelection(selectionOf(scene.model, group, scene.step), picked),
  );
  return shape && paneDetails(scene.model, shape.group, scene.step);
}

export function paneDetails(model: Model, group: number, step: number): Details {
  const { panes, operators } = model.trace;
  const { groups } = model.kept;
  const pane = leaderOf(groups, group);
  const { results, summary, then } = paneStateAt(model, group, step);
  const facts: Details['facts'] = [['operator', operators[panes.operator[pane]].label]];
  if (summary) facts.push(['result', results.length > 1 ? results.join('; ') : summary]);
  if (then) facts.push(['then', then]);
  const verdict = groups.fired[group] <= step ? 'fired' : groups.closed[group] <= step ? 'closed' : 'open';
  if (verdict === 'open' && model.watermarks.main && !model.byClock[panes.operator[pane]])
    facts.push(['fires at watermark', model.text.time(panes.end[pane] - 1)]);
  return { title: `Window ${model.text.window(panes.start[pane], panes.end[pane])}`, verdict, lost: false, facts };
}

function recordDetails({ model, step, tails }: Scene, record: number): Details {
  const { trace, fates, text } = model;
  const read = trace.records.step[record];
  const facts: Details['facts'] = [
    ['event time', timeName(model, record)],
    ['arrives at', clockLabel(trace.steps.clock[read])],
  ];
  const key = model.keys?.labels[model.recordKeys?.[record] ?? NONE];
  if (key !== undefined) facts.push(['key', key]);
  if (read <= step && model.watermarks.main)
    facts.push(['watermark then', text.watermark(watermarkMet(trace, record))]);
  const lost = fates.dropStep[record] !== NEVER && fates.dropStep[record] <= step;
  if (lost) facts.push(['because', dropCaption(model, fates.drop[record])]);
  const hold = tails.find((tail) => tail.record === record && tail.released === 0 && !tail.endless)?.hold ?? NONE;
  if (hold !== NONE) facts.push(['held until watermark', text.time(trace.holds.until[hold])]);
  return {
    title: recordName(model, record),
    verdict: fateName(model, record, step),
    lost: lost && fates.fate[record] === Fate.dropped,
    facts,
  };
}
