import { around, clamp, overlap, type Box, type Font, type Painter } from './painter';

/** A place to try: the label's corner or edge named by the shares (0 left or top, 1 right or bottom) goes at x, y. */
export type Spot = readonly [x: number, y: number, shareX: number, shareY: number];

export type SpotsFor = (width: number, height: number) => readonly Spot[];

export interface LabelLook extends Font {
  colour: string;
  /** A pill behind the text. */
  fill?: string;
  stroke?: string;
  halo?: string;
  opacity?: number;
  /** The label is left out if it could only go across the watermark's trail. */
  offTrail?: boolean;
}

/** Keeps labels off each other, off the marks and inside the plot. Whoever asks first has the first choice. */
export class LabelSpace {
  private readonly taken: Box[] = [];

  private readonly lines: Box[] = [];

  private readonly trail: Box[] = [];

  private readonly covered: Box[] = [];

  constructor(private readonly bounds: Box) {}

  /** Labels keep off this line, given as x, y, x, y…, unless they have nowhere else to go. The trail is crossed last. */
  avoid(points: readonly number[], isTrail = false): void {
    const boxes = boxesAlong(points);
    this.lines.push(...boxes);
    if (isTrail) this.trail.push(...boxes);
  }

  /** Labels do not make way for this line, but blank it out where it would run through them. */
  cover(points: readonly number[]): void {
    this.covered.push(...boxesAlong(points, 0.5));
  }

  crossesLine(box: Box): boolean {
    return [this.lines, this.covered].some((lines) => lines.some((line) => overlap(box, line)));
  }

  block(box: Box): void {
    this.taken.push(box);
  }

  /** Takes the first spot that is free once nudged inside the bounds. */
  claim(width: number, height: number, spots: readonly Spot[], offTrail = false): Box | undefined {
    const boxes = this.boxesAt(width, height, spots);
    // A crowded chart has thousands of obstacles, and few are near any one label.
    const reach = boxes.reduce(enclosing, NOWHERE);
    const clearOf = (obstacles: Box[]): ((box: Box) => boolean) => {
      const near = obstacles.filter((other) => overlap(reach, other));
      return (box) => !near.some((other) => overlap(box, other));
    };
    const free = boxes.length > 0 ? boxes.filter(clearOf(this.taken)) : [];
    if (free.length === 0) return undefined;
    const box = free.find(clearOf(this.lines)) ?? free.find(clearOf(this.trail)) ?? (offTrail ? undefined : free[0]);
    if (box) this.block({ left: box.left - 2, top: box.top - 1, right: box.right + 2, bottom: box.bottom + 1 });
    return box;
  }

  private boxesAt(width: number, height: number, spots: readonly Spot[]): Box[] {
    const { bounds } = this;
    const boxes: Box[] = [];
    if (width > bounds.right - bounds.left || height > bounds.bottom - bounds.top) return boxes;
    for (const [x, y, shareX, shareY] of spots) {
      const wanted = y - height * shareY;
      const left = clamp(x - width * shareX, bounds.left, bounds.right - width);
      const top = clamp(wanted, bounds.top, bounds.bottom - height);
      // Nudged further than this, it would seem to belong to another row.
      if (Math.abs(top - wanted) <= height / 2) boxes.push({ left, top, right: left + width, bottom: top + height });
    }
    return boxes;
  }
}

function boxesAlong(points: readonly number[], reach = 2): Box[] {
  const boxes: Box[] = [];
  for (let i = 2; i < points.length; i += 2)
    boxes.push(enclosing(around(points[i - 2], points[i - 1], reach), around(points[i], points[i + 1], reach)));
  return boxes;
}

const NOWHERE: Box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

function enclosing(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

/**
 * Draws the first wording that finds room, or nothing. A wording is a list of lines, and `spotsFor` gives the places
 * to try for a label of that size.
 */
export function placeLabel(
  painter: Painter,
  space: LabelSpace,
  wordings: readonly string[][],
  look: LabelLook,
  spotsFor: SpotsFor,
): Box | undefined {
  const pill = look.fill !== undefined;
  const lineHeight = look.size * 1.25;
  for (const lines of wordings) {
    // Plain text takes no more room than its letters, so that it fits in a thin row.
    const [padX, padY] = pill ? [look.size * (lines.length > 1 ? 0.4 : 0.65), look.size * 0.2] : [1, -look.size * 0.12];
    const fontOf = (line: number): Font => ({ size: look.size, bold: look.bold && line === 0 });
    const width = Math.max(...lines.map((text, line) => painter.measure(text, fontOf(line)))) + 2 * padX;
    const height = lines.length * lineHeight + 2 * padY;
    const box = space.claim(width, height, spotsFor(width, height), look.offTrail);
    if (!box) continue;
    const { halo, opacity } = look;
    // A solid block of several lines would distract from the records, so it becomes an outlined card.
    const card = pill && lines.length > 1 && look.stroke === undefined;
    const [fill, stroke, colour] = card
      ? [look.colour, look.fill, look.fill ?? look.colour]
      : [look.fill, look.stroke, look.colour];
    if (pill) painter.rect(box, { fill, stroke, opacity }, lines.length > 1 ? look.size * 0.55 : height / 2);
    // A halo leaves the gaps between letters open, and a line through them reads as a strike or a colon.
    else if (halo && space.crossesLine(box)) painter.rect(box, { fill: halo, opacity: 0.88 * (opacity ?? 1) }, 3);
    lines.forEach((text, line) => {
      const y = box.top + padY + (line + 0.5) * lineHeight;
      painter.text(text, box.left + padX, y, { ...fontOf(line), colour, halo, opacity });
    });
    return box;
  }
  return undefined;
}

/** Beside a point, then above and below it. */
export function spotsAround(x: number, y: number, gap: number, first: 'left' | 'right' = 'right'): Spot[] {
  const sides: Spot[] = [
    [x + gap, y, 0, 0.5],
    [x - gap, y, 1, 0.5],
  ];
  if (first === 'left') sides.reverse();
  return [
    ...sides,
    [x, y + gap, 0.5, 0],
    [x, y - gap, 0.5, 1],
    [x + gap, y + gap / 2, 0, 0],
    [x - gap, y + gap / 2, 1, 0],
  ];
}
