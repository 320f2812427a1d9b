import * as DropdownMenu from '@radix-ui/react-dropdown-menu';
import { createContext, use, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from './Button';
import { DropdownLabel, POPOVER_GAP } from './Popover';

const MenuButton = createContext<HTMLElement | null>(null);

export function Menu({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const [button, setButton] = useState<HTMLElement | null>(null);
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <Button ref={setButton}>
          <DropdownLabel>{label}</DropdownLabel>
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content
        className="popover popover-menu"
        align="start"
        sideOffset={POPOVER_GAP}
        collisionPadding={POPOVER_GAP}
        loop
      >
        <MenuButton value={button}>{children}</MenuButton>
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
  const button = use(MenuButton);
  const select = (): void => {
    // A dialog gives the focus back to where it was on opening, and by then this item is gone.
    button?.focus();
    onSelect();
  };
  return (
    <DropdownMenu.Item className="menu-item" disabled={disabled} onSelect={select}>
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
