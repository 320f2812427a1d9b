import type { ReactElement, ReactNode } from 'react';
import { followArrowKeys } from './arrow-keys';
import { Popover, type PopoverProps } from './Popover';

export function Menu({ children, ...popover }: Omit<PopoverProps, 'role'>): ReactElement {
  return (
    <Popover {...popover} role="menu">
      <div onKeyDown={(event) => followArrowKeys(event, '.menu-item:enabled', ['ArrowUp', 'ArrowDown'])}>
        {children}
      </div>
    </Popover>
  );
}

interface MenuItemProps {
  onSelect: () => void;
  /** A second, quieter line. */
  hint?: string;
  disabled?: boolean;
  children: ReactNode;
}

export function MenuItem({ onSelect, hint, disabled, children }: MenuItemProps): ReactElement {
  return (
    <button
      type="button"
      className="menu-item"
      role="menuitem"
      disabled={disabled}
      onClick={(event) => {
        event.currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
        onSelect();
      }}
    >
      <span className="menu-item-text">
        {children}
        {hint && <small>{hint}</small>}
      </span>
    </button>
  );
}

export function MenuSeparator(): ReactElement {
  return <hr className="menu-separator" />;
}
