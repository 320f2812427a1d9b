import { Check, type LucideIcon } from 'lucide-react';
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
  icon?: LucideIcon;
  /** A second, quieter line. */
  hint?: string;
  /** Set on every item of a menu that picks one of several. */
  checked?: boolean;
  disabled?: boolean;
  children: ReactNode;
}

export function MenuItem({ onSelect, icon: Icon, hint, checked, disabled, children }: MenuItemProps): ReactElement {
  return (
    <button
      type="button"
      className="menu-item"
      role={checked === undefined ? 'menuitem' : 'menuitemradio'}
      aria-checked={checked}
      disabled={disabled}
      onClick={(event) => {
        event.currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
        onSelect();
      }}
    >
      {Icon && <Icon size="1.1em" aria-hidden />}
      <span className="menu-item-text">
        {children}
        {hint && <small>{hint}</small>}
      </span>
      {checked && <Check size="1.1em" aria-hidden />}
    </button>
  );
}

export function MenuSeparator(): ReactElement {
  return <hr className="menu-separator" />;
}
