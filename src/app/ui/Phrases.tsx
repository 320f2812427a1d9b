import type { ReactNode } from 'react';
import type { Phrase } from '../../explain/phrases';
import { select } from '../store/selection';

/** Running text, in which the name of a record selects it. */
export function Phrases({ phrases }: { phrases: Phrase[] }): ReactNode {
  return phrases.map((phrase, index) =>
    typeof phrase === 'string' ? (
      phrase
    ) : (
      <button
        key={index}
        type="button"
        className="link"
        onClick={() => select({ kind: 'record', record: phrase.record })}
      >
        {phrase.text}
      </button>
    ),
  );
}
