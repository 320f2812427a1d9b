import type { ComponentProps, CSSProperties, ReactElement } from 'react';

interface SliderProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  valueText: string;
  value: number;
  max: number;
  onChange: (value: number) => void;
}

/** Runs from 0. Its children are drawn above the track, over exactly the thumb's travel. */
export function Slider({ label, valueText, className, children, onChange, ...input }: SliderProps): ReactElement {
  const filled = { '--filled': input.max > 0 ? Math.min(1, input.value / input.max) : 0 } as CSSProperties;
  return (
    <div className={`slider ${className ?? ''}`}>
      <div className="slider-backdrop">{children}</div>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={valueText}
        min={0}
        style={filled}
        // When `max` drops, the browser clamps the value unknown to React, whose onChange then misses a move back to it.
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
        {...input}
      />
    </div>
  );
}
