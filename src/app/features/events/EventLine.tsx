import { memo, type ReactElement } from 'react';
import { fateAt } from '../../../trace/fates';
import { NONE, type SourceInfo } from '../../../trace/trace';
import { Fate } from '../../../trace/vocabulary';
import type { EventRow, EventSlice } from '../../../worker/events';
import { litIn, select } from '../../session/selection';
import { useApp, type View } from '../../session/state';
import { EntryField } from '../../ui/EntryField';
import { DurationField, NumberField } from '../../ui/fields';
import { editCell, setArrivalTime, setPartition } from './event-edits';
import type { RowPlace } from './row-places';

type Columns = EventSlice['columns'];

/** Event time is what the grid is for, so it comes first, where a narrow panel cannot hide it. */
function orderOf(columns: Columns): number[] {
  return [...columns.keys()].sort((a, b) => Number(columns[b].isTime) - Number(columns[a].isTime));
}

export function EventHead({ columns, info }: { columns: Columns; info: SourceInfo }): ReactElement {
  return (
    <>
      <th>#</th>
      {orderOf(columns).map((index) => (
        <th key={index} title={columns[index].type}>
          {columns[index].name}
        </th>
      ))}
      {info.partitions > 1 && <th>Partition</th>}
      <th>Arrives at</th>
    </>
  );
}

interface EventLineProps {
  event: EventRow;
  columns: Columns;
  /** The one that `event` is of. */
  view: View;
  table: string;
  readOnly: boolean;
  /** Tab goes through one row's cells; the arrow keys go to other rows. */
  tabStop: boolean;
  onFocus: (place: RowPlace) => void;
}

function useStanding(record: number): string {
  return useApp((state) => {
    const { view, step } = state;
    const lit = litIn(state)?.records.has(record) ? 'lit ' : '';
    if (!view || record === NONE || !(view.trace.records.step[record] <= step)) return `${lit}unread`;
    return fateAt(view.fates, record, step) === Fate.dropped ? `${lit}dropped` : lit;
  });
}

export const EventLine = memo(function EventLine(props: EventLineProps): ReactElement {
  const { event, columns, view, table, readOnly, tabStop, onFocus } = props;
  const { row, record } = event;
  const { trace, scenario } = view;
  const place = { scenario, table, row };
  const cells = event.cells.map((text, index) =>
    columns[index].type.startsWith('TIME') ? (text?.replace(/\.0+$/, '') ?? null) : text,
  );
  const selected = useApp(({ selection }) => selection?.kind === 'record' && selection.record === record);
  const standing = useStanding(record);
  const partitions = trace.sources.find((source) => source.table === table)?.partitions ?? 1;
  const shared = { readOnly, tabIndex: tabStop ? 0 : -1 };

  const pick = (): void => {
    // In a newer picture, the record's number may be another's.
    if (useApp.getState().view !== view) return;
    onFocus(place);
    if (!selected) select(record === NONE ? null : { kind: 'record', record });
  };
  const enter = ({ name, type }: Columns[number], text: string): Promise<string | undefined> => {
    const isNull = text === 'NULL' || (text.trim() === '' && !/CHAR|STRING/.test(type));
    return editCell(place, name, isNull ? null : text);
  };

  return (
    <tr className={standing} aria-rowindex={row + 2} aria-current={selected} onFocus={pick} onClick={pick}>
      <td className="event-number">{row}</td>
      {orderOf(columns).map((index) => (
        <td key={index}>
          <EntryField
            {...shared}
            aria-label={`${columns[index].name} of row ${row}`}
            value={cells[index] ?? ''}
            placeholder={cells[index] === null ? 'NULL' : undefined}
            style={{
              minWidth: `${Math.min(24, Math.max(4, cells[index]?.length ?? 0)) + 2}ch`,
            }}
            onEnter={(text) => enter(columns[index], text)}
          />
        </td>
      ))}
      {partitions > 1 && (
        <td>
          <NumberField
            {...shared}
            label={`Partition of row ${row}`}
            value={trace.records.partition[record]}
            placeholder="paused"
            least={0}
            most={partitions - 1}
            onChange={(partition) => setPartition(place, partition)}
          />
        </td>
      )}
      <td>
        <DurationField
          {...shared}
          label={`Arrival of row ${row}`}
          className="event-arrival"
          value={trace.steps.clock[trace.records.step[record]]}
          placeholder="never"
          onChange={(time) => setArrivalTime(place, time)}
        />
      </td>
    </tr>
  );
});
