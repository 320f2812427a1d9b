import {
  BASELINE_SHIFT,
  FONT_FAMILY,
  HALO,
  type Font,
  type Glyph,
  type Painter,
  type Style,
} from '../../../chart/paint/painter';
import { paintChart, type RenderOptions } from '../../../chart/render';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

const SOLID: number[] = [];
const sprites = new WeakMap<Glyph, { pixelRatio: number; image: CanvasImageSource; side: number }>();

const MOST_WIDTHS = 2000;
const widths = new Map<string, number>();

/** Call it when a font has loaded. */
export function forgetTextWidths(): void {
  widths.clear();
}

/** Sizes the canvas and draws a still picture on it. */
export function renderChartToCanvas(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  options: RenderOptions & { pixelRatio?: number },
): void {
  paintChart(canvasPainter(canvas, options.width, options.height, options.pixelRatio ?? 1), options);
}

/** Sizes the canvas and returns a painter that works in CSS pixels. */
export function canvasPainter(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  width: number,
  height: number,
  pixelRatio: number,
): Painter {
  const [deviceWidth, deviceHeight] = [Math.round(width * pixelRatio), Math.round(height * pixelRatio)];
  if (canvas.width !== deviceWidth) canvas.width = deviceWidth;
  if (canvas.height !== deviceHeight) canvas.height = deviceHeight;
  const context = contextOf(canvas);
  context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
  context.lineJoin = 'round';

  let currentFont = '';
  const setFont = ({ size, bold }: Font): void => {
    const font = `${bold ? 600 : 400} ${size}px ${FONT_FAMILY}`;
    if (font !== currentFont) context.font = currentFont = font;
  };
  const finish = (style: Style): void => {
    applyStyle(context, style);
    if (style.fill) context.fill();
    if (style.stroke) context.stroke();
  };

  return {
    rect({ left, top, right, bottom }, style, radius = 0) {
      if (right <= left || bottom <= top) return;
      context.beginPath();
      if (radius > 0) context.roundRect(left, top, right - left, bottom - top, radius);
      else context.rect(left, top, right - left, bottom - top);
      finish(style);
    },
    line(points, style) {
      context.beginPath();
      for (let i = 0; i < points.length; i += 2) context.lineTo(points[i], points[i + 1]);
      finish(style);
    },
    curve([x0, y0, controlX, controlY, x1, y1], style) {
      context.beginPath();
      context.moveTo(x0, y0);
      context.quadraticCurveTo(controlX, controlY, x1, y1);
      finish(style);
    },
    stamp(glyph, x, y, opacity = 1, scale = 1) {
      const { image, side } = spriteOf(glyph, pixelRatio);
      const drawn = (side * scale) / pixelRatio;
      // On whole device pixels a sprite is copied, which is both sharper and quicker than resampling it.
      const left = Math.round((x - drawn / 2) * pixelRatio) / pixelRatio;
      const top = Math.round((y - drawn / 2) * pixelRatio) / pixelRatio;
      context.globalAlpha = opacity;
      context.drawImage(image, left, top, drawn, drawn);
    },
    specks(points, side, style) {
      applyStyle(context, style);
      const snap = (value: number): number => Math.round(value * pixelRatio) / pixelRatio;
      const size = snap(side);
      for (let i = 0; i < points.length; i += 2)
        context.fillRect(snap(points[i] - size / 2), snap(points[i + 1] - size / 2), size, size);
    },
    text(text, x, y, style) {
      setFont(style);
      context.globalAlpha = style.opacity ?? 1;
      context.textAlign = style.align ?? 'left';
      context.fillStyle = style.colour;
      let [atX, atY] = [x, y + style.size * BASELINE_SHIFT];
      if (style.upright) {
        context.transform(0, -1, 1, 0, x, y);
        [atX, atY] = [0, style.size * BASELINE_SHIFT];
      }
      if (style.halo) {
        applyStyle(context, { stroke: style.halo, width: HALO.width, opacity: HALO.opacity * (style.opacity ?? 1) });
        context.strokeText(text, atX, atY);
        context.globalAlpha = style.opacity ?? 1;
      }
      context.fillText(text, atX, atY);
      if (style.upright) context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    },
    measure(text, font) {
      const key = `${font.size}${font.bold ? 'b' : ' '}${text}`;
      let width = widths.get(key);
      if (width === undefined) {
        if (widths.size >= MOST_WIDTHS) widths.clear();
        setFont(font);
        widths.set(key, (width = context.measureText(text).width));
      }
      return width;
    },
    clip({ left, top, right, bottom }, draw) {
      context.save();
      context.beginPath();
      context.rect(left, top, right - left, bottom - top);
      context.clip();
      draw();
      context.restore();
      currentFont = '';
    },
  };
}

function contextOf(canvas: HTMLCanvasElement | OffscreenCanvas): Context {
  const context = canvas.getContext('2d') as Context | null;
  if (!context) throw new Error('The browser gave no 2D canvas to draw the chart on.');
  return context;
}

function applyStyle(context: Context, style: Style): void {
  context.globalAlpha = style.opacity ?? 1;
  if (style.fill) context.fillStyle = style.fill;
  if (!style.stroke) return;
  context.strokeStyle = style.stroke;
  context.lineWidth = style.width ?? 1;
  context.setLineDash(style.dash ?? SOLID);
}

function spriteOf(glyph: Glyph, pixelRatio: number): { image: CanvasImageSource; side: number } {
  const known = sprites.get(glyph);
  if (known?.pixelRatio === pixelRatio) return known;
  const side = 2 * Math.ceil(glyph.reach * pixelRatio);
  const canvas = new OffscreenCanvas(side, side);
  const context = contextOf(canvas);
  context.setTransform(pixelRatio, 0, 0, pixelRatio, side / 2, side / 2);
  context.lineCap = 'round';
  context.lineJoin = 'round';
  for (const { path, style } of glyph.parts) {
    applyStyle(context, style);
    if (style.fill) context.fill(new Path2D(path));
    if (style.stroke) context.stroke(new Path2D(path));
  }
  const sprite = { pixelRatio, image: canvas.transferToImageBitmap(), side };
  sprites.set(glyph, sprite);
  return sprite;
}
