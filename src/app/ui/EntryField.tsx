import { useId, useState, type ComponentProps, type KeyboardEvent, type ReactElement } from 'react';

export interface EntryFieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string;
  /** Takes the text, or returns why not. */
  onEnter: (text: string) => string | undefined;
}

/** A text field that takes effect on Enter or on leaving it. Text that is refused stays, with the reason. */
export function EntryField({ value, onEnter, className, ...input }: EntryFieldProps): ReactElement {
  const [draft, setDraft] = useState<{ over: string; text: string; refusal?: string }>();
  const refusalId = useId();
  const live = draft?.over === value ? draft : undefined;

  const enter = (): void => {
    if (!live) return;
    const refusal = live.text === value ? undefined : onEnter(live.text);
    setDraft(refusal === undefined ? undefined : { ...live, refusal });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') enter();
    if (event.key !== 'Escape' || !live) return;
    event.preventDefault();
    setDraft(undefined);
  };

  return (
    <span className="entry">
      <input
        type="text"
        className={`input ${className ?? ''}`}
        autoComplete="off"
        spellCheck={false}
        value={live?.text ?? value}
        aria-invalid={live?.refusal !== undefined}
        aria-describedby={live?.refusal && refusalId}
        onChange={(event) => setDraft({ over: value, text: event.target.value })}
        onBlur={enter}
        onKeyDown={onKeyDown}
        {...input}
      />
      {live?.refusal && (
        <span id={refusalId} className="entry-refusal callout" role="alert">
          {live.refusal}
        </span>
      )}
    </span>
  );
}
