import type { ReactElement } from 'react';
import { Prose } from './Prose';
import { scrollToEnd } from './scroll-to-end';

interface OutcomeProps {
  good: boolean;
  lead: string;
  explanation: string;
}

/** How a prediction or a challenge came out. */
export function Outcome({ good, lead, explanation }: OutcomeProps): ReactElement {
  return (
    <div ref={scrollToEnd} className={good ? 'outcome good' : 'outcome'}>
      <Prose text={lead ? `**${lead}** ${explanation}` : explanation} />
    </div>
  );
}
