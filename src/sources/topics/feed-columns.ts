import type { Feed } from '../../scenario/scenario';
import { FaultError } from '../../values/fault';
import { millisOrNull } from './table-rows';
import type { TopicLog } from './topic-log';

export function feedFault(log: TopicLog, part: keyof Feed, message: string): FaultError {
  return new FaultError({
    kind: 'invalid',
    message,
    place: { in: 'scenario', path: `feeds.${log.topic.name}.${part}` },
  });
}

/** The columns that a feed takes arrival times or partitions from. */
export function columnsNamedBy({ arrival, placement }: Feed): string[] {
  return [arrival, placement].flatMap((part) => (part && 'column' in part ? [part.column] : []));
}

export interface FeedColumn {
  /** For the first rows of the topic; timestamps are in milliseconds. */
  numbers: number[];
  isTimestamp: boolean;
}

/** Reads a column that a feed names, from the table or else from its attached file. Every row must have a value. */
export function readFeedColumn(log: TopicLog, part: keyof Feed, name: string, rowCount: number): FeedColumn {
  const field = log.topic.fields.findIndex((each) => each.name === name);
  const texts = log.extras.get(name);
  if (field < 0 && !texts) throw feedFault(log, part, `Table ${log.topic.name} has no column ${name} for its feed.`);
  const cells = texts && field < 0 ? texts : log.rows.column(field).slice(0, rowCount);
  const type = field < 0 ? undefined : log.topic.fields[field].type;
  const scale = type?.kind === 'DECIMAL' ? 10 ** type.scale : 1;
  let isTimestamp = type?.kind === 'TIMESTAMP' || type?.kind === 'TIMESTAMP_LTZ';
  const numbers = cells.map((cell, row) => {
    let value = isTimestamp && type ? millisOrNull(cell) : Number(cell) / scale;
    if (typeof cell === 'string' && Number.isNaN(Number(cell))) {
      value = parseInstant(cell);
      isTimestamp = true;
    } else if (typeof cell === 'string') value = cell.trim() === '' ? null : Number(cell);
    if (cell !== null && value !== null && Number.isFinite(value)) return value;
    const shown = cell === null ? 'NULL' : `'${String(cell)}'`;
    throw feedFault(
      log,
      part,
      `Row ${row + 1} of ${log.topic.name} has ${shown} in ${name}; its feed needs a number or a time.`,
    );
  });
  return { numbers, isTimestamp };
}

/** ISO or SQL text; without a zone it is UTC, never the machine's. */
function parseInstant(text: string): number {
  const parts = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?$/.exec(text.trim());
  return parts ? Date.parse(`${parts[1]}T${parts[2]}${parts[3] ?? 'Z'}`) : NaN;
}
