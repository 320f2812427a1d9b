import { useEffect, useRef, type ReactElement } from 'react';
import type { Measured } from '../../../lessons/rules/measures';
import type { Scenario } from '../../../scenario/scenario';
import { lastStep } from '../../../trace/lookup';
import { inBackground } from '../../session/background';
import { useApp } from '../../session/state';
import { renderChartToCanvas } from '../../ui/chart/canvas-painter';

const WIDTH = 220;
const HEIGHT = 124;

const runs = new Map<Scenario, Promise<Measured | undefined>>();

function runOf(scenario: Scenario): Promise<Measured | undefined> {
  const known = runs.get(scenario);
  if (known) return known;
  // Never aborted: each takes a moment, and is kept for the next time that the gallery opens.
  const run = inBackground(new AbortController().signal, 'lessonPicture', scenario).catch(() => {
    runs.delete(scenario);
    return undefined;
  });
  runs.set(scenario, run);
  return run;
}

/** The lesson's own chart, from a real run. */
export function Thumbnail({ scenario }: { scenario: Scenario }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useApp((state) => state.theme);
  useEffect(() => {
    void runOf(scenario).then((run) => {
      if (!run || !canvas.current) return;
      const picture = { ...run, output: run.fates.output, step: lastStep(run.trace), theme };
      const pixelRatio = Math.max(2, devicePixelRatio);
      renderChartToCanvas(canvas.current, { ...picture, size: 'thumbnail', width: WIDTH, height: HEIGHT, pixelRatio });
      canvas.current.dataset.drawn = '';
    });
  }, [scenario, theme]);
  return <canvas ref={canvas} className="thumbnail" width={WIDTH} height={HEIGHT} aria-hidden />;
}
