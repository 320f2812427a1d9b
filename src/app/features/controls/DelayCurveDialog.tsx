import { scaleLinear, tickStep } from 'd3';
import { useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import type { DelayCurve, DelayPoint } from '../../../explain/profile/delay-curve';
import { DAY, HOUR, MINUTE, SECOND } from '../../../values/calendar';
import { grouped } from '../../../values/counts';
import { formatDuration } from '../../../values/duration';
import { changeControls } from '../../session/editing';
import { useHintsHidden } from '../../session/spoilers';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { highest, latencyLine, lossArea } from './curve-paths';

const [WIDTH, HEIGHT] = [720, 320];
const [LEFT, RIGHT, TOP, BOTTOM] = [72, WIDTH - 84, 34, HEIGHT - 44];
/** With no more points than this, each is marked, since the line between two is only a guess. */
const FEW_POINTS = 20;

/** Round durations from 0 to the longest. */
function durationTicks(longest: number): number[] {
  const unit = [DAY, HOUR, MINUTE, SECOND].find((each) => longest >= 2.5 * each) ?? 1;
  const step = Math.max(1, tickStep(0, longest / unit, 5) * unit);
  return Array.from({ length: Math.floor(longest / step) + 1 }, (_, index) => index * step);
}

function describePoint({ delay, lost, latency }: DelayPoint, records: number): string {
  const wait = Number.isFinite(latency) ? `, and a record waits ${formatDuration(latency, 2)} on average` : '';
  return `A delay of ${formatDuration(delay)} loses ${grouped(lost)} of ${grouped(records)}${wait}.`;
}

interface Props {
  curve: DelayCurve;
  table: string;
  onClose: () => void;
}

export default function DelayCurveDialog({
  curve: { points, records, lossless },
  table,
  onClose,
}: Props): ReactElement {
  const delay = useApp(({ controls }) => controls?.tables.find(({ name }) => name === table)?.delay ?? 0);
  const hintsHidden = useHintsHidden();
  // A delay rather than an index, as the points change with each run.
  const [pointed, setPointed] = useState<number>();
  const longest = points[points.length - 1].delay;
  const x = scaleLinear([0, longest], [LEFT, RIGHT]).clamp(true);
  const lostY = scaleLinear([0, highest(points, 'lost')], [BOTTOM, TOP]);
  const latencyY = scaleLinear([0, highest(points, 'latency')], [BOTTOM, TOP]);
  const nearest = (to: number): number => {
    // The pointer snaps to the delay that loses nothing, since its neighbour is only a millisecond away.
    const distance = ({ delay: each }: DelayPoint): number =>
      Math.abs(each - to) - (each === lossless ? longest / 80 : 0);
    return points.reduce((best, point, index) => (distance(point) < distance(points[best]) ? index : best), 0);
  };
  const exact = points.findIndex((point) => point.delay === (pointed ?? delay));
  const index = exact < 0 ? nearest(pointed ?? delay) : exact;
  const point = points[index];

  const under = (event: PointerEvent<SVGSVGElement>): number => {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    return nearest(x.invert(((event.clientX - left) / width) * WIDTH));
  };
  const choose = (chosen: number): void => {
    setPointed(points[chosen].delay);
    changeControls(table, { delay: points[chosen].delay });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const moves: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: points.length - 1,
    };
    if (!points[moves[event.key]]) return;
    event.preventDefault();
    choose(moves[event.key]);
  };

  return (
    <Dialog
      wide
      title={`What the delay of ${table} costs`}
      onClose={onClose}
      footer={
        !hintsHidden &&
        lossless !== undefined && (
          <Button variant="primary" onClick={() => choose(points.findIndex((each) => each.delay === lossless))}>
            Lose nothing: {formatDuration(lossless)}
          </Button>
        )
      }
    >
      <p className="hint">
        Each point is a real run. Waits are in event time, from a record to its first result. Click to choose.
      </p>
      <svg
        className="delay-curve"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="slider"
        tabIndex={0}
        aria-label="Delay on the curve"
        aria-valuemin={0}
        aria-valuemax={longest}
        aria-valuenow={point.delay}
        aria-valuetext={describePoint(point, records)}
        onPointerMove={(event) => setPointed(points[under(event)].delay)}
        onPointerLeave={() => setPointed(undefined)}
        onPointerDown={(event) => choose(under(event))}
        onKeyDown={onKeyDown}
      >
        {durationTicks(longest).map((tick) => (
          <g key={tick} transform={`translate(${x(tick)})`}>
            <line className="grid" y1={TOP} y2={BOTTOM} />
            <text y={BOTTOM + 18} textAnchor="middle">
              {formatDuration(tick)}
            </text>
          </g>
        ))}
        <text x={(LEFT + RIGHT) / 2} y={HEIGHT - 4} textAnchor="middle">
          Watermark delay →
        </text>
        <g className="lost" textAnchor="end">
          <path d={lossArea(points, x, lostY)} />
          {points.length <= FEW_POINTS &&
            points.map((each) => <circle key={each.delay} cx={x(each.delay)} cy={lostY(each.lost)} r={2.5} />)}
          <text className="title" y={14} textAnchor="start">
            Records lost
          </text>
          {lostY
            .ticks(5)
            .filter(Number.isInteger)
            .map((tick) => (
              <text key={tick} x={LEFT - 8} y={lostY(tick) + 4}>
                {grouped(tick)}
              </text>
            ))}
        </g>
        <g className="latency">
          <path d={latencyLine(points, x, latencyY)} />
          <text className="title" x={WIDTH} y={14} textAnchor="end">
            Average wait for a result
          </text>
          {durationTicks(highest(points, 'latency')).map((tick) => (
            <text key={tick} x={RIGHT + 8} y={latencyY(tick) + 4}>
              {formatDuration(tick)}
            </text>
          ))}
          {Number.isFinite(point.latency) && <circle cx={x(point.delay)} cy={latencyY(point.latency)} r={4} />}
        </g>
        <circle className="lost-point" cx={x(point.delay)} cy={lostY(point.lost)} r={4} />
        <line className="chosen" x1={x(delay)} x2={x(delay)} y1={TOP - 6} y2={BOTTOM} />
      </svg>
      <p className="curve-readout">{describePoint(point, records)}</p>
    </Dialog>
  );
}
