import { counted } from '../../values/counts';
import type { SampleRow } from './changes';
import { BURST_ROWS, isStream, type Track } from './presets';

function orderOf(rows: SampleRow[]): string {
  const written = rows.filter(({ change }) => change.startsWith('+'));
  const behind = written.filter((row, at) => !row.isLate && at > 0 && row.time < written[at - 1].time).length;
  const hasLate = written.some(({ isLate }) => isLate);
  if (behind > 0) return `${behind} out of order${hasLate ? ' and one late' : ''}`;
  return hasLate ? 'in order but for one that is late' : 'in order';
}

function characterOf({ source, preset, partitions }: Track, rows: SampleRow[]): string {
  if (preset === 'quiet-partition') return `and partition ${partitions - 1} falls quiet before the middle`;
  if (preset === 'future-clock')
    return `${partitions > 1 ? 'one in each partition' : 'one'} with a time far in the future`;
  if (!isStream(source))
    return source.role === 'lookup' ? 'one for each key' : 'a first version of each key, then changes';
  return preset === 'burst' ? `${BURST_ROWS} of which arrive at once` : orderOf(rows);
}

export function summaryOf(track: Track, rows: SampleRow[]): string {
  const { name } = track.source.topic;
  if (rows.length === 0) return `${name} has no rows, and is left empty.`;
  return `${name} has no rows, so it gets ${counted(rows.length, 'sample row')}, ${characterOf(track, rows)}.`;
}
