import { useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { TableControls } from '../../../controls/controls';
import type { BacklogLoss } from '../../../explain/backlog';
import { replayWords } from '../../../explain/profile/wording';
import { ledgerAt } from '../../../trace/ledger';
import { NEVER } from '../../../trace/trace';
import { Fate } from '../../../trace/vocabulary';
import { grouped } from '../../../values/counts';
import { formatDuration } from '../../../values/duration';
import { inBackground } from '../../session/background';
import { delayRange, notchFor, roundUp } from '../../session/delay-range';
import { changeControls } from '../../session/editing';
import { newGesture } from '../../session/history';
import { useFutureHidden } from '../../session/spoilers';
import { useApp } from '../../session/state';
import type { Target } from '../../session/targets';
import { useAnalysis, type Analyse } from '../../session/use-analysis';
import { DurationField } from '../../ui/fields';
import { Slider } from '../../ui/Slider';
import { DelayBackdrop, DelayCurveButton, useDelayCurve } from './DelayCurve';
import { useIntended } from './use-intended';

const NOTCHES_BY_KEY: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

export function DelayControl({ target, controls }: { target: Target; controls: TableControls }): ReactElement {
  const { name, delayAdjustable } = controls;
  const drag = useRef<string>(undefined);
  const [delay, setDelay] = useIntended(controls.delay, (value) =>
    changeControls(name, { delay: value }, drag.current ?? `delay ${name}`),
  );
  const { trace, source = 0 } = target.read ?? {};
  const suited = useMemo(() => delayRange(trace, source), [trace, source]);
  // The range must not change while the slider is in use.
  const [heldRange, holdRange] = useState<number>();
  const range = Math.max(heldRange ?? suited, roundUp(delay ?? 0));
  const notch = notchFor(range);
  const curve = useDelayCurve(name, range);

  const slideTo = (value: number): void => {
    holdRange(range);
    if (value !== delay) setDelay(value);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const notches = NOTCHES_BY_KEY[event.key];
    if (notches === undefined) return;
    event.preventDefault();
    drag.current = undefined;
    const from = (notches > 0 ? Math.floor : Math.ceil)((delay ?? 0) / notch);
    slideTo(Math.max(0, Math.min(range, (from + notches) * notch)));
  };

  return (
    <div className="field delay" title={delayAdjustable ? undefined : 'This table’s watermark is its clock.'}>
      <div className="delay-head">
        <span className="field-label">Watermark delay</span>
        <DurationField
          label="Exact delay"
          className="inline-entry"
          value={delay}
          placeholder="custom"
          disabled={!delayAdjustable}
          onChange={setDelay}
        />
        {trace && <DelayCurveButton curve={curve} table={name} />}
      </div>
      <Losses />
      <Slider
        label="Watermark delay"
        valueText={delay === undefined ? 'a custom expression' : formatDuration(delay)}
        value={delay ?? 0}
        max={range}
        disabled={!delayAdjustable}
        onChange={(value) => slideTo(drag.current ? Math.round(value / notch) * notch : value)}
        onKeyDown={onKeyDown}
        onPointerDown={() => (drag.current = newGesture())}
        onBlur={() => {
          drag.current = undefined;
          holdRange(undefined);
        }}
      >
        {curve && <DelayBackdrop curve={curve} max={range} />}
      </Slider>
    </div>
  );
}

const replayBacklog: Analyse<BacklogLoss | undefined> = (signal, scenario, output) =>
  inBackground(signal, 'lossBeyondBacklog', scenario, output);

/** Over the whole run, wherever the playhead is. A stale picture's losses are not this delay's. */
function Losses(): ReactElement {
  const fates = useApp(({ view, fault, stopped }) => (fault || stopped ? undefined : view?.fates));
  const futureHidden = useFutureHidden();
  const { read = 0, dropped = 0 } = fates && !futureHidden ? ledgerAt(fates, NEVER) : {};
  const partly = useMemo(() => fates?.fate.includes(Fate.missedSome), [fates]);
  const fromFiles = useApp(({ view }) => view?.scenario.data !== undefined);
  const replay = useAnalysis(fromFiles && read > 0 && dropped === 0 && !partly ? replayBacklog : undefined);
  const hidden = replay?.current ? replay.result : undefined;
  const none = hidden ? `drops none as a backlog, ${grouped(hidden.lost)} ${replayWords(hidden)}` : 'drops none';
  const words = dropped > 0 ? `drops ${grouped(dropped)} of ${grouped(read)}` : partly ? 'loses some in part' : none;
  return <span className="hint losses">{read > 0 && words}</span>;
}
