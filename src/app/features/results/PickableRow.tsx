import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import type { Selection } from '../../../trace/selection';
import { select } from '../../session/selection';

interface PickableRowProps {
  /** Its place in the whole list. */
  index: number;
  selection: Selection;
  selected: boolean;
  lit: boolean;
  /** It came with the step at the playhead. */
  fresh: boolean;
  /** The one row that the Tab key stops at. */
  tabStop: boolean;
  children: ReactNode;
}

export function PickableRow(props: PickableRowProps): ReactElement {
  const { index, selection, selected, lit, fresh, tabStop, children } = props;
  const toggle = (): void => select(selected ? null : selection);
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const row = event.currentTarget;
    const neighbour = { ArrowUp: row.previousElementSibling, ArrowDown: row.nextElementSibling }[event.key];
    if (neighbour instanceof HTMLElement) neighbour.focus();
    else if (event.key === 'Enter') toggle();
    else return;
    event.preventDefault();
  };
  return (
    <tr
      className={lit ? 'lit' : fresh ? 'fresh' : undefined}
      aria-rowindex={index + 2}
      aria-current={selected}
      tabIndex={tabStop ? 0 : -1}
      onClick={toggle}
      onKeyDown={onKeyDown}
    >
      {children}
    </tr>
  );
}
