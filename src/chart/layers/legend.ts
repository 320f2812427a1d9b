import { hasTime } from '../../trace/time-text';
import { NEVER, NONE } from '../../trace/trace';
import { Fate } from '../../trace/vocabulary';
import type { Model } from '../model/model';
import { glyphOf, lookOf, type Shape } from '../paint/glyphs';
import type { Painter } from '../paint/painter';
import { shorten } from '../paint/text-width';
import type { Palette } from '../palette';
import { endsUnused } from '../scene/tails';
import { discardName, isSetAsideLate, nameOfFate, NOT_READ } from '../wording';
import { onTimeLook } from './records';

const MOST_SEARCHED = 500;

export interface LegendEntry {
  name: string;
  /** Draws the sample around a point. */
  draw(painter: Painter, x: number, y: number, unit: number): void;
}

/** An entry for each kind of thing that the run has; when `futureHidden`, for each fate that it might have. */
export function legendOf(model: Model, palette: Palette, futureHidden = false): LegendEntry[] {
  const { trace, fates, kept, feeding } = model;
  const mark = (name: string, [shape, colour]: readonly [Shape, string]): LegendEntry => ({
    name,
    draw: (painter, x, y, unit) => painter.stamp(glyphOf(shape, colour, palette.surface, 5.25 * unit), x, y),
  });
  const stroke = (name: string, colour: string, across: boolean, dash?: number[]): LegendEntry => ({
    name,
    draw(painter, x, y, unit) {
      const [dx, dy] = across ? [7 * unit, 3 * unit] : [0, 7 * unit];
      painter.line([x - dx, y - dy, x + dx, y + dy], { stroke: colour, width: 1.75 * unit, dash });
    },
  });

  const occurring = new Set<number>();
  const discards = new Set<string>();
  let setAside: string | undefined;
  model.bins.visit(0, fates.fate.length, MOST_SEARCHED, 16, (record) => {
    if (isSetAsideLate(model, record)) {
      setAside = discardName(model, record);
      return;
    }
    occurring.add(fates.fate[record]);
    if (fates.fate[record] === Fate.filtered) discards.add(discardName(model, record));
  });
  for (const record of model.leftOut.keys()) {
    occurring.add(Fate.filtered);
    discards.add(discardName(model, record));
  }
  if (futureHidden && model.watermarks.main) {
    occurring.add(Fate.onTime).add(Fate.behind).add(Fate.dropped);
    if (kept.groups.laneCount > 1 || model.sources.length > 1) occurring.add(Fate.missedSome);
  }
  const entries: LegendEntry[] = [];
  if (model.colourBy === 'table') {
    model.sources.forEach((source, index) => {
      const name = shorten(trace.sources[source].table, 28) + (hasTime(trace, source) ? '' : ' (no event time)');
      entries.push(mark(name, onTimeLook(model, palette, index)));
    });
  } else if (occurring.has(Fate.onTime)) {
    const name = nameOfFate(model, Fate.onTime);
    entries.push(
      model.colourBy
        ? colouredDots(
            `${name}, by ${model.colourBy === 'key' ? shorten(model.keys?.name ?? 'key', 20) : model.colourBy}`,
            model,
            palette,
          )
        : mark(name, onTimeLook(model, palette, NONE)),
    );
  }
  for (const fate of [Fate.behind, Fate.missedSome, Fate.filtered, Fate.dropped]) {
    const look = lookOf(fate, palette);
    if (look && occurring.has(fate))
      entries.push(mark(fate === Fate.filtered ? [...discards].join(', ') : nameOfFate(model, fate), look));
  }
  if (setAside) entries.push(mark(setAside, ['dash', palette.behind]));
  if (trace.records.count > 0) entries.push(mark(NOT_READ, ['ring', palette.ghost]));

  const endless = new Set(kept.holds.slice(0, MOST_SEARCHED).map((hold) => Number.isNaN(trace.holds.until[hold])));
  if (endless.has(false)) entries.push(stroke('waiting', palette.pane, false, [4, 2]));
  if (!occurring.has(Fate.filtered) && kept.holds.slice(0, MOST_SEARCHED).some((hold) => endsUnused(model, hold))) {
    entries.push(mark('let go unused', ['dash', palette.unused]));
  }
  if (endless.has(true)) entries.push(stroke('kept in state', palette.muted, false, [4, 2]));
  if (trace.matches.operator.subarray(0, trace.matches.count).some((operator) => feeding[operator])) {
    entries.push(stroke(model.sources.length > 1 ? 'joined' : 'matched', palette.match, true));
  }
  const { fired, closed } = kept.groups;
  if (fired.slice(0, MOST_SEARCHED).some((step, group) => step !== NEVER && closed[group] > step)) {
    entries.push({
      name: 'still takes late records',
      draw: (painter, x, y, unit) =>
        painter.rect(
          { left: x - 6 * unit, right: x + 6 * unit, top: y - 5 * unit, bottom: y + 5 * unit },
          { stroke: palette.behind, dash: [2, 2] },
          2,
        ),
    });
  }
  return entries;
}

function colouredDots(name: string, model: Model, palette: Palette): LegendEntry {
  return {
    name,
    draw(painter, x, y, unit) {
      for (const index of [1, 0]) {
        const [shape, colour] = onTimeLook(model, palette, index);
        painter.stamp(glyphOf(shape, colour, palette.surface, 4.5 * unit), x + (index - 0.5) * 6 * unit, y);
      }
    },
  };
}
