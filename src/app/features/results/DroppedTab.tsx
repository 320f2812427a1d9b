import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { countUpTo } from '../../../trace/lookup';
import { timeTextFor } from '../../../trace/time-text';
import { stepOfLastDrop } from '../../../worker/at-playhead';
import type { DroppedRow, SliceStart } from '../../../worker/rows';
import { useAnswered } from '../../session/answers';
import { readingStep } from '../../session/reading-step';
import { useLit } from '../../session/selection';
import { useFutureHidden } from '../../session/spoilers';
import { useApp, type View } from '../../session/state';
import { SlicedTable } from '../../ui/SlicedTable';
import { partialLosses, partialLossText } from './partial-losses';
import { PickableRow } from './PickableRow';

export function DroppedTab({ children }: { children: ReactNode }): ReactElement {
  const [start, setStart] = useState<SliceStart>('tail');
  const step = useApp((state) => (state.view ? stepOfLastDrop(state.view, readingStep(state)) : 0));
  const selected = useApp(({ selection }) => (selection?.kind === 'record' ? selection.record : undefined));
  const futureHidden = useFutureHidden();
  const lit = useLit();
  const { answer: slice, view } = useAnswered('droppedRows', [step, start]) ?? {};
  const times = useMemo(() => view && timeTextFor(view.trace), [view]);
  const partial = useMemo(() => view && partialLosses(view.fates), [view]);
  const missed = useApp((state) => (partial ? countUpTo(partial, readingStep(state)) : 0));
  if (!slice || !view || !times) return <>{children}</>;
  const selectedIndex = selected === undefined ? -1 : view.fates.dropped.record.indexOf(selected);
  const losesNothing = view.fates.dropped.count === 0 && partial?.count === 0 && !futureHidden;
  const noneDropped = losesNothing ? 'This run drops nothing.' : 'Nothing has been dropped yet.';

  return (
    <>
      {slice.count === 0 ? (
        <p className="empty">{missed > 0 ? partialLossText(missed) : noneDropped}</p>
      ) : (
        <SlicedTable
          label="Dropped records"
          className={slice.count > slice.rows.length ? 'dropped-rows even' : 'dropped-rows'}
          slice={slice}
          start={start}
          onStart={setStart}
          reveal={selectedIndex >= 0 && slice.count > slice.rows.length ? selectedIndex : undefined}
          head={<th>Record, and why it was lost</th>}
        >
          {slice.rows.map((row, index) => (
            <PickableRow
              key={row.record}
              index={slice.from + index}
              selection={{ kind: 'record', record: row.record }}
              selected={selected === row.record}
              lit={lit?.records.has(row.record) ?? false}
              fresh={false}
              tabStop={index === slice.rows.length - 1}
            >
              <td>
                <p className="dropped-name">
                  <b>{nameOf(row, view)}</b> · {times.time(view.trace.records.time[row.record])}
                </p>
                <p className="dropped-reason" title={row.reason}>
                  {row.reason}
                </p>
                <p className="dropped-values">{valuesOf(row, view)}</p>
              </td>
            </PickableRow>
          ))}
        </SlicedTable>
      )}
      {slice.count > 0 && missed > 0 && <p className="partial-losses hint">{partialLossText(missed)}</p>}
      {children}
    </>
  );
}

function nameOf({ record, table, partition, offset }: DroppedRow, { trace }: View): string {
  const partitioned = trace.sources[trace.records.source[record]].partitions > 1;
  const where = [trace.sources.length > 1 && table, partitioned && `partition ${partition}`].filter(Boolean).join(', ');
  return where ? `Offset ${offset} of ${where}` : `Offset ${offset}`;
}

function valuesOf({ record, cells }: DroppedRow, { trace }: View): string {
  const { columns, timeColumn } = trace.sources[trace.records.source[record]];
  return columns
    .flatMap(({ name }, index) => (name === timeColumn ? [] : `${name} ${cells[index] ?? 'NULL'}`))
    .join(', ');
}
