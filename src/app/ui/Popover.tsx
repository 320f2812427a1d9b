import { autoUpdate, flip, offset, shift, size, useFloating } from '@floating-ui/react-dom';
import { ChevronDown } from 'lucide-react';
import { useId, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import { Button, type ButtonProps } from './Button';

interface PopoverProps {
  /** The button's content; leave it out for a button that is only an icon. */
  trigger?: ReactNode;
  button?: ButtonProps;
  /** The name of what opens. */
  label: string;
  /** Mounted only while open. */
  children: ReactNode;
}

export const POPOVER_GAP = 6;

const padding = POPOVER_GAP;
const PLACING = [
  offset(POPOVER_GAP),
  flip({ padding, crossAxis: false, flipAlignment: false }),
  shift({ padding }),
  size({
    padding,
    apply: ({ elements, availableHeight }) => void (elements.floating.style.maxHeight = `${availableHeight}px`),
  }),
];

/** Floating UI places the browser's own popover, which closes only after a field in it has taken its entry on blur. */
export function Popover({ trigger, button, label, children }: PopoverProps): ReactElement {
  const id = useId();
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const [open, setOpen] = useState(false);
  const { floatingStyles } = useFloating({
    elements: { reference: anchor, floating: open ? panel : null },
    placement: 'bottom-start',
    strategy: 'fixed',
    transform: false,
    middleware: PLACING,
    whileElementsMounted: autoUpdate,
  });
  useLayoutEffect(() => {
    if (open) panel?.querySelector<HTMLElement>(':is(button, input, select):enabled')?.focus();
  }, [open, panel]);

  return (
    <>
      <Button {...button} ref={setAnchor} popoverTarget={id} aria-haspopup="dialog" aria-expanded={open}>
        {trigger === undefined ? undefined : <DropdownLabel>{trigger}</DropdownLabel>}
      </Button>
      <div
        id={id}
        ref={setPanel}
        popover="auto"
        role="dialog"
        aria-label={label}
        className="popover popover-dialog"
        style={floatingStyles}
        onToggle={(event) => event.target === event.currentTarget && setOpen(event.newState === 'open')}
      >
        {open && children}
      </div>
    </>
  );
}

/** The content of a button that opens something. */
export function DropdownLabel({ children }: { children: ReactNode }): ReactElement {
  return (
    <>
      <span className="button-text">{children}</span>
      <ChevronDown size="1em" aria-hidden />
    </>
  );
}
