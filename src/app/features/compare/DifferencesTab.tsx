import type { ReactElement, ReactNode } from 'react';
import type { Side } from '../../../explain/compare';
import { grouped } from '../../../values/counts';
import { useApp } from '../../session/state';
import '../../ui/plain-table.css';
import { baselineName, baselineStep, useCompare } from './compare-store';
import './compare.css';

export function DifferencesTab(): ReactElement {
  const { against, comparison } = useCompare();
  const view = useApp((state) => state.view);
  const step = useApp((state) => state.step);
  if (!view || !comparison) return <p className="empty">Running the baseline…</p>;
  if ('refusal' in comparison) return <p className="empty">{comparison.refusal}</p>;
  const { current, baseline, trace } = comparison;
  if (current.differing + baseline.differing === 0) {
    const hint = against === 'complete' ? '' : ' Change the delay, an event or the SQL to see what differs.';
    return <p className="empty">Both runs end with the same rows.{hint}</p>;
  }
  return (
    <div className="differences" tabIndex={0} role="group" aria-label="Rows that differ">
      <p className="hint">The rows that differ at the end of the two runs. Those in italics are not out yet.</p>
      <OnlyIn
        name={`the ${baselineName(against).toLowerCase()}`}
        side={baseline}
        step={baselineStep(view.trace, step, trace)}
      />
      <OnlyIn name="this run" side={current} step={step} />
    </div>
  );
}

function OnlyIn({ name, side, step }: { name: string; side: Side; step: number }): ReactNode {
  if (side.differing === 0) return null;
  return (
    <table className="plain-table">
      <caption>
        Only in {name}: {grouped(side.differing)} of {grouped(side.total)}
        {side.rows.length < side.differing && `, the first ${side.rows.length} shown`}
      </caption>
      <thead>
        <tr>
          {side.columns.map((column, index) => (
            <th key={index}>{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {side.rows.map((row) => (
          <tr key={row.row} className={row.step > step ? 'not-yet' : undefined}>
            {row.cells.map((cell, index) => (
              <td key={index}>{cell?.replace(/(\d\d:\d\d)\.000$/, '$1') ?? 'NULL'}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
