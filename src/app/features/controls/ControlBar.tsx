import { SlidersHorizontal } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import type { TableControls } from '../../../controls/controls';
import type { Arrival } from '../../../scenario/scenario';
import { formatDuration } from '../../../values/duration';
import { changeControls } from '../../session/editing';
import { useFeed } from '../../session/feeds';
import { useApp } from '../../session/state';
import { Popover } from '../../ui/Popover';
import { Segmented } from '../../ui/Segmented';
import { ArrivalSettings } from './ArrivalSettings';
import './controls.css';
import { pickTable, useTargets, type Target } from '../../session/targets';
import { DelayControl } from './DelayControl';
import { MoreSettings } from './MoreSettings';
import { useIntended } from './use-intended';

const STRATEGIES = [
  { value: 'on-periodic', label: 'Periodic' },
  { value: 'on-event', label: 'On event' },
] as const;

export function ControlBar(): ReactElement {
  const { targets, target } = useTargets();
  const busy = useApp((state) => state.busy && !state.run && !state.fault);
  const opened = useApp((state) => state.opened);
  // The controls rewrite the script, which they cannot do while it has a mistake.
  const unreadable = useApp(
    ({ fault, scenario, controlsScript }) => fault !== undefined && scenario.script !== controlsScript,
  );
  return (
    <fieldset className="card control-bar" aria-label="Controls" disabled={unreadable}>
      {targets.length > 1 && <TablePicker targets={targets} value={target?.name} />}
      {target ? (
        <TargetControls key={`${opened}/${target.name}`} target={target} />
      ) : (
        !busy && <p className="muted">The controls appear once a query reads a table.</p>
      )}
    </fieldset>
  );
}

function TargetControls({ target }: { target: Target }): ReactElement {
  const { controls } = target;
  return (
    <>
      {controls ? (
        <>
          <DelayControl target={target} controls={controls} />
          <EmitControl name={controls.name} emit={controls.emit} pushedDown={controls.pushedDown} />
        </>
      ) : (
        <p className="muted no-watermark">Table {target.name} has no watermark.</p>
      )}
      <ArrivalControl target={target} />
      {controls && <InputControl name={controls.name} bounded={controls.bounded} />}
      <Popover label="More settings" button={{ icon: SlidersHorizontal, label: 'More settings' }}>
        <MoreSettings target={target} />
      </Popover>
    </>
  );
}

function TablePicker({ targets, value }: { targets: Target[]; value?: string }): ReactElement {
  return (
    <label className="row table-picker">
      <span className="field-label">Table</span>
      <select className="input" value={value} onChange={(event) => pickTable(event.target.value)}>
        {targets.map(({ name }) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

const EmitControl = memo(function EmitControl({
  name,
  emit,
  pushedDown,
}: Pick<TableControls, 'name' | 'emit' | 'pushedDown'>): ReactElement {
  const [shown, choose] = useIntended(emit, (value) => changeControls(name, { emit: value }));
  return (
    <div className="field" title={pushedDown ? undefined : 'Flink ignores the emit strategy for this connector.'}>
      <span className="field-label">Emit strategy</span>
      <Segmented label="Emit strategy" options={STRATEGIES} value={shown} onChange={choose} disabled={!pushedDown} />
    </div>
  );
});

function arrivalText(arrival: Arrival | undefined, generated: boolean): string {
  if (arrival?.mode === 'live') return 'Live';
  if (generated) return 'As made';
  if (arrival?.mode === 'recorded') return 'Recorded';
  if (arrival?.mode === 'paced') return `Every ${formatDuration(arrival.gap)}`;
  return arrival?.mode === 'explicit' ? 'By row' : arrival?.mode === 'column' ? 'By column' : 'Backlog';
}

function ArrivalControl({ target }: { target: Target }): ReactElement {
  const { arrival } = useFeed(target.feed);
  const attached = useApp(({ scenario }) => Object.hasOwn(scenario.data ?? {}, target.feed));
  const generated = !attached && target.read?.info.generated === true;
  const text = arrivalText(arrival, generated);
  return (
    <div className="field">
      <span className="field-label">Arrival</span>
      <Popover label="Arrival" trigger={text} button={{ 'aria-label': `Arrival: ${text}` }}>
        <ArrivalSettings target={target} generated={generated} />
      </Popover>
    </div>
  );
}

const InputControl = memo(function InputControl({
  name,
  bounded,
}: Pick<TableControls, 'name' | 'bounded'>): ReactElement {
  const [shown, choose] = useIntended(bounded, (value) =>
    changeControls(name, { bounded: value, horizon: useApp.getState().run?.horizon }),
  );
  return (
    <label className="field">
      <span className="field-label">Input</span>
      <select
        className="input"
        value={shown ? 'bounded' : 'open'}
        onChange={(event) => choose(event.target.value === 'bounded')}
      >
        <option value="open">Stays open</option>
        <option value="bounded">Ends</option>
      </select>
    </label>
  );
});
