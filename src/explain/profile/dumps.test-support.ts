import { seededRandom } from '../../runtime/random';
import { MINUTE, SECOND } from '../../values/calendar';

export type Plant = 'none' | 'slow-clock' | 'fast-clock' | 'slow-delivery' | 'partition';

export interface DumpShape {
  records: number;
  seed?: number;
  /** Milliseconds from one record to the next. */
  gap?: number;
}

const START = Date.UTC(2026, 2, 2, 12);
const DEVICES = 40;
const PARTITIONS = 4;

export const READINGS = `CREATE TABLE t (id INT, device STRING, region STRING, kind STRING, ts TIMESTAMP(3),
  WATERMARK FOR ts AS ts - INTERVAL '5' SECOND) WITH ('connector' = 'kafka');\n`;

export const PER_MINUTE = `SELECT window_start, COUNT(*) AS n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' MINUTE)
  GROUP BY window_start, window_end;`;

/**
 * What `kcat -J` prints of a topic of readings, one partition after another. Most take under 2 s to reach the broker, and
 * one in thirty up to 40 s. The plant is device d17, or partition 2. Devices keep to a partition, except where a partition
 * is planted, and where a fast clock is: that must reach them all to move the watermark.
 */
export function kcatDump(plant: Plant, { records, seed = 1, gap = 250 }: DumpShape): string {
  const random = seededRandom(seed, 'dump');
  const below = (bound: number): number => Math.floor(random() * bound);
  const partitions = Array.from({ length: PARTITIONS }, (): string[] => []);
  for (let id = 0; id < records; id++) {
    const device = below(DEVICES);
    const partition = plant === 'fast-clock' || plant === 'partition' ? below(PARTITIONS) : device % PARTITIONS;
    let lag = below(30) === 0 ? below(40 * SECOND) : below(2 * SECOND);
    if (device === 17 && plant === 'slow-clock') lag += 11 * MINUTE;
    if (device === 17 && plant === 'fast-clock') lag -= 3 * MINUTE;
    if (device === 17 && plant === 'slow-delivery') lag += below(14 * MINUTE);
    if (partition === 2 && plant === 'partition' && below(8) === 0) lag += below(5 * MINUTE);
    const arrival = START + id * gap;
    const ts = new Date(arrival - lag).toISOString().slice(0, 23).replace('T', ' ');
    const row = {
      id,
      device: `d${device}`,
      region: ['eu', 'us', 'asia'][device % 3],
      kind: below(4) ? 'read' : 'ping',
      ts,
    };
    const lines = partitions[partition];
    const envelope = {
      topic: 'readings',
      partition,
      offset: lines.length,
      tstype: 'logappend',
      ts: arrival,
      broker: 1,
    };
    lines.push(JSON.stringify({ ...envelope, key: null, payload: JSON.stringify(row) }));
  }
  return `${partitions.flat().join('\n')}\n`;
}
