import { sourceWatermark } from '../../trace/lookup';
import { NONE, type Trace, type WatermarkSeries } from '../../trace/trace';
import { shorten } from '../paint/text-width';

/** A watermark besides the main one: a partition's, a joined table's, or the one that an operator holds back. */
export interface SideLine {
  kind: 'partition' | 'table' | 'passedOn';
  name: string;
  series: WatermarkSeries;
  source: number;
  partition: number;
  /** An index into the palette's series. */
  colour: number;
}

export interface WatermarkLines {
  /** The one that decides lateness; none when no table has a watermark. */
  main?: WatermarkSeries;
  sides: SideLine[];
}

export function findWatermarkLines(trace: Trace, feeding: Uint8Array, sources: number[]): WatermarkLines {
  const timed = sources.filter((source) => trace.sources[source].generator !== 'none');
  if (timed.length === 0) return { sides: [] };
  const operators = trace.operators.filter((_, index) => feeding[index]);
  const meeting = timed.length > 1 ? operators.findLast(({ inputs }) => inputs.length > 1) : undefined;
  const main = meeting ? trace.watermarks[meeting.watermark] : sourceWatermark(trace, timed[0]);

  const sides = timed.flatMap((source): SideLine[] => {
    const { table, partitionWatermarks } = trace.sources[source];
    const name = shorten(table, 28);
    const colour = sources.indexOf(source);
    const partitions = partitionWatermarks.map((series, partition): SideLine => ({
      kind: 'partition',
      name: sources.length > 1 ? `${name} p${partition}` : `partition ${partition}`,
      series: trace.watermarks[series],
      source,
      partition,
      colour: sources.length > 1 ? colour : partition,
    }));
    if (partitions.length > 0 || !meeting) return partitions;
    return [{ kind: 'table', name, series: sourceWatermark(trace, source), source, partition: NONE, colour }];
  });

  for (const { inputs, watermark, outputWatermark } of operators) {
    const [own, series] = [trace.watermarks[watermark], trace.watermarks[outputWatermark]];
    if (inputs.length < 2 || own === series || own.count === 0 || own.value[0] === series.value[0]) continue;
    sides.push({ kind: 'passedOn', name: 'passed on', series, source: NONE, partition: NONE, colour: NONE });
  }
  return { main, sides };
}
