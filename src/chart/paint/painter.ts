export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Style {
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: readonly number[];
  opacity?: number;
}

export interface Font {
  size: number;
  bold?: boolean;
}

export interface TextStyle extends Font {
  colour: string;
  align?: 'left' | 'center' | 'right';
  /** An outline in this colour keeps the text legible where a line runs under it. */
  halo?: string;
  opacity?: number;
  /** Reads from bottom to top. */
  upright?: boolean;
}

/** A small drawing that is stamped many times: SVG paths around the origin, all within `reach` of it. */
export interface Glyph {
  reach: number;
  parts: { path: string; style: Style }[];
}

/** All that a layer may do. One backend draws on a canvas and the other writes SVG. */
export interface Painter {
  rect(box: Box, style: Style, radius?: number): void;
  /** `points` is x, y, x, y… With a fill it is a polygon. */
  line(points: readonly number[], style: Style): void;
  /** A quadratic curve: start, control point, end. */
  curve(points: readonly [number, number, number, number, number, number], style: Style): void;
  stamp(glyph: Glyph, x: number, y: number, opacity?: number, scale?: number): void;
  /** A square at each x, y: for thousands of marks too small to have a shape. */
  specks(points: readonly number[], side: number, style: Style): void;
  /** `y` is the middle of the line. */
  text(text: string, x: number, y: number, style: TextStyle): void;
  measure(text: string, font: Font): number;
  clip(box: Box, draw: () => void): void;
}

export const FONT_FAMILY = "'Inter Variable', Inter, Helvetica, Arial, sans-serif";

/** From the middle of a line to its baseline, as a share of the font size. Backends disagree on their own middles. */
export const BASELINE_SHIFT = 0.36;

export const HALO = { width: 3, opacity: 0.7 };

export function around(x: number, y: number, reach: number): Box {
  return { left: x - reach, top: y - reach, right: x + reach, bottom: y + reach };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function contains(box: Box, x: number, y: number): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
