import { useEffect, useMemo, useRef, useState, type JSX } from 'react';
import { ZOOM_STEP, zoomedView } from '../../../chart/interaction/view-moves';
import { modelOf, withKey, withOnly } from '../../../chart/model/model';
import type { ChartProps } from '../../../chart/props';
import type { ChosenView, View } from '../../../chart/scales/view';
import { layoutFor } from '../../../chart/scene/layout';
import { sceneOf } from '../../../chart/scene/scene';
import { litBy } from '../../../trace/selection';
import './chart.css';
import { Legend } from './Legend';
import { Plot } from './Plot';
import { StepTable } from './StepTable';
import { Toolbar, type ViewCommand } from './Toolbar';
import { useAutoView } from './use-auto-view';
import { useSize } from './use-size';
import { useStableCallback } from './use-stable-callback';

/** Event time against arrival, for one output of one job. It fills its parent. */
export function Chart(props: ChartProps): JSX.Element {
  return <ChartOfScenario key={props.viewKey} {...props} />;
}

function ChartOfScenario(props: ChartProps): JSX.Element {
  const { trace, fates, output, step, theme, size, timeDomain, arrivalAxis, selection, highlights, asking } = props;
  const [measureArea, { width, height }] = useSize();
  const [measureToolbar, { width: reserved }] = useSize();
  const [keyLabel, setKeyLabel] = useState<string>();
  const [showsTable, setShowsTable] = useState(false);
  const [choice, setChoice] = useState<ChosenView & { of: string }>();
  // A view means nothing in another job or on the other arrival axis.
  const subject = `${trace.outputs[output].name} ${arrivalAxis}`;
  const [leftOverview, setLeftOverview] = useState(false);
  const { onlyRecords } = props;

  const model = useMemo(
    () => withOnly(withKey(modelOf(trace, fates), keyLabel), onlyRecords),
    [trace, fates, keyLabel, onlyRecords],
  );
  const layout = useMemo(
    () => layoutFor(model, { width, height, size, timeDomain, arrivalAxis }),
    [model, width, height, size, timeDomain, arrivalAxis],
  );
  const { camera } = layout;
  const follows = camera.followedRows !== undefined;
  const overview = useMemo(() => ({ view: camera.whole, step: 0 }), [camera]);
  const unmoved = props.overview && follows && !leftOverview ? overview : undefined;
  const chosen = choice?.of === subject ? choice : unmoved;
  const lit = useMemo(() => (selection ? litBy(trace, output, selection) : undefined), [trace, output, selection]);
  const scene = useMemo(
    () => sceneOf(layout, { theme, playhead: step, chosen, reserved, selection, lit, highlights, asking }),
    [layout, theme, step, chosen, reserved, selection, lit, highlights, asking],
  );

  const onView = (view: View | 'reset'): void => {
    setChoice(
      view === 'reset' || (!follows && camera.showsAll(view)) ? undefined : { view, step: scene.step, of: subject },
    );
  };
  const onCommand = useStableCallback((command: ViewCommand): void => {
    if (command === 'reset') setLeftOverview(true);
    if (command === 'in' || command === 'out') onView(zoomedView(scene, command === 'in' ? ZOOM_STEP : 1 / ZOOM_STEP));
    else onView(command === 'whole' ? camera.whole : 'reset');
  });

  const { onFraming } = props;
  useEffect(() => {
    const view = chosen || follows ? scene.view : undefined;
    const shownKey = keyLabel !== undefined && model.keys?.labels.includes(keyLabel) ? keyLabel : undefined;
    onFraming?.({ keyLabel: shownKey, timeDomain, view, step: scene.step, chosen: chosen !== undefined });
  }, [onFraming, scene, model, keyLabel, timeDomain, chosen, follows]);

  const pickedHere = useRef(selection);
  useAutoView(scene, pickedHere, onView);

  return (
    <section className="chart" data-size={size} aria-label={props.label ?? 'Event-time chart'}>
      <Toolbar
        measure={measureToolbar}
        keys={model.keys}
        keyLabel={keyLabel}
        follows={follows}
        moved={chosen !== undefined}
        showsTable={showsTable}
        arrivalAxis={arrivalAxis}
        onArrivalAxisChange={props.onArrivalAxisChange}
        onKey={setKeyLabel}
        onCommand={onCommand}
        onTable={setShowsTable}
      />
      <div ref={measureArea} className="chart-area">
        {showsTable && <StepTable model={model} step={scene.step} />}
        {!showsTable && width > 0 && height > 0 && (
          <Plot
            scene={scene}
            stepDuration={props.stepDuration}
            racing={props.racing}
            edits={props.edits}
            loadRecordValues={props.loadRecordValues}
            onSelect={(picked) => props.onSelect((pickedHere.current = picked))}
            onView={onView}
          />
        )}
      </div>
      {!showsTable && (
        <Legend futureHidden={props.futureHidden} model={model} theme={theme} unit={layout.unit} width={width} />
      )}
    </section>
  );
}
