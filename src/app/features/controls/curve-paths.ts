import type { DelayPoint } from '../../../explain/profile/delay-curve';

type Scale = (value: number) => number;

/** Closed down to zero. Nothing is known between two points, so it is a step only where they are close together. */
export function lossArea(points: DelayPoint[], x: Scale, y: Scale): string {
  const line = points.map(({ delay, lost }) => `L${x(delay)},${y(lost)}`).join('');
  return `M${x(0)},${y(0)}${line}V${y(0)}Z`;
}

export function latencyLine(points: DelayPoint[], x: Scale, y: Scale): string {
  const known = points.filter(({ latency }) => Number.isFinite(latency));
  return known.map(({ delay, latency }, index) => `${index === 0 ? 'M' : 'L'}${x(delay)},${y(latency)}`).join('');
}

export function highest(points: DelayPoint[], measure: 'lost' | 'latency'): number {
  return points.reduce((most, point) => (point[measure] > most ? point[measure] : most), 1);
}
