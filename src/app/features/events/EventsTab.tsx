import { ArrowDown, ArrowUp, CopyPlus, Send, Trash2 } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { NONE } from '../../../trace/trace';
import type { SliceStart } from '../../../worker/rows';
import { useAnswered } from '../../session/answers';
import { samplesOf } from '../../session/assumptions';
import { feedNameOf } from '../../session/feeds';
import { tableOfRecord, useApp, type View } from '../../session/state';
import { pickTable, useTargets } from '../../session/targets';
import { Button, type ButtonProps } from '../../ui/Button';
import { SlicedTable } from '../../ui/SlicedTable';
import { copyRow, deleteRow, moveRow, sendEvent } from './event-edits';
import { EventHead, EventLine } from './EventLine';
import './events.css';
import { rowIn, type RowPlace } from './row-places';

export function EventsTab(): ReactElement {
  const view = useApp((state) => state.view);
  const opened = useApp((state) => state.opened);
  const shown = useTargets().target?.name;
  if (!view?.trace.sources.length) return <p className="empty">Events are listed here once a query reads a table.</p>;
  const tables = [...new Set(view.trace.sources.map(({ table }) => table))];
  // The control bar may show a table that this output does not read. The list then says which one is here.
  const table = tables.find((name) => name === shown) ?? tables[0];
  return (
    <>
      {(tables.length > 1 || table !== shown) && (
        <select
          className="input events-table"
          aria-label="Events of table"
          value={table}
          onChange={(event) => pickTable(event.target.value)}
        >
          {tables.map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
      )}
      <EventGrid key={`${opened}/${view.job}/${table}`} view={view} table={table} />
    </>
  );
}

function EventGrid({ view, table }: { view: View; table: string }): ReactElement {
  const source = view.trace.sources.findIndex((each) => each.table === table);
  const [start, setStart] = useState<SliceStart>(0);
  /** Stands in for the selection during an edit, and for a row that is never read. */
  const [touched, setTouched] = useState<RowPlace>();
  const grid = useRef<HTMLDivElement>(null);
  const selected = useApp(({ selection }) =>
    selection?.kind === 'record' && tableOfRecord(view, selection.record) === table ? selection.record : undefined,
  );
  const locked = useApp(({ fault, stopped }) => fault !== undefined || stopped !== undefined);
  const sampled = useApp((state) => samplesOf(state, feedNameOf(table)) !== undefined);
  const answered = useAnswered('eventRows', [source, start]);
  const placed = useAnswered('recordPlace', selected === undefined ? undefined : [selected]);
  const slice = answered?.answer;
  const count = slice?.count ?? 0;
  const editable = !view.trace.sources[source].generated;
  // The last answer stays while the next is pending, and the buttons must never act on the row that was selected before.
  const selectedRow =
    slice?.rows.find(({ record }) => record === selected)?.row ??
    (placed?.args[0] === selected ? placed?.answer.index : NONE);
  const { scenario } = answered?.view ?? view;
  // A selected record's number says nothing about the rows of an earlier picture.
  const row = (answered?.view === view ? selectedRow : undefined) ?? (touched ? rowIn(scenario, touched) : NONE);
  const place = { scenario, table, row };

  const focusCell = (target: number, column: number): void => {
    const line = grid.current?.querySelector<HTMLTableRowElement>(`tr[aria-rowindex="${target + 2}"]`);
    line?.cells[column]?.querySelector<HTMLElement>('input, select')?.focus();
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const { target } = event;
    if (by === undefined || !(target instanceof HTMLInputElement)) return;
    event.preventDefault();
    const column = target.closest('td')?.cellIndex ?? 0;
    if (!event.altKey) return focusCell(Number(target.closest('tr')?.ariaRowIndex) - 2 + by, column);
    if (!editable || locked || row === NONE) return;
    if (!target.matches('[data-untouched]')) {
      // Leaving the cell enters its text, before another row takes its place.
      target.blur();
      target.focus();
    }
    setTouched(place);
    void moveRow(place, by).then(() => focusCell(rowIn(useApp.getState().scenario, place), column));
  };
  const action = (label: string, act: (place: RowPlace) => Promise<unknown>, props: ButtonProps): ReactElement => (
    <Button
      {...props}
      small
      variant="quiet"
      label={label}
      disabled={locked || row === NONE || props.disabled}
      onClick={() => {
        setTouched(place);
        void act(place);
      }}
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
            onClick={() => void sendEvent(table)}
          >
            Send one more event
          </Button>
          {action('Move event up', (own) => moveRow(own, -1), { icon: ArrowUp, disabled: row === 0 })}
          {action('Move event down', (own) => moveRow(own, 1), { icon: ArrowDown, disabled: row === count - 1 })}
          {action('Copy event', copyRow, { icon: CopyPlus, once: true })}
          {action('Delete event', deleteRow, { icon: Trash2, once: true })}
        </div>
      ) : (
        <p className="events-bar hint">
          These rows come from a generator, a file or another job, so they are read-only.
        </p>
      )}
      {sampled && (
        <p className="events-bar hint">Sample rows, made for this query. An edit writes them into the SQL.</p>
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
              view={answered.view}
              table={table}
              readOnly={locked || !editable}
              tabStop={
                row >= slice.from && row < slice.from + slice.rows.length ? event.row === row : event.row === slice.from
              }
              onFocus={setTouched}
            />
          ))}
        </SlicedTable>
      )}
    </div>
  );
}
