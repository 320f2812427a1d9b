import { useLayoutEffect, useState, type RefObject } from 'react';
import { estimateWidth } from '../../../chart/paint/text-width';
import type { Field } from '../../../values/types';
import type { Cells } from '../../../worker/rows';
import { LONG_TEXT } from './Cell';
import type { Shortening } from './short-times';

/** A table more than this many times as wide as its panel scrolls sideways instead of wrapping its rows. */
const MOST_PANELS = 3;
/** A longer list comes in slices, whose rows must all be of one height. */
const MOST_ROWS = 100;
/** In ems: a long text that has lost its middle. */
const CUT_TEXT = 7.6;

/** The table's digits are of one width, and a little wider than the chart's. */
const emsOf = (text: string): number => estimateWidth(text, { size: 1.04 });

/** Whether the rows go over several lines, as they do from when they first prove too wide for their panel. */
export function useFolded(bar: RefObject<HTMLElement | null>, shape: string, count: number): boolean {
  const [seen, setSeen] = useState({ shape, needed: 0, room: 0 });
  const { needed, room } = seen;
  const short = count <= MOST_ROWS;
  const folded = short && seen.shape === shape && needed > room;
  useLayoutEffect(() => {
    const table = bar.current?.parentElement?.querySelector('table');
    const panel = table?.parentElement;
    if (!table || !panel || !short) return;
    const observer = new ResizeObserver(() => {
      // With its scrollbar, which folding may bring or take away.
      const [width, room] = [table.offsetWidth, panel.offsetWidth];
      setSeen((last) => {
        const needed = folded ? last.needed : width > room + 1 && width <= MOST_PANELS * room ? width : 0;
        return last.shape === shape && last.needed === needed && last.room === room ? last : { shape, needed, room };
      });
    });
    for (const element of [table, panel]) observer.observe(element);
    return () => observer.disconnect();
  }, [bar, shape, short, folded]);
  return folded;
}

/** In ems, by column: room for its name and for each of its values in the rows. */
export function columnWidths(columns: Field[], rows: Cells[], cuts: Shortening['cuts']): number[] {
  return columns.map(({ name, type }, column) => {
    const widths = rows.map((cells) => {
      const text = cells[column];
      if (text === null) return emsOf('NULL');
      if (text.length >= LONG_TEXT && type.kind.endsWith('CHAR') && columns.length > 3) return CUT_TEXT;
      return emsOf(text.slice(cuts[column][0], text.length - cuts[column][1]).slice(0, 2 * LONG_TEXT));
    });
    return Math.max(emsOf(name), ...widths);
  });
}
