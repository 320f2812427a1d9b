import { ChevronDown, ChevronRight } from 'lucide-react';
import { lazy, Suspense, type ReactElement, type ReactNode } from 'react';
import { PRESET_LABELS } from '../../../scenario/samples';
import type { SamplePreset } from '../../../scenario/scenario';
import { counted } from '../../../values/counts';
import { hideAssumptions, showAssumptions, useAssumptionsShown } from '../../session/assumptions';
import { edit } from '../../session/editing';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import './assumptions.css';
import { choosePreset, hasGivenValues, leadingSamples, withoutGivenValues } from './choices';

const AssumptionList = lazy(() => import('./AssumptionList'));

/** While the script has a mistake, it speaks of the last run that worked. */
export function Assumptions(): ReactNode {
  const assumptions = useApp(({ run }) => run?.assumptions);
  const samples = useApp(leadingSamples);
  const mayBeToBlame = useApp(({ run, fault, scenario }) => !run && fault !== undefined && hasGivenValues(scenario));
  const open = useAssumptionsShown();
  if (mayBeToBlame) return <GivenValuesNote />;
  if (!assumptions || (assumptions.length === 0 && !samples)) return null;
  return (
    <section className="assumptions" aria-label="Assumptions">
      <div className="assumptions-line">
        {assumptions.length > 0 && (
          <Button
            small
            variant="quiet"
            icon={open ? ChevronDown : ChevronRight}
            aria-expanded={open}
            onClick={() => (open ? hideAssumptions() : showAssumptions())}
          >
            Runs on {counted(assumptions.length, 'assumption', 'assumptions')}
          </Button>
        )}
        {samples && (
          <label className="row sample-presets" title={samples.summary}>
            <span className="field-label">Sample rows</span>
            <select
              className="input"
              value={samples.preset}
              onChange={(event) => choosePreset(event.target.value as SamplePreset)}
            >
              {samples.presets.map((preset) => (
                <option key={preset} value={preset}>
                  {PRESET_LABELS[preset]}
                </option>
              ))}
            </select>
          </label>
        )}
      </div>
      <Suspense>{open && <AssumptionList assumptions={assumptions} />}</Suspense>
    </section>
  );
}

/** Without a run there is no list, and a value that no longer suits the script could not be taken back. */
function GivenValuesNote(): ReactElement {
  return (
    <section className="assumptions assumptions-line" aria-label="Assumptions">
      <p className="hint">This job uses values that you gave for its assumptions.</p>
      <Button small once onClick={() => edit(withoutGivenValues(useApp.getState().scenario))}>
        Assume afresh
      </Button>
    </section>
  );
}
