import { memo, useLayoutEffect, useRef, useState, type CSSProperties, type JSX, type KeyboardEvent } from 'react';
import { paneDetails } from '../../../chart/interaction/details';
import { editByKey } from '../../../chart/interaction/edit-keys';
import { sameSelection } from '../../../chart/interaction/pick';
import { viewShowing } from '../../../chart/interaction/reveal';
import { isShown } from '../../../chart/model/model';
import { clamp, type Box } from '../../../chart/paint/painter';
import type { ChartProps } from '../../../chart/props';
import type { View } from '../../../chart/scales/view';
import { markOf } from '../../../chart/scene/marks';
import { selectionOf } from '../../../chart/scene/pane-shapes';
import { rulerBarOf } from '../../../chart/scene/ruler';
import type { Scene } from '../../../chart/scene/scene';
import { describeRecord } from '../../../chart/wording';
import { countUpTo } from '../../../trace/lookup';
import { NONE } from '../../../trace/trace';

/** With more in sight than this, only the one in focus has an element. */
const MOST_TARGETS = 90;
const MOVES: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, Home: -Infinity, End: Infinity };

interface Props extends Pick<ChartProps, 'edits' | 'onSelect' | 'racing'> {
  scene: Scene;
  onView(view: View): void;
}

/** Unseen elements over the canvas's windows and records, which give them names, a focus and keys. */
export const Targets = memo(
  function Targets(props: Props): JSX.Element {
    return (
      <>
        <PaneTargets {...props} />
        <RecordTargets {...props} />
      </>
    );
  },
  (_, next) => next.racing === true,
);

function RecordTargets({ scene, edits, onSelect, onView }: Props): JSX.Element | null {
  const { model, selection, plot } = scene;
  const { records } = model.trace;
  const [focused, setFocused] = useState(NONE);
  const [hasFocus, setHasFocus] = useState(false);
  const list = useRef<HTMLDivElement>(null);
  const selected = selection?.kind === 'record' ? selection.record : NONE;
  const inSight = scene.marks.length <= MOST_TARGETS ? scene.marks.map((mark) => mark.record) : [];
  const candidates = [
    hasFocus ? Math.min(focused, records.count - 1) : NONE,
    selected,
    countUpTo(records, scene.step) - 1,
    scene.marks.at(0)?.record ?? NONE,
  ];
  const active = candidates.find((record) => isShown(model, record));
  const wantsFocus = useRef(false);
  useLayoutEffect(() => {
    // An edit can take away the element that had the focus.
    const lost = hasFocus && document.activeElement === document.body;
    if (wantsFocus.current || lost)
      list.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
    wantsFocus.current = false;
  });
  if (active === undefined) return null;

  const goTo = (record: number): void => {
    wantsFocus.current = true;
    setFocused(record);
    const view = viewShowing(scene, record);
    if (view) onView(view);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const edited = edits && editByKey(scene, edits, active, event);
    if (edited !== undefined) goTo(edited);
    else if (event.key === 'Enter') onSelect({ kind: 'record', record: active });
    else if (event.key in MOVES && !event.shiftKey) goTo(moved(scene, active, MOVES[event.key]));
    else return;
    event.preventDefault();
  };

  const side = clamp(scene.rowHeight, 6, 24);
  return (
    <div ref={list} role="listbox" aria-label="Records" onKeyDown={onKeyDown} onBlur={() => setHasFocus(false)}>
      {[...new Set([...inSight, active])]
        .sort((a, b) => a - b)
        .map((record) => {
          const mark = markOf(scene, record);
          const y = clamp(mark.y, plot.top, plot.bottom);
          const tail = scene.tails.find((each) => each.record === record);
          return (
            <div
              key={record}
              className="chart-target chart-record"
              role="option"
              aria-label={describeRecord(model, record, scene.step)}
              aria-description={tail && (tail.released ? 'was held' : 'held')}
              aria-selected={record === selected}
              tabIndex={record === active ? 0 : -1}
              style={placed({
                left: mark.x - side / 2,
                right: mark.x + side / 2,
                top: y - side / 2,
                bottom: y + side / 2,
              })}
              onFocus={() => {
                setFocused(record);
                setHasFocus(true);
              }}
            />
          );
        })}
    </div>
  );
}

function PaneTargets({ scene, onSelect }: Props): JSX.Element | null {
  const { model, step, plot } = scene;
  const [focused, setFocused] = useState(NONE);
  const shapes = scene.shapes.filter((shape) => !shape.merged).slice(-MOST_TARGETS / 3);
  if (shapes.length === 0) return null;
  const active = Math.max(
    0,
    shapes.findIndex((shape) => shape.group === focused),
  );
  const onKeyDown = (event: KeyboardEvent): void => {
    const { children } = event.currentTarget;
    if (event.key === 'Enter') onSelect(selectionOf(model, shapes[active].group, step));
    else if (event.key in MOVES && !event.shiftKey)
      (children[clamp(active + MOVES[event.key], 0, shapes.length - 1)] as HTMLElement).focus({ preventScroll: true });
    else return;
    event.preventDefault();
  };
  return (
    <div role="listbox" aria-label="Windows" onKeyDown={onKeyDown}>
      {shapes.map((shape, index) => {
        const { title, verdict, facts } = paneDetails(model, shape.group, step);
        const { left, top, right, bottom } = shape.box;
        const box = rulerBarOf(scene, shape) ?? {
          left: Math.max(left, plot.left),
          right: Math.min(right, plot.right),
          top: Math.max(top, plot.top),
          bottom: Math.min(bottom, plot.bottom),
        };
        return (
          <div
            key={shape.group}
            className="chart-target"
            role="option"
            aria-label={[title, verdict, facts.find(([name]) => name === 'result')?.[1]].filter(Boolean).join(', ')}
            aria-selected={sameSelection(scene.selection, selectionOf(model, shape.group, step))}
            tabIndex={index === active ? 0 : -1}
            style={placed(box)}
            onFocus={() => setFocused(shape.group)}
          />
        );
      })}
    </div>
  );
}

/** The shown record one place up or down, or the first or last of all. */
function moved({ model }: Scene, from: number, by: number): number {
  const { count } = model.trace.records;
  const direction = Number.isFinite(by) ? by : -Math.sign(by);
  for (let record = clamp(from + by, 0, count - 1); record >= 0 && record < count; record += direction) {
    if (isShown(model, record)) return record;
  }
  return from;
}

function placed({ left, top, right, bottom }: Box): CSSProperties {
  return { left, top, width: right - left, height: bottom - top };
}
