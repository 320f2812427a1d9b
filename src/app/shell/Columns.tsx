import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement, type ReactNode } from 'react';

/** Side columns are measured in percent of the page's width. */
const NARROWEST = 16;
const NARROWEST_MIDDLE = 30;
const KEY_STEP = 2;

interface ColumnsProps {
  left?: ReactNode;
  right: ReactNode;
  children: ReactNode;
}

/** Three columns with edges that can be dragged. A library for this would take a tenth of the first load. */
export function Columns({ left, right, children }: ColumnsProps): ReactElement {
  const [leftWidth, setLeftWidth] = useState(26);
  const [draggedRight, setRightWidth] = useState<number>();
  const rightWidth = draggedRight ?? (left ? 24 : 31);
  const room = 100 - NARROWEST_MIDDLE;
  return (
    <div className="columns">
      {left && (
        <>
          <div className="column" style={{ flex: `0 0 ${leftWidth}%` }}>
            {left}
          </div>
          <Edge
            label="Resize the editor"
            grows={1}
            width={leftWidth}
            most={room - rightWidth}
            onResize={setLeftWidth}
          />
        </>
      )}
      <div className="column">{children}</div>
      <Edge label="Resize the results" grows={-1} width={rightWidth} most={room - leftWidth} onResize={setRightWidth} />
      <div className="column" style={{ flex: `0 0 ${rightWidth}%` }}>
        {right}
      </div>
    </div>
  );
}

interface EdgeProps {
  label: string;
  /** 1 if its column grows as it moves right. */
  grows: 1 | -1;
  width: number;
  most: number;
  onResize: (width: number) => void;
}

function Edge({ label, grows, width, most, onResize }: EdgeProps): ReactElement {
  const grip = useRef({ x: 0, width });
  const resize = (wanted: number): void => onResize(Math.max(NARROWEST, Math.min(most, wanted)));

  const onPointerDown = (event: PointerEvent): void => {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { x: event.clientX, width };
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    resize(grip.current.width + (grows * (event.clientX - grip.current.x) * 100) / innerWidth);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = grows * KEY_STEP;
    const wanted = { ArrowLeft: width - step, ArrowRight: width + step, Home: 0, End: 100 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    resize(wanted);
  };

  return (
    <div
      className="separator"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuemin={NARROWEST}
      aria-valuemax={Math.round(most)}
      aria-valuenow={Math.round(width)}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
