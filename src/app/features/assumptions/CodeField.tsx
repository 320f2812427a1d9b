import { useState, type ReactElement } from 'react';
import { Button } from '../../ui/Button';

interface CodeFieldProps {
  summary: string;
  label: string;
  value: string;
  placeholder?: string;
  /** Takes the text, or resolves to why not. */
  onApply: (text: string) => Promise<string | undefined>;
}

const MOST_LINES = 12;

/** Several lines of code, folded away until they are wanted. Text that is refused stays, with the reason. */
export function CodeField({ summary, label, value, placeholder, onApply }: CodeFieldProps): ReactElement {
  const [draft, setDraft] = useState<{ text: string; refusal?: string }>();
  const text = draft?.text ?? value;
  const apply = async (): Promise<void> => {
    const refusal = await onApply(text);
    setDraft((latest) => (latest !== draft ? latest : refusal === undefined ? undefined : { text, refusal }));
  };
  return (
    <details className="code-field">
      <summary>{summary}</summary>
      <textarea
        className="input"
        aria-label={label}
        aria-invalid={draft?.refusal !== undefined}
        spellCheck={false}
        rows={Math.min(MOST_LINES, text.split('\n').length + 1)}
        placeholder={placeholder}
        value={text}
        onChange={(event) => setDraft({ text: event.target.value })}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && void apply()}
      />
      {draft?.refusal && (
        <p className="callout" role="alert">
          {draft.refusal}
        </p>
      )}
      <Button small disabled={text === value} onClick={() => void apply()}>
        Apply
      </Button>
    </details>
  );
}
