import { useEffect, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import type { Slice, SliceStart } from '../../worker/rows';
import './table.css';

interface SlicedTableProps {
  label: string;
  /** The header cells. */
  head: ReactNode;
  slice: Slice<unknown> | undefined;
  /** While it is `tail`, the table keeps its newest row in sight. */
  start: SliceStart;
  onStart: (start: SliceStart) => void;
  /** A row to bring into sight. */
  reveal?: number;
  className?: string;
  /** The slice's rows, all of one height. */
  children: ReactNode;
}

/** Browsers cut off boxes not much taller than this, so in a longer list the rows out of sight get less room. */
const TALLEST = 8_000_000;
/** Slices begin at multiples of this, at least this many rows above the first in sight. */
const STRIDE = 20;
const USUAL_ROW_HEIGHT = 32;

function measure(scroller: HTMLElement, count: number): { height: number; pitch: number } {
  const row = scroller.querySelector('tbody tr[aria-rowindex]');
  const height = row?.getBoundingClientRect().height || USUAL_ROW_HEIGHT;
  return { height, pitch: Math.min(height, TALLEST / Math.max(1, count)) };
}

/** A table of any length that holds only the slice in sight. */
export function SlicedTable(props: SlicedTableProps): ReactElement {
  const { label, head, slice, start, onStart, reveal, className, children } = props;
  const { from = 0, count = 0, rows = [] } = slice ?? {};
  const scroller = useRef<HTMLDivElement>(null);
  const lastTop = useRef(0);
  const after = count - from - rows.length;

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    if (from + after > 0) element.style.setProperty('--pitch', `${measure(element, count).pitch}px`);
    if (start === 'tail') element.scrollTop = element.scrollHeight;
  }, [from, after, count, start, className]);

  useEffect(() => {
    const element = scroller.current;
    if (!element || start !== 'tail') return;
    const observer = new ResizeObserver(() => (element.scrollTop = element.scrollHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, [start]);

  useEffect(() => {
    const element = scroller.current;
    if (!element || reveal === undefined) return;
    const { height, pitch } = measure(element, Number(element.dataset.count));
    const top = reveal * pitch;
    const inSight = top >= element.scrollTop && top + 2 * height <= element.scrollTop + element.clientHeight;
    if (!inSight) element.scrollTop = pitch < height ? top : top - element.clientHeight / 3;
  }, [reveal]);

  const onScroll = (element: HTMLElement): void => {
    const { scrollTop, scrollHeight, clientHeight } = element;
    const wentUp = scrollTop < lastTop.current;
    lastTop.current = scrollTop;
    if (scrollHeight - scrollTop - clientHeight < 4) return onStart('tail');
    // Rows may have been added since the scroll that this event reports.
    if (start === 'tail' && !wentUp) return;
    const { height, pitch } = measure(element, count);
    const first = Math.floor(scrollTop / pitch);
    onStart(pitch < height ? first : Math.max(0, first - (first % STRIDE) - STRIDE));
  };

  return (
    <div
      ref={scroller}
      className={`sliced-table ${className ?? ''}`}
      data-count={count}
      onScroll={(event) => onScroll(event.currentTarget)}
    >
      <table aria-label={label} aria-rowcount={count + 1}>
        <thead>
          <tr aria-rowindex={1}>{head}</tr>
        </thead>
        <tbody>
          <Gap rows={from} />
          {children}
          <Gap rows={after} />
        </tbody>
      </table>
    </div>
  );
}

function Gap({ rows }: { rows: number }): ReactNode {
  return rows > 0 && <tr aria-hidden style={{ height: `calc(${rows} * var(--pitch))` }} />;
}
