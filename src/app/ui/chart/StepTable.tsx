import { useState, type JSX } from 'react';
import type { Model } from '../../../chart/model/model';
import { factsOf } from '../../../chart/model/step-facts';
import { lastStep } from '../../../trace/lookup';

const PAGE = 50;
const HEADINGS = ['Step', 'What', 'Event time', 'Fate', 'Watermark after', 'Effects'];

/** The chart in words, a page of steps at a time. It turns to the playhead's page as that moves. */
export function StepTable({ model, step }: { model: Model; step: number }): JSX.Element {
  const [turned, setTurned] = useState({ step, by: 0 });
  const by = turned.step === step ? turned.by : 0;
  const last = lastStep(model.trace);
  const first = (Math.floor(Math.max(0, step - 1) / PAGE) + by) * PAGE + 1;
  const steps = Array.from({ length: Math.max(0, Math.min(PAGE, last - first + 1)) }, (_, index) => first + index);
  return (
    <div className="chart-table" role="region" aria-label="The chart as a table" tabIndex={0}>
      <table aria-label="Steps">
        <thead>
          <tr>
            {HEADINGS.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {steps.map((each) => {
            const { what, time, fate, watermark, effects } = factsOf(model, each, step);
            return (
              <tr key={each} aria-current={each === step ? 'step' : undefined}>
                <th scope="row">{each}</th>
                {[what, time, fate, watermark, effects].map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {last > PAGE && (
        <p>
          <button
            type="button"
            className="button"
            disabled={first <= 1}
            onClick={() => setTurned({ step, by: by - 1 })}
          >
            Earlier steps
          </button>
          <button
            type="button"
            className="button"
            disabled={first + PAGE > last}
            onClick={() => setTurned({ step, by: by + 1 })}
          >
            Later steps
          </button>
        </p>
      )}
    </div>
  );
}
