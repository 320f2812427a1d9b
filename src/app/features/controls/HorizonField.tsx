import type { ReactNode } from 'react';
import { withHorizon } from '../../../scenario/horizon';
import { edit } from '../../session/editing';
import { useApp } from '../../session/state';
import { DurationField } from '../../ui/fields';

function setHorizon(runFor?: number): void {
  const { scenario, run } = useApp.getState();
  edit(withHorizon(scenario, run ?? {}, runFor));
}

/** In sight whenever it cuts a generator short, and still there when it is what makes a run too big. */
export function HorizonField(): ReactNode {
  const horizon = useApp(({ scenario, run, fault, stopped }) =>
    run?.horizon !== undefined || fault?.kind === 'limit' || stopped ? (scenario.runFor ?? run?.horizon) : undefined,
  );
  if (horizon === undefined) return null;
  return (
    <p className="horizon hint">
      Generators stop after
      <DurationField
        label="Run generators for"
        className="inline-entry"
        value={horizon}
        onChange={setHorizon}
        onClear={setHorizon}
      />
    </p>
  );
}
