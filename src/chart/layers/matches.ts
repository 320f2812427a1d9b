import { flipLink } from '../../trace/lineage';
import { countUpTo } from '../../trace/lookup';
import { NO_ORIGIN, type Origin, type Trace } from '../../trace/trace';
import { isShown } from '../model/model';
import { strideFor } from '../model/span-index';
import { progressOf } from '../scene/frame';
import { markOf } from '../scene/marks';
import type { Layer } from '../scene/scene';
import { pointsAlong } from './drop-cause';

const MOST_MATCHES = 200;
const FEW_MATCHES = 40;
/** A match is made when its later row is let go, which can be this many rows below the plot. */
const LOOK_AHEAD = 40;

/** A line between each two records that were joined. */
export const matchesLayer: Layer = (painter, scene, labels) => {
  const { model, palette, unit, lit } = scene;
  const { matches } = model.trace;
  const [from, to] = [
    countUpTo(matches, scene.first - 1),
    countUpTo(matches, Math.min(scene.step, scene.last + LOOK_AHEAD)),
  ];
  const stride = strideFor(to - from, MOST_MATCHES);
  for (let match = Math.ceil(from / stride) * stride; match < to; match += stride) {
    const ends = [matches.first[match], matches.second[match]].map((origin) => newestRecord(model.trace, origin));
    if (!model.feeding[matches.operator[match]] || !ends.every((record) => isShown(model, record))) continue;
    const [a, b] = ends.map((record) => markOf(scene, record));
    const picked =
      lit &&
      (scene.selection?.kind === 'record'
        ? ends.some((end) => lit.records.has(end))
        : ends.every((end) => lit.records.has(end)));
    const fresh = matches.step[match] === scene.step;
    const opacity =
      progressOf(scene, matches.step[match], 'fire') * (picked || fresh ? 1 : to - from > FEW_MATCHES ? 0.3 : 0.7);
    // Bowed, so that it does not run along a tail or through the records between.
    const bow = 0.2;
    const [controlX, controlY] = [
      (a.x + b.x) / 2 + Math.abs(b.y - a.y) * bow,
      (a.y + b.y) / 2 - Math.abs(b.x - a.x) * bow,
    ];
    if (to - from <= FEW_MATCHES) labels.avoid(pointsAlong(a, controlX, controlY, b));
    painter.curve([a.x, a.y, controlX, controlY, b.x, b.y], {
      stroke: palette.match,
      width: (picked || fresh ? 2.5 : 1.5) * unit,
      opacity,
    });
  }
};

/** A row made of many records is drawn at the one that joined it last. */
function newestRecord({ links }: Trace, origin: Origin): number {
  let at = origin;
  while (at < NO_ORIGIN) at = links.second[flipLink(at)];
  return at;
}
