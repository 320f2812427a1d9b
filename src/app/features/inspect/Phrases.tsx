import type { ReactNode } from 'react';
import type { Phrase } from '../../../explain/phrases';
import { select } from '../../session/selection';
import { Unbroken } from '../../ui/Unbroken';

/** Running text, in which the name of a record selects it. */
export function Phrases({ phrases }: { phrases: Phrase[] }): ReactNode {
  // A line may break after any button, which would start the next with a comma.
  const stopAfter = (index: number): string => {
    const next = phrases[index + 1];
    return typeof phrases[index] === 'object' && typeof next === 'string' && /^[,.]/.test(next) ? next[0] : '';
  };
  return phrases.map((phrase, index) =>
    typeof phrase === 'string' ? (
      <Unbroken key={index} text={phrase.slice(stopAfter(index - 1).length)} />
    ) : (
      <span key={index} className="unbroken">
        <button type="button" className="link" onClick={() => select({ kind: 'record', record: phrase.record })}>
          {phrase.text}
        </button>
        {stopAfter(index)}
      </span>
    ),
  );
}
