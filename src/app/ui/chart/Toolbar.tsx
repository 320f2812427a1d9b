import { Clock, LocateFixed, Maximize, Minus, Plus, Table2, type LucideIcon } from 'lucide-react';
import { memo, type JSX } from 'react';
import type { Keys } from '../../../chart/model/keys';
import { shorten } from '../../../chart/paint/text-width';
import type { ChartProps } from '../../../chart/props';
import { grouped } from '../../../values/counts';

const MOST_KEYS_LISTED = 500;
const byName = new Intl.Collator('en', { numeric: true }).compare;

export type ViewCommand = 'in' | 'out' | 'whole' | 'reset';

interface Props extends Pick<ChartProps, 'arrivalAxis' | 'onArrivalAxisChange'> {
  measure(element: HTMLElement | null): void;
  keys?: Keys;
  keyLabel?: string;
  /** Whether the chart follows the playhead when left to itself, and whether the user has moved it. */
  follows: boolean;
  moved: boolean;
  showsTable: boolean;
  onKey(label: string | undefined): void;
  onCommand(command: ViewCommand): void;
  onTable(show: boolean): void;
}

export function Toolbar({ measure, keys, keyLabel, onKey, ...tools }: Props): JSX.Element {
  return (
    <div ref={measure} className="chart-toolbar" role="group" aria-label="Chart view">
      {keys && !tools.showsTable && <KeyFilter keys={keys} keyLabel={keyLabel} onKey={onKey} />}
      <Tools {...tools} />
    </div>
  );
}

const Tools = memo(function Tools(props: Omit<Props, 'measure' | 'keys' | 'keyLabel' | 'onKey'>): JSX.Element {
  const { follows, moved, showsTable, onCommand, onArrivalAxisChange } = props;
  const byClock = props.arrivalAxis === 'clock';
  return (
    <>
      {!showsTable && (
        <>
          {moved && (
            <Tool
              icon={LocateFixed}
              name={follows ? 'Follow the playhead' : 'Reset zoom'}
              onClick={() => onCommand('reset')}
            />
          )}
          {follows && !moved && <Tool icon={Maximize} name="Show the whole run" onClick={() => onCommand('whole')} />}
          <Tool icon={Minus} name="Zoom out" onClick={() => onCommand('out')} />
          <Tool icon={Plus} name="Zoom in" onClick={() => onCommand('in')} />
          {onArrivalAxisChange && (
            <Tool
              icon={Clock}
              name="Scale by processing time"
              pressed={byClock}
              onClick={() => onArrivalAxisChange(byClock ? 'steps' : 'clock')}
            />
          )}
        </>
      )}
      <Tool
        icon={Table2}
        name="Show the chart as a table"
        pressed={showsTable}
        onClick={() => props.onTable(!showsTable)}
      />
    </>
  );
});

const KeyFilter = memo(function KeyFilter({
  keys,
  keyLabel,
  onKey,
}: Pick<Props, 'keyLabel' | 'onKey'> & { keys: Keys }): JSX.Element {
  const labels = keys.labels.slice(0, MOST_KEYS_LISTED).sort(byName);
  return (
    <select
      aria-label="Key to show"
      value={keyLabel === undefined ? -1 : labels.indexOf(keyLabel)}
      onChange={(event) => onKey(labels[Number(event.target.value)])}
    >
      <option value={-1}>All {grouped(keys.count)} keys</option>
      {labels.map((label, index) => (
        <option key={index} value={index}>
          {shorten(label, 30)}
        </option>
      ))}
    </select>
  );
});

function Tool({
  icon: Icon,
  name,
  pressed,
  onClick,
}: {
  icon: LucideIcon;
  name: string;
  pressed?: boolean;
  onClick(): void;
}): JSX.Element {
  return (
    <button type="button" aria-label={name} title={name} aria-pressed={pressed} onClick={onClick}>
      <Icon size={15} aria-hidden="true" />
    </button>
  );
}
