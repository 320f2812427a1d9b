import { useId, type ReactElement } from 'react';

interface SegmentedProps<T extends string> {
  label: string;
  options: readonly { value: T; label: string }[];
  value: T | undefined;
  onChange: (value: T) => void;
  small?: boolean;
  disabled?: boolean;
}

/** Radio buttons, drawn as one switch. */
export function Segmented<T extends string>(props: SegmentedProps<T>): ReactElement {
  const name = useId();
  return (
    <div className={props.small ? 'segmented small' : 'segmented'} role="radiogroup" aria-label={props.label}>
      {props.options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            name={name}
            checked={option.value === props.value}
            disabled={props.disabled}
            onChange={() => props.onChange(option.value)}
          />
          <span>{option.label}</span>
        </label>
      ))}
    </div>
  );
}
