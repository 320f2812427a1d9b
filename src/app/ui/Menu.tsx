import * as DropdownMenu from '@radix-ui/react-dropdown-menu';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { Button } from './Button';
import { DropdownLabel, POPOVER_GAP } from './Popover';

export function Menu({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const trigger = useRef<HTMLButtonElement>(null);
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <Button ref={trigger}>
          <DropdownLabel>{label}</DropdownLabel>
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content
        className="popover popover-menu"
        align="start"
        sideOffset={POPOVER_GAP}
        collisionPadding={POPOVER_GAP}
        loop
        // A dialog gives the focus back to where it was on opening, and by then the item is gone.
        onClickCapture={() => trigger.current?.focus()}
      >
        {children}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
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
    <DropdownMenu.Item className="menu-item" disabled={disabled} onSelect={onSelect}>
      <span className="menu-item-text">
        {children}
        {hint && <small>{hint}</small>}
      </span>
    </DropdownMenu.Item>
  );
}

export function MenuSeparator(): ReactElement {
  return <DropdownMenu.Separator className="menu-separator" />;
}
