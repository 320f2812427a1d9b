import { BASELINE_SHIFT, FONT_FAMILY, HALO, type Box, type Glyph, type Painter, type Style } from './painter';
import { estimateWidth } from './text-width';

const ANCHORS = { left: undefined, center: 'middle', right: 'end' };
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export interface SvgPainter extends Painter {
  /** The whole document. */
  finish(title: string): string;
}

export function escapeXml(text: string): string {
  return text.replace(NOT_IN_XML, '\ufffd').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** It uses no ids, so any number of its pictures can stand in one page. */
export function svgPainter(width: number, height: number): SvgPainter {
  const parts: string[] = [];
  const glyphs = new Map<Glyph, string>();
  const add = (name: string, values: Attributes, content?: string): void => {
    parts.push(element(name, values, content));
  };
  return {
    rect(box, style, radius) {
      if (box.right <= box.left || box.bottom <= box.top) return;
      const rx = radius && Math.min(radius, (box.right - box.left) / 2, (box.bottom - box.top) / 2);
      add('rect', { ...placeOf(box), rx, ...paintOf(style) });
    },
    line: (points, style) => add('polyline', { points: list(points), ...paintOf(style) }),
    curve: (points, style) =>
      add('path', { d: `M${list(points.slice(0, 2))}Q${list(points.slice(2))}`, ...paintOf(style) }),
    stamp(glyph, x, y, opacity = 1, scale = 1) {
      const paths =
        glyphs.get(glyph) ??
        glyph.parts.map(({ path, style }) => element('path', { d: path, ...paintOf(style) })).join('');
      glyphs.set(glyph, paths);
      const transform = `translate(${list([x, y])})${scale === 1 ? '' : ` scale(${round(scale)})`}`;
      add('g', { transform, opacity: opacity === 1 ? undefined : opacity, 'stroke-linecap': 'round' }, paths);
    },
    specks(points, side, style) {
      let d = '';
      for (let i = 0; i < points.length; i += 2)
        d += `M${list([points[i] - side / 2, points[i + 1] - side / 2])}h${side}v${side}h${-side}z`;
      if (d) add('path', { d, ...paintOf(style) });
    },
    text(text, x, y, style) {
      const halo = style.halo && {
        stroke: style.halo,
        'stroke-width': HALO.width,
        'stroke-opacity': HALO.opacity,
        'paint-order': 'stroke',
      };
      const values = {
        x,
        y: y + style.size * BASELINE_SHIFT,
        transform: style.upright ? `rotate(-90 ${list([x, y])})` : undefined,
        'font-size': style.size,
        'font-weight': style.bold ? 600 : undefined,
        'text-anchor': ANCHORS[style.align ?? 'left'],
        fill: style.colour,
        opacity: style.opacity,
      };
      add('text', { ...values, ...halo }, escapeXml(text));
    },
    measure: estimateWidth,
    clip(box, draw) {
      // A nested viewport clips without the id that a clip path needs.
      const place = placeOf(box);
      const from = parts.length;
      draw();
      add('svg', { ...place, viewBox: list(Object.values(place)) }, parts.splice(from).join('\n'));
    },
    finish(title) {
      const values = {
        xmlns: 'http://www.w3.org/2000/svg',
        width,
        height,
        viewBox: list([0, 0, width, height]),
        role: 'img',
        'font-family': FONT_FAMILY,
        'stroke-linejoin': 'round',
      };
      return element('svg', values, `${element('title', {}, escapeXml(title))}\n${parts.join('\n')}\n`);
    },
  };
}

type Attributes = Record<string, string | number | undefined>;

function element(name: string, values: Attributes, content?: string): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(values)) {
    if (value !== undefined) tag += ` ${key}="${typeof value === 'number' ? round(value) : escapeXml(value)}"`;
  }
  return content === undefined ? `${tag}/>` : `${tag}>${content}</${name}>`;
}

function placeOf({ left, top, right, bottom }: Box): Record<'x' | 'y' | 'width' | 'height', number> {
  return { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
}

function paintOf({ fill = 'none', stroke, width, dash, opacity }: Style): Attributes {
  return { fill, stroke, 'stroke-width': width, 'stroke-dasharray': dash && list(dash), opacity };
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}

function list(values: readonly number[]): string {
  return values.map(round).join(' ');
}
