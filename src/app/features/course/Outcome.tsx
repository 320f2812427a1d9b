import { useEffect, useRef, type ReactElement } from 'react';
import { Prose } from './Prose';

interface OutcomeProps {
  good: boolean;
  lead: string;
  explanation: string;
}

/** How a prediction or a challenge came out. */
export function Outcome({ good, lead, explanation }: OutcomeProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Only the panel scrolls: on a phone, the page must not move under a finger that is dragging the delay.
    const body = element.current?.closest('.lesson-body');
    body?.scrollTo({ top: body.scrollHeight });
  }, []);
  return (
    <div ref={element} className={good ? 'outcome good' : 'outcome'}>
      <Prose text={lead ? `**${lead}** ${explanation}` : explanation} />
    </div>
  );
}
