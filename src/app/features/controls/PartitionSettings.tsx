import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Pause } from '../../../scenario/scenario';
import { LIMITS } from '../../../values/limits';
import { changeControls } from '../../session/editing';
import { changeFeed, useFeed } from '../../session/feeds';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { DurationField, NumberField, Setting } from '../../ui/fields';
import type { Target } from '../../session/targets';

export function PartitionSettings({ target }: { target: Target }): ReactElement {
  const feed = useFeed(target.feed);
  const { pauses = [] } = feed;
  const partitions = feed.partitions ?? target.read?.info.partitions ?? target.controls?.partitions ?? 1;
  const setPauses = (next: Pause[]): void => changeFeed(target.feed, { pauses: next.length > 0 ? next : undefined });

  const setCount = (count: number): void => {
    if (target.controls) return changeControls(target.name, { partitions: count });
    const placement = Array.isArray(feed.placement) ? feed.placement.map((each) => each % count) : feed.placement;
    changeFeed(target.feed, {
      partitions: count,
      placement,
      pauses: feed.pauses?.filter(({ partition }) => partition < count),
    });
  };
  const pauseOne = (): void => {
    const { view, step } = useApp.getState();
    const free = Array.from({ length: partitions }, (_, each) => each).findLast(
      (each) => !pauses.some(({ partition }) => partition === each),
    );
    const clock = view?.trace.steps.clock[step] ?? 0;
    // From the playhead on, unless nothing arrives after it.
    const lastArrival = view?.trace.steps.clock[view.trace.records.step[view.trace.records.count - 1]] ?? 0;
    setPauses([...pauses, { partition: free ?? 0, from: clock < lastArrival ? clock : 0 }]);
  };

  return (
    <>
      <Setting
        name="Partitions"
        hint={partitions > 1 ? 'Place rows in the Events tab.' : 'Each has its own watermark.'}
      >
        <NumberField
          label="Partitions"
          value={partitions}
          least={1}
          most={LIMITS.partitions.most}
          onChange={setCount}
        />
      </Setting>
      {pauses.map((pause, index) => (
        <PauseRow
          key={index}
          pause={pause}
          partitions={partitions}
          onChange={(next) => setPauses(next ? pauses.with(index, next) : pauses.toSpliced(index, 1))}
        />
      ))}
      <div>
        <Button small icon={Plus} once onClick={pauseOne}>
          Pause a partition
        </Button>
      </div>
    </>
  );
}

interface PauseRowProps {
  pause: Pause;
  partitions: number;
  /** Without a pause, it is taken away. */
  onChange: (pause?: Pause) => void;
}

function PauseRow({ pause, partitions, onChange }: PauseRowProps): ReactElement {
  return (
    <div className="pause">
      <label className="field">
        <span className="field-label">Paused partition</span>
        <select
          className="input"
          value={pause.partition}
          onChange={(event) => onChange({ ...pause, partition: Number(event.target.value) })}
        >
          {Array.from({ length: Math.max(partitions, pause.partition + 1) }, (_, partition) => (
            <option key={partition}>{partition}</option>
          ))}
        </select>
      </label>
      <div className="field">
        <span className="field-label">From</span>
        <DurationField label="Paused from" value={pause.from} onChange={(from) => onChange({ ...pause, from })} />
      </div>
      <div className="field">
        <span className="field-label">Until</span>
        <DurationField
          label="Paused until"
          placeholder="for ever"
          value={pause.until}
          onChange={(until) => onChange({ ...pause, until })}
          onClear={() => onChange({ partition: pause.partition, from: pause.from })}
        />
      </div>
      <Button variant="quiet" icon={X} once label="Remove this pause" onClick={() => onChange()} />
    </div>
  );
}
