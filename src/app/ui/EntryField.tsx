import { useEffect, useId, useRef, useState, type ComponentProps, type KeyboardEvent, type ReactElement } from 'react';
import { toast } from './toast';

export interface EntryFieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string;
  /** Takes the text, or returns why not. */
  onEnter: (text: string) => string | undefined | Promise<string | undefined>;
}

/** A text field that takes effect on Enter or on leaving it. Text that is refused stays, with the reason. */
export function EntryField({ value, onEnter, className, ...input }: EntryFieldProps): ReactElement {
  const [draft, setDraft] = useState<{ over: string; text: string; entered?: true; refusal?: string }>();
  const field = useRef<HTMLInputElement>(null);
  const refusalId = useId();
  const live = draft?.over === value ? draft : undefined;

  const enter = async (): Promise<void> => {
    if (!live || live.entered) return;
    const entered = { ...live, entered: true as const };
    setDraft(entered);
    const refusal = live.text === value ? undefined : await onEnter(live.text);
    if (refusal !== undefined && !field.current?.checkVisibility()) toast(refusal, { tone: 'error' });
    const after = refusal === undefined ? undefined : { ...entered, refusal };
    setDraft((latest) => (latest === entered ? after : latest));
  };
  // A press on a tab or the chart can take the field off the page before it loses the focus.
  useEffect(() => {
    if (!live || live.entered) return;
    const leave = ({ target }: MouseEvent): void => {
      if (target !== field.current) field.current?.blur();
    };
    addEventListener('mousedown', leave, true);
    return () => removeEventListener('mousedown', leave, true);
  }, [live]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') void enter();
    if (event.key !== 'Escape' || !live) return;
    event.preventDefault();
    setDraft(undefined);
  };

  return (
    <span className="entry">
      <input
        ref={field}
        type="text"
        className={`input ${className ?? ''}`}
        autoComplete="off"
        spellCheck={false}
        value={live?.text ?? value}
        data-untouched={live ? undefined : ''}
        aria-invalid={live?.refusal !== undefined}
        aria-describedby={live?.refusal && refusalId}
        onChange={(event) => setDraft({ over: value, text: event.target.value })}
        onBlur={() => void enter()}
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
