import type { Spot } from '../paint/labels';
import { roughLength } from '../scales/time-ticks';
import type { Layer, Scene } from '../scene/scene';

/** A blank band with torn edges wherever the axis leaves time out. */
export const axisBreaksLayer: Layer = (painter, scene, labels) => {
  const { plot, palette } = scene;
  for (const { x } of breaksIn(scene)) {
    const edge = (side: number): number[][] => {
      const points: number[][] = [];
      for (let y = plot.top, out = 1; y < plot.bottom + 8; y += 8, out = -out)
        points.push([x + side * 3.5 + out * 2, y]);
      return points;
    };
    painter.line([...edge(-1), ...edge(1).reverse()].flat(), { fill: palette.surface });
    for (const side of [-1, 1]) painter.line(edge(side).flat(), { stroke: palette.ghost });
    labels.cover([x - 3, plot.top, x + 3, plot.bottom]);
  }
};

export const breakLabelsLayer: Layer = (painter, scene, labels) => {
  const { plot, palette, unit } = scene;
  if (scene.bare) return;
  const style = { size: 11 * unit, colour: palette.muted };
  for (const { x, length } of breaksIn(scene)) {
    const text = `${roughLength(length)} left out`;
    const spots = [0.5, 0.25, 0.75, 0.12, 0.88].map((share): Spot => [
      x,
      plot.top + (plot.bottom - plot.top) * share,
      0.5,
      0.5,
    ]);
    const box = labels.claim(15 * unit, painter.measure(text, style) + 12, spots);
    if (!box) continue;
    painter.rect(box, { fill: palette.surface, stroke: palette.ghost }, 7 * unit);
    painter.text(text, (box.left + box.right) / 2, (box.top + box.bottom) / 2, {
      ...style,
      align: 'center',
      upright: true,
    });
  }
};

function breaksIn({ axis: { stretches }, plot, x }: Scene): { x: number; length: number }[] {
  return stretches
    .slice(1)
    .map(([to], index) => ({ x: (x(stretches[index][1]) + x(to)) / 2, length: to - stretches[index][1] }))
    .filter((each) => each.x >= plot.left && each.x <= plot.right);
}
