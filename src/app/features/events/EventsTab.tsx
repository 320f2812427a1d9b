import { ArrowDown, ArrowUp, CopyPlus, Send, Trash2 } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { EventEdit } from '../../../scenario/controls/event-edit';
import { NONE } from '../../../trace/trace';
import type { SliceStart } from '../../../worker/rows';
import { useAnswered } from '../../session/answers';
import { useApp, type View } from '../../session/state';
import { Button } from '../../ui/Button';
import { SlicedTable } from '../../ui/SlicedTable';
import { editEvent, sendEvent } from './event-edits';
import { EventHead, EventLine } from './EventLine';
import './events.css';

export function EventsTab(): ReactElement {
  const view = useApp((state) => state.view);
  const opened = useApp((state) => state.opened);
  const picked = useApp((state) => state.table);
  const ofSelection = useApp(({ view, selection }) =>
    selection?.kind === 'record' ? view?.trace.records.source[selection.record] : undefined,
  );
  if (!view?.trace.sources.length) return <p className="empty">Events are listed here once a query reads a table.</p>;
  const source =
    ofSelection ??
    Math.max(
      0,
      view.trace.sources.findIndex(({ table }) => table === picked),
    );
  return (
    <>
      {view.trace.sources.length > 1 && (
        <select
          className="input events-table"
          aria-label="Events of table"
          value={source}
          onChange={(event) =>
            useApp.setState({ table: view.trace.sources[Number(event.target.value)].table, selection: null })
          }
        >
          {view.trace.sources.map(({ table }, index) => (
            <option key={index} value={index}>
              {table}
            </option>
          ))}
        </select>
      )}
      <EventGrid key={`${opened}/${view.job}/${source}`} view={view} source={source} />
    </>
  );
}

function EventGrid({ view, source }: { view: View; source: number }): ReactElement {
  const [start, setStart] = useState<SliceStart>(0);
  const [focusedRow, setFocusedRow] = useState<number>();
  const grid = useRef<HTMLDivElement>(null);
  const selected = useApp(({ selection }) => (selection?.kind === 'record' ? selection.record : undefined));
  const locked = useApp(({ fault, stopped }) => fault !== undefined || stopped !== undefined);
  const answered = useAnswered('eventRows', [source, start]);
  const placed = useAnswered('recordPlace', selected === undefined ? undefined : [selected]);
  const slice = answered?.answer;
  const count = slice?.count ?? 0;
  const editable = !view.trace.sources[source].generated;
  // The last answer stays while the next is pending, and the buttons must never act on the row that was selected before.
  const selectedRow =
    slice?.rows.find(({ record }) => record === selected)?.row ??
    (placed?.args[0] === selected ? placed?.answer.index : NONE);
  const row = selectedRow ?? (focusedRow !== undefined && focusedRow < count ? focusedRow : NONE);

  const focusCell = (target: number, column: number): void => {
    const line = grid.current?.querySelector<HTMLTableRowElement>(`tr[aria-rowindex="${target + 2}"]`);
    line?.cells[column]?.querySelector<HTMLElement>('input, select')?.focus();
  };
  const move = (by: number): EventEdit | undefined =>
    row !== NONE && row + by >= 0 && row + by < count ? { kind: 'move', row, to: row + by } : undefined;

  const onKeyDown = (event: KeyboardEvent): void => {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const column = event.target instanceof HTMLInputElement ? event.target.closest('td')?.cellIndex : undefined;
    if (by === undefined || column === undefined || focusedRow === undefined) return;
    event.preventDefault();
    const moving = event.altKey && editable ? move(by) : undefined;
    if (moving) void editEvent(source, moving).then(() => focusCell(row + by, column));
    else focusCell(focusedRow + by, column);
  };
  const action = (label: string, icon: typeof Send, event: EventEdit | undefined): ReactElement => (
    <Button
      small
      variant="quiet"
      icon={icon}
      label={label}
      disabled={locked || row === NONE || !event}
      onClick={() => event && void editEvent(source, event)}
    />
  );

  return (
    <div className="events" ref={grid} onKeyDown={onKeyDown}>
      {editable ? (
        <div className="events-bar">
          <Button
            small
            icon={Send}
            title="It arrives at the playhead"
            disabled={locked}
            onClick={() => void sendEvent(source)}
          >
            Send one more event
          </Button>
          {action('Move event up', ArrowUp, move(-1))}
          {action('Move event down', ArrowDown, move(1))}
          {action('Copy event', CopyPlus, { kind: 'add', at: row + 1, like: row })}
          {action('Delete event', Trash2, { kind: 'delete', row })}
        </div>
      ) : (
        <p className="events-bar hint">
          These rows come from a generator, a file or another job, so they are read-only.
        </p>
      )}
      {answered && slice && (
        <SlicedTable
          label="Events"
          slice={slice}
          start={start}
          onStart={setStart}
          reveal={editable && selectedRow !== NONE ? selectedRow : undefined}
          head={<EventHead columns={slice.columns} info={view.trace.sources[source]} />}
        >
          {slice.rows.map((event) => (
            <EventLine
              key={event.row}
              event={event}
              columns={slice.columns}
              trace={answered.view.trace}
              source={source}
              readOnly={locked || !editable}
              tabStop={
                row >= slice.from && row < slice.from + slice.rows.length ? event.row === row : event.row === slice.from
              }
              onFocus={setFocusedRow}
            />
          ))}
        </SlicedTable>
      )}
    </div>
  );
}
