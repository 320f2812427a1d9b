import type { ReactElement, ReactNode } from 'react';
import { DAY } from '../../values/calendar';
import { grouped } from '../../values/counts';
import { formatDuration, parseDuration } from '../../values/duration';
import { EntryField, type EntryFieldProps } from './EntryField';

interface FieldProps extends Omit<EntryFieldProps, 'value' | 'onEnter'> {
  label: string;
  value: number | undefined;
  onChange: (value: number) => void;
  /** Makes an empty field a valid entry. */
  onClear?: () => void;
}

const LONGEST = 36_500 * DAY;

export function DurationField({ label, value, onChange, onClear, ...input }: FieldProps): ReactElement {
  const onEnter = (text: string): string | undefined => {
    if (onClear && text.trim() === '') return void onClear();
    const duration = parseDurationEntry(text);
    if (duration === undefined) return 'Write a length of time with its unit, such as 500 ms, 90 s or 4 min 11 s.';
    return duration > LONGEST ? `The longest is ${formatDuration(LONGEST)}.` : void onChange(duration);
  };
  return (
    <EntryField
      {...input}
      aria-label={label}
      value={value === undefined ? '' : formatDuration(value)}
      onEnter={onEnter}
    />
  );
}

interface NumberFieldProps extends FieldProps {
  least: number;
  most: number;
}

export function NumberField(props: NumberFieldProps): ReactElement {
  const { label, value, onChange, onClear, least, most, ...input } = props;
  const onEnter = (text: string): string | undefined => {
    if (onClear && text.trim() === '') return void onClear();
    const number = text.trim() === '' ? NaN : Number(text);
    if (number >= least && number <= most && Number.isInteger(number)) return void onChange(number);
    return `Write a whole number from ${grouped(least)} to ${grouped(most)}.`;
  };
  return <EntryField {...input} inputMode="decimal" aria-label={label} value={String(value ?? '')} onEnter={onEnter} />;
}

/** One line of a popover: what it is on the left, its field on the right. */
export function Setting({ name, hint, children }: { name: string; hint?: string; children: ReactNode }): ReactElement {
  return (
    <div className="setting">
      <p>
        {name}
        {hint && <span className="hint">{hint}</span>}
      </p>
      {children}
    </div>
  );
}

const PART = /(\d+(?:[.,]\d+)?|\.\d+)\s*([a-z]+)\s*/gy;

/** Milliseconds from what a person types: `90 s`, `1.5 min`, `4 min 11 s`. Only 0 needs no unit. */
export function parseDurationEntry(entry: string): number | undefined {
  const text = entry.trim().toLowerCase();
  if (text === '0') return 0;
  const parts = [...text.matchAll(PART)];
  if (parts.length === 0 || parts.map(([whole]) => whole).join('') !== text) return undefined;
  let total = 0;
  for (const [, amount, unit] of parts) {
    // `1,000` is a thousand to some and one to others.
    if (/,\d{3}$/.test(amount)) return undefined;
    total += Number(amount.replace(',', '.')) * (parseDuration(`1 ${unit}`) || NaN);
  }
  return Number.isSafeInteger(Math.round(total)) ? Math.round(total) : undefined;
}
