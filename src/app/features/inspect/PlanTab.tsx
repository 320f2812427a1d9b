import { useMemo, type ReactNode } from 'react';
import { operatorsFeeding } from '../../../trace/lineage';
import { timeTextFor } from '../../../trace/time-text';
import { grouped } from '../../../values/counts';
import { revealCode } from '../../session/selection';
import './inspect.css';
import { layOutPlan, OUTPUT_HEIGHT } from './plan-layout';
import { useSnapshot } from './use-snapshot';

export default function PlanTab(): ReactNode {
  const { snapshot, placeholder } = useSnapshot();
  const trace = snapshot?.trace;
  const layout = useMemo(() => trace && layOutPlan(trace), [trace]);
  if (!snapshot || !trace || !layout) return placeholder && <p className="empty">{placeholder}</p>;
  const { width, height, box, corners, edges } = layout;
  const text = timeTextFor(trace);
  const onPath = operatorsFeeding(trace, snapshot.output);
  return (
    <div className="plan" style={{ width, height }} role="group" aria-label="Operators at the playhead">
      <svg width={width} height={height} aria-hidden>
        <marker id="plan-arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="5" markerHeight="5" orient="auto">
          <path d="M0,0L8,4L0,8z" />
        </marker>
        {edges.map((points, index) => (
          <polyline key={index} points={points.map(({ x, y }) => `${x},${y}`).join(' ')} markerEnd="url(#plan-arrow)" />
        ))}
      </svg>
      {trace.operators.map(({ label, span }, index) => {
        const { watermark, rowsIn, rowsOut, dropped } = snapshot.operators[index];
        return (
          <button
            key={index}
            type="button"
            className={onPath[index] ? 'plan-node' : 'plan-node aside'}
            style={{ ...box, left: corners[index].x, top: corners[index].y }}
            title={label}
            onClick={() => revealCode('script', span)}
          >
            <b>{label}</b>
            <span className="plan-watermark">watermark {text.watermark(watermark)}</span>
            <span>
              {grouped(rowsIn)}&nbsp;in · {grouped(rowsOut)}&nbsp;out
            </span>
            {dropped > 0 && <span className="dropped-count">{grouped(dropped)} dropped</span>}
          </button>
        );
      })}
      {trace.outputs.map(({ name }, index) => {
        const { x, y } = corners[trace.operators.length + index];
        return (
          <p
            key={index}
            className="plan-output"
            style={{ width: box.width, height: OUTPUT_HEIGHT, left: x, top: y }}
            title={name}
          >
            {name}
          </p>
        );
      })}
    </div>
  );
}
