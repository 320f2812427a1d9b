import { X } from 'lucide-react';
import { cloneElement, useCallback, useEffect, useMemo, useState, type ReactElement } from 'react';
import type { PictureOptions } from '../../../chart/props';
import { sharedTimeDomain } from '../../../chart/time-domain';
import type { Fates } from '../../../trace/fates';
import { ledgerAt } from '../../../trace/ledger';
import type { Selection } from '../../../trace/selection';
import type { Trace } from '../../../trace/trace';
import { formatDuration } from '../../../values/duration';
import type { Comparison } from '../../../worker/analyses';
import { inBackground } from '../../session/background';
import { useApp, type View } from '../../session/state';
import { useAnalysis, type Analyse } from '../../session/use-analysis';
import { Button } from '../../ui/Button';
import { Chart } from '../../ui/chart/Chart';
import { baselineName, baselineStep, compareAgainst, useCompare } from './compare-store';
import './compare.css';

interface Props {
  view: View;
  /** The chart of the run on screen. */
  picture: ReactElement<Pick<PictureOptions, 'timeDomain'>>;
}

/** The baseline beside the run on screen, on one time axis and one playhead. */
export function ComparedCharts({ view, picture }: Props): ReactElement {
  const { against, comparison } = useCompare();
  const { step, stepDuration, theme, arrivalAxis } = useApp();
  const compare = useCallback<Analyse<Comparison>>(
    (signal, scenario, output) => inBackground(signal, 'comparison', scenario, output, against ?? 'complete'),
    [against],
  );
  const analysis = useAnalysis(compare);
  const fresh = analysis?.current ? analysis.result : undefined;
  useEffect(() => {
    if (fresh) useCompare.setState({ comparison: fresh });
  }, [fresh]);

  const baseline = comparison && 'trace' in comparison ? comparison : undefined;
  const timeDomain = useMemo(() => baseline && sharedTimeDomain([view, baseline]), [view, baseline]);
  const [picked, setPicked] = useState<{ selection: Selection | null; of: Trace }>();
  const otherStep = baseline ? baselineStep(view.trace, step, baseline.trace) : 0;
  return (
    <div className="compared">
      <figure>
        <figcaption>
          <b>{baselineName(against)}</b>
          <span>{baseline && summaryOf(baseline, otherStep)}</span>
          <Button variant="quiet" small icon={X} label="Stop comparing" onClick={() => compareAgainst(undefined)} />
        </figcaption>
        <div className="compared-chart">
          {baseline ? (
            <Chart
              {...{ stepDuration, theme, arrivalAxis, timeDomain }}
              label={`${baselineName(against)} chart`}
              trace={baseline.trace}
              fates={baseline.fates}
              output={baseline.fates.output}
              step={otherStep}
              selection={picked?.of === baseline.trace ? picked.selection : null}
              onSelect={(selection) => setPicked({ selection, of: baseline.trace })}
            />
          ) : (
            <p className="empty">{comparison && 'refusal' in comparison ? comparison.refusal : 'Running…'}</p>
          )}
        </div>
      </figure>
      <figure>
        <figcaption>
          <b>This run</b>
          <span>{summaryOf(view, step)}</span>
        </figcaption>
        <div className="compared-chart">{cloneElement(picture, { timeDomain })}</div>
      </figure>
    </div>
  );
}

function summaryOf({ trace, fates }: { trace: Trace; fates: Fates }, step: number): string {
  const delays = new Set(trace.sources.flatMap(({ delay }) => (delay === undefined ? [] : [formatDuration(delay)])));
  return `${delays.size > 0 ? `delay ${[...delays].join(', ')} · ` : ''}${ledgerAt(fates, step).dropped} dropped`;
}
