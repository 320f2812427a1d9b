import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'plain' | 'primary' | 'quiet';
  small?: boolean;
  icon?: LucideIcon;
  /** The name and tooltip of a button that shows only its icon. */
  label?: string;
  /** A double click counts as one. For an action whose second click would meet another row, or make a second copy. */
  once?: boolean;
}

export function Button(props: ButtonProps): ReactElement {
  const { variant = 'plain', small, icon: Icon, label, once, onClick, className, children, ...rest } = props;
  const classes = ['button', variant, small && 'small', children === undefined && 'icon-only', className];
  return (
    <button
      type="button"
      className={classes.filter(Boolean).join(' ')}
      aria-label={label}
      title={label}
      onClick={(event) => (once && event.detail > 1 ? undefined : onClick?.(event))}
      {...rest}
    >
      {Icon && <Icon size="1.1em" aria-hidden />}
      {children}
    </button>
  );
}
