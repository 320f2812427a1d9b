import type { ReactElement } from 'react';
import { DEFAULT_SEED } from '../../../scenario/scenario';
import { changeControls, edit } from '../../session/editing';
import { useApp } from '../../session/state';
import { DurationField, NumberField, Setting } from '../../ui/fields';
import { PartitionSettings } from './PartitionSettings';
import type { Target } from '../../session/targets';

export function MoreSettings({ target }: { target: Target }): ReactElement {
  const interval = useApp(({ controls }) => controls?.interval);
  const seed = useApp(({ scenario }) => scenario.seed ?? DEFAULT_SEED);
  const { controls } = target;
  return (
    <div className="stack">
      <Setting name="Watermark interval" hint="Between periodic ticks, for all tables.">
        <DurationField
          label="Watermark interval"
          value={interval}
          onChange={(value) => changeControls(undefined, { interval: value })}
        />
      </Setting>
      {controls && (
        <Setting
          name="Idle timeout"
          hint={`A partition this quiet stops holding the watermark back.${controls.pushedDown ? '' : ' With this connector, it is set for all tables.'}`}
        >
          <DurationField
            label="Idle timeout"
            placeholder="off"
            value={controls.idleTimeout || undefined}
            onChange={(idleTimeout) => changeControls(target.name, { idleTimeout })}
            onClear={() => changeControls(target.name, { idleTimeout: 0 })}
          />
        </Setting>
      )}
      <hr className="menu-separator" />
      <PartitionSettings target={target} />
      <hr className="menu-separator" />
      <Setting name="Seed" hint="For all that is random.">
        <NumberField
          label="Seed"
          value={seed}
          least={0}
          most={2 ** 31 - 1}
          onChange={(value) => edit({ ...useApp.getState().scenario, seed: value })}
        />
      </Setting>
    </div>
  );
}
