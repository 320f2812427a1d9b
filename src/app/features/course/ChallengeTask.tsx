import { Circle, CircleCheck } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Challenge } from '../../../scenario/lesson';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { EditorShortcut } from './EditorShortcut';
import { Outcome } from './Outcome';
import { GivenFigures, Label, Prose } from './Prose';
import { scrollToEnd } from './scroll-to-end';
import type { Session } from './session';
import { goToStep, showSolution } from './steps';

const OWN_WAY = 'Your way works too. This is about the lesson’s own:\n\n';

export function ChallengeTask({ session, challenge }: { session: Session; challenge: Challenge }): ReactElement {
  const { goals, hints, explanation } = challenge;
  const [hintsShown, setHintsShown] = useState(0);
  // The last run that worked says nothing about a script that no longer does.
  const broken = useApp(({ fault, view, busy }) => fault !== undefined || (!view && !busy));
  const verdict = broken ? undefined : session.verdict;
  const solved = verdict?.solved ?? false;
  const ownWay = verdict?.explained?.run === 'solution';
  const actions = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (hintsShown > 0) scrollToEnd(actions.current);
  }, [hintsShown]);
  const inCode = (challenge.solution.replace ?? challenge.solution.source) !== undefined;
  const hintsLeft = hintsShown < hints.length;

  return (
    <>
      <ul className="goals" aria-label="Goals">
        {goals.map(({ text }, index) => {
          const { holds = false, now } = verdict?.goals[index] ?? {};
          const met = holds && !verdict?.objection;
          const Mark = met ? CircleCheck : Circle;
          return (
            <li key={index} className={met ? 'met' : undefined}>
              <Mark size="1.15em" role="img" aria-label={met ? 'Met:' : 'Not met:'} />
              <span>
                <Label text={text} />
              </span>
              {now && !holds && <span className="hint">{now}</span>}
            </li>
          );
        })}
      </ul>
      <div role="status" className="task-status">
        {!solved &&
          hints.slice(0, hintsShown).map((hint, index) => (
            <div key={index} className="lesson-hint">
              <Prose text={hint} />
            </div>
          ))}
        {verdict?.objection && (
          <p ref={scrollToEnd} className="callout">
            {verdict.objection}
          </p>
        )}
        {solved && (
          <GivenFigures value={verdict?.explained?.figures}>
            <Outcome good lead="Solved." explanation={(ownWay ? OWN_WAY : '') + explanation} />
          </GivenFigures>
        )}
      </div>
      <div ref={actions} className="row task-actions">
        {!solved && (
          <Button small onClick={() => (hintsLeft ? setHintsShown(hintsShown + 1) : void showSolution())}>
            {hintsLeft ? (hintsShown === 0 ? 'Hint' : 'Another hint') : 'Show the solution'}
          </Button>
        )}
        {inCode && <EditorShortcut />}
        <Button small variant="quiet" onClick={() => void goToStep(session.at, true)}>
          Start over
        </Button>
      </div>
    </>
  );
}
