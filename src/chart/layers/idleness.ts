import { range } from 'd3';
import { countUpTo, statusAt } from '../../trace/lookup';
import { NONE } from '../../trace/trace';
import { PartitionStatus } from '../../trace/vocabulary';
import { placeLabel, spotsAround } from '../paint/labels';
import { shorten } from '../paint/text-width';
import type { Layer } from '../scene/scene';
import { colourOf } from './side-watermarks';

const MOST_CHANGES = 24;

/** Says, at the row where it happens, that a partition or table went idle or came back. */
export const idlenessLayer: Layer = (painter, scene, labels) => {
  const { trace, sources, watermarks } = scene.model;
  const { idleness } = trace;
  const [from, to] = [countUpTo(idleness, scene.first - 1), countUpTo(idleness, Math.min(scene.step, scene.last))];
  if (scene.bare || to - from > MOST_CHANGES) return;
  for (const change of range(from, to)) {
    const [source, partition, step] = [idleness.source[change], idleness.partition[change], idleness.step[change]];
    const partitioned = trace.sources[source].partitionWatermarks.length > 0;
    const isIdle = (part: number, at: number): boolean => statusAt(trace, source, part, at) === PartitionStatus.idle;
    const idle = idleness.status[change] === PartitionStatus.idle;
    if (!sources.includes(source) || idle === isIdle(partition, step - 1)) continue;
    // A partition and its table often change together, and one note says it.
    const ofTable = !partitioned || isIdle(NONE, step);
    if (ofTable !== (partition === NONE)) continue;

    const line = watermarks.sides.find((side) => side.source === source && side.partition === partition);
    const name = line?.name ?? (partitioned ? 'every partition' : shorten(trace.sources[source].table, 20));
    const colour = line ? colourOf(scene, line) : scene.palette.muted;
    const y = scene.middleOf(step);
    const look = { size: 10.5 * scene.unit, colour, fill: scene.palette.surface, stroke: colour };
    const { left, right } = scene.plot;
    const verb = !idle ? 'resumes' : line || !partitioned ? 'goes idle' : 'is idle';
    placeLabel(painter, labels, [[`${name} ${verb}`]], look, (width) => [
      [right - 44 * scene.unit, y, 1, 0.5],
      [right - 50 * scene.unit - width, y, 1, 0.5],
      ...spotsAround(left, y, 6),
    ]);
  }
};
