import { memo, useLayoutEffect, useRef, type JSX } from 'react';
import { legendOf, type LegendEntry } from '../../../chart/layers/legend';
import type { Model } from '../../../chart/model/model';
import { PALETTES } from '../../../chart/palette';
import type { ChartTheme } from '../../../chart/props';
import { canvasPainter } from './canvas-painter';

const SAMPLE = 18;

interface Props {
  model: Model;
  theme: ChartTheme;
  unit: number;
  width: number;
  futureHidden?: boolean;
}

export const Legend = memo(function Legend({ model, theme, unit, width, futureHidden }: Props): JSX.Element {
  const entries = legendOf(model, PALETTES[theme], futureHidden);
  const names = entries.map((entry) => entry.name).join();
  const list = useRef<HTMLUListElement>(null);
  const tallest = useRef({ width, unit, height: 0 });
  useLayoutEffect(() => {
    // The legend never shrinks by a line, or the plot would jump as the delay brings fates in and out.
    if (!list.current) return;
    if (tallest.current.width !== width || tallest.current.unit !== unit) list.current.style.minHeight = '';
    tallest.current = { width, unit, height: list.current.offsetHeight };
    list.current.style.minHeight = `${tallest.current.height}px`;
  }, [names, width, unit]);
  return (
    <ul ref={list} className="chart-legend" aria-label="Legend">
      {entries.map((entry, index) => (
        <li key={entry.name}>
          <Sample entry={entry} unit={unit} look={`${theme} ${model.colourBy} ${index} ${devicePixelRatio}`} />
          {entry.name}
        </li>
      ))}
    </ul>
  );
});

interface SampleProps {
  entry: LegendEntry;
  unit: number;
  /** With the entry's name, all that decides its drawing. Each run makes its entries anew. */
  look: string;
}

const Sample = memo(
  function Sample({ entry, unit }: SampleProps): JSX.Element {
    const canvas = useRef<HTMLCanvasElement>(null);
    const side = Math.round(SAMPLE * unit);
    useLayoutEffect(() => {
      if (!canvas.current) return;
      canvas.current.getContext('2d')?.clearRect(0, 0, side, side);
      entry.draw(canvasPainter(canvas.current, side, side, devicePixelRatio), side / 2, side / 2, unit);
    }, [entry, side, unit]);
    return <canvas ref={canvas} aria-hidden="true" style={{ width: side, height: side }} />;
  },
  (before, after) => before.look === after.look && before.unit === after.unit,
);
