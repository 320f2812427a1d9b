import type { ReactElement, ReactNode } from 'react';
import { operatorsFeeding } from '../../../trace/lineage';
import type { OperatorSnapshot, StateEntry } from '../../../trace/run';
import { timeTextFor, type TimeText } from '../../../trace/time-text';
import { grouped } from '../../../values/counts';
import '../../ui/plain-table.css';
import './inspect.css';
import { useSnapshot } from './use-snapshot';

export function StateTab(): ReactNode {
  const { snapshot, placeholder } = useSnapshot();
  if (!snapshot) return placeholder && <p className="empty">{placeholder}</p>;
  const { trace, output, operators } = snapshot;
  const text = timeTextFor(trace);
  const onPath = operatorsFeeding(trace, output);
  const holding = operators.flatMap((each, index) =>
    onPath[index] && each.stateCount + each.timerCount > 0 ? [index] : [],
  );
  if (holding.length === 0) return <p className="empty">No operator holds anything at this step.</p>;
  return (
    <div className="state-tab" tabIndex={0} role="group" aria-label="State at the playhead">
      {holding.map((index) => (
        <OperatorState key={index} label={trace.operators[index].label} snapshot={operators[index]} text={text} />
      ))}
    </div>
  );
}

function OperatorState({
  label,
  snapshot,
  text,
}: {
  label: string;
  snapshot: OperatorSnapshot;
  text: TimeText;
}): ReactElement {
  const { state, stateCount, timers, timerCount, watermark } = snapshot;
  const when = ({ start, end }: StateEntry): string =>
    start === undefined ? '' : end === undefined ? text.time(start) : text.window(start, end);
  return (
    <section>
      <h2>{label}</h2>
      <p className="hint">Watermark: {text.watermark(watermark)}</p>
      <Entries
        caption="Holds"
        count={stateCount}
        head={['key', 'time', 'what']}
        rows={state.map((entry) => [entry.key, when(entry), entry.text])}
      />
      <Entries
        caption="Timers"
        count={timerCount}
        head={['key', 'fires at', 'by']}
        rows={timers.map(({ key, time, domain }) => [
          key,
          text.time(time),
          domain === 'event' ? 'watermark' : 'wall clock',
        ])}
      />
    </section>
  );
}

function Entries({
  caption,
  count,
  head,
  rows,
}: {
  caption: string;
  count: number;
  head: string[];
  rows: string[][];
}): ReactNode {
  if (count === 0) return null;
  const used = head.map((_, column) => rows.some((row) => row[column] !== ''));
  return (
    <table className="plain-table">
      <caption>
        {caption} {grouped(count)}
        {rows.length < count && `, of which the first ${rows.length}`}
      </caption>
      <thead>
        <tr>{head.map((name, column) => used[column] && <th key={name}>{name}</th>)}</tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>{row.map((cell, column) => used[column] && <td key={column}>{cell}</td>)}</tr>
        ))}
      </tbody>
    </table>
  );
}
