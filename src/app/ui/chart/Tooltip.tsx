import { flip, offset, shift, useFloating } from '@floating-ui/react-dom';
import { useEffect, useLayoutEffect, useState, type JSX } from 'react';
import { detailsOf } from '../../../chart/interaction/details';
import { shorten } from '../../../chart/paint/text-width';
import type { ChartProps } from '../../../chart/props';
import type { Scene } from '../../../chart/scene/scene';
import type { Hover } from './use-pointer';

const MOST_COLUMNS = 8;
const GAP = 16;

interface Props extends Pick<ChartProps, 'loadRecordValues'> {
  scene: Scene;
  hover: Hover;
}

export function Tooltip({ scene, hover, loadRecordValues }: Props): JSX.Element | null {
  const { trace } = scene.model;
  const record = hover.picked.kind === 'record' ? hover.picked.record : undefined;
  const [loaded, setLoaded] = useState<{ trace: unknown; record: number; values: (string | null)[] }>();
  const known = loaded?.trace === trace && loaded.record === record;
  useEffect(() => {
    if (record === undefined || known) return undefined;
    let wanted = true;
    loadRecordValues?.(record).then(
      (values) => wanted && setLoaded({ trace, record, values }),
      // A newer run has replaced this one, and the tooltip does without the values.
      () => undefined,
    );
    return () => void (wanted = false);
  }, [trace, record, known, loadRecordValues]);

  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [tooltip, setTooltip] = useState<HTMLElement | null>(null);
  const boundary = anchor?.parentElement ?? undefined;
  const { floatingStyles, update } = useFloating({
    elements: { reference: anchor, floating: tooltip },
    placement: 'bottom-start',
    middleware: [
      offset({ mainAxis: GAP, alignmentAxis: GAP }),
      // The line to a drop's cause goes up and to the right, so that corner is the last choice.
      flip({ boundary, fallbackPlacements: ['bottom-end', 'top-end', 'top-start'] }),
      shift({ boundary }),
    ],
  });
  useLayoutEffect(update, [update, hover, loaded]);

  const details = detailsOf(scene, hover.picked);
  if (!details) return null;
  const columns = record === undefined ? [] : trace.sources[trace.records.source[record]].columns;
  const values = known ? loaded.values.slice(0, Math.min(MOST_COLUMNS, columns.length)) : [];
  return (
    <>
      <span ref={setAnchor} style={{ position: 'absolute', left: hover.x, top: hover.y }} />
      <div ref={setTooltip} className="chart-tooltip" role="tooltip" style={floatingStyles}>
        <strong>{details.title}</strong>{' '}
        <span className={details.lost ? 'chart-lost' : undefined}>{details.verdict}</span>
        <Facts facts={details.facts} />
        {values.length > 0 && (
          <Facts facts={values.map((value, index) => [columns[index].name, shorten(value ?? 'NULL', 40)])} />
        )}
      </div>
    </>
  );
}

function Facts({ facts }: { facts: [string, string][] }): JSX.Element {
  return (
    <dl>
      {facts.map(([name, value], index) => (
        <div key={index}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
