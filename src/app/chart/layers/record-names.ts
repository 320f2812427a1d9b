import { NONE } from '../../../trace/trace';
import { placeLabel, type Spot } from '../paint/labels';
import { around, clamp, overlap, type Box } from '../paint/painter';
import { shorten } from '../paint/text-width';
import { seriesColour } from '../palette';
import type { Mark } from '../scene/marks';
import type { Layer, Scene } from '../scene/scene';
import { besideRecord } from '../wording';
import { DIMMED, dimmedIn } from './records';

/** A name may lose its end, down to this many characters with the ellipsis. */
const SHORTEST = 3;

interface Attempt {
  spots: (scene: Scene, mark: Mark, width: number, walls: Box) => Spot[];
  /** A name in the next window would seem to belong to it. */
  walled: boolean;
  shortened?: boolean;
}

/** Every record has a turn at one before any has a turn at the next, so that none takes another's better place. */
const ATTEMPTS: Attempt[] = [
  { spots: beside, walled: true },
  { spots: overAndUnder, walled: true },
  { spots: beside, walled: true, shortened: true },
  { spots: beside, walled: false },
];

/** Each record's key beside it, where there is room; and NULL for a record without a time. */
export const recordNamesLayer: Layer = (painter, scene, labels) => {
  const { model, unit, palette } = scene;
  if (scene.bare || scene.rowHeight < 11 * unit) return;
  const isDim = dimmedIn(scene);
  const place = (mark: Mark, { spots, walled, shortened }: Attempt): boolean => {
    const whole = besideRecord(model, mark.record, scene.step);
    if (whole.length === 0) return true;
    const key = model.recordKeys?.[mark.record] ?? NONE;
    const colour = model.colourBy === 'key' && key !== NONE ? seriesColour(palette, key) : palette.muted;
    const look = { size: 10.5 * unit, colour, halo: palette.surface, opacity: isDim(mark) ? DIMMED : 1 };
    const walls = (walled ? paneOf(scene, mark) : undefined) ?? scene.plot;
    const wordings = shortened ? shorteningsOf(whole[whole.length - 1][0], model.keys?.labels ?? []) : whole;
    const within = (width: number): Spot[] =>
      spots(scene, mark, width, walls).filter(
        ([x, , share]) => x - width * share >= walls.left && x + width * (1 - share) <= walls.right,
      );
    return placeLabel(painter, labels, wordings, look, within) !== undefined;
  };
  // A session's bar names the record in its row.
  const bars = scene.shapes.filter(({ bar }) => bar);
  // What a lesson asks about is named before it is read.
  const asked = new Set(scene.highlights?.records);
  let unnamed = scene.marks.filter(
    ({ record, x, y, fate }) =>
      (fate !== undefined || asked.has(record)) && !bars.some(({ box }) => overlap(around(x, y, 1), box)),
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

/** The inside of the one window that a record lies in. Where windows overlap or grow, no wall sets two apart. */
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
function shorteningsOf(name: string, keys: string[]): string[][] {
  if (!keys.includes(name)) return [];
  return Array.from({ length: name.length - SHORTEST }, (_, less) => shorten(name, name.length - 1 - less))
    .filter((short) => !keys.some((key) => key !== name && key.startsWith(short.slice(0, -1))))
    .map((short) => [short]);
}
