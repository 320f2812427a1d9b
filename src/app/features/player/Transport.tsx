import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Minimize2, Pause, Play } from 'lucide-react';
import { memo, type MouseEvent, type ReactElement } from 'react';
import { ledgerAt } from '../../../trace/ledger';
import { countUpTo, lastStep } from '../../../trace/lookup';
import { grouped } from '../../../values/counts';
import { seek, SPEEDS, stepBy, togglePlay } from '../../session/playback';
import { useFutureHidden } from '../../session/spoilers';
import { useApp, type AppState, type View } from '../../session/state';
import { Button } from '../../ui/Button';
import { Slider } from '../../ui/Slider';
import { marksOf } from './marks';

export function Transport(): ReactElement {
  const view = useApp((state) => state.view);
  return (
    <section className="card transport" aria-label="Playback" onClick={uncoverChart}>
      <Buttons disabled={!view} />
      <Position view={view} />
      <Pace />
    </section>
  );
}

/** Where the panels stack, the bar floats over the page. Whoever uses it wants to see the chart and the sentence. */
function uncoverChart({ currentTarget }: MouseEvent): void {
  // A lesson keeps the chart in sight itself.
  if (currentTarget.closest('.in-lesson')) return;
  currentTarget.closest('.stacked')?.querySelector('.narration')?.scrollIntoView({ block: 'nearest' });
}

const Buttons = memo(function Buttons({ disabled }: { disabled: boolean }): ReactElement {
  const playing = useApp((state) => state.playing);
  return (
    <div className="transport-buttons">
      <Button variant="quiet" icon={ChevronFirst} label="Go to the start" disabled={disabled} onClick={() => seek(0)} />
      <Button icon={ChevronLeft} label="Step back" disabled={disabled} onClick={() => stepBy(-1)} />
      <Button variant="primary" className="play" icon={playing ? Pause : Play} disabled={disabled} onClick={togglePlay}>
        {playing ? 'Pause' : 'Play'}
      </Button>
      <Button icon={ChevronRight} label="Step forward" disabled={disabled} onClick={() => stepBy(1)} />
      <Button
        variant="quiet"
        icon={ChevronLast}
        label="Go to the end"
        disabled={disabled}
        onClick={() => seek('end')}
      />
    </div>
  );
});

/** More than the track has pixels. */
const TRACK_STOPS = 600;

/** While a long run plays, most frames would not move the thumb, and then the page around the chart is left alone. */
function stepOnTrack({ view, step, playing, laggingStep }: AppState): number {
  if (!view || !playing || laggingStep === undefined) return step;
  return Math.max(laggingStep, step - (step % Math.ceil(lastStep(view.trace) / TRACK_STOPS)));
}

function Position({ view }: { view?: View }): ReactElement {
  const step = useApp(stepOnTrack);
  const futureHidden = useFutureHidden();
  const steps = view ? lastStep(view.trace) : 0;
  const readBy = (at: number): string => grouped(view ? ledgerAt(view.fates, at).read : 0);
  const [read, total] = [readBy(step), readBy(steps)];
  // On one line, thousands would take the slider's room.
  const twoLines = total.length > 3;
  return (
    <>
      <Slider
        className="position"
        label="Playback position"
        valueText={`Step ${step} of ${steps}, ${read} of ${total} read`}
        value={step}
        max={steps}
        disabled={!view}
        onChange={(next) => seek(next)}
      >
        {view && !futureHidden && <MarkStrip view={view} />}
      </Slider>
      <span className="read-count" style={{ width: `${twoLines ? total.length + 4 : 2 * total.length + 7}ch` }}>
        <span>{`${read} of${twoLines ? '\n' : ' '}${total} read`}</span>
      </span>
    </>
  );
}

const MARK_BINS = 120;

const MarkStrip = memo(function MarkStrip({ view }: { view: View }): ReactElement {
  const steps = Math.max(1, lastStep(view.trace));
  const bins = Math.min(steps, MARK_BINS);
  return (
    <svg className="marks" viewBox={`0 0 ${bins} 1`} preserveAspectRatio="none" aria-hidden>
      {Object.entries(marksOf(view)).map(([kind, marks]) => {
        // Where steps share a bin, drops take its top and firings its bottom.
        const stroke = steps === bins ? '0v1' : kind === 'drop' ? '-.4v.7' : '.4v.6';
        let path = '';
        for (let bin = 1; bin <= bins; bin++) {
          const marked = countUpTo(marks, (bin * steps) / bins) > countUpTo(marks, ((bin - 1) * steps) / bins);
          if (marked) path += `M${bin} ${stroke}`;
        }
        return <path key={kind} className={kind} d={path} />;
      })}
    </svg>
  );
});

const Pace = memo(function Pace(): ReactElement {
  const speed = useApp((state) => state.speed);
  const presenting = useApp((state) => state.presenting);
  return (
    <>
      <select
        className="input"
        aria-label="Speed"
        value={speed}
        onChange={(event) => useApp.setState({ speed: Number(event.target.value) })}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
      {presenting && (
        <Button icon={Minimize2} label="Stop presenting" onClick={() => useApp.setState({ presenting: false })} />
      )}
    </>
  );
});
