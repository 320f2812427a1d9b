import type { DelayPoint } from '../../explain/delay-curve';

type Scale = (value: number) => number;

/** Losses hold from one measured delay to the next, so they are drawn as steps, closed down to zero. */
export function lossArea(points: DelayPoint[], x: Scale, y: Scale): string {
  const steps = points.map(({ delay, lost }) => `H${x(delay)}V${y(lost)}`).join('');
  return `M${x(0)},${y(0)}${steps}V${y(0)}Z`;
}

export function latencyLine(points: DelayPoint[], x: Scale, y: Scale): string {
  const known = points.filter(({ latency }) => Number.isFinite(latency));
  return known.map(({ delay, latency }, index) => `${index === 0 ? 'M' : 'L'}${x(delay)},${y(latency)}`).join('');
}

export function highest(points: DelayPoint[], measure: 'lost' | 'latency'): number {
  return points.reduce((most, point) => (point[measure] > most ? point[measure] : most), 1);
}
