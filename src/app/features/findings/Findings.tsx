import type { ReactElement, ReactNode } from 'react';
import type { Finding } from '../../../explain/causes/findings';
import { lastStep } from '../../../trace/lookup';
import { showAssumptions } from '../../session/assumptions';
import { inBackground } from '../../session/background';
import { edit } from '../../session/editing';
import { seek } from '../../session/playback';
import { select } from '../../session/selection';
import { useApp } from '../../session/state';
import { useAnalysis, type Analyse } from '../../session/use-analysis';
import { Button } from '../../ui/Button';
import { Unbroken } from '../../ui/Unbroken';
import { useOverdue } from '../../ui/use-overdue';
import './findings.css';

const find: Analyse<Finding[]> = (signal, scenario, output) => inBackground(signal, 'findings', scenario, output);

export function Findings(): ReactNode {
  // They speak of the whole run, which would give a lesson away before it has been played.
  const due = useApp(({ view, step }) => view !== undefined && (!view.scenario.lesson || step >= lastStep(view.trace)));
  const analysis = useAnalysis(due ? find : undefined);
  const overdue = useOverdue(analysis?.pending ?? false);
  if (!analysis || analysis.result.length === 0) return null;
  if (overdue) return <p className="empty">Looking this run over…</p>;
  return (
    <section className="findings" aria-label="Findings" aria-busy={!analysis.current}>
      {analysis.result.map((finding, index) => (
        <FindingCard key={`${finding.code}/${index}`} finding={finding} open={index === 0} current={analysis.current} />
      ))}
    </section>
  );
}

function FindingCard({ finding, open, current }: { finding: Finding; open: boolean; current: boolean }): ReactElement {
  const { code, title, message, record, fix, restsOn } = finding;
  const apply = (): void => {
    edit({ ...useApp.getState().scenario, ...fix?.patch });
    seek('end');
  };
  return (
    <details className="finding" open={open} data-code={code}>
      <summary>{title}</summary>
      <p>
        <Unbroken text={message} />
      </p>
      <div className="finding-actions">
        {fix && (
          <Button small once disabled={!current} onClick={apply}>
            {fix.label}
          </Button>
        )}
        {record !== undefined && (
          <Button small disabled={!current} onClick={() => showRecord(record)}>
            Show me
          </Button>
        )}
        {restsOn?.[0] !== undefined && (
          <Button small variant="quiet" onClick={() => showAssumptions(restsOn[0])}>
            What was assumed
          </Button>
        )}
      </div>
      {fix && <p className="hint">Tried: {fix.proof}</p>}
    </details>
  );
}

function showRecord(record: number): void {
  const { view, step } = useApp.getState();
  if (view && view.trace.records.step[record] > step) seek('end');
  select({ kind: 'record', record });
}
