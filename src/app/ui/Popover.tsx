import { ChevronDown } from 'lucide-react';
import { useId, useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Button, type ButtonProps } from './Button';

export interface PopoverProps {
  /** The button's content; leave it out for a button that is only an icon. */
  trigger?: ReactNode;
  button?: ButtonProps;
  /** The name of what opens. */
  label: string;
  role?: 'dialog' | 'menu';
  /** Mounted only while open. */
  children: ReactNode;
}

const GAP = 6;

/** Below the button, or above it where that has more room, and always inside the window. */
function place(panel: HTMLElement, anchor: DOMRect): void {
  const below = innerHeight - anchor.bottom;
  const goesBelow = below >= panel.scrollHeight + 2 * GAP || below >= anchor.top;
  Object.assign(panel.style, {
    left: `${Math.max(GAP, Math.min(anchor.left, innerWidth - panel.offsetWidth - GAP))}px`,
    top: goesBelow ? `${anchor.bottom + GAP}px` : 'auto',
    bottom: goesBelow ? 'auto' : `${innerHeight - anchor.top + GAP}px`,
    maxHeight: `${(goesBelow ? below : anchor.top) - 2 * GAP}px`,
  });
}

/** The browser's own popover, which brings light dismissal, Escape and the return of focus. */
export function Popover({ trigger, button, label, role = 'dialog', children }: PopoverProps): ReactElement {
  const id = useId();
  const anchor = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  useLayoutEffect(() => {
    const element = panel.current;
    if (!open || !element) return;
    const follow = (): void => {
      if (anchor.current) place(element, anchor.current.getBoundingClientRect());
    };
    follow();
    element.querySelector<HTMLElement>(':is(button, input, select):enabled')?.focus();
    const observer = new ResizeObserver(follow);
    observer.observe(element);
    return () => observer.disconnect();
  }, [open]);

  return (
    <>
      <Button {...button} ref={anchor} popoverTarget={id} aria-haspopup={role} aria-expanded={open}>
        {trigger === undefined ? undefined : (
          <>
            <span className="button-text">{trigger}</span>
            <ChevronDown size="1em" aria-hidden />
          </>
        )}
      </Button>
      <div
        id={id}
        ref={panel}
        popover="auto"
        role={role}
        aria-label={label}
        className={`popover popover-${role}`}
        onToggle={(event) => event.target === event.currentTarget && setOpen(event.newState === 'open')}
      >
        {open && children}
      </div>
    </>
  );
}
