import { NONE } from '../../trace/trace';
import { placeLabel, type Spot } from '../paint/labels';
import { around, clamp, overlap, type Box } from '../paint/painter';
import { shorten } from '../paint/text-width';
import { seriesColour } from '../palette';
import type { Mark } from '../scene/marks';
import type { Layer, Scene } from '../scene/scene';
import { besideRecord } from '../wording';
import { DIMMED, dimmedIn } from './records';

interface Attempt {
  spots: (scene: Scene, mark: Mark, width: number, walls: Box) => Spot[];
  /** A name inside the next window would seem to belong to it, so names always stay out of neighbouring windows. */
  walled: boolean;
  /** The name may lose its end, down to this many characters with the ellipsis. */
  shortest?: number;
}

/** Each placement is tried for every record before the next is, so that no fallback takes another's first choice. */
const ATTEMPTS: Attempt[] = [
  { spots: beside, walled: true },
  { spots: overAndUnder, walled: true },
  { spots: beside, walled: true, shortest: 3 },
  { spots: overAndUnder, walled: true, shortest: 3 },
  { spots: beside, walled: true, shortest: 2 },
  { spots: beside, walled: false },
];

/** Each record's key beside it, where there is room; and NULL for a record without a time. */
export const recordNamesLayer: Layer = (painter, scene, labels) => {
  const { model, unit, palette } = scene;
  if (scene.bare || scene.rowHeight < 11 * unit) return;
  const isDim = dimmedIn(scene);
  const place = (mark: Mark, { spots, walled, shortest }: Attempt): boolean => {
    const whole = besideRecord(model, mark.record, scene.step);
    if (whole.length === 0) return true;
    const key = model.recordKeys?.[mark.record] ?? NONE;
    const colour = model.colourBy === 'key' && key !== NONE ? seriesColour(palette, key) : palette.muted;
    const look = { size: 10.5 * unit, colour, halo: palette.surface, opacity: isDim(mark) ? DIMMED : 1 };
    const walls = wallsOf(scene, mark, walled);
    const wordings = shortest ? shorteningsOf(whole[whole.length - 1][0], model.keys?.labels ?? [], shortest) : whole;
    const within = (width: number): Spot[] =>
      spots(scene, mark, width, walls).filter(
        ([x, , share]) => x - width * share >= walls.left && x + width * (1 - share) <= walls.right,
      );
    return placeLabel(painter, labels, wordings, look, within) !== undefined;
  };
  // A session's bar names the record in its row.
  const bars = scene.shapes.filter(({ bar }) => bar);
  // What a lesson asks about is named before it is read. A question that rings no record may be about any.
  const asked = new Set(scene.highlights?.records);
  const namesAll = scene.asking && asked.size === 0;
  let unnamed = scene.marks.filter(
    ({ record, x, y, fate }) =>
      (fate !== undefined || namesAll || asked.has(record)) && !bars.some(({ box }) => overlap(around(x, y, 1), box)),
  );
  for (const attempt of ATTEMPTS) unnamed = unnamed.filter((mark) => !place(mark, attempt));
};

function beside({ radius, unit, rowHeight }: Scene, { x, y }: Mark): Spot[] {
  const spots: Spot[] = [radius + 3, radius + 10 * unit].flatMap((gap): Spot[] => [
    [x + gap, y, 0, 0.5],
    [x - gap, y, 1, 0.5],
  ]);
  // In a tall row a name can also step out of the way of a line that leaves its record.
  return rowHeight < 22 * unit
    ? spots
    : [...spots, [x + radius, y - radius + 1, 0, 1], [x - radius, y - radius + 1, 1, 1]];
}

function overAndUnder({ radius }: Scene, { x, y }: Mark, width: number, walls: Box): Spot[] {
  const left = clamp(x - width / 2, walls.left + 1, walls.right - width - 1);
  const spots: Spot[] = [
    [left, y + radius + 1, 0, 0],
    [left, y - radius - 1, 0, 1],
  ];
  return spots.filter(([, edge, , share]) =>
    share ? edge - 2 * radius - 4 > walls.top : edge + 2 * radius + 4 < walls.bottom,
  );
}

/** The sides of a record's pane, or else the nearest sides of the panes next to it. */
function wallsOf(scene: Scene, mark: Mark, walled: boolean): Box {
  const own = paneOf(scene, mark);
  if (!own || walled) return own ?? scene.plot;
  const walls = { ...scene.plot };
  for (const { box } of scene.shapes) {
    if (mark.y < box.top || mark.y > box.bottom) continue;
    if (box.right <= own.left) walls.left = Math.max(walls.left, box.right);
    if (box.left >= own.right) walls.right = Math.min(walls.right, box.left);
  }
  return walls;
}

/** The inside of the one window that a record lies in. Windows that overlap or grow have no such bounds. */
function paneOf({ model, shapes }: Scene, { record, y }: Mark): Box | undefined {
  const { panes, records } = model.trace;
  const { laneCount, merging } = model.kept.groups;
  const time = records.time[record];
  const holds = (pane: number): boolean =>
    !merging[panes.operator[pane]] && time >= panes.start[pane] && time < panes.end[pane];
  const box = shapes.find(({ pane, box }) => laneCount === 1 && holds(pane) && y >= box.top && y <= box.bottom)?.box;
  return box && { ...box, left: box.left + 1, right: box.right - 1 };
}

/** Longest first, and only those that no other key starts with too. */
function shorteningsOf(name: string, keys: string[], shortest: number): string[][] {
  if (!keys.includes(name)) return [];
  return Array.from({ length: name.length - shortest }, (_, less) => shorten(name, name.length - 1 - less))
    .filter((short) => !keys.some((key) => key !== name && key.startsWith(short.slice(0, -1))))
    .map((short) => [short]);
}
