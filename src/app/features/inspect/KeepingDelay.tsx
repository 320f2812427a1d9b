import { useCallback, type ReactNode } from 'react';
import { formatDuration } from '../../../values/duration';
import { inBackground } from '../../session/background';
import { changeControls } from '../../session/editing';
import { useHintsHidden } from '../../session/spoilers';
import { useAnalysis, type Analyse } from '../../session/use-analysis';

/** The smallest delay that would keep a lost record, once a run has proved it. */
export function KeepingDelay({ table, record }: { table: string; record: number }): ReactNode {
  const search = useCallback<Analyse<number | null>>(
    (signal, scenario, output) => inBackground(signal, 'delayThatKeeps', scenario, output, table, record),
    [table, record],
  );
  const analysis = useAnalysis(useHintsHidden() ? undefined : search);
  if (!analysis?.current) return null;
  const delay = analysis.result;
  if (delay === null) return ' No delay would keep it.';
  return (
    <>
      {' A delay of '}
      <button type="button" className="link" title="Set this delay" onClick={() => changeControls(table, { delay })}>
        {formatDuration(delay)}
      </button>
      {' would keep it.'}
    </>
  );
}
